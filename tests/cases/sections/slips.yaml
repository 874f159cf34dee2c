# Both diamonds have legs of 5 m (a.from), 30 m (a.to), 40 m (b.from) and 6 m (b.to).
# Only the slip from a.from to b.to opens the 11 m path.
# judges: straddle
# expect: straddle sections/2T actual=11
# section: 1T length=81 shortest=35 longest=70
# section: 2T length=81 shortest=11 longest=70
format: trackcheck/1
include: [../parts/fleet.yaml]
tracks:
  a: {from: 0 m, to: 400 m}
  b: {from: 0 m, to: 400 m}
diamonds:
  D1: {a: {track: a, at: 100 m}, b: {track: b, at: 100 m}, slip: single, joins: [b.from, a.to]}
  D2: {a: {track: a, at: 300 m}, b: {track: b, at: 300 m}, slip: double}
joints:
  J1: {track: a, at: 95 m}
  J2: {track: a, at: 130 m}
  J3: {track: b, at: 60 m}
  J4: {track: b, at: 106 m}
  J5: {track: a, at: 295 m}
  J6: {track: a, at: 330 m}
  J7: {track: b, at: 260 m}
  J8: {track: b, at: 306 m}
sections:
  1T: {type: dc, within: {track: a, at: 110 m}}
  2T: {type: dc, within: {track: a, at: 310 m}}
