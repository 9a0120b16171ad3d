// The parts of a project file that say how characters look.
#include <fmt/core.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/font/selection.hpp"
#include "host/project/read_drawing.hpp"
#include "host/project/sections.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t most_fonts = 32;
constexpr std::size_t most_drawn_cells = 2048;
constexpr std::size_t most_listed_characters = 20'000;
constexpr std::size_t longest_substitute = 16;

FontFile read_font(const Setting& setting, const ProjectFile& file, const Display& display) {
  refuse_top_level_keys(setting);
  setting.allow({"file", "characters", "face", "plain", "keep_cursor_row"});
  FontFile font{std::make_shared<File>(file.read(setting.primary("file")))};
  font.options = {.face = setting.number_at("face", 0, limits::last_face).value_or(0),
                  .plain = setting.flag_at("plain").value_or(false),
                  .keep_cursor_row = setting.flag_at("keep_cursor_row").value_or(false)};
  font.encoding = file.encoding;
  if (const Setting* only = setting.find("characters")) {
    font.only = listed_characters(*only);
    Diagnostics repeated_on_use;
    const Typeface typeface({font}, display.cell, display.rom.baseline(), repeated_on_use);
    for (const char32_t each : *font.only) {
      if (!is_visible(each) || typeface.draw_users(each, repeated_on_use)) continue;
      throw Error(only->place, fmt::format("{} lacks {}", in_quotes(setting.primary("file").text()),
                                           describe(each)));
    }
  }
  return font;
}

/// The drawing of an icon or a glyph, which may also have a fallback.
Tiles read_cells(const Setting& setting, const ProjectFile& file, const Project& project,
                 Diagnostics& warnings) {
  std::vector<std::string> keys = drawing_keys();
  keys.emplace_back("fallback");
  refuse_top_level_keys(setting);
  setting.allow(keys);
  Tiles tiles = read_drawing(setting, file, project.display, warnings);
  if (project.ladder.glyphs.size() + tiles.patterns.size() > most_drawn_cells) {
    throw Error(setting.place,
                fmt::format("icons and glyphs pass the limit of {} cells", most_drawn_cells));
  }
  return tiles;
}

/// Gives each pattern of an icon a character of its own, and returns those.
std::u32string add_icon_cells(const Setting& icon, const Tiles& tiles, LadderOptions& ladder) {
  const Setting* fallback = icon.find("fallback");
  const std::u32string instead = to_utf32(icon.text_at("fallback"));
  if (fallback != nullptr && instead.size() != 1 && instead.size() != tiles.patterns.size()) {
    throw Error(fallback->place, "a fallback is one character, or one for each cell of the icon");
  }
  std::u32string cells;
  for (const Pattern& pattern : tiles.patterns) {
    const char32_t cell = first_icon_cell + ladder.names.words.size();
    ladder.names.words[cell] = '{' + icon.key + '}';
    ladder.glyphs[cell] = pattern;
    if (fallback != nullptr) ladder.substitutes[cell] = instead[cells.size() % instead.size()];
    cells += cell;
  }
  return cells;
}

/// The frames of a sheet, or the rows of a picture, are "walk_0", "walk_1" and so on.
void add_icon(const Setting& icon, const Tiles& tiles, Project& project) {
  const std::u32string cells = add_icon_cells(icon, tiles, project.ladder);
  const bool is_sheet = icon.flag_at("sheet").value_or(false);
  const std::size_t part_size = is_sheet ? 1 : tiles.columns;
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < cells.size(); i += part_size) {
    parts.push_back(to_utf8(cells.substr(i, part_size)));
  }
  if (!is_sheet) project.icons.push_back({icon.key, {join(parts, "\n"), icon.key_place}});
  if (!is_sheet && parts.size() == 1) return;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    project.icons.push_back({fmt::format("{}_{}", icon.key, i), {parts[i], icon.key_place}});
  }
}

}  // namespace

std::u32string listed_characters(const Setting& setting) {
  std::u32string characters;
  for (const Setting& item : setting.list()) {
    if (ascii_lower(item.text().substr(0, 2)) == "u+") {
      const auto range = parse_ranges(item.text());
      if (!range) {
        throw Error(item.place, in_quotes(item.text()) + " is not a range such as \"U+0410-044F\"");
      }
      characters += *range;
    } else {
      characters += to_utf32(item.text());
    }
    check_count(characters.size(), most_listed_characters, "characters", item.place);
  }
  std::erase_if(characters, [](char32_t each) { return each < U' '; });
  return characters;
}

void read_glyphs(const ProjectFile& file, Project& project, Diagnostics& warnings) {
  LadderOptions& ladder = project.ladder;
  for (const Setting& font : file.root.list_at("fonts")) {
    check_count(ladder.fonts.size() + 1, most_fonts, "fonts", font.place);
    ladder.fonts.push_back(read_font(font, file, project.display));
  }
  for (const Setting& icon : file.root.table_at("icons").entries()) {
    check_own_name(icon, "", warnings);
    add_icon(icon, read_cells(icon, file, project, warnings), project);
  }
  refuse_top_level_keys(file.root.table_at("glyphs"));
  refuse_top_level_keys(file.root.table_at("substitutes"));
  for (const Setting& glyph : file.root.table_at("glyphs").entries()) {
    const char32_t character = one_character(glyph.key, glyph.key_place);
    const Tiles tiles = read_cells(glyph, file, project, warnings);
    if (tiles.patterns.size() != 1)
      throw Error(glyph.place, "a glyph is one cell; make this an icon");
    ladder.glyphs[character] = tiles.patterns.front();
    if (const Setting* fallback = glyph.find("fallback")) {
      ladder.substitutes[character] = one_character(fallback->text(), fallback->place);
    }
  }
  for (const Setting& substitute : file.root.table_at("substitutes").entries()) {
    const std::u32string text = to_utf32(substitute.text());
    if (text.empty() || text.size() > longest_substitute) {
      throw Error(substitute.place,
                  fmt::format("a substitute is 1 to {} characters", longest_substitute));
    }
    ladder.substitutes[one_character(substitute.key, substitute.key_place)] = text;
  }
}

}  // namespace lcdglyph::detail
