# judges: boundary-immunity
# unchecked: boundary-immunity frequency
format: trackcheck/1
tracks:
  main: {from: 0 m, to: 400 m, electrified: ac}
  branch: {from: 400 m, to: 800 m}
links:
  L1: {a: {track: main, end: to}, b: {track: branch, end: from}}
joints:
  J1: {track: main, at: 400 m}
sections:
  1T: {type: dc, within: {track: main, at: 100 m}}
  2T: {type: ac, within: {track: branch, at: 500 m}}
