format: trackcheck-pack/1
description: Rules drawn from incident reports. Each rule's page names its report.

enable:
  - signal-joint

limits:
  battery_margin: 1
