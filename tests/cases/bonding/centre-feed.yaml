# 1T's feed belongs to neither end. 2T's receiver is nearer the feed's joint, but its own is the far one, 390 m away.
# judges: connection-offset joint-location
# expect: connection-offset sections/2T joints/J3 actual=390 limit=2
# expect: joint-location impedance_bonds/I1 sections/2T
format: trackcheck/1
limits: {max_connection_offset: 2 m}
tracks:
  main: {from: 0 m, to: 1400 m}
crossings:
  mill-rd: {track: main, at: 1000 m, width: 12 m}
impedance_bonds:
  I1: {track: main, at: 1001 m}
joints:
  J1: {track: main, at: 100 m}
  J2: {track: main, at: 900 m}
  J3: {track: main, at: 1300 m}
sections:
  1T: {type: audio, feed: {track: main, at: 500 m}, receivers: [{track: main, at: 101 m}, {track: main, at: 899 m}]}
  2T: {type: dc, feed: {track: main, at: 901 m}, receivers: [{track: main, at: 910 m}]}
