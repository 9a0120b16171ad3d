#include "host/preview/drawing.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/unicode.hpp"

namespace lcdglyph::detail {
namespace {

/// Rectangles of one colour.
struct Layer {
  struct Box {
    int x, y, width, height;
  };

  Colour colour;
  std::vector<Box> boxes;
};

struct Scene {
  int width = 0;
  int height = 0;
  std::vector<Layer> layers;  ///< Bottom first.
};

void add_module(const Glass& glass, Scene& scene) {
  using namespace glass_measure;
  const int pitch_x = cell_width * dot_pitch_x + cell_gap_x;
  const int pitch_y = glass.cells.front().height() * dot_pitch_y + cell_gap_y;
  const int inset = bezel + margin;
  const int width = 2 * inset + glass.columns * pitch_x - cell_gap_x - dot_gap;
  const int height = 2 * inset + glass.rows() * pitch_y - cell_gap_y - dot_gap;
  const int top = scene.height == 0 ? 0 : scene.height + bezel;

  Layer dark{glass.palette.dark};
  Layer lit{glass.palette.lit};
  for (int i = 0; i < std::ssize(glass.cells); ++i) {
    const Pattern& cell = glass.cells[i];
    for (int dot = 0; dot < cell_width * cell.height(); ++dot) {
      const int x = dot % cell_width;
      const int y = dot / cell_width;
      (cell.dot(x, y) ? lit : dark)
          .boxes.push_back({inset + i % glass.columns * pitch_x + x * dot_pitch_x,
                            top + inset + i / glass.columns * pitch_y + y * dot_pitch_y,
                            dot_pitch_x - dot_gap, dot_pitch_y - dot_gap});
    }
  }
  scene.layers.push_back({bezel_colour, {{0, top, width, height}}});
  scene.layers.push_back(
      {glass.palette.ground, {{bezel, top + bezel, width - 2 * bezel, height - 2 * bezel}}});
  scene.layers.push_back(std::move(dark));
  scene.layers.push_back(std::move(lit));
  scene.width = std::max(scene.width, width);
  scene.height = top + height;
}

Scene scene_of(std::span<const Glass> modules) {
  Scene scene;
  for (const Glass& glass : modules) add_module(glass, scene);
  return scene;
}

std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char32_t each : to_utf32(text)) {
    if (each == U'&' || each == U'<' || each == U'>') {
      escaped += each == U'&' ? "&amp;" : each == U'<' ? "&lt;" : "&gt;";
    } else {
      const bool allowed = (each >= U' ' || each == U'\n') && each != 0xFFFE && each != 0xFFFF;
      escaped += to_utf8(allowed ? each : U'\uFFFD');
    }
  }
  return escaped;
}

}  // namespace

Picture glass_picture(std::span<const Glass> modules) {
  const Scene scene = scene_of(modules);
  if (std::int64_t{scene.width} * scene.height > limits::picture_pixels) {
    throw Error(
        fmt::format("the picture would pass the limit of {} pixels; draw fewer screens, or an SVG",
                    limits::picture_pixels));
  }
  Picture picture(scene.width, scene.height, {0, 0, 0, 0});
  for (const Layer& layer : scene.layers) {
    for (const auto& [x, y, width, height] : layer.boxes)
      picture.fill(x, y, width, height, layer.colour);
  }
  return picture;
}

std::string glass_svg(std::span<const Glass> modules) {
  const Scene scene = scene_of(modules);
  std::string caption;
  for (const Glass& glass : modules) caption += glass.caption + '\n';
  std::string svg = fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" "
      "viewBox=\"0 0 {0} {1}\" role=\"img\">\n<title>{2}</title>\n",
      scene.width, scene.height, xml_text(trim(caption)));
  for (const auto& [colour, boxes] : scene.layers) {
    svg += fmt::format("<path fill=\"#{:02x}{:02x}{:02x}\" d=\"", colour.r, colour.g, colour.b);
    for (const auto& [x, y, width, height] : boxes) {
      svg += fmt::format("M{} {}h{}v{}h-{}z", x, y, width, height, width);
    }
    svg += "\"/>\n";
  }
  return svg + "</svg>\n";
}

}  // namespace lcdglyph::detail
