# One joint in a circle has the same section on both sides, so there is no path from boundary to boundary.
# judges: straddle max-length
# expect: max-length sections/1T actual=800
# section: 1T length=800 shortest=null neighbours=
format: trackcheck/1
limits: {max_section_length: 700 m}
tracks:
  ring: {from: 0 m, to: 800 m}
links:
  L1: {a: {track: ring, end: to}, b: {track: ring, end: from}}
joints:
  J1: {track: ring, at: 100 m}
sections:
  1T: {type: dc, within: {track: ring, at: 300 m}}
