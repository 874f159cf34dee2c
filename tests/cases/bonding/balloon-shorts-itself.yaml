# A joint in the branch's inner rail insulates the crossing, but the loop brings the left rail back as the right.
# judges: short-circuit
# expect: short-circuit sections/1T
format: trackcheck/1
tracks:
  main: {from: 0 m, to: 500 m}
turnouts:
  1: {track: main, at: 100 m, branch: main, end: to, toward: increasing, hand: left, lead: 22 m}
joints:
  J1: {track: main, at: 489 m, rail: left}
sections:
  1T: {type: dc, feed: {track: main, at: 1 m, positive: left}}
