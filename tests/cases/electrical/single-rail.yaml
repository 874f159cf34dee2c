# With rails of no resistance, each relay gets 500 mA / (1 + 7.2 (0.05 + km / 2)): 1T's 1.5 km gives 73.96 mA.
# The traction rail runs on through 2T, and adds no leakage to 1T.
# judges: pickup-wet
# expect: pickup-wet sections/1T actual=73.96 limit=81
# says: approximate: the traction rail
format: trackcheck/1
rules: [typical]
limits: {rail_resistance: 0 ohm/km}
tracks:
  main: {from: 0 m, to: 2000 m}
joints:
  J1: {track: main, at: 1500 m, rail: left}
sections:
  1T: {type: dc, feed: {track: main, at: 0 m, positive: left, type: DC-10V}, receivers: [{track: main, at: 1499 m, type: BR939A}]}
  2T: {type: dc, feed: {track: main, at: 2000 m, positive: right, type: DC-10V}, receivers: [{track: main, at: 1501 m, type: BR939A}]}
