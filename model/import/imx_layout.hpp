#pragma once

#include <map>

#include "model/import/imx.hpp"
#include "model/import/layout_builder.hpp"
#include "model/import/sections.hpp"

namespace trackcheck {

// What the stages of an IMX import share. They run in the order in which they are declared below.
struct ImxLayout {
  // A rail connection, and the track made from it. Its kilometrage runs from the link's from-node.
  struct Connection {
    Element element;
    std::vector<Point> line;  // empty if it cannot be drawn
  };
  // Where something stands, and the way that it faces if it says.
  struct Spot {
    Place place;
    std::optional<Direction> toward;
  };

  LayoutBuilder builder;
  std::map<std::string_view, Element> by_puic{};
  std::multimap<std::string_view, Element> by_name{};  // of the element, in document order

  std::vector<Connection> connections{};            // by track
  std::map<std::string_view, Ref<Track>> tracks{};  // by the puic of the connection, or of its <Track>
  std::map<std::string_view, std::map<std::string_view, TrackEnd>> ports{};  // by node and port
  std::multimap<TrackEnd, TrackEnd> routes{};       // from an end, to each that a train can pass on to
  std::map<TrackEnd, Length> behind_buffers{};      // how far the rails run on
  std::map<std::string_view, ObjectRef> objects{};  // pointwork and detectors, by puic
  std::vector<ObjectRef> counters{};
  std::vector<std::pair<Element, PlacedSection>> sections{};

  // A missing element, if there is none.
  Element find(std::string_view puic) const;
  std::vector<Element> all(std::string_view name) const;
  // From one <RailConnectionInfo>, at its measure or midway between its two.
  std::optional<Spot> spot_in(const Element& info, const Element& owner);
  // From the element's first. If it has none on a known track, the result is nothing, with a warning.
  std::optional<Spot> spot_of(const Element& element);
};

// The name that people use, or empty text if it has none.
std::string imx_name(const Element& element);
// That name, or else the start of its puic.
std::string imx_id(const Element& element);
// The puics in the text of that child.
std::vector<std::string_view> refs_in(const Element& element, std::string_view child);
// The puics of the detectors that bound a section, in the form of either version.
std::vector<std::string_view> limits_of(const Element& section);
// Whether a section only starts a crossing's warning, and so proves nothing to the interlocking.
bool only_announces(const Element& section);
// The point or the line of its <Location>.
std::vector<Point> points_of(const Element& element);

void import_imx_tracks(ImxLayout& layout);
void import_imx_junctions(ImxLayout& layout);
void import_imx_speeds(ImxLayout& layout);
void import_imx_equipment(ImxLayout& layout);
// Also says which sections prove each piece of pointwork, and declares the track that is meant to have none.
void import_imx_sections(ImxLayout& layout);
void import_imx_crossings(ImxLayout& layout);

}  // namespace trackcheck
