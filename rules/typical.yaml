format: trackcheck-pack/1
description: >-
  Starting values for limits that AS 7715 leaves to the rail infrastructure manager. They come from several
  railways' published practice, and are no railway's standard. Replace them with your own.
extends: [as7715]

limits:
  min_section_length: 26 m        # Indian Railways Signal Engineering Manual, ch. 17, for DC circuits
  max_section_length:
    coded: 5.5 km                 # ARTC's manual for GEO circuits
    hvi: 750 m                    # makers' literature, at second hand
  max_dead_zone: 2.6 m            # GK/RC0752
  clearance_centres: 3405 mm      # GK/RC0752: 1970 mm between running edges, at standard gauge
  max_cross_bond_spacing: 1600 m  # VRIOGS 010.7
  shunt: 0.5 ohm                  # Indian Railways Signal Engineering Manual, ch. 17
  ballast_min: 2 ohm.km           # the same, for yards
  min_warning: 20 s               # US federal rules
  min_head_joint_distance: 1.5 m  # Indian Railways: CAMTECH, on the RSR180 head
  min_head_spacing: 2 m           # Indian Railways Signal Engineering Manual, 17.7.2

equipment:                        # British DC track relays and their usual feed, at second hand
  BR939A:   {resistance: 20 ohm, pickup: 81 mA, dropaway: 55 mA}
  BR966-F2: {resistance: 9 ohm, pickup: 120 mA, dropaway: 81 mA}
  BR966-F9: {resistance: 60 ohm, pickup: 47 mA, dropaway: 32 mA}
  DC-10V:   {voltage: 10 V, resistance: 7.2 ohm}
  Siemens-overlay:                # end fed; Siemens SIG-00-22-02, table 2-1
    shunt: 0.06 ohm
    lengths:
      - {frequency: 156 Hz, ballast: 2 ohm.kft, length: 9000 ft}
      - {frequency: 156 Hz, ballast: 3 ohm.kft, length: 10750 ft}
      - {frequency: 156 Hz, ballast: 4 ohm.kft, length: 12500 ft}
      - {frequency: 430 Hz, ballast: 2 ohm.kft, length: 5800 ft}
      - {frequency: 430 Hz, ballast: 3 ohm.kft, length: 6900 ft}
      - {frequency: 430 Hz, ballast: 4 ohm.kft, length: 8000 ft}
      - {frequency: 970 Hz, ballast: 2 ohm.kft, length: 3900 ft}
      - {frequency: 970 Hz, ballast: 3 ohm.kft, length: 4700 ft}
      - {frequency: 970 Hz, ballast: 4 ohm.kft, length: 5500 ft}
      - {frequency: 2140 Hz, ballast: 2 ohm.kft, length: 2600 ft}
      - {frequency: 2140 Hz, ballast: 3 ohm.kft, length: 3200 ft}
      - {frequency: 2140 Hz, ballast: 4 ohm.kft, length: 3800 ft}
      - {frequency: 4000 Hz, ballast: 2 ohm.kft, length: 2000 ft}
      - {frequency: 4000 Hz, ballast: 3 ohm.kft, length: 2400 ft}
      - {frequency: 4000 Hz, ballast: 4 ohm.kft, length: 2800 ft}
