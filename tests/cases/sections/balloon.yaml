# The only way through is in at J1, round the loop and out at J1 again: 2 x 20 + 380 = 420 m.
# The loop is all one section, so the turnout is proved however far its legs run.
# judges: max-length clearance straddle
# expect: max-length sections/1T actual=420 limit=400
# section: 1T length=400 shortest=420 longest=420
format: trackcheck/1
include: [../parts/fleet.yaml]
limits: {max_section_length: 400 m}
tracks:
  main: {from: 0 m, to: 500 m}
turnouts:
  1: {track: main, at: 120 m, branch: main, end: to, toward: increasing, clearance: 40 m}
joints:
  J1: {track: main, at: 100 m}
sections:
  1T: {type: dc, within: {track: main, at: 110 m}}
