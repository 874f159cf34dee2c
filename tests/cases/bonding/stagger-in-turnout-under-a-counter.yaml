# The 1.5 m between J2 and J3 is dead for the track circuit, and lies inside it, whatever else covers it.
# judges: clearance straddle joint-stagger
# section: 1T length=138.5 shortest=80
format: trackcheck/1
include: [../parts/fleet.yaml]
tracks:
  main: {from: 0 m, to: 200 m}
  siding: {from: 0 m, to: 100 m}
turnouts:
  1: {track: main, at: 100 m, branch: siding, end: from, hand: left, lead: 22 m, clearance: 46 m, proved_by: 1T}
joints:
  J0: {track: main, at: 80 m}
  J1: {track: main, at: 160 m}
  J2: {track: siding, at: 10 m, rail: left}
  J3: {track: siding, at: 11.5 m, rail: right}
  J4: {track: siding, at: 60 m}
bonds:
  B1: {from: {track: main, at: 115 m, rail: right}, to: {track: siding, at: 15 m, rail: left}}
sections:
  1T: {type: dc, feed: {track: main, at: 81 m, positive: left}, receivers: [{track: main, at: 159 m}]}
  A1: {type: axle_counter, within: {track: main, at: 50 m}}
