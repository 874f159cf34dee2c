# The rails have no resistance and do not leak. Clear, 2T draws a milliampere. With a train where it ceases to be abreast
# of 1T, it draws 10 V / j2.083 ohm = 4.8 A. Two loops of 1.505 m at 8 m have 7.206 nH between them for a metre, so 150 m
# induce 55.4 mV. That drives 26.6 mA through the j2.083 ohm of 1T's rails.
# judges: crosstalk
# expect: crosstalk sections/1T actual=26.6 limit=20
# says: induced from section 2T
format: trackcheck/1
limits: {rail_resistance: 0 ohm/km, rail_inductance: 1.3 mH/km, audio_ballast: 1e9 ohm.km, ballast_max: 1e9 ohm.km}
tracks:
  up: {from: 0 m, to: 150 m, offset: 0 m}
  down: {from: 0 m, to: 900 m, offset: 8 m}
sections:
  1T:
    type: audio
    frequency: 1700 Hz
    feed: {track: up, at: 0 m, voltage: 1 V, resistance: 0.001 ohm}
    receivers: [{track: up, at: 150 m, resistance: 0.001 ohm, dropaway: 20 mA}]
  2T:
    type: audio
    frequency: 1700 Hz
    feed: {track: down, at: 0 m, voltage: 10 V, resistance: 0.001 ohm}
    receivers: [{track: down, at: 900 m, resistance: 10 kohm, dropaway: 0.5 mA}]
