# At 20 m/s with a 10 m wheelbase, each section takes 1 s to drop and 0.55 s to pick up.
# 1T to 2T, over a 2 m stagger: 1 - (10 - 2) / 20 - 0.55 = 0.05 s. 2T to 3T is over declared track.
# 4A starts 1 m before 3T ends: 1 - (10 + 1) / 20 - 0.55 is under zero.
# judges: handover
# expect: handover sections/1T sections/2T actual=0.05 limit=0
# section: 2T neighbours=1T
# section: 3T neighbours=4A
format: trackcheck/1
vehicles:
  railcar: {length: 14 m, axles: [2 m, 12 m]}
tracks:
  main: {from: 0 m, to: 900 m, speed: 72 km/h}
undetected:
  U1: {track: main, from: 400 m, to: 405 m, reason: weighbridge}
joints:
  J1: {track: main, at: 200 m, rail: left}
  J2: {track: main, at: 202 m, rail: right}
  J3: {track: main, at: 400 m}
  J4: {track: main, at: 405 m}
  J5: {track: main, at: 600 m}
heads:
  H1: {track: main, at: 599 m}
sections:
  1T: &timed {type: dc, within: {track: main, at: 100 m}, drop_time: 1 s, pickup_time: 0.55 s}
  2T: {<<: *timed, within: {track: main, at: 300 m}}
  3T: {<<: *timed, within: {track: main, at: 500 m}}
  4A: {<<: *timed, type: axle_counter, within: {track: main, at: 700 m}}
