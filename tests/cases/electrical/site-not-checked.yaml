# A and C share a frequency, and nothing says how well the zones between them stop it. B's zones might hide a wagon.
# Nothing gives the polarity at J1, the voltage of D, or the frequency by which O's table is read.
# judges: crosstalk single-failure receiver-overload maker-length dead-zone detection-loss
# unchecked: crosstalk tuning
# unchecked: crosstalk voltage
# unchecked: dead-zone tuning
# unchecked: detection-loss tuning
# unchecked: single-failure positive
# unchecked: receiver-overload voltage
# unchecked: maker-length frequency
format: trackcheck/1
rules: [typical]
limits: {rail_resistance: 1 ohm/km, rail_inductance: 1.3 mH/km, ballast_max: 100 ohm.km, shunt: 0.05 ohm,
  broken_rail_detection: false}
vehicles:
  wagon: {length: 15 m, axles: [1.5 m, 13.5 m]}
tracks:
  main: {from: 0 m, to: 600 m, offset: 0 m}
  loop: {from: 0 m, to: 400 m, offset: 4 m}
tuned_zones:
  Z1: {track: main, at: 200 m, length: 20 m}
  Z2: {track: main, at: 400 m, length: 20 m}
joints:
  J1: {track: loop, at: 200 m}
x-feed: &feed {track: main, voltage: 2 V, resistance: 1 ohm}
x-receiver: &receiver {track: main, resistance: 2 ohm, dropaway: 100 mA}
sections:
  A: {type: audio, frequency: 1700 Hz, feed: {<<: *feed, at: 0 m}, receivers: [{<<: *receiver, at: 190 m}]}
  B: {type: audio, frequency: 2300 Hz, feed: {<<: *feed, at: 210 m}, receivers: [{<<: *receiver, at: 390 m}]}
  C: {type: audio, frequency: 1700 Hz, feed: {<<: *feed, at: 410 m}, receivers: [{<<: *receiver, at: 600 m}]}
  D:
    type: dc
    feed: {track: loop, at: 0 m, resistance: 7.2 ohm}
    receivers: [{track: loop, at: 199 m, type: BR939A, max_current: 300 mA}]
  E: {type: dc, feed: {track: loop, at: 201 m, type: DC-10V}, receivers: [{track: loop, at: 400 m, type: BR939A}]}
  O: {type: overlay, feed: {track: loop, at: 50 m, type: Siemens-overlay}, receivers: [{track: loop, at: 150 m}]}
