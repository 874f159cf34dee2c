# S1's boundary is 2 m before it, over a link. The joint beyond S2 is inside the axle counter section, and is no boundary.
# judges: signal-joint
# expect: signal-joint signals/S1 actual=-2 limit=0
# expect: signal-joint signals/S2 heads/H2 actual=50 limit=20
format: trackcheck/1
limits: {signal_joint_min: 0 m, signal_joint_max: 20 m}
tracks:
  a: {from: 0 m, to: 100 m}
  b: {from: 0 m, to: 500 m}
links:
  L1: {a: {track: a, end: to}, b: {track: b, end: to}}
signals:
  S1: {track: b, at: 499 m, toward: decreasing}
  S2: {track: b, at: 150 m, toward: decreasing}
joints:
  J1: {track: b, at: 145 m}
heads:
  H1: {track: a, at: 99 m}
  H2: {track: b, at: 100 m}
sections:
  A1: {type: axle_counter, within: {track: b, at: 300 m}}
