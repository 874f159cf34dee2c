#include "checks/frequency/plan.hpp"

namespace trackcheck {

bool is_a_pair(const std::vector<FrequencyPair>& pairs, Frequency a, Frequency b) {
  return contains(pairs, FrequencyPair{a, b}) || contains(pairs, FrequencyPair{b, a});
}

double nearest_odd_harmonic(Frequency frequency, Frequency mains) {
  return 2 * std::floor(frequency.si() / mains.si() / 2) + 1;
}

FrequencyPlan::FrequencyPlan(Context& context) : context_(context) {
  for (const Section& section : context.design.sections) {
    if (section.frequency && (section.type == SectionType::audio || section.type == SectionType::overlay))
      in_use_.push_back(*section.frequency);
  }
  std::ranges::sort(in_use_, {}, &Frequency::value);
  in_use_.erase(std::unique(in_use_.begin(), in_use_.end()), in_use_.end());
}

std::string FrequencyPlan::why_clash(const Subjects& sections, Frequency a, Frequency b) const {
  const auto [low, high] = std::minmax(a, b);
  const auto band = context_.limits.find<&Limits::bandwidth>(sections, Stricter::higher);
  if (low == high) return "the frequencies are the same";
  if (band && high * (1 - band->value.si()) < low * (1 + band->value.si())) {
    return fmt::format("their bands of {} each way overlap ({})", band->value, band->source());
  }
  const auto apart = context_.limits.find<&Limits::min_frequency_separation>(sections, Stricter::higher);
  if (apart && high - low < low * apart->value.si()) {
    return fmt::format("they are {} apart, and need {} ({})", Share{(high - low).si() / low.si()}, apart->value,
                       apart->source());
  }
  return {};
}

std::optional<std::string> FrequencyPlan::clash(const Section& a, const Section& b) {
  const bool derived = context_.derived(a) && context_.derived(b);
  const auto first = context_.need(a, a.frequency, "frequency");
  const auto second = context_.need(b, b.frequency, "frequency");
  const auto band = context_.minimum<&Limits::bandwidth>({a, b});
  if (!derived || !first || !second || !band) return std::nullopt;
  return why_clash({a, b}, *first, *second);
}

bool FrequencyPlan::would_do(const Section& section, Frequency frequency) const {
  const auto mains = context_.limits.find<&Limits::mains>(section, Stricter::lower);
  const auto guard = context_.limits.find<&Limits::harmonic_guard>(section, Stricter::higher);
  if (mains) {
    const Frequency off = frequency - mains->value * nearest_odd_harmonic(frequency, mains->value);
    if (Frequency{std::abs(off.si())} <= (guard ? guard->value : Frequency())) return false;
  }
  return std::ranges::all_of(context_.network.exposures(section), [&](const Exposure& exposure) {
    const Section& other = context_.design.sections[exposure.other];
    if (!other.frequency) return true;
    const auto pairs = exposure.form == Exposure::Form::abutting
                           ? context_.limits.find<&Limits::frequency_pairs>({section, other}, Stricter::lower)
                           : std::nullopt;
    return why_clash({section, other}, frequency, *other.frequency).empty() &&
           (!pairs || is_a_pair(pairs->value, frequency, *other.frequency));
  });
}

std::string FrequencyPlan::advise(std::initializer_list<const Section*> sections) const {
  for (const Section* section : sections) {
    if (section->type == SectionType::ac) continue;
    std::vector<Frequency> paired;
    if (const auto pairs = context_.limits.find<&Limits::frequency_pairs>(*section, Stricter::lower)) {
      for (const FrequencyPair& pair : pairs->value) paired.insert(paired.end(), pair.begin(), pair.end());
    }
    for (const std::span<const Frequency> choices : {std::span<const Frequency>(paired), std::span(in_use_)}) {
      const auto found = std::ranges::find_if(choices, [&](Frequency each) { return would_do(*section, each); });
      if (found != choices.end()) return fmt::format("change {} to {}, which clashes with nothing", *section, *found);
    }
  }
  return "no one change to a frequency of the design or its pairs would do: bring in another, or replan the sections "
         "around";
}

}  // namespace trackcheck
