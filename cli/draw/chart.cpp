#include "cli/draw/chart.hpp"

#include <algorithm>
#include <array>

namespace trackcheck {
namespace {

// From a round number to a round number, in steps of 1, 2 or 5 times a power of ten.
struct Axis {
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  double step = 1;

  void take_in(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
  void round_off() {
    if (!(high > low)) high = (low = std::isfinite(low) ? low : 0) + 1;
    const double power = std::pow(10, std::floor(std::log10((high - low) / 7)));
    step =
        power * *std::ranges::find_if(multiples, [&](double each) { return (high - low) / (each * power) <= 7.001; });
    low = std::floor(low / step + 1e-9) * step;
    high = std::ceil(high / step - 1e-9) * step;
  }
  double share(double value) const { return (value - low) / (high - low); }
  int ticks() const { return static_cast<int>(std::lround((high - low) / step)); }

  static constexpr std::array multiples{1.0, 2.0, 5.0, 10.0};
};

constexpr std::array<Pen, 6> pens{{{0.6, ink::blue},
                                   {0.45, ink::red, Dash::dashed},
                                   {0.45, ink::green, Dash::chain},
                                   {0.3, ink::black},
                                   {0.8, ink::orange, Dash::dashed},
                                   {0.3, ink::purple, Dash::chain}}};

void write_left(Figure& figure, Point left, Text text, double room) {
  text.size *= std::min(1.0, room / std::max(text.width(), 1e-9));
  figure.write(left + Point{text.width() / 2, 0}, text);
}

// A long log has more points than a sheet can show: in each sliver of the width, the extremes are kept.
std::vector<Point> thinned(const std::vector<Point>& points) {
  std::vector<Point> kept;
  for (auto first = points.begin(); first != points.end();) {
    const auto last = std::find_if(first, points.end(), [&](Point each) { return each.x > first->x + 0.1; });
    const auto [low, high] = std::ranges::minmax_element(first, last, {}, &Point::y);
    for (auto each = first; each != last; ++each) {
      if (each == first || each == low || each == high || each + 1 == last) kept.push_back(*each);
    }
    first = last;
  }
  return kept;
}

Figure draw_chart(const Chart& chart, const Box& cell) {
  const Box plot{cell.left + 14, cell.top + 19, cell.right - 14, cell.bottom - 20};
  std::array<Axis, 3> axes;  // across, left, right
  for (const Chart::Series& series : chart.series) {
    for (const Point& point : series.points) {
      axes[0].take_in(point.x);
      for (const double y : {point.y, 0.0}) axes.at(series.right_axis ? 2 : 1).take_in(y);
    }
  }
  for (Axis& axis : axes) axis.round_off();
  const auto x_at = [&](double x) { return std::lerp(plot.left, plot.right, std::clamp(axes[0].share(x), 0.0, 1.0)); };

  Figure figure{DrawingLayer::labels, "chart"};
  write_left(figure, {plot.left, cell.top + 4}, {chart.title, 3.8, true}, plot.right - plot.left);
  write_left(figure, {plot.left, cell.top + 9.5}, {chart.remark, 3}, plot.right - plot.left);
  for (const auto& [from, to] : chart.bands)
    figure.rectangle({x_at(from), plot.top, std::max(x_at(to), x_at(from) + 0.3), plot.bottom}, {0.15, ink::grey},
                     ink::pale);
  for (int i = 0; i <= axes[0].ticks(); ++i) {
    const double value = axes[0].low + i * axes[0].step;
    figure.line({{x_at(value), plot.bottom}, {x_at(value), plot.bottom + 1.2}})
        .write({x_at(value), plot.bottom + 3.4}, {format_number(value, 3), 2.6});
  }
  figure.write({plot.centre().x, plot.bottom + 8}, {chart.x_name, 2.8});
  for (const bool right : {false, true}) {
    if (right && chart.right_name.empty()) continue;
    const Axis& axis = axes.at(right ? 2 : 1);
    const double x = right ? plot.right : plot.left;
    const double out = right ? 1 : -1;
    for (int i = 0; i <= axis.ticks(); ++i) {
      const double y = std::lerp(plot.bottom, plot.top, 1.0 * i / axis.ticks());
      const Text number{format_number(axis.low + i * axis.step, 3), 2.6};
      figure.line({{x, y}, {x + 1.2 * out, y}}).write({x + out * (2 + number.width() / 2), y}, number);
    }
    const Text name{right ? chart.right_name : chart.left_name, 2.8};
    figure.write({x + out * (8 - name.width() / 2), plot.top - 4}, name);
  }
  figure.rectangle(plot, {0.25}, std::nullopt);

  Point key{plot.left, cell.bottom - 6};
  const auto name_key = [&](const std::string& name) {
    write_left(figure, key + Point{9, 0}, {name, 2.6}, 60);
    key.x += 13 + std::min(60.0, Text{name, 2.6}.width());
    if (key.x > plot.right - 30) key = {plot.left, key.y + 4};
  };
  for (std::size_t i = 0; i < chart.series.size(); ++i) {
    const Chart::Series& series = chart.series[i];
    std::vector<Point> points;
    points.reserve(series.points.size());
    for (const Point& point : series.points)
      points.push_back(
          {x_at(point.x), std::lerp(plot.bottom, plot.top, axes.at(series.right_axis ? 2 : 1).share(point.y))});
    if (!points.empty()) figure.line(thinned(points), pens.at(i % pens.size()));
    if (series.name.empty()) continue;
    figure.line({key, key + Point{7.5, 0}}, pens.at(i % pens.size()));
    name_key(series.name);
  }
  if (!chart.band_name.empty()) {
    figure.rectangle({key.x, key.y - 1.5, key.x + 7.5, key.y + 1.5}, {0.15, ink::grey}, ink::pale);
    name_key(chart.band_name);
  }
  return figure;
}

}  // namespace

Scene draw_charts(const std::string& title, const std::vector<std::pair<std::string, std::vector<Chart>>>& groups) {
  constexpr std::size_t on_a_sheet = 6;
  constexpr Box page{12, 26, sheet_width - 12, sheet_height - 10};
  Scene scene{title, {}};
  for (const auto& [heading, charts] : groups) {
    const std::size_t across = charts.size() > 4 ? 3 : charts.size() > 2 ? 2 : 1;
    const double width = (page.right - page.left) / static_cast<double>(across);
    const double height = (page.bottom - page.top) / (charts.size() > 1 ? 2 : 1);
    for (std::size_t i = 0; i < charts.size(); ++i) {
      if (i % on_a_sheet == 0) {
        Figure& top = scene.sheets.emplace_back().emplace_back(Figure{DrawingLayer::frame, "heading"});
        write_left(top, {page.left + 14, 16}, {fmt::format("{}: {}", title, heading), 5.5, true},
                   page.right - page.left - 28);
      }
      const std::size_t row = i % on_a_sheet / across;
      const Point corner{page.left + width * static_cast<double>(i % across),
                         page.top + height * static_cast<double>(row)};
      scene.sheets.back().push_back(draw_chart(charts[i], {corner.x, corner.y, corner.x + width, corner.y + height}));
    }
  }
  return scene;
}

}  // namespace trackcheck
