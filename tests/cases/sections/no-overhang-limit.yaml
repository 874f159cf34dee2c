# Without the standard's pack there is no limit to hold the fleet against.
# args: --only overhang
# judges: overhang
# unchecked: overhang max_overhang
format: trackcheck/1
rules: [lessons]
include: [../parts/fleet.yaml]
