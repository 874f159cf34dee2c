format: trackcheck-pack/1
description: The rules of AS 7715 (2025 draft), and only the numbers that it gives.

enable:
  - section-overlap
  - undetected-boundary
  - idle-boundary
  - open-section
  - open-end
  - pointwork-detection
  - bare-road
  - track-centres
  - straddle
  - min-length
  - max-length
  - section-time
  - handover
  - dead-zone
  - detection-loss
  - pickup-delay
  - clearance
  - overhang
  - wheel-compatibility
  - infrequent-use
  - frequency-alternation
  - frequency-pairing
  - frequency-parallel
  - frequency-across-joints
  - short-between-long
  - overlap-compatibility
  - mains-harmonic
  - modulation
  - audio-interface
  - short-circuit
  - leg-bond
  - slip-rails
  - circuit-rails
  - receiver-unfed
  - polarity
  - joint-stagger
  - turnout-insulation
  - parallel-bond
  - leg-receiver
  - series-bond-cables
  - branches
  - connection-offset
  - joint-location
  - buffer-joint
  - traction-return
  - joint-return
  - series-bond-return
  - bond-kind
  - bond-length
  - bond-balance
  - traction-immunity
  - substation-neutral
  - substation-bonds
  - impedance-bond-kind
  - overrun-bonding
  - transposition
  - single-rail-length
  - cross-bond-count
  - cross-bond-separation
  - cross-bond-frequency
  - cross-bond-spacing
  - substation-distance
  - impedance-bond-rating
  - hvi-mid-bond
  - pickup-wet
  - drop-shunt
  - broken-rail
  - vehicle-shunt
  - receiver-overload
  - maker-length
  - crosstalk
  - single-failure
  - predictor-reuse
  - warning-time
  - approach-length
  - approach-ballast
  - restart-warning
  - rising-speed
  - crossing-tracks
  - traffic-direction
  - strike-out
  - open-time
  - approach-balance
  - joint-bypass
  - dc-isolation
  - setting-range
  - backup-time
  - broken-rail-cover
  - catch-point-clearance
  - catch-point-detection
  - counter-reset
  - head-spacing
  - loop-size
  - loop-clearance
  - loop-transposition
  - loop-shunts
  - treadle-travel
  - balise-spacing
  - balise-identity
  - equipment-location
  - boundary-immunity
  - uncircuited-rails
  - uncircuited-ends
  - link-sil
  - equipment-sil
  - repeat-chain
  - receiver-hysteresis
  - change-review
  - stale-waiver
  - ambiguous-waiver

limits:
  max_overhang: 3 m                  # 7.2
  max_parallel_bond: 50 m            # 3.11
  parallel_bonding_approved: false   # 3.11
  max_circuit_ends: 3                # 3.11
  substation_distance: 50 m          # 3.11
  bandwidth: 2 %                     # 3.5.5(g)
  audio_ballast: 0.6 ohm.km          # 3.5.5(a): 2 ohm over 300 m
  crossing_ballast: 2 ohm            # 3.5.5(a)
  loop_fixed_clearance: 100 mm       # 3.7(b)
  loop_moving_clearance: 300 mm      # 3.7(c)
  loop_track_clearance: 1200 mm      # 3.7(d)
  min_loop_separation: 800 mm        # 3.7(e)
  min_loop_length: 10 m              # 3.7(h)
  max_loop_length: 30 m              # 3.7(h)
  min_loop_side: 3 m                 # 3.7(i)
  max_untransposed_loop: 10 m        # 3.7(j)
  treadle_overtravel: 25 mm          # 3.8

  # For Australia. A railway of another gauge sets its own.
  mains: 50 Hz
  harmonic_guard: 0 Hz
  gauge: 1435 mm
