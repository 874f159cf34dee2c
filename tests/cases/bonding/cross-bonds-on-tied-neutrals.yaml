# X1 and X2 land outside U2, but on neutrals tied to U2's own, so U2 holds both and is joined to D1.
# The bond on the branch is nearer to X1 than X2 is, and does not hide the 1000 m between them.
# judges: cross-bond-count cross-bond-frequency cross-bond-spacing
# expect: cross-bond-count sections/U2
# expect: cross-bond-frequency bonds/X1 sections/U2 sections/D1
# expect: cross-bond-spacing bonds/X1 bonds/X2 actual=1004 limit=900
format: trackcheck/1
limits: {max_cross_bond_spacing: 900 m}
tracks:
  up: {from: 0 m, to: 2000 m}
  down: {from: 0 m, to: 600 m}
  branch: {from: 0 m, to: 200 m}
  other: {from: 0 m, to: 200 m}
  another: {from: 0 m, to: 200 m}
turnouts:
  1: {track: up, at: 600 m, branch: branch, end: from}
joints:
  J1: {track: up, at: 500 m}
  J2: {track: up, at: 1500 m}
  J3: {track: branch, at: 60 m}
impedance_bonds:
  I1: {track: up, at: 498 m}
  I2: {track: up, at: 502 m}
  I3: {track: up, at: 1498 m}
  I4: {track: up, at: 1502 m}
  I5: {track: down, at: 498 m}
bonds:
  N1: {kind: traction, from: I1, to: I2}
  N2: {kind: traction, from: I3, to: I4}
  X1: {kind: cross, from: I1, to: I5}
  X2: {kind: cross, from: I4, to: {track: other, at: 50 m, rail: left}}
  X3: {kind: cross, from: {track: branch, at: 100 m, rail: left}, to: {track: another, at: 50 m, rail: left}}
sections:
  U1: {type: audio, frequency: 1700 Hz, within: {track: up, at: 100 m}}
  U2: {type: audio, frequency: 2300 Hz, within: {track: up, at: 1000 m}}
  D1: {type: audio, frequency: 2300 Hz, within: {track: down, at: 100 m}}
