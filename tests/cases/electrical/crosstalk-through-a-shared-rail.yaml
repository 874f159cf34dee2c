# Ballast of 1e9 ohm.km does not leak, and each rail has 0.5 ohm/km. The two circuits are on either side of one joint,
# with their traction rails bonded at the far ends, so 2T's current has a second way back: through 1T's traction rail
# and the bond. Clear, 2T draws too little to matter. With a train at its relay it draws 20 V / (1 + 0.5 + 0.25), half of
# it that way. That puts 2.857 V along 1T's rail, behind 0.214 ohm, and drives 2.857 V / 27.914 ohm round 1T.
# judges: crosstalk
# expect: crosstalk sections/1T actual=102.35 limit=55
# says: conducted from section 2T
format: trackcheck/1
limits: {rail_resistance: 1 ohm/km, ballast_min: 1e9 ohm.km, ballast_max: 1e9 ohm.km}
tracks:
  main: {from: 0 m, to: 2000 m}
joints:
  J1: {track: main, at: 1000 m, rail: left}
bonds:
  B1: {kind: traction, from: {track: main, at: 0 m, rail: right}, to: {track: main, at: 2000 m, rail: right}}
sections:
  1T:
    type: dc
    feed: {track: main, at: 0 m, positive: left, voltage: 10 V, resistance: 7.2 ohm}
    receivers: [{track: main, at: 999.999 m, resistance: 20 ohm, dropaway: 55 mA}]
  2T:
    type: dc
    feed: {track: main, at: 2000 m, positive: right, voltage: 20 V, resistance: 1 ohm}
    receivers: [{track: main, at: 1000.001 m, resistance: 20 ohm, dropaway: 55 mA}]
