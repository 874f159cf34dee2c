# As zone-beside-a-counter.yaml, but the counter begins 2 m past the centre. The two gaps are one.
# judges: dead-zone
# expect: dead-zone tuned_zones/Z1 actual=6.29 limit=2.6
format: trackcheck/1
limits: {rail_resistance: 0 ohm/km, rail_inductance: 1 mH/km, ballast_max: 1e9 ohm.km, shunt: 0.00001 ohm, max_dead_zone: 2.6 m}
tracks:
  main: {from: 0 m, to: 100 m}
tuned_zones:
  Z1:
    track: main
    at: 11 m
    length: 20 m
    tuning:
      - {frequency: 2000 Hz, coil: {resistance: 1000000 ohm}, far: {resistance: 0 ohm}, near: {resistance: 0 ohm, reactance: -0.25133 ohm}}
heads:
  H1: {track: main, at: 13 m}
sections:
  A:
    type: audio
    frequency: 2000 Hz
    feed: {track: main, at: 0 m, voltage: 1000 V, resistance: 1000 ohm}
    receivers: [{track: main, at: 1 m, resistance: 1 ohm, dropaway: 100 mA}]
  B: {type: axle_counter, within: {track: main, at: 50 m}}
