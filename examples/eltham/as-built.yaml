# The north approach takes in both the main line and the loop, and cannot tell a train that leaves by one from a
# train that comes by the other. See site.yaml for what is assumed; so are the joints and times here.
format: trackcheck/1
name: Eltham, as built
include: [site.yaml]

joints:
  J1: {track: main, at: 151.4 km}
  J2: {track: main, at: 151.785 km}
  J3: {track: main, at: 151.815 km}
  J4: {track: main, at: 152.2 km}
  J5: {track: loop, at: 152.2 km}

sections:
  ST: {type: dc, within: {track: main, at: 151.6 km}, drop_time: 0.3 s}
  XT: {type: dc, within: {track: main, at: 151.8 km}, drop_time: 0.3 s}
  NT: {type: dc, within: {track: main, at: 152.0 km}, drop_time: 0.3 s}

crossings:
  bridge-st: {track: main, at: 151.8 km, width: 12 m, warning: 25 s, approaches: [ST, NT], island: XT, stick: true}
