# A small fleet. The vehicles are invented, and every figure is assumed.
vehicles:
  railcar:
    length: 25.5 m
    axles: [2.6 m, 5.1 m, 20.4 m, 22.9 m]
    max_speed: 130 km/h
    acceleration: 0.8 m/s2
    wheel_diameter: 860 mm
    shunt: 0.05 ohm
  locomotive:
    length: 20 m
    axles: [2.3 m, 4.2 m, 6.1 m, 13.9 m, 15.8 m, 17.7 m]
    max_speed: 115 km/h
    acceleration: 0.4 m/s2
    wheel_diameter: 940 mm
    shunt: 0.05 ohm
  hopper:
    length: 14.6 m
    axles: [1.4 m, 3.2 m, 11.4 m, 13.2 m]
    max_speed: 80 km/h
    wheel_diameter: 780 mm
    shunt: 0.05 ohm
