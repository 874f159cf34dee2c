# With B2 missed, a train from B1 runs 400 m to the toe and 700 m up the branch: 2 % of 1100 m is 22 m.
# judges: balise-spacing
# expect: balise-spacing balises/B2 balises/B4 actual=22 limit=20
format: trackcheck/1
limits: {odometry_error: 2 %, max_position_error: 20 m}
tracks:
  main: {from: 0 m, to: 900 m}
  branch: {from: 0 m, to: 900 m}
turnouts:
  1: {track: main, at: 500 m, branch: branch, end: from}
balises:
  B1: {track: main, at: 100 m}
  B2: {track: main, at: 400 m}
  B3: {track: main, at: 800 m}
  B4: {track: branch, at: 700 m}
