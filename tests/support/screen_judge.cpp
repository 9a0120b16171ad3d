#include "support/screen_judge.hpp"

#include <algorithm>

#include "host/charset/context.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

/// The letters that the ROM has the shape of, or nearly, and their codes.
constexpr std::u32string_view letters_in_rom =
    U"АВСЕНІЈКМОРЅТХасеіјорѕхуΑΒΕΗΙΚΜΝΟΡΤΧΥΖον"
    U"αβεμσρθΩΣπ"
    U"ёбєχЁУЬЗЭ";
constexpr std::string_view their_codes =
    "ABCEHIJKMOPSTXaceijopsxyABEHIKMNOPTXYZov"
    "\xE0\xE2\xE3\xE4\xE5\xE6\xF2\xF4\xF6\xF7"
    "e6\xE3xEYb3\xD6";
static_assert(letters_in_rom.size() == their_codes.size());

bool is_number(char32_t character) { return character >= U'0' && character <= U'9'; }

/// Whether a letter is in a word of at most four that follows a number. The line is set in blanks.
bool is_unit_letter(std::u32string_view line, std::size_t at) {
  std::size_t begin = at;
  std::size_t end = at;
  while (is_letter(line[begin - 1])) --begin;
  while (is_letter(line[end])) ++end;
  return end - begin <= 4 && is_number(line[line[begin - 1] == U' ' ? begin - 2 : begin - 1]);
}

}  // namespace

Verdict judge(const EncodedScreen& screen, Ladders& ladders) {
  bool as_typed = true;
  bool as_capitals = true;
  bool misleads = false;
  for (std::size_t y = 0; y < screen.rows.size(); ++y) {
    const EncodedRow& row = screen.rows[y];
    std::u32string line = U"  ";
    for (const Shown& shown : row.characters) line += to_utf32(shown.text).front();
    line += U' ';
    for (std::size_t at = 2; at + 1 < line.size(); ++at) {
      if (!is_cyrillic_or_greek(line[at])) continue;
      const std::uint8_t code = row.codes[row.characters[at - 2].column];
      const auto shows = [&](char32_t letter) {
        const Upload* slot = screen.upload_at(y, code);
        if (slot != nullptr) return slot->pattern == ladders.of(letter).pattern;
        const std::size_t known = letters_in_rom.find(letter);
        return known < their_codes.size() && their_codes[known] == static_cast<char>(code);
      };
      const bool typed = shows(line[at]);
      const bool in_unit = is_unit_letter(line, at);
      as_typed = as_typed && typed;
      as_capitals = as_capitals && (shows(in_capitals(line[at])) || (typed && in_unit));

      const char32_t before = line[at - 1];
      const char32_t after = line[at + 1];
      const bool like_a_number =
          is_number(before) || is_number(after) || (!is_letter(before) && !is_letter(after));
      const bool is_prefix = in_unit && !is_upper_case(line[at]) && is_upper_case(after);
      misleads = misleads || (is_number(code) && like_a_number) ||
                 (is_prefix && !typed && code != ladders.missing().codes.front());
    }
  }
  return {(as_typed || as_capitals) && !misleads, misleads};
}

}  // namespace lcdglyph::detail
