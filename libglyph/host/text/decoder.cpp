#include "host/text/decoder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

#include "host/charset/builtin_font.hpp"
#include "host/charset/ordered.hpp"
#include "host/charset/substitutes.hpp"
#include "host/unicode/bidi.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/japanese.hpp"
#include "host/unicode/utf.hpp"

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
  std::string chosen;
  for (const std::string script : {"Latin", "Cyrillic", "Greek"}) {
    const bool fits = std::ranges::all_of(word, [&](const std::u32string& readings) {
      return reading_in(script, readings) && in_units.find(readings.front()) == in_units.npos;
    });
    const bool has_own_letter = std::ranges::any_of(
        word, [&](const auto& readings) { return script_name(readings.front()) == script; });
    if (fits && (has_own_letter || chosen.empty())) chosen = script;
    if (fits && has_own_letter) break;
  }
  if (chosen.empty()) return;
  for (std::u32string& readings : word) readings.front() = *reading_in(chosen, readings);
}

/// A ROM's voicing mark joins the kana before it. After anything else it is its other reading,
/// if it has one: the degree sign.
void append_reading(std::u32string_view readings, std::u32string& text) {
  const char32_t character = readings.front();
  const char32_t base = text.empty() ? U' ' : text.back();
  if (const auto kana = voiced({base, character})) {
    text.back() = *kana;
    return;
  }
  const bool is_degree =
      character == U'゜' && readings.find(U'°') != readings.npos && script_name(base) != "Katakana";
  text += is_degree ? U'°' : character;
}

}  // namespace

std::string Decoder::decode(const CodeRow& row, Diagnostics& warnings) {
  std::vector<Readings> cells;
  for (const std::uint8_t code : row.codes) add_readings(code, row, cells, warnings);
  const bool is_ordered = std::ranges::any_of(cells, [](const Readings& readings) {
    return ordered(readings.front()) != readings.front();
  });
  if (is_ordered) settle_right_to_left(cells);
  const auto in_word = [](const Readings& readings) { return is_letter(readings.front()); };
  for (auto start = cells.begin(); start != cells.end();) {
    const auto end = std::find_if_not(start, cells.end(), in_word);
    settle_script({start, end});
    start = std::find_if(end, cells.end(), in_word);
  }
  std::u32string text;
  for (const Readings& readings : cells) append_reading(readings, text);
  return is_ordered ? in_reading_order(to_utf8(text)) : to_utf8(text);
}

/// Beside a Hebrew or Arabic letter or digit, a ROM glyph with the dots of another is that one.
void Decoder::settle_right_to_left(std::vector<Readings>& cells) {
  const auto spread = [&](const Readings& from, Readings& to) {
    if (ordered(from.front()) == from.front() || ordered(to.front()) != to.front()) return;
    const auto code = rom_.code_of(to.substr(0, 1), Cell::dots_5x8);
    for (const char32_t each : code ? readings_of(rom_.glyphs[*code].pattern) : Readings(to)) {
      const bool is_alike = is_letter(from.front())
                                ? is_letter(each) && script_name(each) == script_name(from.front())
                                : is_decimal_digit(from.front()) && is_decimal_digit(each);
      if (is_alike && ordered(each) != each) to.front() = each;
    }
  };
  for (Readings& readings : cells) {
    // Of forms that share their dots, Arabic's come after Persian's.
    if (is_letter(readings.front()) && is_right_to_left(readings.front()))
      readings = {readings.back()};
  }
  for (std::size_t i = 1; i < cells.size(); ++i) spread(cells[i - 1], cells[i]);
  for (std::size_t i = cells.size(); i-- > 1;) spread(cells[i], cells[i - 1]);
}

const Decoder::Readings& Decoder::readings_of(const Pattern& pattern) {
  std::map<Pattern, Readings>& known = builtin_[pattern.cell()];
  if (known.empty()) {
    for (const auto& [character, dots] : builtin_font(pattern.cell(), rom_.baseline())) {
      // Greenlandic gave up ĸ in 1973, so its dots are Cyrillic or Greek.
      if (character != U'ĸ') known[dots] += character;
    }
  }
  return known[pattern];
}

void Decoder::add_readings(std::uint8_t code, const CodeRow& row, std::vector<Readings>& cells,
                           Diagnostics& warnings) {
  const RomGlyph& glyph = rom_.glyphs[code];
  const auto slot = row.cgram.find(code % slot_count(Cell::dots_5x8));
  if (glyph.cgram && slot != row.cgram.end()) {
    if (!readings_of(slot->second).empty()) return cells.push_back(readings_of(slot->second));
  } else if (!glyph.text.empty()) {
    for (const char32_t each : glyph.text) {
      Readings& readings = readings_[{each, code}];
      if (readings.empty()) readings = rom_readings(each, code, rom_);
      cells.push_back(readings);
    }
    return;
  } else if (!glyph.cgram && glyph.pattern.blank()) {
    return cells.push_back(U" ");
  }
  if (!std::exchange(warned_[code], true)) {
    const char* what =
        glyph.cgram ? "a CGRAM slot whose glyph is not known" : "a shape with no name";
    warnings.push_back(
        {Severity::warning, row.place, fmt::format("{:02X} is {} on {}", code, what, rom_.name)});
  }
  cells.emplace_back(U"\uFFFD");
}

std::u32string rom_readings(char32_t character, std::uint8_t code, const Rom& rom) {
  std::u32string readings(1, character);
  for (const auto& [other, its_code] : rom.also) {
    if (its_code == code) readings += other;
  }
  for (const std::u32string& twin : twins_of(character)) {
    const bool is_new = twin.size() == 1 && readings.find(twin) == readings.npos;
    if (is_new && !rom.code_of(twin, Cell::dots_5x8)) readings += twin;
  }
  return readings;
}

}  // namespace lcdglyph::detail
