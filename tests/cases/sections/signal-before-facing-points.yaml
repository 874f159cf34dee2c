# S1's boundary is 17 m on along the siding, but 202 m on along the main line. S2 has none at all.
# Turnout 2's toe is in the stagger between two sections, so it is not known which proves it.
# judges: signal-joint clearance
# expect: signal-joint signals/S1 joints/J2 actual=202 limit=20
# unchecked: signal-joint joints
# unchecked: clearance clearance
# unchecked: clearance proved_by
format: trackcheck/1
limits: {signal_joint_min: 0 m, signal_joint_max: 20 m}
tracks:
  main: {from: 0 m, to: 600 m}
  siding: {from: 0 m, to: 100 m}
  spur: {from: 0 m, to: 100 m}
  alone: {from: 0 m, to: 600 m}
turnouts:
  1: {track: main, at: 100 m, branch: siding, end: from}
  2: {track: main, at: 301 m, branch: spur, end: from}
signals:
  S1: {track: main, at: 98 m, toward: increasing}
  S2: {track: alone, at: 98 m, toward: increasing}
joints:
  J1: {track: siding, at: 15 m}
  J2: {track: main, at: 300 m, rail: left}
  J3: {track: main, at: 301.5 m, rail: right}
  J4: {track: spur, at: 0.5 m}
sections:
  1T: {type: dc, within: {track: main, at: 50 m}}
  2T: {type: dc, within: {track: main, at: 400 m}}
  3T: {type: dc, within: {track: alone, at: 400 m}}
