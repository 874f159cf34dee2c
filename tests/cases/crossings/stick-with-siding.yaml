# The far approach is two sections. A train that stops in the dead-end siding holds the stick for as long as it likes.
# judges: stick-lockup
# expect: stick-lockup crossings/a-st sections/BT
# says: train 1 runs on to siding in BT
format: trackcheck/1
tracks:
  main: {from: 0 m, to: 2500 m}
  siding: {from: 0 m, to: 100 m, ends: {to: buffer}}
turnouts:
  1: {track: main, at: 1100 m, branch: siding, end: from}
joints:
  J1: {track: main, at: 500 m}
  J2: {track: main, at: 980 m}
  J3: {track: main, at: 1020 m, rail: left}
  J4: {track: main, at: 1021 m, rail: right}
  J5: {track: main, at: 1300 m}
  J6: {track: main, at: 1500 m}
sections:
  AT: {type: dc, within: {track: main, at: 700 m}}
  XT: {type: dc, within: {track: main, at: 990 m}}
  BT: {type: dc, within: {track: main, at: 1050 m}}
  CT: {type: dc, within: {track: main, at: 1400 m}}
crossings:
  a-st: {track: main, at: 1000 m, approaches: [AT, BT, CT], island: XT, stick: true}
