# The rails have no resistance, and each leaks 1 S to earth for a kilometre. 1T's own rail gives 1.5 S. The traction rail
# runs on through 2T: 2 S, and 0.137 S more through 2T's feed, relay and rail. In series they are 0.881 S, so 1T's relay
# gets 500 mA / (1 + 7.2 (0.05 + 0.881)).
# judges: pickup-wet
# expect: pickup-wet sections/1T actual=64.89 limit=81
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
