# The declaration stops 5 m short of J2. The uncovered siding leads only to its buffer, and is no dead zone.
# judges: dead-zone detection-loss
# expect: dead-zone joints/J2 actual=5
format: trackcheck/1
include: [../parts/fleet.yaml]
limits: {max_dead_zone: 2.6 m}
tracks:
  main: {from: 0 m, to: 600 m}
  siding: {from: 0 m, to: 200 m, ends: {to: buffer}}
turnouts:
  1: {track: main, at: 250 m, branch: siding, end: from}
undetected:
  U1: {track: main, from: 200 m, to: 395 m, reason: yard limits}
joints:
  J1: {track: main, at: 200 m}
  J2: {track: main, at: 400 m}
sections:
  1T: {type: dc, within: {track: main, at: 100 m}}
  2T: {type: dc, within: {track: main, at: 500 m}}
