format: trackcheck-device/1
approach_lengths:
  - {frequency: 430 Hz, ballast: 1 ohm.km, min: 200 m, max: 1200 m}
