# The approaches run on primary batteries, left for six months over the summer. Capacity and load are assumed, so as to
# give the five months that the report says they lasted.
format: trackcheck/1
name: Bunchrew, as built
include: [site.yaml]

supplies:
  south: {kind: primary_battery, capacity: 1800 Ah, load: 0.5 A, replace_every: 6 months}
  north: {kind: primary_battery, capacity: 1800 Ah, load: 0.5 A, replace_every: 6 months}
