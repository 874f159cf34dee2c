# Every clause of AS 7715 (2025 draft) from 2.1 on, in our own words. The rules that check a clause come from the rules
# themselves. "left" is what a person must still judge, and why a design file cannot show it. A "remark" says why a
# clause asks for nothing.
2.1.1: {subject: Environment, left: "Is the equipment rated for the site's heat, damp, wind, dust, lightning and floods? Only the maker's data shows it."}
2.1.2: {subject: Security, left: "Is it guarded against tampering and intrusion? That lies in housings and procedures."}
2.1.3: {subject: Interference, left: "Does it meet the limits on emission and immunity? That takes test reports."}
2.1.4: {subject: Electrical safety, left: "Is it safe to touch and to work on? That takes an inspection."}
2.1.5: {subject: Modules, left: "Can its parts be changed simply and safely? That is a property of the product."}
2.1.6: {subject: System design, left: "Does each failure show, and lead to a safer state? Is a divided train guarded against? These take the safety case."}
2.2: {subject: Why detection is provided, remark: "It explains, and asks for nothing."}
2.3: {subject: Where detection is provided, left: "Is the reason given for each undetected stretch sound? That depends on how the line is worked."}
2.4: {subject: Detectable rolling stock, left: "Does the design list every vehicle that may run, and are the others controlled? Only the operator knows."}
2.5: {subject: Integrity, left: "Are the reliability targets met, with no failure inside the equipment unsafe, and is each counter's reset worked as the design says? These take the safety case."}
2.6: {subject: Suitability, left: "Does the type suit the purpose and the surroundings? That is a choice among trade-offs."}
2.7: {subject: Outputs, left: "Can a change of state mislead the interlocking? Its logic is not in the design."}
2.8.1: {subject: Output states, left: "Does each section show only clear or occupied? That is a property of the product."}
2.8.2: {subject: Unbroken detection}
2.8.3: {subject: Shortest section}
2.8.4: {subject: Clearance at junctions, left: "Do the stated clearance points match the survey, and does the interlocking prove the sections named, and each interrupter's own circuit?"}
2.9: {subject: Interfaces with other parties, left: "Is there an agreement with each? It is a matter of contract."}
3.1: {subject: Purpose of section 3, remark: "It explains, and asks for nothing."}
3.2: {subject: Rail-based systems in general, left: "Are surges guarded against, and cables clear of track machines? The design holds neither."}
3.3: {subject: Electrified areas, left: "Has the traction engineer approved any change to the return, and has nearby light rail been studied? The design holds neither."}
3.4: {subject: Beyond the wires, left: "Is bonding to neighbouring lines controlled? It takes an earthing study."}
3.5.1: {subject: Track circuits in general, left: "Is the rail free of welds between each connection and its joint, and are as few frequencies used as will do? Welds are not in the design."}
3.5.2: {subject: Coded circuits, left: "Is the code's cycle short beside the time between trains? The timetable is not in the design."}
3.5.3: {subject: AC and DC circuits, left: "Are relays guarded from stray and traction current, and are cut sections wired to shunt the next? Circuit wiring is not in the design."}
3.5.4: {subject: Impulse circuits, left: "Has the railway approved the type used on points and little-used track?"}
3.5.5: {subject: Audio circuits, left: "Do the transmitters and receivers behave as the clause lists? Only the maker's data shows it."}
3.5.6: {subject: Overlays, left: "Is pre-shunting allowed for, and does an approach overlay also drop the main circuit? Circuit wiring is not in the design."}
3.6: {subject: Predictors, left: "Does the device check itself and keep track of trains as the clause lists, and are changes of speed covered by operating rules?"}
3.7: {subject: Proximity loops, left: "Is the wire fixed and protected, does it reach past the points that it locks, and does the detector suit? These take a site visit and the maker's data."}
3.8: {subject: Treadles, left: "Are the type, place and mounting approved, and is it unaffected by other parts of a vehicle?"}
3.9: {subject: Axle counters, left: "Do they meet AS 7651, and are heads mounted as the maker asks? These take another standard and a site visit."}
3.10: {subject: Cab signalling, left: "Is the cab signal unbroken over every move? Cab codes are not in the design."}
3.11: {subject: Bonding, left: "Are cables sized, visible and protected, and is wired track with no circuit cross-bonded at its far ends? Cable types are not in the design."}
3.12: {subject: Impedance bonds, left: "Do they stand unbalance, and is any load above their usual rating approved? These take the traction design."}
3.13: {subject: Air-cored inductors, left: "Are they rated for fault current? That takes the traction design."}
3.14: {subject: Insulated joints, left: "Are they made and tested to AS 1085.12, and is any stagger approved?"}
4.1: {subject: Purpose of section 4, remark: "It explains, and asks for nothing."}
4.2: {subject: On-train detection, left: "Do trains report their length and integrity, and are unfitted ones controlled? On-board systems are not in the design."}
4.3.1: {subject: Train protection, remark: "It puts such systems outside the standard."}
4.3.2: {subject: Satellite positioning and odometry, left: "Are accuracy, delay and loss of signal agreed with the railway? On-board systems are not in the design."}
5.1: {subject: Purpose of section 5, remark: "It explains, and asks for nothing."}
5.2: {subject: Performance, left: "Are shared supplies and joints kept few, and is equipment easy to reach and hard to damage? The clause sets no figure."}
5.3: {subject: Choosing a system, left: "Has each listed risk been weighed? A pack's own rules can check that sections are named consistently."}
5.4: {subject: Power, left: "Does the supply ride through dips and surges, restart safely, and keep its phase? Only the maker's data and the wiring show it."}
5.5: {subject: Data links, left: "Is the link approved, and the software guarded from change? These take the safety case."}
5.6: {subject: Longest track circuit}
6.1: {subject: Purpose of section 6, remark: "It explains, and asks for nothing."}
6.2: {subject: Inputs and outputs, left: "Are outputs isolated and open when occupied, and is gauge detection vital? Circuit wiring is not in the design."}
6.3: {subject: Wheels, left: "Does the rolling stock meet AS 7505 and AS 7514? Those are other standards."}
7.1: {subject: Purpose of section 7, remark: "It explains, and asks for nothing."}
7.2: {subject: Track and vehicles, left: "Has each vehicle's shunting been assessed for this line? It depends on its wheels and its service."}
7.3: {subject: Track, remark: "Its parts follow."}
7.3.1: {subject: Rails, left: "Is the rail suitable, and are guard rails bonded? Neither is in the design."}
7.3.2: {subject: Sleepers, left: "Are sleepers insulated, fastenings clear of joints, and cables kept from chafing? These take a site visit."}
7.3.3: {subject: Dirty rail, left: "Is contamination watched for and dealt with? That is maintenance."}
7.3.4: {subject: Dirty ballast, left: "Is fouled ballast recorded and dealt with? That is maintenance."}
7.3.5: {subject: Floods, left: "Can the site flood, and what is done about it? The design does not say."}
7.4: {subject: Civil works, left: "Are reinforcement, embankments and cuttings allowed for, and is each position on record? They are not in the design."}
7.5: {subject: Little-used track, left: "Is all such track marked infrequent, and are circuits readjusted after track work?"}
7.6: {subject: After a break in traffic, left: "Are there procedures for the first trains? That is operations."}
8.1: {subject: Purpose of section 8, remark: "It explains, and asks for nothing."}
8.2: {subject: Installation, left: "Is the work sound, labelled and clear of trains? It takes an inspection, which 'diff --site' helps to record."}
9.1: {subject: Purpose of section 9, remark: "It explains, and asks for nothing."}
9.2: {subject: Certifying the work, left: "Is the site as designed? 'diff --site' compares the readings, and a person certifies."}
9.3: {subject: Commissioning, left: "Were the tests done, on neighbours too? 'testplan' lists them and checks the records."}
9.4: {subject: Setting up, left: "Is each circuit adjusted on site? 'solve' gives the range to expect."}
9.5: {subject: Testing, left: "Were the readings taken, free of earths and stray current? It takes instruments on site."}
10.1: {subject: Purpose of section 10, remark: "It explains, and asks for nothing."}
10.2.1: {subject: Maintenance in general, left: "Are training, records and repairs managed? That is maintenance."}
10.2.2: {subject: Changes, left: "Was the retest done? 'testplan --base' lists it."}
10.3: {subject: Track maintenance, left: "Are ballast and cables looked after? That is maintenance."}
10.4: {subject: Maintaining rail-based systems, left: "Are the periodic tests done? 'testplan --records' checks them, and shows drift."}
10.5: {subject: Maintaining on-train systems, left: "Is on-board equipment checked? It is not in the design."}
10.6: {subject: Reopening a line, left: "Is it tested, and the rail cleaned, before service? That is operations."}
11.1: {subject: Purpose of section 11, remark: "It explains, and asks for nothing."}
11.2: {subject: Finding faults, left: "Are alarms and logs provided, and is the traction return kept whole during repairs? These lie in the product and in procedures."}
11.3: {subject: Reporting faults, left: "Are failures recorded and studied? That is maintenance."}
12.1: {subject: Purpose of section 12, remark: "It explains, and asks for nothing."}
12.2: {subject: Taking out of service, left: "Is the removal planned and recorded? 'diff' shows what it does to the rest of the design."}
