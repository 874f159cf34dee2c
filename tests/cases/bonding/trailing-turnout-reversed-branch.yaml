# The legs part toward decreasing kilometrage, the branch goes to the right, and its own kilometrage rises from the toe.
# Seen from the toe, the outer rails are the main line's left, which is its right, and the branch's right.
# The toe is at the end of its track, and the crossing on the next.
# judges: short-circuit receiver-unfed parallel-bond leg-receiver series-bond-cables clearance
# section: 1T length=160 shortest=80
format: trackcheck/1
tracks:
  west: {from: 0 m, to: 100 m}
  east: {from: 100 m, to: 200 m}
  siding: {from: 0 m, to: 100 m}
links:
  L1: {a: {track: west, end: to}, b: {track: east, end: from}}
turnouts:
  1: {track: east, at: 100 m, branch: siding, end: from, toward: decreasing, hand: right, lead: 22 m, clearance: 46 m}
joints:
  J1: {track: east, at: 120 m}
  J2: {track: west, at: 20 m}
  J3: {track: siding, at: 60 m}
  J4: {track: siding, at: 11 m}
bonds:
  B1: {from: {track: west, at: 85 m, rail: right}, to: {track: siding, at: 15 m, rail: right}, cables: 2}
sections:
  1T: {type: dc, feed: {track: east, at: 119 m, positive: left}, receivers: [{track: west, at: 21 m}, {track: siding, at: 59 m}]}
