# yaml-language-server: $schema=../schemas/trackcheck.schema.json
#
# An electrified double-line junction. The plain line has audio circuits; the pointwork has double-rail AC circuits,
# at bonding level. The place is invented, and every figure is assumed.
format: trackcheck/1
name: Double-line junction
revision: A
include: [fleet.yaml, limits.yaml]

limits:
  rail_resistance: 1.4 ohm/km  # at audio frequencies; the AC circuits give their own
  rail_inductance: 1.3 mH/km
  ballast_min: 2 ohm.km
  ballast_max: 100 ohm.km
  shunt: 0.06 ohm
  broken_rail_detection: true

tracks:
  down:        {from: 0 m, to: 2800 m, speed: 100 km/h, electrified: dc, offset: 4 m}
  up:          {from: 0 m, to: 2800 m, speed: 100 km/h, electrified: dc, offset: 0 m}
  crossover:   {from: 1200 m, to: 1270 m, speed: 25 km/h, electrified: dc}
  down-branch: {from: 1500 m, to: 2000 m, speed: 40 km/h, electrified: dc, offset: -4 m}
  up-branch:   {from: 1440 m, to: 2000 m, speed: 40 km/h, electrified: dc, offset: -8 m}

x-turnout: &no9 {rate: 1 in 9, lead: 22 m}

turnouts:
  11A: {<<: *no9, track: up, at: 1200 m, branch: crossover, end: from, hand: left, proved_by: [11AT, 11BT]}
  11B: {<<: *no9, track: down, at: 1270 m, branch: crossover, end: to, hand: left, proved_by: [11AT, 11BT]}
  21:  {<<: *no9, track: down, at: 1500 m, branch: down-branch, end: from, hand: right, proved_by: [21T, XT]}
  22:  {<<: *no9, track: up, at: 1440 m, branch: up-branch, end: from, hand: right}

diamonds:
  K1: {a: {track: up, at: 1545 m}, b: {track: down-branch, at: 1545 m}, hand: right, rate: 1 in 8, lead: 11.5 m, proved_by: [XT, 21T]}

signals:
  S1: {track: down, at: 1195 m, toward: increasing}
  S2: {track: up, at: 1595 m, toward: decreasing}
  S4: {track: up-branch, at: 1505 m, toward: decreasing}

# At its own frequency each unit resonates with the zone. At the other it is nearly a short circuit.
x-down-zone: &down-zone
  tuning:
    - frequency: 1700 Hz
      coil: {resistance: 0.02 ohm, reactance: 0.352 ohm}
      near: {resistance: 0.015 ohm, reactance: -0.238 ohm}
      far: {resistance: 0.02 ohm}
    - frequency: 2300 Hz
      coil: {resistance: 0.02 ohm, reactance: 0.477 ohm}
      near: {resistance: 0.015 ohm, reactance: -0.323 ohm}
      far: {resistance: 0.02 ohm}
x-up-zone: &up-zone
  tuning:
    - frequency: 2000 Hz
      coil: {resistance: 0.02 ohm, reactance: 0.415 ohm}
      near: {resistance: 0.015 ohm, reactance: -0.281 ohm}
      far: {resistance: 0.02 ohm}
    - frequency: 2600 Hz
      coil: {resistance: 0.02 ohm, reactance: 0.539 ohm}
      near: {resistance: 0.015 ohm, reactance: -0.365 ohm}
      far: {resistance: 0.02 ohm}

tuned_zones:
  ZD1: {<<: *down-zone, track: down, at: 400 m, length: 20 m}
  ZD2: {<<: *down-zone, track: down, at: 800 m, length: 20 m}
  ZD3: {<<: *down-zone, track: down, at: 2000 m, length: 20 m}
  ZD4: {<<: *down-zone, track: down, at: 2400 m, length: 20 m}
  ZU1: {<<: *up-zone, track: up, at: 400 m, length: 20 m}
  ZU2: {<<: *up-zone, track: up, at: 800 m, length: 20 m}
  ZU3: {<<: *up-zone, track: up, at: 2000 m, length: 20 m}
  ZU4: {<<: *up-zone, track: up, at: 2400 m, length: 20 m}

joints:
  # Boundaries
  J1:  {track: down, at: 1200 m}
  J2:  {track: down, at: 1300 m}
  J3:  {track: down, at: 1560 m}
  J4:  {track: up, at: 1180 m}
  J5:  {track: up, at: 1300 m}
  J6:  {track: up, at: 1420 m}
  J7:  {track: up, at: 1500 m}
  J8:  {track: up, at: 1590 m}
  J9:  {track: crossover, at: 1235 m}
  J10: {track: down-branch, at: 1525 m}
  J11: {track: down-branch, at: 1590 m}
  J12: {track: up-branch, at: 1500 m}
  # Insulation, short of each crossing
  J21: {track: crossover, at: 1211 m}
  J22: {track: crossover, at: 1259 m}
  J23: {track: down-branch, at: 1511 m}
  J24: {track: up-branch, at: 1451 m}
  J25: {track: down-branch, at: 1540 m}
  J26: {track: down-branch, at: 1550 m}

x-bond: &bond {resistance: 0.002 ohm, inductance: 1 mH}

impedance_bonds:
  # A pair at each boundary that the return current must pass
  I1:  {<<: *bond, track: down, at: 1198 m, rating: 2000 A}
  I2:  {<<: *bond, track: down, at: 1202 m, rating: 2000 A}
  I3:  {<<: *bond, track: down, at: 1298 m, rating: 4000 A}
  I4:  {<<: *bond, track: down, at: 1302 m, rating: 4000 A}
  I5:  {<<: *bond, track: down, at: 1558 m, rating: 2000 A}
  I6:  {<<: *bond, track: down, at: 1562 m, rating: 2000 A}
  I7:  {<<: *bond, track: up, at: 1178 m, rating: 2000 A}
  I8:  {<<: *bond, track: up, at: 1182 m, rating: 2000 A}
  I9:  {<<: *bond, track: up, at: 1298 m, rating: 4000 A}
  I10: {<<: *bond, track: up, at: 1302 m, rating: 4000 A}
  I11: {<<: *bond, track: up, at: 1418 m, rating: 2000 A}
  I12: {<<: *bond, track: up, at: 1422 m, rating: 2000 A}
  I13: {<<: *bond, track: up, at: 1498 m, rating: 2000 A}
  I14: {<<: *bond, track: up, at: 1502 m, rating: 2000 A}
  I15: {<<: *bond, track: up, at: 1588 m, rating: 2000 A}
  I16: {<<: *bond, track: up, at: 1592 m, rating: 2000 A}
  I17: {<<: *bond, track: down-branch, at: 1588 m, rating: 2000 A}
  I18: {<<: *bond, track: down-branch, at: 1592 m, rating: 2000 A}
  I19: {<<: *bond, track: up-branch, at: 1498 m, rating: 2000 A}
  I20: {<<: *bond, track: up-branch, at: 1502 m, rating: 2000 A}
  # For the cross bonds
  I21: {<<: *bond, track: down, at: 600 m, rating: 2000 A}
  I22: {<<: *bond, track: up, at: 600 m, rating: 2000 A}
  I23: {<<: *bond, track: down, at: 2200 m, rating: 2000 A}
  I24: {<<: *bond, track: up, at: 2200 m, rating: 2000 A}

bonds:
  # To the outer rail beyond each insulation
  B1: {kind: traction, cables: 2, from: {track: up, at: 1215 m, rail: right}, to: {track: crossover, at: 1215 m, rail: left}}
  B2: {kind: traction, cables: 2, from: {track: down, at: 1255 m, rail: left}, to: {track: crossover, at: 1255 m, rail: right}}
  B3: {kind: traction, cables: 2, from: {track: down, at: 1515 m, rail: left}, to: {track: down-branch, at: 1515 m, rail: right}}
  B4: {kind: traction, cables: 2, from: {track: up, at: 1455 m, rail: left}, to: {track: up-branch, at: 1455 m, rail: right}}
  B5: {kind: traction, cables: 2, from: {track: up, at: 1537 m, rail: right}, to: {track: down-branch, at: 1537 m, rail: left}}
  B6: {kind: traction, cables: 2, from: {track: up, at: 1553 m, rail: left}, to: {track: down-branch, at: 1553 m, rail: right}}
  # Neutral to neutral
  N1:  {kind: traction, from: I1, to: I2}
  N2:  {kind: traction, from: I3, to: I4}
  N3:  {kind: traction, from: I5, to: I6}
  N4:  {kind: traction, from: I7, to: I8}
  N5:  {kind: traction, from: I9, to: I10}
  N6:  {kind: traction, from: I11, to: I12}
  N7:  {kind: traction, from: I13, to: I14}
  N8:  {kind: traction, from: I15, to: I16}
  N9:  {kind: traction, from: I17, to: I18}
  N10: {kind: traction, from: I19, to: I20}
  X1: {kind: cross, cables: 2, from: I21, to: I22}
  X2: {kind: cross, cables: 2, from: I23, to: I24}

substations:
  SUB: {connections: [I4, I10], current: 3000 A}

x-audio: &audio {type: audio, modulated: true, drop_time: 0.5 s, pickup_time: 1.5 s, sil: 4, data_link: false}
x-ac: &ac {type: ac, frequency: 50 Hz, drop_time: 0.3 s, pickup_time: 1.5 s, sil: 4, data_link: false,
           limits: &ac-limits {rail_resistance: 0.1 ohm/km}}
x-transmitter: &tx {resistance: 1.5 ohm}
x-receiver: &rx {resistance: 1.5 ohm, pickup: 100 mA, dropaway: 85 mA, max_current: 750 mA}
x-feed: &feed {resistance: 0.5 ohm}
x-relay: &relay {resistance: 4 ohm, reactance: 3 ohm, pickup: 200 mA, dropaway: 160 mA, max_current: 600 mA}

sections:
  D1T: {<<: *audio, frequency: 1700 Hz, feed: {<<: *tx, voltage: 2.35 V, track: down, at: 390 m},
        receivers: [{<<: *rx, track: down, at: 10 m}]}
  D2T: {<<: *audio, frequency: 2300 Hz, feed: {<<: *tx, voltage: 4 V, track: down, at: 790 m},
        receivers: [{<<: *rx, track: down, at: 410 m}]}
  D3T: {<<: *audio, frequency: 1700 Hz, feed: {<<: *tx, voltage: 2.5 V, track: down, at: 1199 m},
        receivers: [{<<: *rx, track: down, at: 810 m}]}
  D4T: {<<: *audio, frequency: 2300 Hz, feed: {<<: *tx, voltage: 3.1 V, track: down, at: 1990 m},
        receivers: [{<<: *rx, track: down, at: 1561 m}]}
  D5T: {<<: *audio, frequency: 1700 Hz, feed: {<<: *tx, voltage: 4.8 V, track: down, at: 2390 m},
        receivers: [{<<: *rx, track: down, at: 2010 m}]}
  D6T: {<<: *audio, frequency: 2300 Hz, feed: {<<: *tx, voltage: 2.5 V, track: down, at: 2790 m},
        receivers: [{<<: *rx, track: down, at: 2410 m}]}
  U1T: {<<: *audio, frequency: 2000 Hz, feed: {<<: *tx, voltage: 2.4 V, track: up, at: 10 m},
        receivers: [{<<: *rx, track: up, at: 390 m}]}
  U2T: {<<: *audio, frequency: 2600 Hz, feed: {<<: *tx, voltage: 3.9 V, track: up, at: 410 m},
        receivers: [{<<: *rx, track: up, at: 790 m}]}
  U3T: {<<: *audio, frequency: 2000 Hz, feed: {<<: *tx, voltage: 2.3 V, track: up, at: 810 m},
        receivers: [{<<: *rx, track: up, at: 1179 m}]}
  U4T: {<<: *audio, frequency: 2600 Hz, feed: {<<: *tx, voltage: 2.9 V, track: up, at: 1591 m},
        receivers: [{<<: *rx, track: up, at: 1990 m}]}
  U5T: {<<: *audio, frequency: 2000 Hz, feed: {<<: *tx, voltage: 4.3 V, track: up, at: 2010 m},
        receivers: [{<<: *rx, track: up, at: 2390 m}]}
  U6T: {<<: *audio, frequency: 2600 Hz, feed: {<<: *tx, voltage: 2.6 V, track: up, at: 2410 m},
        receivers: [{<<: *rx, track: up, at: 2790 m}]}
  DBT: {<<: *audio, frequency: 1700 Hz, feed: {<<: *tx, voltage: 1.4 V, track: down-branch, at: 1990 m},
        receivers: [{<<: *rx, track: down-branch, at: 1591 m}]}
  UBT: {<<: *audio, frequency: 2000 Hz, feed: {<<: *tx, voltage: 1.85 V, resistance: 0.5 ohm, track: up-branch, at: 1501 m},
        receivers: [{<<: *rx, track: up-branch, at: 1990 m}]}

  11AT:
    <<: *ac
    feed: {<<: *feed, voltage: 4.2 V, track: up, at: 1181 m, positive: left}
    receivers: [{<<: *relay, track: up, at: 1299 m}, {<<: *relay, track: crossover, at: 1234 m}]
  11BT:
    <<: *ac
    feed: {<<: *feed, voltage: 4.1 V, track: down, at: 1299 m, positive: right}
    receivers: [{<<: *relay, track: down, at: 1201 m}, {<<: *relay, track: crossover, at: 1236 m}]
  21T:
    <<: *ac
    feed: {<<: *feed, voltage: 4.6 V, track: down, at: 1301 m, positive: left}
    receivers: [{<<: *relay, track: down, at: 1559 m}, {<<: *relay, track: down-branch, at: 1524 m}]
  # Without UT the circuits round the junction would be five, and could not alternate.
  UT:
    <<: *ac
    feed: {<<: *feed, voltage: 4.05 V, track: up, at: 1301 m, positive: right}
    receivers: [{<<: *relay, track: up, at: 1419 m}]
  22T:
    <<: *ac
    feed: {<<: *feed, voltage: 5.8 V, track: up, at: 1421 m, positive: left}
    receivers: [{<<: *relay, track: up, at: 1499 m}, {<<: *relay, track: up-branch, at: 1499 m}]
  XT:
    <<: *ac
    feed: {<<: *feed, voltage: 5.8 V, track: up, at: 1501 m, positive: right}
    receivers: [{<<: *relay, track: up, at: 1589 m}]
    limits: {<<: *ac-limits, max_circuit_ends: 4}
