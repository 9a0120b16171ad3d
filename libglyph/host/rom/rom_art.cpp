#include "host/rom/rom_art.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>

#include "host/base/files.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/pattern/art.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

/// The properties that list codes, and what they set.
constexpr std::pair<std::string_view, bool RomGlyph::*> code_lists[] = {
    {"cgram", &RomGlyph::cgram}, {"tall", &RomGlyph::tall}, {"avoid", &RomGlyph::avoid}};

std::uint8_t parse_code(const Source& source, std::string_view word) {
  const auto code = parse_hex(word);
  if (word.size() != 2 || !code) {
    throw Error(source.place(word),
                fmt::format("expected a code of two hex digits, not {}", in_quotes(word)));
  }
  return *code;
}

/// "41=A", "20=U+0020", or only "7B".
std::pair<std::uint8_t, std::u32string> parse_label(const Source& source, std::string_view word) {
  const std::string_view code = word.substr(0, word.find('='));
  const std::string_view text = word.substr(std::min(word.size(), code.size() + 1));
  const auto character = parse_code_point(text);
  const std::u32string characters = character ? std::u32string(1, *character) : to_utf32(text);
  if (characters.size() > 2) {
    throw Error(source.place(text), "a code stands for one character, or at most two");
  }
  return {parse_code(source, code), characters};
}

Page parse_page(const Source& source, std::string_view word) {
  std::vector<std::string> known;
  for (const auto& [page, name] : page_names) {
    if (name == word) return page;
    known.emplace_back(name);
  }
  throw Error(source.place(word), unknown_name("page", word, known));
}

void read_properties(const Source& source, Art& art, Rom& rom) {
  const auto format = art.properties.find("rom-format");
  if (format == art.properties.end()) {
    throw Error({source.name}, "this is not a ROM file: it has no line \"rom-format: 1\"");
  }
  if (format->second != "1" && format->second != "2") {
    throw Error(source.place(format->first),
                fmt::format("ROM format {} is not one that this lcdglyph reads; it reads 1 and 2",
                            in_quotes(format->second)));
  }
  rom.title = art.properties["title"];
  if (const auto page = art.properties["page"]; !page.empty()) rom.page = parse_page(source, page);
  for (const auto& [key, flag] : code_lists) {
    for (const std::string_view range : split_words(art.properties[key])) {
      const int first = parse_code(source, range.substr(0, range.find('-')));
      const int last = parse_code(source, range.substr(range.find('-') + 1));
      if (last < first) throw Error(source.place(range), "this range runs backwards");
      for (int code = first; code <= last; ++code) rom.glyphs[code].*flag = true;
    }
  }
  for (const std::string_view word : split_words(art.properties["also"])) {
    const auto [code, text] = parse_label(source, word);
    if (text.size() != 1) throw Error(source.place(word), "expected a code and a character: DF=°");
    rom.also[text.front()] = code;
  }
}

std::string label(int code, std::u32string_view text) {
  const bool spell_out =
      text.size() == 1 && (!is_visible(text[0]) || nfc(to_utf8(text)) != to_utf8(text));
  return fmt::format("{:02X}{}{}", code, text.empty() ? "" : "=",
                     spell_out ? code_point_name(text[0]) : to_utf8(text));
}

std::string code_ranges(const Rom& rom, bool RomGlyph::*flag) {
  std::vector<std::string> ranges;
  for (int first = 0; first < code_count; ++first) {
    if (!(rom.glyphs[first].*flag)) continue;
    int last = first;
    while (last + 1 < code_count && rom.glyphs[last + 1].*flag) ++last;
    ranges.push_back(label(first, {}) + (last > first ? "-" + label(last, {}) : ""));
    first = last;
  }
  return join(ranges, " ");
}

}  // namespace

Rom parse_rom_art(const Source& source) {
  Art art = parse_art(source, {"rom-format", "title", "page", "cgram", "tall", "avoid", "also"});
  Rom rom{file_stem(source.name)};
  read_properties(source, art, rom);
  for (int code = 0; code < slot_count(Cell::dots_5x8); ++code) rom.glyphs[code].cgram = true;

  std::bitset<code_count> drawn;
  for (const auto& [name, pattern] : art.drawings) {
    if (name.empty()) throw Error({source.name}, "a block has no line of codes above it");
    auto [code, text] = parse_label(source, name);
    if (drawn[code]) throw Error(source.place(name), fmt::format("{:02X} is drawn twice", code));
    drawn[code] = true;
    rom.glyphs[code].text = std::move(text);
    rom.glyphs[code].pattern = pattern.in_cell(Cell::dots_5x10);
  }
  // Clear Display fills the screen with 20h, so it is the space on every ROM.
  if (rom.glyphs[' '].text.empty()) rom.glyphs[' '].text = U" ";
  return rom;
}

std::string rom_art(const Rom& rom) {
  // Format 2 adds the page. A ROM without one is written so that every release reads it.
  const bool has_page = rom.page != Page::usual;
  std::string text = fmt::format("rom-format: {}\n", has_page ? 2 : 1);
  const auto add_property = [&](std::string_view key, const std::string& value) {
    if (!value.empty()) text += fmt::format("{}: {}\n", key, value);
  };
  add_property("title", printable(rom.title));
  if (has_page) add_property("page", page_name(rom.page));
  for (const auto& [key, flag] : code_lists) add_property(key, code_ranges(rom, flag));
  std::vector<std::string> also;
  for (const auto& [character, code] : rom.also) also.push_back(label(code, {&character, 1}));
  add_property("also", join(also, " "));

  constexpr int codes_per_block = 16;
  const Cell cell = rom.full_cell();
  for (int first = 0; first < code_count; first += codes_per_block) {
    Patterns block;
    for (int code = first; code < first + codes_per_block; ++code) {
      const RomGlyph& glyph = rom.glyphs[code];
      if (glyph.text.empty() && glyph.pattern.blank()) continue;
      block.push_back({label(code, glyph.text), glyph.pattern.in_cell(cell)});
    }
    if (!block.empty()) text += '\n' + art_block(block);
  }
  return text;
}

}  // namespace lcdglyph::detail
