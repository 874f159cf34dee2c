# The rails have no resistance and do not leak, the coil is next to nothing, and `far` is a short circuit. So from each
# unit the zone is 20 m of rail, X = 0.2513 ohm at 2000 Hz and 0.3142 at 2500 Hz, which `near` tunes out. A perfect
# axle a share s of the way across leaves sX, and the unit and zone together then pass 1 / (1 + (1 - s) / (j s X)) of
# the level to a receiver of 1 ohm fed by a steady current. That is a half where (1 - s) / s = 1.732 X: at s = 0.697
# for A and 0.648 for B. So 13.93 m and 12.95 m are seen from the two ends, and nothing is dead.
# Z2's circuits drop only at a tenth: (1 - s) / s = 9.95 X gives 4.85 m for B2 and 5.71 m for A2, and 9.44 m is dead.
# judges: dead-zone detection-loss drop-shunt
# expect: dead-zone tuned_zones/Z2 actual=9.44 limit=2.6
# expect: detection-loss vehicles/trolley tuned_zones/Z2 actual=9.44 limit=9
format: trackcheck/1
limits: {rail_resistance: 0 ohm/km, rail_inductance: 1 mH/km, ballast_max: 1e9 ohm.km, shunt: 0.00001 ohm, max_dead_zone: 2.6 m}
vehicles:
  trolley: {length: 11 m, axles: [1 m, 10 m]}
  wagon: {length: 12 m, axles: [1 m, 10.5 m]}
tracks:
  one: {from: 0 m, to: 22 m}
  two: {from: 0 m, to: 22 m}
x-tuning: &tuning
  - {frequency: 2000 Hz, coil: {resistance: 1000000 ohm}, far: {resistance: 0 ohm}, near: {resistance: 0 ohm, reactance: -0.25133 ohm}}
  - {frequency: 2500 Hz, coil: {resistance: 1000000 ohm}, far: {resistance: 0 ohm}, near: {resistance: 0 ohm, reactance: -0.31416 ohm}}
tuned_zones:
  Z1: {track: one, at: 11 m, length: 20 m, tuning: *tuning}
  Z2: {track: two, at: 11 m, length: 20 m, tuning: *tuning}
x-feed: &feed {voltage: 1000 V, resistance: 1000 ohm}
x-half: &half {resistance: 1 ohm, dropaway: 500 mA}
x-tenth: &tenth {resistance: 1 ohm, dropaway: 100 mA}
sections:
  A: {type: audio, frequency: 2000 Hz, feed: {<<: *feed, track: one, at: 0 m}, receivers: [{<<: *half, track: one, at: 1 m}]}
  B: {type: audio, frequency: 2500 Hz, feed: {<<: *feed, track: one, at: 22 m}, receivers: [{<<: *half, track: one, at: 21 m}]}
  A2: {type: audio, frequency: 2000 Hz, feed: {<<: *feed, track: two, at: 0 m}, receivers: [{<<: *tenth, track: two, at: 1 m}]}
  B2: {type: audio, frequency: 2500 Hz, feed: {<<: *feed, track: two, at: 22 m}, receivers: [{<<: *tenth, track: two, at: 21 m}]}
