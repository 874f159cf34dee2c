#include "checks/review/site.hpp"

#include <algorithm>
#include <set>

#include "model/design/collections.hpp"
#include "model/network/groups.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

bool is_setting(std::string_view key) { return key.starts_with("settings."); }

// What is chosen or set, rather than found by measuring.
bool is_for_safety(std::string_view key) {
  return is_setting(key) || contains(words("frequency", "drop_time", "pickup_time", "delay", "auto_reset"), key);
}

bool is_kilometrage(const Key& key) { return contains(words("at", "from", "to"), key.parts.back()); }

bool agree(const Key& key, const std::string& designed, const std::string& read,
           std::span<const AnyQuantity> tolerances) {
  if (designed == read) return true;
  if (key.field == nullptr)
    return lower_case(fmt::format("{}", fmt::join(words_in(designed), " "))) ==
           lower_case(fmt::format("{}", fmt::join(words_in(read), " ")));
  // A spreadsheet turns version 41.0 into 41.
  if (key.field->key == "software")
    return parse_number(designed) && parse_number(designed) == parse_number(read) &&
           read.find('.') == std::string::npos;
  if (key.field->key == "model" || key.field->key == "type") return same_ignoring_case(designed, read);
  const auto wanted =
      key.type.form == Type::Form::quantity && !is_setting(key.text()) ? parse_any_quantity(designed) : std::nullopt;
  const auto got = wanted ? parse_any_quantity(read) : std::nullopt;
  if (!got) return false;
  return std::ranges::any_of(tolerances, [&](const AnyQuantity& tolerance) {
    constexpr double rounding = 1e-9;
    double allowed = 0;
    // A share of a kilometrage means nothing.
    if (tolerance.dimension == Dimension::share && !is_kilometrage(key)) allowed = tolerance.si * std::abs(wanted->si);
    if (tolerance.dimension == wanted->dimension) allowed = tolerance.si;
    return std::abs(got->si - wanted->si) <= allowed * (1 + rounding);
  });
}

class SiteReader {
 public:
  SiteReader(Input& input, const Design& design, const DataTable& table, std::span<const AnyQuantity> tolerances)
      : input_(input), design_(design), table_(table), tolerances_(tolerances) {}

  SiteComparison compare() && {
    for (const Row& row : table_.rows) {
      const std::string value = DataTable::cell(row, value_).text;
      if (!value.empty() && !gives_nothing(value)) read(row);
    }
    for (SiteQuestion& question : site_questions(design_)) {
      if (question.safety && !answered_.contains({question.object, question.key}))
        result_.unread.push_back(std::move(question));
    }
    return std::move(result_);
  }

 private:
  // By its path, or by an id that only one object has.
  const Object* object_named(std::string_view name) const {
    if (parse_path(name)) return find_object(design_, name);
    std::vector<const Object*> found;
    for (const CollectionInfo& info : collections()) {
      if (const Object* each = design_.collection(info.kind).find(name)) found.push_back(each);
    }
    return found.size() == 1 ? found.front() : nullptr;
  }

  // The row's own, if it gives one. A bare number is in the unit of its column, or else of the row.
  std::optional<AnyQuantity> tolerance_in(const Row& row, const std::string& unit) {
    const Cell tolerance = DataTable::cell(row, tolerance_);
    auto own = parse_any_quantity(tolerance.text);
    if (!own && parse_number(tolerance.text))
      own = parse_any_quantity(tolerance.text + " " +
                               (table_.headings[*tolerance_].unit.empty() ? unit : table_.headings[*tolerance_].unit));
    if (!own && !tolerance.text.empty())
      input_.error(tolerance.position, "a tolerance is an amount with its unit, or a percentage, not '{}'",
                   tolerance.text);
    return own;
  }

  void read(const Row& row) {
    const Cell name = DataTable::cell(row, object_);
    const Cell typed_key = DataTable::cell(row, key_);
    const Cell value = DataTable::cell(row, value_);
    if (name.text.empty()) return input_.error(value.position, "this value has no 'object' beside it");
    const Object* object = object_named(name.text);
    if (object == nullptr) {
      if (answered_.insert({name.text, ""}).second) result_.differences.push_back({Difference::Form::added, name.text});
      return;
    }
    const Table& table = collection_info(object->kind).table();
    const auto key = find_key(table, typed_key.text);
    if (!key)
      return input_.error(typed_key.position, "{} has no key '{}'{}", table.name, typed_key.text,
                          suggest_key(table, typed_key.text));
    if (key->parts.back() == "note") return;
    const std::string unit = DataTable::cell(row, unit_).text;
    // An id that the design lacks is a difference, and no mistake in the table.
    std::optional<std::string> found = value.text;
    if (!key->type.is_reference)
      found = read_leaf(input_, design_, *key, value.text, unit.empty() ? table_.headings[*value_].unit : unit,
                        value.position);
    const auto own = tolerance_in(row, unit);
    if (!found) return;
    const Leaves leaves = leaves_of(design_, *object);
    const std::string* designed = find_leaf(leaves, key->text());
    answered_.insert({design_.path_of(*object), key->text()});
    if (designed != nullptr && agree(*key, *designed, *found,
                                     own ? std::span<const AnyQuantity>(&*own, 1)
                                         : tolerances_.first(is_for_safety(key->text()) ? 0 : tolerances_.size()))) {
      ++result_.agreed;
    } else {
      result_.differences.push_back({Difference::Form::changed, design_.path_of(*object), key->text(),
                                     designed != nullptr ? std::optional(*designed) : std::nullopt, found});
    }
  }

  Input& input_;
  const Design& design_;
  const DataTable& table_;
  std::span<const AnyQuantity> tolerances_;
  std::optional<std::size_t> object_ = table_.column({"object"}), key_ = table_.column({"key"}),
                             value_ = table_.column({"value"}), unit_ = table_.column({"unit"}),
                             tolerance_ = table_.column({"tolerance"});
  std::set<std::pair<std::string, std::string>> answered_;
  SiteComparison result_;
};

// Nothing, for a key that cannot be read on site, or a figure that is simply left at its default.
std::optional<SiteQuestion> question_for(const Design& design, const Object& object, const std::string& name,
                                         const std::string& text) {
  constexpr auto read_on_site =
      words("at", "rail", "bypass", "cables", "rating", "capacitance", "frequency", "positive", "voltage", "resistance",
            "drop_time", "pickup_time", "delay", "auto_reset", "model", "capacity", "increasing", "decreasing");
  const auto key = find_key(collection_info(object.kind).table(), name);
  if (!key || name.starts_with("within") || name.starts_with("limits")) return std::nullopt;
  const bool is_quantity = key->type.form == Type::Form::quantity;
  SiteQuestion question{design.path_of(object), name, is_quantity ? text.substr(text.find(' ') + 1) : "", "", false};
  if (name.ends_with("timer")) question.unit = "min";
  if (key->field == nullptr) return question;  // the user's own "x-" key
  const bool left_at_default = is_quantity && key->field->fallback.text == text;
  if (!is_setting(name) && (!contains(read_on_site, key->parts.back()) || left_at_default)) return std::nullopt;
  question.meaning = key->field->help;
  question.safety = is_for_safety(name);
  return question;
}

}  // namespace

std::vector<SiteQuestion> site_questions(const Design& design) {
  std::vector<SiteQuestion> questions;
  for (const CollectionInfo& info : collections()) {
    if (info.kind == Kind::change || info.kind == Kind::waiver) continue;
    for (std::size_t i = 0; i < design.collection(info.kind).size(); ++i) {
      const Object& object = design.collection(info.kind).object(i);
      for (const auto& [name, text] : leaves_of(design, object)) {
        if (auto question = question_for(design, object, name, text)) questions.push_back(std::move(*question));
      }
    }
  }
  return questions;
}

SiteComparison compare_with_site(Input& input, const Design& design, DataTable table,
                                 std::span<const AnyQuantity> tolerances) {
  warn_of_other_columns(input, table, {"object", "key", "value", "unit", "tolerance", "meaning", "note", "by", "date"});
  table.settle_figures(std::array{*table.column({"value"})});
  return SiteReader(input, design, table, tolerances).compare();
}

}  // namespace trackcheck
