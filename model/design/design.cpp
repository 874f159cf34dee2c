#include "model/design/design.hpp"

#include <algorithm>

#include "model/design/collections.hpp"
#include "model/source/text.hpp"

namespace trackcheck {

double polyline_length(const std::vector<Point>& points) {
  double length = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    length += std::hypot(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y);
  }
  return length;
}

AnyCollection& Design::collection(Kind kind) { return collection_info(kind).in(*this); }

const Object* AnyCollection::find_in_any_case(std::string_view id) const {
  for (std::size_t i = by_lower_case_.size(); i < size(); ++i) by_lower_case_.emplace(lower_case(object(i).id), i);
  const auto [first, last] = by_lower_case_.equal_range(lower_case(id));
  return first != last && std::next(first) == last ? &object(first->second) : nullptr;
}

const AnyCollection& Design::collection(Kind kind) const { return const_cast<Design&>(*this).collection(kind); }

std::string Design::path_of(ObjectRef ref) const {
  return fmt::format("{}/{}", collection_info(ref.kind).key, object(ref).id);
}

std::vector<std::string> Design::paths_of(const std::vector<ObjectRef>& refs) const {
  std::vector<std::string> paths;
  paths.reserve(refs.size());
  for (const ObjectRef ref : refs) paths.push_back(path_of(ref));
  return paths;
}

std::string Design::describe(ObjectRef ref) const {
  return fmt::format("{} {}", collection_info(ref.kind).noun, object(ref).id);
}

std::string Design::describe(const std::vector<ObjectRef>& refs) const {
  const bool alike =
      refs.size() > 1 && std::ranges::all_of(refs, [&](ObjectRef ref) { return ref.kind == refs[0].kind; });
  std::vector<std::string> names;
  names.reserve(refs.size());
  for (const ObjectRef ref : refs) names.push_back(alike ? object(ref).id : describe(ref));
  return alike ? fmt::format("{}s {}", collection_info(refs[0].kind).noun, list_in_words(names)) : list_in_words(names);
}

std::string Design::describe(const Place& place) const {
  return fmt::format("{} on {}", place.at, tracks[place.track]);
}

const Place* Design::place_of(ObjectRef ref) const { return collection_info(ref.kind).place(object(ref)); }

const Place& Design::place_of(const Connection& connection) const {
  if (const auto* rail = std::get_if<RailPlace>(&connection)) return *rail;
  return impedance_bonds[std::get<Ref<ImpedanceBond>>(connection)];
}

}  // namespace trackcheck
