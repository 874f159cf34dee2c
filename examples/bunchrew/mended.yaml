# One way to mend it: mains supplies with standby batteries. Every figure here is assumed.
format: trackcheck/1
name: Bunchrew, mended
include: [site.yaml]
limits: {response_time: 12 h}

supplies:
  south: {kind: mains, capacity: 24 Ah, load: 0.5 A}
  north: {kind: mains, capacity: 24 Ah, load: 0.5 A}
