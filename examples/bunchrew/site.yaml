# The report gives the line speed, the 27 s warning and the reset after 3 to 4 minutes. The places, the island and the
# drop times are assumed.
tracks:
  main: {from: 0 m, to: 2000 m, speed: 50 mph}

joints:
  J1: {track: main, at: 370 m}
  J2: {track: main, at: 985 m}
  J3: {track: main, at: 1015 m}
  J4: {track: main, at: 1630 m}

sections:
  ST: {type: dc, within: {track: main, at: 700 m}, drop_time: 0.3 s, supply: south}
  XT: {type: dc, within: {track: main, at: 1000 m}, drop_time: 0.3 s}
  NT: {type: dc, within: {track: main, at: 1300 m}, drop_time: 0.3 s, supply: north}

crossings:
  bunchrew: {track: main, at: 1000 m, width: 8 m, warning: 27 s, approaches: [ST, NT], island: XT, auto_reset: 3 min}
