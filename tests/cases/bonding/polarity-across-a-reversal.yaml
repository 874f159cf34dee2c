# The kilometrage turns round at the link, so "left" on one side is the same rail as "right" on the other.
# Reversing 3T mends it; reversing 2T would take 1T with it. 4T is at scheme level.
# judges: polarity
# expect: polarity sections/2T sections/3T severity=error
# unchecked: polarity feed
# unchecked: polarity positive
# says: help: reverse the feed of 3T
format: trackcheck/1
tracks:
  a: {from: 0 m, to: 400 m}
  b: {from: 0 m, to: 400 m}
links:
  L1: {a: {track: a, end: to}, b: {track: b, end: to}}
joints:
  J1: {track: a, at: 200 m}
  J2: {track: a, at: 399 m, rail: left}
  J3: {track: b, at: 399.5 m, rail: left}
  J4: {track: b, at: 200 m}
sections:
  1T: {type: dc, feed: {track: a, at: 1 m, positive: right}, receivers: [{track: a, at: 199 m}]}
  2T: {type: dc, feed: {track: a, at: 201 m, positive: left}, receivers: [{track: a, at: 398 m}]}
  3T: {type: dc, feed: {track: b, at: 399 m, positive: right}, receivers: [{track: b, at: 201 m}]}
  4T: {type: dc, within: {track: b, at: 100 m}}
