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
  if (setting.kind == Setting::Kind::table) {
    refuse_top_level_keys(setting);
    setting.allow({"file", "characters", "face", "plain", "keep_cursor_row"});
  }
  FontFile font{std::make_shared<File>(file.read(setting.primary("file")))};
  font.options = {.face = setting.number_at("face", 0, 0xFFFF).value_or(0),
                  .plain = setting.flag_at("plain").value_or(false),
                  .keep_cursor_row = setting.flag_at("keep_cursor_row").value_or(false)};
  font.encoding = file.encoding;
  if (const Setting* only = setting.find("characters")) {
    font.only = listed_characters(*only);
    const Typeface typeface({font}, display.cell, display.rom.baseline());
    Diagnostics repeated_on_use;
    for (const char32_t each : *font.only) {
      if (!is_visible(each) || typeface.draw_users(each, repeated_on_use)) continue;
      throw Error(only->place, fmt::format("{} lacks {}", in_quotes(setting.primary("file").text()),
                                           describe(each)));
    }
  }
  return font;
}

class IconReader {
 public:
  IconReader(const Setting& setting, Project& project) : setting_(setting), project_(project) {}

  void add(const Tiles& tiles) {
    const std::u32string cells = add_cells(tiles.patterns);
    if (setting_.flag_at("sheet").value_or(false)) return add_parts(cells, 1);
    std::vector<std::string> rows;
    for (std::size_t i = 0; i < cells.size(); i += tiles.columns) {
      rows.push_back(to_utf8(cells.substr(i, tiles.columns)));
    }
    project_.icons.push_back({setting_.key, {join(rows, "\n"), setting_.key_place}});
    if (rows.size() > 1) add_parts(cells, tiles.columns);
  }

 private:
  std::u32string add_cells(const std::vector<Pattern>& patterns) {
    const Setting* fallback = setting_.find("fallback");
    const std::u32string instead = to_utf32(setting_.text_at("fallback"));
    if (fallback != nullptr && instead.size() != 1 && instead.size() != patterns.size()) {
      throw Error(fallback->place, "a fallback is one character, or one for each cell of the icon");
    }
    std::u32string cells;
    for (const Pattern& pattern : patterns) {
      const char32_t cell = first_icon_cell + project_.ladder.names.words.size();
      project_.ladder.names.words[cell] = '{' + setting_.key + '}';
      project_.ladder.glyphs[cell] = pattern;
      if (fallback != nullptr)
        project_.ladder.substitutes[cell] = instead[cells.size() % instead.size()];
      cells += cell;
    }
    return cells;
  }

  /// The frames of a sheet, or the rows of a picture, as "walk_0", "walk_1" and so on.
  void add_parts(const std::u32string& cells, std::size_t size) {
    for (std::size_t i = 0; i * size < cells.size(); ++i) {
      project_.icons.push_back({fmt::format("{}_{}", setting_.key, i),
                                {to_utf8(cells.substr(i * size, size)), setting_.key_place}});
    }
  }

  const Setting& setting_;
  Project& project_;
};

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
    if (characters.size() > most_listed_characters) {
      throw Error(item.place,
                  fmt::format("more than the limit of {} characters", most_listed_characters));
    }
  }
  std::erase_if(characters, [](char32_t each) { return each < U' '; });
  return characters;
}

void read_glyphs(const ProjectFile& file, Project& project, Diagnostics& warnings) {
  LadderOptions& ladder = project.ladder;
  for (const Setting& font : file.root.list_at("fonts")) {
    if (ladder.fonts.size() == most_fonts) {
      throw Error(font.place, fmt::format("more than the limit of {} fonts", most_fonts));
    }
    ladder.fonts.push_back(read_font(font, file, project.display));
  }
  const auto draw = [&](const Setting& setting) {
    std::vector<std::string> keys = drawing_keys();
    keys.emplace_back("fallback");
    refuse_top_level_keys(setting);
    if (setting.kind == Setting::Kind::table) setting.allow(keys);
    Tiles tiles = read_drawing(setting, file, project.display, warnings);
    if (ladder.glyphs.size() + tiles.patterns.size() > most_drawn_cells) {
      throw Error(setting.place,
                  fmt::format("icons and glyphs pass the limit of {} cells", most_drawn_cells));
    }
    return tiles;
  };
  for (const Setting& icon : file.root.table_at("icons").entries()) {
    check_own_name(icon, "", warnings);
    IconReader(icon, project).add(draw(icon));
  }
  refuse_top_level_keys(file.root.table_at("glyphs"));
  refuse_top_level_keys(file.root.table_at("substitutes"));
  for (const Setting& glyph : file.root.table_at("glyphs").entries()) {
    const char32_t character = one_character(glyph.key, glyph.key_place);
    const Tiles tiles = draw(glyph);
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
