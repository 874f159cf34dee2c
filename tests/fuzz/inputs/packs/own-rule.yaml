extends: [typical]
rules: {a: {select: joints, where: {speed: {min: 1 km/h}}, require: {id: {matches: "J."}, track.use: {not: regular}}, message: "{id}"}}
