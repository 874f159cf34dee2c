# A bare scheme: every rule says what it needs, and none passes in silence.
# judges: straddle min-length max-length section-time handover dead-zone detection-loss pickup-delay clearance
# judges: wheel-compatibility infrequent-use signal-joint
# unchecked: straddle vehicles
# unchecked: min-length min_section_length
# unchecked: max-length max_section_length
# unchecked: section-time vehicles
# unchecked: section-time drop_time
# unchecked: section-time interlocking_time
# unchecked: section-time speed
# unchecked: handover vehicles
# unchecked: handover drop_time
# unchecked: handover pickup_time
# unchecked: handover speed
# unchecked: dead-zone max_dead_zone
# unchecked: detection-loss vehicles
# unchecked: pickup-delay pickup_time
# unchecked: pickup-delay min_pickup_time
# unchecked: clearance lead
# unchecked: clearance clearance_centres
# unchecked: wheel-compatibility vehicles
# unchecked: wheel-compatibility min_wheel
# unchecked: wheel-compatibility max_speed
# unchecked: wheel-compatibility speed
# unchecked: infrequent-use type
# unchecked: signal-joint signal_joint_min
# unchecked: signal-joint signal_joint_max
format: trackcheck/1
limits: {max_section_length: {dc: 700 m}}
tracks:
  main: {from: 0 m, to: 600 m}
  siding: {from: 0 m, to: 200 m, use: infrequent}
turnouts:
  1: {track: main, at: 150 m, branch: siding, end: from, rate: 1 in 9}
signals:
  S1: {track: main, at: 95 m, toward: increasing}
joints:
  J1: {track: main, at: 100 m}
  J2: {track: main, at: 300 m}
  J3: {track: main, at: 302 m}
treadles:
  T1: {track: main, at: 500 m}
sections:
  1T: {type: unspecified, within: {track: main, at: 120 m}}
  2T: {type: dc, within: {track: main, at: 400 m}}
