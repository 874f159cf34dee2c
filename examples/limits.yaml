# The limits that AS 7715 leaves to the railway, for the examples. Every figure is assumed.
limits:
  min_section_length: 26 m
  max_section_length: {dc: 900 m, hvi: 700 m, audio: 900 m}
  max_dead_zone: 2.6 m
  interlocking_time: 0.5 s
  min_pickup_time: 1 s
  clearance_centres: 3405 mm
  signal_joint_min: 0 m
  signal_joint_max: 20 m
