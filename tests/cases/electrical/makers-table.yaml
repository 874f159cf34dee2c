# 3 ohm.kft is 0.9144 ohm.km, where the maker allows 2400 ft (731.52 m) at 4000 Hz; the table ends at 0.6096 ohm.km.
# The table takes the place of pickup-wet, and its shunt of 0.06 ohm that of the drop shunt.
# judges: maker-length pickup-wet drop-shunt vehicle-shunt
# expect: maker-length sections/LONG actual=800 limit=731.52
# expect: maker-length sections/WET actual=0.5 limit=0.6096
# expect: drop-shunt sections/WET actual=0.06 limit=0.1
# expect: vehicle-shunt vehicles/railcar actual=0.08 limit=0.06
format: trackcheck/1
rules: [typical]
limits: {ballast_min: 1.2 ohm.km, shunt: 0.06 ohm}
vehicles:
  railcar: {length: 20 m, axles: [2 m, 18 m], shunt: 0.08 ohm}
tracks:
  main: {from: 0 m, to: 4000 m}
x-feed: &feed {track: main, type: siemens-overlay}
sections:
  LONG: {type: overlay, frequency: 4000 Hz, feed: {<<: *feed, at: 0 m}, receivers: [{track: main, at: 800 m}]}
  FINE: {type: overlay, frequency: 2140 Hz, feed: {<<: *feed, at: 1000 m}, receivers: [{track: main, at: 1800 m}]}
  WET:
    type: overlay
    frequency: 970 Hz
    feed: {<<: *feed, at: 2000 m}
    receivers: [{track: main, at: 2100 m}]
    limits: {ballast_min: 0.5 ohm.km, shunt: 0.1 ohm}
