#include <dxflib/dl_dxf.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <map>
#include <utility>

#include "cli/draw/files/files.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

constexpr std::array<const char*, 3> line_types{"CONTINUOUS", "TC_DASHED", "TC_CHAIN"};  // by Dash

// The bits of a character's code that its first UTF-8 byte holds.
std::uint32_t bits_of_lead(unsigned char lead) {
  if (lead >= 0xF0) return lead & 0x07U;  // of four bytes
  if (lead >= 0xE0) return lead & 0x0FU;  // of three
  if (lead >= 0x80) return lead & 0x1FU;  // of two
  return lead;
}

// Decodes the UTF-8 character at `at`, and moves `at` past it.
std::uint32_t take_code_point(std::string_view text, std::size_t& at) {
  std::uint32_t code = bits_of_lead(static_cast<unsigned char>(text[at++]));
  while (at < text.size() && is_continuation_byte(text[at]))
    code = (code << 6U) | (static_cast<unsigned char>(text[at++]) & 0x3FU);
  return code;
}

// DXF 2000 is not Unicode, and gives meaning to "^", "%%" and a backslash before "U+" or "M+".
std::string escaped(std::string_view text) {
  std::string result;
  for (std::size_t at = 0; at < text.size();) {
    const std::uint32_t code = take_code_point(text, at);
    const std::string_view rest = text.substr(at);
    const bool special =
        code == '^' || (code == '%' && rest.starts_with('%')) || (code == '\\' && rest.size() > 1 && rest[1] == '+');
    if (code < 0x80 && !special) {
      result += static_cast<char>(code);
    } else if (code <= 0xFFFF) {
      result += fmt::format("\\U+{:04X}", code);
    } else {
      // As a UTF-16 surrogate pair.
      result += fmt::format("\\U+{:04X}\\U+{:04X}", 0xD7C0 + (code >> 10U), 0xDC00 + (code & 0x3FFU));
    }
  }
  return result;
}

DL_Attributes attributes(DrawingLayer layer, const Pen& pen) {
  // Only these weights, in hundredths of a millimetre, are valid.
  constexpr std::array weights{9, 13, 18, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 100, 120, 140};
  const int weight = std::ranges::min(weights, {}, [&](int each) { return std::abs(each - pen.width * 100); });
  // Colour 7 is black on paper and white on a dark screen.
  return {std::string(keyword(layer)), 7, pen.colour == ink::black ? -1 : static_cast<int>(pen.colour), weight,
          line_types.at(static_cast<std::size_t>(pen.dash))};
}

class DxfWriter {
 public:
  explicit DxfWriter(const std::string& path) : out_(dxf_.out(path.c_str(), DL_Codes::AC1015)) {
    if (!out_) throw std::runtime_error("cannot write a temporary file for the DXF");
  }

  void write(const Scene& scene) {
    dxf_.writeHeader(*out_);
    out_->dxfString(9, "$INSUNITS");
    out_->dxfInt(70, 4);  // millimetres
    out_->dxfString(9, "$LWDISPLAY");
    out_->dxfInt(290, 1);
    out_->sectionEnd();
    write_tables();
    out_->sectionBlocks();
    for (const char* name : {"*Model_Space", "*Paper_Space", "*Paper_Space0"}) {
      dxf_.writeBlock(*out_, DL_BlockData(name, 0, 0, 0, 0));
      dxf_.writeEndBlock(*out_, name);
    }
    out_->sectionEnd();
    out_->sectionEntities();
    top_ = sheet_height * static_cast<double>(scene.sheets.size());
    for (const auto& sheet : scene.sheets) {
      for (const Figure& figure : sheet) {
        for (const Shape& shape : figure.shapes) write(figure.layer, shape);
        for (const Text& text : figure.texts) write(figure.layer, text);
      }
      top_ -= sheet_height;
    }
    out_->sectionEnd();
    dxf_.writeObjects(*out_);
    dxf_.writeObjectsEnd(*out_);
    out_->dxfEOF();
    out_->close();
  }

  // The first handle that nothing has.
  unsigned long next_handle() const { return out_->getNextHandle(); }

 private:
  void write_tables() {
    out_->sectionTables();
    dxf_.writeVPort(*out_);
    out_->tableLinetypes(5);
    for (const char* name : {"BYBLOCK", "BYLAYER", "CONTINUOUS"})
      dxf_.writeLinetype(*out_, DL_LinetypeData(name, "", 0, 0, 0));
    for (const Dash dash : {Dash::dashed, Dash::chain}) {
      std::vector<double> pattern = dash_pattern(dash);
      double length = 0;
      for (std::size_t i = 0; i < pattern.size(); ++i) {
        length += pattern[i];
        if (i % 2 == 1) pattern[i] = -pattern[i];  // DXF gives a gap as a negative length
      }
      dxf_.writeLinetype(*out_, DL_LinetypeData(line_types.at(static_cast<std::size_t>(dash)), "", 0,
                                                static_cast<int>(pattern.size()), length, pattern.data()));
    }
    out_->tableEnd();
    const auto layers = keywords(DrawingLayer{});
    out_->tableLayers(static_cast<int>(layers.size()) + 1);
    const DL_Attributes plain("", 7, -1, 25, "CONTINUOUS");
    dxf_.writeLayer(*out_, DL_LayerData("0", 0), plain);
    for (const std::string_view name : layers) dxf_.writeLayer(*out_, DL_LayerData(std::string(name), 0), plain);
    out_->tableEnd();
    out_->tableStyle(1);
    dxf_.writeStyle(*out_, DL_StyleData("Standard", 0, 0, 1, 0, 0, 2.5, "arial.ttf", ""));
    out_->tableEnd();
    dxf_.writeView(*out_);
    dxf_.writeUcs(*out_);
    out_->tableAppid(1);
    dxf_.writeAppid(*out_, "ACAD");
    out_->tableEnd();
    dxf_.writeDimStyle(*out_, 1, 1, 1, 1, 1);
    dxf_.writeBlockRecord(*out_);
    out_->tableEnd();
    out_->sectionEnd();
  }

  void write(DrawingLayer layer, const Shape& shape) {
    const DL_Attributes style = attributes(layer, shape.pen);
    const std::vector<Point>& points = shape.points;
    // White and pale fills only hide what is behind them, which CAD layers do not do.
    const bool solid = shape.fill && shape.fill != ink::white && shape.fill != ink::pale;
    if (shape.form == Shape::Form::circle) {
      // A filled circle is drawn as rings, one inside another.
      constexpr int rings = 4;
      for (int i = solid ? 1 : rings; i <= rings; ++i)
        dxf_.writeCircle(*out_, {points[0].x, top_ - points[0].y, 0, shape.radius * i / rings}, style);
      return;
    }
    dxf_.writePolyline(*out_, {static_cast<int>(points.size()), 0, 0, shape.form == Shape::Form::polygon ? 1 : 0},
                       style);
    for (const Point& point : points) dxf_.writeVertex(*out_, {point.x, top_ - point.y});
    dxf_.writePolylineEnd(*out_);
    if (!solid) return;
    // A solid's corners go in a Z.
    dxf_.writeSolid(*out_,
                    {points[0].x, top_ - points[0].y, 0, points[1].x, top_ - points[1].y, 0, points.back().x,
                     top_ - points.back().y, 0, points[2].x, top_ - points[2].y, 0},
                    attributes(layer, {0.1, *shape.fill}));
  }

  void write(DrawingLayer layer, const Text& text) {
    constexpr double capital_height = 0.716;  // CAD sizes text by its capitals
    const double y = top_ - text.baseline();
    dxf_.writeText(*out_,
                   {text.bounds().left, y, 0, text.centre.x, y, 0, text.size * capital_height, 1, 0, 1, 0,
                    escaped(text.text), "Standard", 0},
                   attributes(layer, {0.18, text.colour}));
  }

  DL_Dxf dxf_;
  std::unique_ptr<DL_WriterA> out_;
  double top_ = 0;
};

// A file is pairs of lines: a code, and its value.
using Group = std::pair<std::string_view, std::string_view>;

// The handle of the dictionary that lists each object.
std::map<std::string_view, std::string_view> owners_in(std::span<const Group> objects) {
  std::map<std::string_view, std::string_view> owners;
  std::string_view handle;
  for (const auto& [code, value] : objects) {
    if (trim(code) == "5") handle = value;
    if (trim(code) == "350") owners.emplace(value, handle);
  }
  return owners;
}

// dxflib writes a fixed $HANDSEED, which a large drawing passes, and gives most of its stock objects no owner.
std::string mended(std::string_view bytes, unsigned long next_handle) {
  const std::vector<std::string_view> lines = split(bytes, "\n");
  std::vector<Group> groups;
  for (std::size_t i = 0; i + 1 < lines.size(); i += 2) groups.emplace_back(lines[i], lines[i + 1]);
  const std::string seed = fmt::format("{:X}", next_handle);
  std::next(std::ranges::find(groups, "$HANDSEED", &Group::second))->second = seed;
  const auto objects = std::ranges::find(groups, Group("  2", "OBJECTS"));
  const auto owners = owners_in({objects, groups.end()});
  std::string text;
  std::string_view unowned;  // the object that is being written, until it has named its owner
  for (auto group = groups.begin(); group != groups.end(); ++group) {
    const std::string_view code = trim(group->first);
    if (code == "5" && group > objects) unowned = group->second;
    if (code == "330" && trim(std::prev(group)->first) != "102") unowned = {};
    if ((code == "100" || code == "0") && !unowned.empty()) {
      text += fmt::format("330\n{}\n", owners.contains(unowned) ? owners.at(unowned) : "0");
      unowned = {};
    }
    text += fmt::format("{}\n{}\n", group->first, group->second);
  }
  return text;
}

}  // namespace

// dxflib writes only to a named file.
std::string to_dxf(const Scene& scene) {
  std::string path = std::filesystem::temp_directory_path() / "trackcheck-XXXXXX";
  const int descriptor = mkstemp(path.data());
  if (descriptor < 0) throw std::runtime_error("cannot make a temporary file for the DXF");
  close(descriptor);
  const std::unique_ptr<const char, int (*)(const char*)> removal(path.c_str(), std::remove);
  DxfWriter writer(path);
  writer.write(scene);
  std::ifstream file(path, std::ios::binary);
  std::string bytes(std::filesystem::file_size(path), '\0');
  file.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (!bytes.ends_with("EOF\n")) throw std::runtime_error("cannot write the whole of a temporary file for the DXF");
  return mended(bytes, writer.next_handle());
}

}  // namespace trackcheck
