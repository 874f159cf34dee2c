#include "tests/support/generated_network.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <map>

namespace trackcheck::test {
namespace {

class Generator {
 public:
  Generated made;
  bool all_faulty = false;
  std::string line;  // that blocks are being added to

  template <class... Args>
  void add(const std::string& collection, fmt::format_string<Args...> format, Args&&... args) {
    collections_[collection] += "  " + fmt::format(format, std::forward<Args>(args)...) + "\n";
  }

  void joint(const std::string& id, const std::string& track, int at) {
    add("joints", "{}: {{track: {}, at: {} m}}", id, track, at);
  }

  static std::string relay(const std::string& track, int at) {
    return fmt::format("{{track: {}, at: {} m, resistance: 20 ohm, pickup: 81 mA, dropaway: 55 mA}}", track, at);
  }

  void dc(const std::string& id, const std::string& track, int feed, bool left, const std::string& receivers,
          double ohms = 7.2, double pickup = 1.5) {
    add("sections",
        "{}: {{type: dc, sil: 4, data_link: false, "
        "drop_time: 0.3 s, pickup_time: {} s, feed: {{track: {}, at: {} m, positive: {}, voltage: 7.5 "
        "V, resistance: {} ohm}}, receivers: [{}]}}",
        id, pickup, track, feed, left ? "left" : "right", ohms, receivers);
    if (all_faulty || pickup < 1) made.faults.insert("pickup-delay sections/" + id);
  }

  void audio(const std::string& id, const std::string& track, int feed, int receiver, int hertz, int milliamps = 45) {
    add("sections",
        "{}: {{type: audio, sil: 4, data_link: false, "
        "frequency: {} Hz, modulated: true, drop_time: 0.3 s, pickup_time: 1.5 s, feed: {{track: "
        "{}, at: {} m, positive: left, voltage: 1.2 V, resistance: 1 ohm}}, "
        "receivers: [{{track: {}, at: {} m, resistance: 1 ohm, pickup: {} mA, dropaway: 40 mA}}]}}",
        id, hertz, track, feed, track, receiver, milliamps);
    if (all_faulty) made.faults.insert("pickup-delay sections/" + id);
    if (milliamps > 45) made.faults.insert("pickup-wet sections/" + id);
  }

  // A left-hand turnout in a section from 20 m before its toe to 80 m after, and the siding beyond it.
  // `lie` gives the siding's line and offset.
  void turnout(const std::string& id, const std::string& track, int toe, bool left, int cables,
               const std::string& lie) {
    const std::string siding = "s" + id;
    add("tracks", "{}: {{from: 0 m, to: 300 m, speed: 25 km/h, {}, ends: {{to: buffer}}}}", siding, lie);
    add("turnouts", "{}: {{track: {}, at: {} m, branch: {}, end: from, hand: left, lead: 22 m, clearance: 46 m}}", id,
        track, toe, siding);
    joint("I" + id, siding, 11);
    joint("S" + id, siding, 60);
    add("bonds",
        "B{}: {{cables: {}, from: {{track: {}, at: {} m, rail: right}}, to: {{track: {}, at: 15 m, rail: left}}}}", id,
        cables, track, toe + 15, siding);
    dc("P" + id, track, toe - 19, left, relay(track, toe + 79) + ", " + relay(siding, 59));
    dc("S" + id, siding, 61, left, relay(siding, 299));
    if (cables == 1) made.faults.insert("series-bond-cables bonds/B" + id);
  }

  void block(int number, const std::string& up, const std::string& down, int at, bool last, bool retimed) {
    const int fault = number % 10 == 3 ? number / 10 % 5 : -1;
    const auto id = [&](const char* name) { return fmt::format("{}{}", name, number); };
    for (int i = 0; i < 4; ++i) {
      audio(fmt::format("U{}-{}", number, i), up, at + 500 * i + 10, at + 500 * i + 490, i % 2 == 0 ? 2000 : 2600,
            fault == 0 && i == 0 ? 300 : 45);
      if (i < 3 || !last)
        add("tuned_zones", "Z{}-{}: {{track: {}, at: {} m, length: 20 m, tuning: *upper, limits: *unproved}}", number,
            i, up, at + 500 * i + 500);
    }
    audio(id("A"), down, at + 1, at + 440, 1700);
    audio(id("B"), down, at + 460, at + 899, 2300);
    add("tuned_zones", "{}: {{track: {}, at: {} m, length: 20 m, tuning: *lower, limits: *unproved}}", id("Z"), down,
        at + 450);
    for (const int each : {900, 1400, 1500, 2000}) {
      if (each < 2000 || !last) joint(fmt::format("J{}-{}", number, each / 100), down, at + each);
    }
    dc(id("C"), down, at + 901, true, relay(down, at + 1399), fault == 1 ? 0.1 : 7.2,
       retimed && number % 10 == 0 ? 2 : 1.5);
    turnout(id(""), down, at + 1420, false, fault == 2 ? 1 : 2, fmt::format("line: {}, offset: 8 m", line));
    dc(id("D"), down, at + 1501, fault != 3, relay(down, at + 1999), 7.2, fault == 4 && !all_faulty ? 0.5 : 1.5);
    if (fault == 1) made.faults.insert({"drop-shunt sections/" + id("C"), "broken-rail sections/" + id("C")});
    if (fault == 3) made.faults.insert("polarity sections/" + id("D"));
    add("signals", "{}: {{track: {}, at: {} m, toward: increasing}}", id("G"), down, at + 1395);
    if (number % 5 != 2 || at == 0 || last) return;
    add("crossings", "{}: {{track: {}, at: {} m, width: 8 m, warning: 25 s, not_crossed: {}}}", id("X"), up, at + 1250,
        down);
    add("predictors",
        "{}: {{crossing: {}, model: HXP-3, frequency: 430 Hz, approaches: {{decreasing: 800 m, increasing: 800 m}}, "
        "island: 40 m, "
        "settings: {{warning: 25 s, positive_start_rx: 34, positive_start_timer: 99 min}}}}",
        id("R"), id("X"));
  }

  // By a substation at every fourth place, and by a cross bond at the rest.
  void tie_tracks(int number, int at) {
    const bool has_substation = number % 12 == 1;
    const bool is_weak = number % 120 == 13;
    for (const std::string track : {"up", "down"}) {
      add("impedance_bonds", "A{}{}: {{track: {}, at: {} m, rating: 4000 A, resistance: 30 ohm}}", track, number, track,
          at);
      if (has_substation)
        add("impedance_bonds", "B{}{}: {{track: {}, at: {} m, rating: {} A, resistance: 30 ohm}}", track, number, track,
            at + 4, is_weak && track == "up" ? 2500 : 4000);
    }
    // The two bonds on each track lead round a break between them.
    if (has_substation)
      made.faults.insert(
          {fmt::format("broken-rail sections/up{}", number), fmt::format("broken-rail sections/down{}", number)});
    if (is_weak) made.faults.insert(fmt::format("impedance-bond-rating impedance_bonds/Bup{}", number));
    if (has_substation) {
      add("substations", "S{0}: {{connections: [Aup{0}, Bup{0}, Adown{0}, Bdown{0}], current: 3000 A}}", number);
    } else {
      add("bonds", "X{0}: {{kind: cross, cables: 2, from: Aup{0}, to: Adown{0}}}", number);
    }
  }

  Generated finish() && {
    made.text = fmt::format(R"(format: trackcheck/1
limits: {{min_section_length: 26 m, max_section_length: 900 m, max_dead_zone: 4 m, interlocking_time: 0.5 s, min_pickup_time: {} s,
  signal_joint_min: 0 m, signal_joint_max: 20 m, frequency_pairs: [[1700 Hz, 2300 Hz], [2000 Hz, 2600 Hz]], short_section: 200 m,
  max_connection_offset: 2 m, predictor_reuse_distance: 2 km, min_los: 16 s, rail_resistance: 0.6 ohm/km, rail_inductance: 1.3 mH/km,
  ballast_min: 2 ohm.km, ballast_max: 100 ohm.km, audio_ballast: 2 ohm.km, crossing_ballast: 20 ohm, shunt: 0.05 ohm, broken_rail_detection: true,
  clearance_centres: 3405 mm, max_warning: 60 s}}
vehicles:
  coach: {{length: 23.7 m, axles: [2.4 m, 5 m, 18.7 m, 21.3 m], acceleration: 0.5 m/s2, shunt: 0.01 ohm}}
  wagon: {{length: 15 m, axles: [1.5 m, 3.3 m, 11.7 m, 13.5 m], shunt: 0.01 ohm}}
# A break inside one of these zones need not drop a circuit.
x-unproved: &unproved {{broken_rail_detection: false}}
x-lower: &lower
  - {{frequency: 1700 Hz, coil: {{resistance: 0.02 ohm, reactance: 0.352 ohm}}, far: {{resistance: 0.02 ohm}},
     near: {{resistance: 0.015 ohm, reactance: -0.238 ohm}}}}
  - {{frequency: 2300 Hz, coil: {{resistance: 0.02 ohm, reactance: 0.477 ohm}}, far: {{resistance: 0.02 ohm}},
     near: {{resistance: 0.015 ohm, reactance: -0.323 ohm}}}}
x-upper: &upper
  - {{frequency: 2000 Hz, coil: {{resistance: 0.02 ohm, reactance: 0.415 ohm}}, far: {{resistance: 0.02 ohm}},
     near: {{resistance: 0.015 ohm, reactance: -0.281 ohm}}}}
  - {{frequency: 2600 Hz, coil: {{resistance: 0.02 ohm, reactance: 0.539 ohm}}, far: {{resistance: 0.02 ohm}},
     near: {{resistance: 0.015 ohm, reactance: -0.365 ohm}}}}
)",
                            all_faulty ? 5 : 1);
    for (const auto& [name, objects] : collections_) made.text += fmt::format("{}:\n{}", name, objects);
    return std::move(made);
  }

 private:
  std::map<std::string, std::string> collections_;
};

}  // namespace

Generated generate_network(const NetworkShape& shape) {
  Generator generator;
  generator.all_faulty = shape.all_faulty;
  const int blocks = shape.sections / 10;
  for (int first = 0; first < blocks; first += shape.blocks_to_a_line) {
    const int count = std::min(shape.blocks_to_a_line, blocks - first);
    generator.line = fmt::format("L{}", first);
    const std::string up = fmt::format("up{}", first);
    const std::string down = fmt::format("dn{}", first);
    for (const std::string& track : {up, down})
      generator.add("tracks", "{}: {{from: 0 m, to: {} km, speed: 100 km/h, line: {}, offset: {} m}}", track, 2 * count,
                    generator.line, track == up ? 0 : 4);
    for (int i = 0; i < count; ++i) generator.block(first + i, up, down, 2000 * i, i + 1 == count, shape.retimed);
  }
  return std::move(generator).finish();
}

std::multiset<std::string> faults_in(const std::string& report) {
  std::multiset<std::string> faults;
  const nlohmann::json parsed = nlohmann::json::parse(report);
  for (const auto& finding : parsed["findings"]) {
    const auto& objects = finding["objects"];
    faults.insert(fmt::format(
        "{} {}", finding["rule"].get<std::string>(),
        (finding["rule"] == "polarity" ? std::min(objects[0], objects[1]) : objects[0]).get<std::string>()));
  }
  return faults;
}

Generated generate_wired_line(int sections) {
  constexpr int length = 500;  // of a section, in metres
  const int count = sections / 2;
  Generator generator;
  for (const std::string track : {"up", "down"}) {
    generator.add("tracks",
                  "{}: {{from: 0 m, to: {} m, speed: 100 km/h, electrified: dc, offset: {} m, limits: "
                  "{{traction_current: 2000 A, max_cross_bond_spacing: 1600 m}}}}",
                  track, count * length, track == "up" ? 0 : 4);
    for (int i = 0; i < count; ++i) {
      const int at = i * length;
      generator.audio(fmt::format("{}{}", track, i), track, at + 10, at + length - 10,
                      (track == "up" ? 2000 : 1700) + i % 2 * 600);
      if (i > 0)
        generator.add("tuned_zones", "Z{}{}: {{track: {}, at: {} m, length: 20 m, tuning: *{}, limits: *unproved}}",
                      track, i, track, at, track == "up" ? "upper" : "lower");
    }
  }
  for (int i = 1; i < count; i += 3) generator.tie_tracks(i, i * length + length / 2);
  return std::move(generator).finish();
}

Generated generate_yard(int turnouts) {
  Generator generator;
  generator.add("tracks",
                "ladder: {{from: 0 m, to: {} m, speed: 25 km/h, offset: 0 m, ends: {{from: buffer, to: buffer}}}}",
                100 * turnouts);
  for (int i = 0; i < turnouts; ++i) {
    generator.turnout(std::to_string(i), "ladder", 100 * i + 20, i % 2 == 0, i % 50 == 7 ? 1 : 2,
                      fmt::format("line: S{}, offset: 0 m", i));
    if (i > 0) generator.joint(fmt::format("J{}", i), "ladder", 100 * i);
  }
  return std::move(generator).finish();
}

}  // namespace trackcheck::test
