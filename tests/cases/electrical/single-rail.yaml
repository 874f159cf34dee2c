# The rails have no resistance, and each leaks 1 S to earth for a kilometre: 1.5 S for 1T's own rail, 0.5 S for 2T's and
# 2 S for the traction rail. With v1 and v2 across the two relays, 1.1264 v1 - 0.1875 v2 = 1.3889 A. With 2T's feed off,
# v2 is 0.299 v1 and 1T gets 64.89 mA. With it on, 0.6264 v2 - 0.1875 v1 = -1.3889 A, and 1T gets 45.46 mA.
# judges: pickup-wet
# expect: pickup-wet sections/1T actual=45.46 limit=81
# says: with the other circuits' feeds on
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
