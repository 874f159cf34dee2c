# The siding's path is 30 m at 10 m/s: (30 + 10) / 10 = 4 s. The main line's is 90 m, and a speed of 40 m/s on
# its last metres applies to all of it: (90 + 10) / 40 = 2.5 s. It needs 40 x 3 - 10 = 110 m and a millimetre.
# judges: section-time
# expect: section-time sections/1T actual=2.5 limit=3
# says: to 210.001 m or beyond
format: trackcheck/1
limits: {interlocking_time: 1 s}
vehicles:
  railcar: {length: 14 m, axles: [2 m, 12 m]}
tracks:
  main: {from: 0 m, to: 400 m, speed: 144 km/h}
  siding: {from: 0 m, to: 200 m, speed: 36 km/h}
speed_limits:
  points: {track: main, from: 0 m, to: 185 m, speed: 36 km/h}
turnouts:
  1: {track: main, at: 110 m, branch: siding, end: from}
joints:
  J1: {track: main, at: 100 m}
  J2: {track: main, at: 190 m}
  J3: {track: siding, at: 20 m}
sections:
  1T: {type: dc, within: {track: main, at: 105 m}, drop_time: 2 s}
