// Net relations to links, turnouts and diamonds. The relations decide what a junction is; a switch or a crossing
// gives it only its name and its hand.
#include <algorithm>
#include <map>
#include <set>

#include "model/design/disjoint_sets.hpp"
#include "model/import/railml3.hpp"

namespace trackcheck {
namespace {

struct Relation {
  Element element;
  TrackPassage passage;
  bool navigable;
  bool straight = false;
  std::optional<Side> course{};
};

std::size_t number_of(TrackEnd end) { return std::size_t{end.track.index} * 2 + (end.end == End::from ? 0 : 1); }

class RelationImport {
 public:
  explicit RelationImport(Railml3Layout& layout)
      : layout_(layout), log_(layout.builder.log), sets_(2 * layout.builder.design.tracks.size()) {}

  void run() {
    std::set<std::string_view> all_elements;
    const Element topology = layout_.infrastructure.child("topology");
    for (const Element& each : topology.child("netElements").children("netElement")) all_elements.insert(each["id"]);
    for (const Element& each : topology.child("netRelations").children("netRelation")) add_relation(each, all_elements);
    std::vector<std::pair<Element, TrackEnd>> named;
    for (const Element& each : layout_.infrastructure.child("functionalInfrastructure").descendants()) {
      if (each.name() != "switchIS" && each.name() != "crossing") continue;
      auto end = read_branches(each);
      if (!end) end = read_spots(each);
      if (end) named.emplace_back(each, *end);
    }
    std::map<std::size_t, Element> names;
    for (const auto& [element, end] : named) {
      Element& name = names[sets_.find(number_of(end))];
      if (!name || name["type"].ends_with("Part")) name = element;
    }
    std::map<std::size_t, std::vector<const Relation*>> junctions;
    for (const Relation& each : relations_) {
      if (each.navigable) junctions[sets_.find(number_of(each.passage.a))].push_back(&each);
    }
    for (auto& [set, relations] : junctions) add_junction(names[set], relations);
  }

 private:
  void add_relation(const Element& element, const std::set<std::string_view>& all_elements) {
    std::vector<TrackEnd> ends;
    for (const auto& [side, position] : {std::pair("elementA", "positionOnA"), {"elementB", "positionOnB"}}) {
      const std::string_view id = element.child(side)["ref"];
      const auto found = layout_.elements.find(id);
      if (!all_elements.contains(id)) return log_.input.error(element.position(), "there is no net element '{}'", id);
      if (found == layout_.elements.end()) return;
      if (element.number(position) != 0.0 && element.number(position) != 1.0)
        return log_.input.error(element.position(), "'{}' is 0 or 1", position);
      ends.push_back({found->second.track, element.number(position) == 0.0 ? End::from : End::to});
    }
    if (ends[0] == ends[1]) return log_.tally(element.position(), "dropped", "relation of an end to itself");
    if (element.says("navigability", "AB") || element.says("navigability", "BA"))
      log_.tally(element.position(), "mended", "one-way relation, taken as both ways");
    sets_.join(number_of(ends[0]), number_of(ends[1]));
    const auto [earlier, is_new] = by_ends_.try_emplace(std::minmax(ends[0], ends[1]), relations_.size());
    by_id_[element["id"]] = earlier->second;
    if (is_new) relations_.push_back({element, {ends[0], ends[1]}, false});
    relations_[earlier->second].navigable |= !element.says("navigability", "None");
  }

  // Notes the hand and the straight route on the relations that a switch or crossing names as its branches.
  // Returns one of the track ends that meet there, or nothing if it names no known relation.
  std::optional<TrackEnd> read_branches(const Element& element) {
    std::optional<TrackEnd> end;
    for (const Element& branch : element.descendants()) {
      const auto found = branch.name().ends_with("Branch") ? by_id_.find(branch["netRelationRef"]) : by_id_.end();
      if (found == by_id_.end()) continue;
      Relation& relation = relations_[found->second];
      if (branch.name() == "leftBranch" || branch.name() == "rightBranch")
        relation.course = branch.name() == "leftBranch" ? Side::left : Side::right;
      relation.straight = relation.straight || branch.name() == "straightBranch" ||
                          (relation.course && element.says("continueCourse", keyword(*relation.course))) ||
                          (element["continueCourse"].empty() && branch.number("radius") == 0.0);
      if (end) sets_.join(number_of(*end), number_of(relation.passage.a));
      end = relation.passage.a;
    }
    return end;
  }

  // For a switch or crossing with no branches: the track end nearest to its first location, if it has one.
  // The locations of a crossing are all made one junction.
  std::optional<TrackEnd> read_spots(const Element& element) {
    std::optional<TrackEnd> end;
    for (const Element& spot : element.children("spotLocation")) {
      const auto on = layout_.elements.find(spot["netElementRef"]);
      if (on == layout_.elements.end()) continue;
      const auto at = layout_.distance(on->second, spot.number("pos"), spot.number("intrinsicCoord"),
                                       spot.child("linearCoordinate"));
      if (!at) continue;
      const TrackEnd nearer{on->second.track,
                            2 * *at < layout_.builder.design[on->second.track].length().si() ? End::from : End::to};
      if (end && element.name() == "crossing") sets_.join(number_of(*end), number_of(nearer));
      if (!end) end = nearer;
    }
    return end;
  }

  void add_junction(const Element& name, std::vector<const Relation*>& relations) {
    std::ranges::stable_sort(relations, {}, [](const Relation* each) { return !each->straight; });
    const Element& element = name ? name : relations.front()->element;
    const auto meets_the_first = [&](TrackEnd end) {
      return end == relations[0]->passage.a || end == relations[0]->passage.b;
    };
    const bool is_a_turnout =
        relations.size() > 1 && relations.size() < 4 &&
        std::ranges::all_of(
            relations,
            [&](const Relation* each) { return meets_the_first(each->passage.a) || meets_the_first(each->passage.b); });
    Junction junction{id_of(element), element.position(), {}, is_a_turnout ? relations[1]->course : std::nullopt};
    for (const Relation* each : relations) junction.passages.push_back(each->passage);
    if (relations.size() <= 4) order_as_crossing(junction.passages);
    if (name && relations.size() == 1)
      log_.warn(name.position(), "mended", "switch or crossing with one route, kept as a link",
                fmt::format("the relations give {} only one route, so it is kept as a link", junction.id));
    layout_.builder.add_junction(junction);
  }

  Railml3Layout& layout_;
  ImportLog& log_;
  DisjointSets sets_;
  std::vector<Relation> relations_;
  std::map<std::pair<TrackEnd, TrackEnd>, std::size_t> by_ends_;
  std::map<std::string_view, std::size_t> by_id_;
};

}  // namespace

void import_net_relations(Railml3Layout& layout) { RelationImport(layout).run(); }

}  // namespace trackcheck
