# Three sections with no joints between them give one finding, and the other rules stand back.
# judges: section-overlap straddle
# expect: section-overlap sections/1T sections/2T sections/3T
# unchecked: straddle section-overlap
format: trackcheck/1
include: [../parts/fleet.yaml]
tracks:
  main: {from: 0 m, to: 400 m}
joints:
  J1: {track: main, at: 100 m}
  J2: {track: main, at: 110 m}
tuned_zones:
  Z1: {track: main, at: 105 m, length: 4 m}
sections:
  1T: {type: audio, within: {track: main, at: 101 m}}
  2T: {type: dc, within: {track: main, at: 107 m}}
  3T: {type: audio, within: {track: main, at: 109 m}}
