# What the model cannot represent, or the design does not give, is not checked.
# judges: pickup-wet drop-shunt broken-rail vehicle-shunt
# unchecked: pickup-wet pickup
# unchecked: pickup-wet a model of HVI pulses
# unchecked: pickup-wet an impedance bond's resistance
# unchecked: drop-shunt shunt
# unchecked: drop-shunt a model of HVI pulses
# unchecked: drop-shunt an impedance bond's resistance
# unchecked: broken-rail broken_rail_detection
# unchecked: vehicle-shunt shunt
format: trackcheck/1
limits: {rail_resistance: 0.058 ohm/km, ballast_min: 2 ohm.km, ballast_max: 100 ohm.km}
vehicles:
  wagon: {length: 15 m, axles: [1.5 m, 13.5 m]}
tracks:
  main: {from: 0 m, to: 600 m}
joints:
  J1: {track: main, at: 300 m}
impedance_bonds:
  I1: {track: main, at: 100 m}
sections:
  1T:
    type: dc
    feed: {track: main, at: 0 m, voltage: 10 V, resistance: 7.2 ohm}
    receivers: [{track: main, at: 299 m, resistance: 20 ohm, dropaway: 55 mA}]
  2T: {type: hvi, within: {track: main, at: 400 m}}
