# Three circuits round a triangle cannot all alternate. The like boundary is at J3, where a receiver meets a feed;
# at J2 two feeds meet, so that is where it belongs.
# judges: polarity
# expect: polarity sections/CT sections/AT severity=error
# says: no way of feeding the loop of AT, BT and CT alternates
# says: let the like polarity fall at joint J2
format: trackcheck/1
tracks:
  ring: {from: 0 m, to: 900 m}
links:
  L1: {a: {track: ring, end: to}, b: {track: ring, end: from}}
joints:
  J1: {track: ring, at: 300 m}
  J2: {track: ring, at: 600 m}
  J3: {track: ring, at: 900 m}
sections:
  AT: {type: dc, feed: {track: ring, at: 1 m, positive: left}, receivers: [{track: ring, at: 299 m}]}
  BT: {type: dc, feed: {track: ring, at: 599 m, positive: right}, receivers: [{track: ring, at: 301 m}]}
  CT: {type: dc, feed: {track: ring, at: 601 m, positive: left}, receivers: [{track: ring, at: 899 m}]}
