# At 1 in 8 the acute crossings are 1.435 / (2 tan(3.5625 degrees)) = 11.52 m from the centre.
# K1 is insulated inside them, and bonded; its track b runs the other way. K2's joints, at 11.6 m, are outside them.
# judges: short-circuit receiver-unfed
# expect: short-circuit sections/2T diamonds/K2
# unchecked: receiver-unfed short-circuit
# section: 1T length=200 shortest=100
format: trackcheck/1
tracks:
  a: {from: 0 m, to: 100 m}
  b: {from: 0 m, to: 100 m}
  c: {from: 0 m, to: 100 m}
  d: {from: 0 m, to: 100 m}
diamonds:
  K1: {a: {track: a, at: 50 m}, b: {track: b, at: 50 m}, toward: decreasing, hand: left, rate: 1 in 8}
  K2: {a: {track: c, at: 50 m}, b: {track: d, at: 50 m}, rate: 1 in 8}
joints:
  E1: {track: a, at: 0 m}
  E2: {track: a, at: 100 m}
  J1: {track: b, at: 38.5 m}
  J2: {track: b, at: 61.5 m}
  J3: {track: d, at: 38.4 m}
  J4: {track: d, at: 61.6 m}
bonds:
  B1: {from: {track: a, at: 65 m, rail: right}, to: {track: b, at: 35 m, rail: right}}
  B2: {from: {track: a, at: 35 m, rail: left}, to: {track: b, at: 65 m, rail: left}}
sections:
  1T: {type: dc, feed: {track: a, at: 1 m, positive: left}, receivers: [{track: b, at: 1 m}, {track: b, at: 99 m}]}
  2T: {type: dc, feed: {track: c, at: 1 m, positive: left}, receivers: [{track: c, at: 99 m}]}
