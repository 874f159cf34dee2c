#pragma once

#include "cli/draw/scene.hpp"

namespace trackcheck {

// Curves against one horizontal axis, with a scale on the left and perhaps another on the right.
struct Chart {
  struct Series {
    std::string name;
    std::vector<Point> points;
    bool right_axis = false;
  };
  struct Band {
    double from;
    double to;
  };
  std::string title;
  std::string remark;
  std::string x_name;
  std::string left_name;
  std::string right_name{};
  std::vector<Series> series{};
  std::vector<Band> bands{};
  std::string band_name{};
};

// Each group starts a sheet, which takes up to six charts.
Scene draw_charts(const std::string& title, const std::vector<std::pair<std::string, std::vector<Chart>>>& groups);

}  // namespace trackcheck
