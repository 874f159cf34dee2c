# refuse: 8 exactly
format: trackcheck/1
tracks:
  up: {from: 0 m, to: 900 m}
joints:
  J1: {track: up, at: 500 m}
impedance_bonds:
  I1: {track: up, at: 500 m}
