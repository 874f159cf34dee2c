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
