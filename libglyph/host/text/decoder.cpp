#include "host/text/decoder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

#include "host/base/unicode.hpp"
#include "host/charset/builtin_font.hpp"
#include "host/charset/character.hpp"
#include "host/charset/substitutes.hpp"

namespace lcdglyph::detail {
namespace {

std::optional<char32_t> reading_in(const std::string& script, std::u32string_view readings) {
  for (const char32_t each : readings) {
    if (script_name(each) == script) return each;
  }
  return std::nullopt;
}

/// Moves to the front each letter's reading in a script that the whole word can be read in.
void settle_script(std::span<std::u32string> word) {
  constexpr std::u32string_view in_units = U"μµΩΔ";  // μA is no Greek word.
  if (std::all_of(word.begin(), word.end(), [](const auto& each) { return each.front() < 0x80; }))
    return;
  for (const std::string script : {"Latin", "Cyrillic", "Greek"}) {
    const bool fits = std::all_of(word.begin(), word.end(), [&](const std::u32string& readings) {
      return reading_in(script, readings) && in_units.find(readings.front()) == in_units.npos;
    });
    const bool has_own_letter = std::any_of(word.begin(), word.end(), [&](const auto& readings) {
      return script_name(readings.front()) == script;
    });
    if (!fits || !has_own_letter) continue;
    for (std::u32string& readings : word) readings.front() = *reading_in(script, readings);
    return;
  }
}

/// A ROM's voicing mark joins the kana before it. After anything else it is its other reading,
/// if it has one: the degree sign.
void append_reading(std::u32string_view readings, std::u32string& text) {
  const char32_t character = readings.front();
  if (character != U'゛' && character != U'゜') {
    text += character;
    return;
  }
  const char32_t base = text.empty() ? U' ' : text.back();
  const char32_t mark = character == U'゛' ? U'\u3099' : U'\u309A';
  if (const auto joined = to_utf32(nfc(to_utf8(std::u32string{base, mark}))); joined.size() == 1) {
    text.back() = joined.front();
    return;
  }
  const bool is_degree = readings.find(U'°') != readings.npos && script_name(base) != "Katakana";
  text += is_degree ? U'°' : character;
}

}  // namespace

std::string Decoder::decode(const CodeRow& row, Diagnostics& warnings) {
  std::vector<Readings> cells;
  for (const std::uint8_t code : row.codes) {
    for (const char32_t each : text_of(code, row, warnings))
      cells.push_back(readings_of(each, code));
  }
  const auto in_word = [](const Readings& readings) { return is_letter(readings.front()); };
  for (auto start = cells.begin(); start != cells.end();) {
    const auto end = std::find_if_not(start, cells.end(), in_word);
    settle_script({start, end});
    start = std::find_if(end, cells.end(), in_word);
  }
  std::u32string text;
  for (const Readings& readings : cells) append_reading(readings, text);
  return to_utf8(text);
}

std::u32string Decoder::text_of(std::uint8_t code, const CodeRow& row, Diagnostics& warnings) {
  const RomGlyph& glyph = rom_.glyphs[code];
  const auto slot = row.cgram.find(code % slot_count(Cell::dots_5x8));
  if (glyph.cgram && slot != row.cgram.end()) {
    const Cell cell = slot->second.cell();
    if (!builtin_.contains(cell)) {
      for (const auto& [character, pattern] : builtin_font(cell, rom_.baseline())) {
        builtin_[cell].emplace(pattern, character);
      }
    }
    if (builtin_[cell].contains(slot->second)) return {builtin_[cell].at(slot->second)};
  } else if (!glyph.text.empty()) {
    return glyph.text;
  } else if (!glyph.cgram && glyph.pattern.blank()) {
    return U" ";
  }
  if (!std::exchange(warned_[code], true)) {
    const char* what =
        glyph.cgram ? "a CGRAM slot whose glyph is not known" : "a shape with no name";
    warnings.push_back(
        {Severity::warning, row.place, fmt::format("{:02X} is {} on {}", code, what, rom_.name)});
  }
  return U"\uFFFD";
}

const Decoder::Readings& Decoder::readings_of(char32_t character, std::uint8_t code) {
  Readings& readings = readings_[{character, code}];
  if (!readings.empty()) return readings;
  readings = character;
  for (const auto& [other, its_code] : rom_.also) {
    if (its_code == code) readings += other;
  }
  for (const std::u32string& twin : twins_of(character)) {
    if (twin.size() == 1 && !rom_.code_of(twin, Cell::dots_5x8)) readings += twin;
  }
  return readings;
}

}  // namespace lcdglyph::detail
