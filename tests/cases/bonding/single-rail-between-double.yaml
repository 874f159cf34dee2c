# Both of 2T's rails are jointed at each end, but traction bonds from the neighbours' neutrals make its right rail a
# traction rail. 4T's runs on for the 5 m to the end of the track.
# judges: single-rail-length substation-neutral parallel-bond traction-return
# expect: single-rail-length sections/2T actual=400
# expect: single-rail-length sections/4T actual=395
format: trackcheck/1
limits: {max_single_rail: 300 m}
tracks:
  main: {from: 0 m, to: 1200 m, electrified: dc}
joints:
  J1: {track: main, at: 200 m}
  J2: {track: main, at: 600 m}
  J3: {track: main, at: 800 m}
  J4: {track: main, at: 1195 m, rail: left}
impedance_bonds:
  I1: {track: main, at: 198 m}
  I2: {track: main, at: 602 m}
  I3: {track: main, at: 798 m}
bonds:
  N1: {kind: traction, from: I1, to: {track: main, at: 202 m, rail: right}}
  N2: {kind: traction, from: I2, to: {track: main, at: 598 m, rail: right}}
  N3: {kind: traction, from: I3, to: {track: main, at: 802 m, rail: right}}
substations:
  SUB: {connections: [{track: main, at: 400 m, rail: right}]}
sections:
  1T: {type: ac, within: {track: main, at: 100 m}}
  2T: {type: ac, feed: {track: main, at: 201 m, positive: left}, receivers: [{track: main, at: 599 m}]}
  3T: {type: ac, within: {track: main, at: 700 m}}
  4T: {type: ac, within: {track: main, at: 900 m}}
