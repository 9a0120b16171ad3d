#include "host/preview/drawing.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/source_text.hpp"
#include "host/preview/blocks.hpp"
#include "host/preview/palette.hpp"

namespace lcdglyph::detail {
namespace {

// In tenths of a millimetre, rounded from the WH1602B's drawing; a picture has a pixel for each.
constexpr int dot_pitch_x = 6;
constexpr int dot_pitch_y = 7;
constexpr int dot_gap = 1;
constexpr int cell_gap_x = 6;
constexpr int cell_gap_y = 4;
constexpr int margin = 20;
constexpr int bezel = 10;

constexpr Colour bezel_colour = {28, 28, 30};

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

void add_module(const RenderedScreen& screen, Scene& scene) {
  const GlassColours& palette = palette_named(screen.glass);
  const int pitch_x = cell_width * dot_pitch_x + cell_gap_x;
  const int pitch_y = screen.cells.front().height() * dot_pitch_y + cell_gap_y;
  const int inset = bezel + margin;
  const int width = 2 * inset + screen.columns * pitch_x - cell_gap_x - dot_gap;
  const int height = 2 * inset + screen.rows() * pitch_y - cell_gap_y - dot_gap;
  const int top = scene.height == 0 ? 0 : scene.height + bezel;

  Layer dark{palette.dark};
  Layer lit{palette.lit};
  for (int i = 0; i < std::ssize(screen.cells); ++i) {
    const Pattern& cell = screen.cells[i];
    for (int dot = 0; dot < cell_width * cell.height(); ++dot) {
      const int x = dot % cell_width;
      const int y = dot / cell_width;
      (cell.dot(x, y) ? lit : dark)
          .boxes.push_back({inset + i % screen.columns * pitch_x + x * dot_pitch_x,
                            top + inset + i / screen.columns * pitch_y + y * dot_pitch_y,
                            dot_pitch_x - dot_gap, dot_pitch_y - dot_gap});
    }
  }
  scene.layers.push_back({bezel_colour, {{0, top, width, height}}});
  scene.layers.push_back(
      {palette.ground, {{bezel, top + bezel, width - 2 * bezel, height - 2 * bezel}}});
  scene.layers.push_back(std::move(dark));
  scene.layers.push_back(std::move(lit));
  scene.width = std::max(scene.width, width);
  scene.height = top + height;
}

Scene scene_of(std::span<const RenderedScreen> screens) {
  Scene scene;
  for (const RenderedScreen& screen : screens) add_module(screen, scene);
  return scene;
}

std::string screens_png(std::span<const RenderedScreen> screens) {
  return to_png(screens_picture(screens));
}

template <bool InColour>
std::string screens_blocks(std::span<const RenderedScreen> screens) {
  std::string text;
  for (const RenderedScreen& screen : screens) {
    text += (InColour && !text.empty() ? "\n" : "") + screen_blocks(screen, InColour);
  }
  return text;
}

}  // namespace

Picture screens_picture(std::span<const RenderedScreen> screens) {
  const Scene scene = scene_of(screens);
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

std::string screens_svg(std::span<const RenderedScreen> screens) {
  const Scene scene = scene_of(screens);
  std::string caption;
  for (const RenderedScreen& screen : screens) caption += screen.caption + '\n';
  std::string svg = fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" "
      "viewBox=\"0 0 {0} {1}\" role=\"img\">\n<title>{2}</title>\n",
      scene.width, scene.height, markup_text(trim(caption)));
  for (const auto& [colour, boxes] : scene.layers) {
    svg += fmt::format("<path fill=\"#{}\" d=\"", hex_colour(colour));
    for (const auto& [x, y, width, height] : boxes) {
      svg += fmt::format("M{} {}h{}v{}h-{}z", x, y, width, height, width);
    }
    svg += "\"/>\n";
  }
  return svg + "</svg>\n";
}

std::span<const PictureFormat> picture_formats() {
  static constexpr PictureFormat formats[] = {{{"text", ".txt"}, screens_blocks<false>},
                                              {{"ansi", ""}, screens_blocks<true>},
                                              {{"png", ".png", true}, screens_png},
                                              {{"svg", ".svg"}, screens_svg}};
  return formats;
}

}  // namespace lcdglyph::detail
