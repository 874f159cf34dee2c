# The tuned zone parts the two audio circuits' rails. The joint beyond it is in one rail only: 2T is single-rail.
# judges: section-overlap short-circuit receiver-unfed parallel-bond
# section: 1T length=400 neighbours=2T
# section: 2T length=300
format: trackcheck/1
tracks:
  up: {from: 0 m, to: 900 m}
tuned_zones:
  Z1: {track: up, at: 400 m, length: 20 m}
joints:
  J1: {track: up, at: 700 m, rail: left}
sections:
  1T: {type: audio, feed: {track: up, at: 390 m, positive: left}, receivers: [{track: up, at: 1 m}]}
  2T: {type: audio, feed: {track: up, at: 410 m, positive: left}, receivers: [{track: up, at: 699 m}]}
