# H1 is passed at the coach's 100 km/h, not the track's 130. At T1 the speed is limited one way only.
# judges: wheel-compatibility
# expect: wheel-compatibility treadles/T1 actual=27.78 limit=25
format: trackcheck/1
vehicles:
  coach: {length: 20 m, axles: [2 m, 18 m], max_speed: 100 km/h, wheel_diameter: 800 mm}
tracks:
  main: {from: 0 m, to: 900 m, speed: 130 km/h}
speed_limits:
  down: {track: main, from: 400 m, to: 900 m, speed: 60 km/h, toward: decreasing}
heads:
  H1: {track: main, at: 100 m, min_wheel: 330 mm, max_speed: 100 km/h}
treadles:
  T1: {track: main, at: 600 m, min_wheel: 330 mm, max_speed: 90 km/h}
