# Two 2.5 m dead zones, their starts 10.4 m apart along the branch, take both of the wagon's 1.8 m bogies.
# The coach's 2.6 m bogies do not fit.
# judges: detection-loss
# expect: detection-loss vehicles/wagon joints/J1 joints/J4
format: trackcheck/1
include: [../parts/fleet.yaml]
tracks:
  main: {from: 0 m, to: 400 m}
  siding: {from: 0 m, to: 200 m}
turnouts:
  1: {track: main, at: 105 m, branch: siding, end: from}
joints:
  J1: {track: main, at: 100 m, rail: left}
  J2: {track: main, at: 102.5 m, rail: right}
  J3: {track: siding, at: 5.4 m, rail: left}
  J4: {track: siding, at: 7.9 m, rail: right}
sections:
  1T: {type: dc, within: {track: main, at: 50 m}}
  2T: {type: dc, within: {track: main, at: 200 m}}
  3T: {type: dc, within: {track: siding, at: 100 m}}
