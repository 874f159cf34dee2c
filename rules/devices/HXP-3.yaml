# From the report of Victoria's Chief Investigator on the short warning at Queen Street, Colac, on 9 July 2008.
# No table of approach length by frequency and ballast is public, so there is none here.
format: trackcheck-device/1
min: {los: 4 s, md_timer: 10 min, false_shunt_timer: 0 min, positive_start_rx: 0, positive_start_timer: 0 min}
max: {los: 99 s, md_timer: 99 min, false_shunt_timer: 99 min, positive_start_rx: 74, positive_start_timer: 99 min}
defaults: {los: 16 s, md_timer: 10 min, ballast_compensation: 160}
continuous: 99 min
high_signal_rx: 110
forgets_false_shunt: ["41.0"]
