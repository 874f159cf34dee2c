# The axle counter reaches far enough and the track circuit does not. Which of them the interlocking uses is not said.
# judges: clearance section-overlap
# unchecked: clearance proved_by
format: trackcheck/1
tracks:
  main: {from: 0 m, to: 400 m}
  siding: {from: 0 m, to: 200 m}
turnouts:
  1: {track: main, at: 100 m, branch: siding, end: from, clearance: 40 m}
joints:
  J1: {track: siding, at: 30 m}
heads:
  H1: {track: siding, at: 60 m}
sections:
  1T: {type: dc, within: {track: main, at: 90 m}}
  1A: {type: axle_counter, within: {track: main, at: 90 m}}
