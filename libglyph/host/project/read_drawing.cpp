#include "host/project/read_drawing.hpp"

#include <fmt/core.h>

#include "host/base/extent.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/charset/builtin_font.hpp"
#include "host/font/font.hpp"
#include "host/format/read_picture.hpp"
#include "host/pattern/art.hpp"
#include "host/pattern/cell_size.hpp"

namespace lcdglyph::detail {
namespace {

/// Rows of dots, with the cells of a row side by side and a blank line before the next row.
Tiles from_art(const Setting& setting, Cell cell) {
  std::string text;
  for (const Setting& part : setting.list()) text += part.text() + '\n';
  const Source source{setting.place.file, text};
  Tiles tiles{.columns = 0};
  try {
    for (const auto& [name, pattern] : parse_art(source, {}).drawings) {
      if (!name.empty()) throw Error("art is rows of '#' and '.', not " + in_quotes(name));
      if (!fits_cell(pattern, cell)) {
        throw Error("it has dots below the 8 rows of a 5x8 cell");
      }
      tiles.patterns.push_back(pattern.in_cell(cell));
    }
    for (const std::string_view line : split_lines(text)) {
      const auto count = static_cast<int>(split_fields(line).size());
      if (tiles.columns == 0) tiles.columns = count;
      if (count != 0 && count != tiles.columns) throw Error("its rows of cells differ in length");
    }
    if (tiles.patterns.empty()) throw Error("it is empty");
  } catch (const Error& error) {
    // TOML may have dropped a line or joined some, so lines are counted from the art's start.
    const auto& [severity, place, message] = error.diagnostic();
    const std::string line = place.line > 0 ? fmt::format("line {} of ", place.line) : "";
    throw Error(setting.place, fmt::format("in {}this art: {}", line, message));
  }
  return tiles;
}

/// Reads 3 or "3x0".
std::optional<Extent> spacing_at(const Setting& setting, std::string_view key, int most) {
  const Setting* spacing = setting.find(key);
  if (spacing == nullptr) return std::nullopt;
  if (spacing->kind != Setting::Kind::text)
    return Extent{spacing->number(0, most), spacing->number(0, most)};
  const auto extent = parse_extent(spacing->text());
  if (extent && std::min(extent->width, extent->height) >= 0 &&
      std::max(extent->width, extent->height) <= most)
    return extent;
  throw Error(spacing->place, fmt::format("{} takes a number from 0 to {}, or two as in \"3x0\"",
                                          in_quotes(key), most));
}

Tiles from_picture(const Setting& setting, const File& file, Cell cell, Diagnostics& warnings) {
  TileOptions options{.cell = cell,
                      .sheet = setting.flag_at("sheet").value_or(false),
                      .margin = spacing_at(setting, "margin", limits::picture_side),
                      .scale = setting.number_at("scale", 1, limits::sheet_scale),
                      .invert = setting.flag_at("invert").value_or(false),
                      .dither = setting.flag_at("dither").value_or(false)};
  if (const Setting* cells = setting.find("cells")) {
    const Size size = parse_size(cells->text(), cells->place);
    options.cells = {size.columns, size.rows};
  }
  const bool spread = options.cells && !options.sheet;
  options.gap = spacing_at(setting, "gap", spread ? limits::gap_dots : limits::picture_side);
  for (const std::string_view key : {"gap", "margin", "scale"}) {
    const Setting* given = setting.find(key);
    if (given == nullptr || options.sheet || (spread && key == "gap")) continue;
    throw Error(given->key_place,
                fmt::format("{} goes with {}", in_quotes(key), spell_setting("sheet", "true")));
  }
  return read_tiles(file, options, warnings);
}

Tiles from_font(const Setting& setting, const ProjectFile& file, const Display& display,
                Diagnostics& warnings) {
  const Setting& named = setting.primary("character");
  const char32_t character = one_character(named.text(), named.place);
  const Setting* name = setting.find("font");
  if (name == nullptr) {
    const Glyphs glyphs = builtin_font(display.cell, display.rom.baseline());
    if (glyphs.contains(character)) return {1, {glyphs.at(character)}};
    throw Error(named.place, "the built-in font lacks " + describe(character));
  }
  const Font font(
      file.read(*name),
      {.cell = display.cell, .face = setting.number_at("face", 0, limits::last_face).value_or(0)});
  if (!font.has(character)) {
    throw Error(named.place,
                fmt::format("{} lacks {}", in_quotes(name->text()), describe(character)));
  }
  const Pattern pattern = font.draw({&character, 1}, warnings).front();
  return {1, {on_baseline(character, pattern, display.rom.baseline())}};
}

}  // namespace

std::vector<std::string> drawing_keys() {
  return {"image",  "cells",  "sheet", "gap",  "margin",    "scale",
          "invert", "dither", "font",  "face", "character", "art"};
}

Tiles read_drawing(const Setting& setting, const ProjectFile& file, const Display& display,
                   Diagnostics& warnings) {
  if (setting.kind != Setting::Kind::table) {
    const bool is_art = setting.kind == Setting::Kind::list ||
                        setting.text().find('\n') != std::string::npos ||
                        setting.text().find_first_not_of("#. ") == std::string::npos;
    return is_art ? from_art(setting, display.cell)
                  : from_picture(setting, file.read(setting), display.cell, warnings);
  }
  for (const std::string& key : drawing_keys()) {
    if (key == "art") continue;
    const bool for_fonts = key == "font" || key == "face" || key == "character";
    setting.exclude("art", key);
    setting.exclude(for_fonts ? "image" : "character", key);
  }
  if (const Setting* art = setting.find("art")) return from_art(*art, display.cell);
  if (const Setting* image = setting.find("image")) {
    return from_picture(setting, file.read(*image), display.cell, warnings);
  }
  if (setting.find("character") == nullptr) {
    throw Error(setting.place, in_quotes(setting.key) + R"( needs "image", "character" or "art")");
  }
  return from_font(setting, file, display, warnings);
}

char32_t one_character(const std::string& text, const Place& place) {
  if (const auto character = parse_character(text)) return *character;
  // Keyboards add a variation selector to many pictograms.
  const std::u32string all = to_utf32(text);
  if (all.size() == 2 && all.back() == U'\uFE0F') return all.front();
  throw Error(place, in_quotes(text) + " is not one character; write it as \"Ж\" or \"U+0416\"");
}

}  // namespace lcdglyph::detail
