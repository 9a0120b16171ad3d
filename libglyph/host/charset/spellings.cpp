#include "host/charset/spellings.hpp"

#include <algorithm>

#include "host/unicode/character.hpp"
#include "host/unicode/japanese.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

constexpr char32_t first_noncharacter = 0xFDD0;
constexpr std::size_t noncharacter_count = 32;

/// What any text may hold unseen: the soft hyphen, combining accents, joiners, direction marks,
/// variation selectors and the byte-order mark; and a tab and the no-break spaces.
constexpr std::pair<char32_t, char32_t> invisible[] = {
    {0x0009, 0x0009}, {0x00A0, 0x00A0}, {0x00AD, 0x00AD}, {0x0300, 0x036F}, {0x200B, 0x200F},
    {0x202F, 0x202F}, {0x2060, 0x2064}, {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF}};

/// Signs that normalisation turns into other characters: the Greek question mark and raised dot,
/// and the ohm, kelvin and angstrom signs. And the micro sign, which keyboards give for μ.
constexpr std::pair<char32_t, char32_t> second_spellings[] = {
    {U'σ', 0x037E}, {U'σ', 0x0387}, {U'Ω', 0x2126}, {U'Å', 0x212A}, {U'Å', 0x212B}, {U'μ', 0x00B5}};

void compose(char32_t base, char32_t mark, char32_t composed, Repertoire& repertoire) {
  if (std::max({base, mark, composed}) > 0xFFFF) return;
  repertoire.characters.insert({base, mark, composed});
  repertoire.compositions.push_back({static_cast<std::uint16_t>(base),
                                     static_cast<std::uint16_t>(mark),
                                     static_cast<std::uint16_t>(composed)});
}

void add_other_spellings(Repertoire& repertoire) {
  std::set<char32_t>& characters = repertoire.characters;
  std::vector<char32_t> waiting(characters.rbegin(), characters.rend());
  while (!waiting.empty()) {
    const char32_t character = waiting.back();
    waiting.pop_back();
    if (usual_form(character) != character || repertoire.rom_only.contains(character)) continue;
    for (const auto& [base, mark] : splits(character)) {
      if (!characters.contains(base)) waiting.push_back(base);
      compose(base, mark, character, repertoire);
    }
  }
  for (const char32_t character : std::set(characters)) {
    if (const auto narrow = half_width_form(character)) characters.insert(*narrow);
  }
  for (const auto& [known, other] : second_spellings) {
    if (characters.contains(known) && !repertoire.rom_only.contains(known))
      characters.insert(other);
  }
  for (const auto& [first, last] : invisible) {
    for (char32_t character = first; character <= last; ++character) characters.insert(character);
  }
}

/// Normalisation leaves ｶ and ﾞ apart, but they are one character: ガ.
void join_half_width_kana(Repertoire& repertoire) {
  for (const char32_t mark : {U'ﾞ', U'ﾟ'}) {
    if (!repertoire.characters.contains(mark)) continue;
    for (char32_t base = U'ｦ'; base <= U'ﾝ'; ++base) {
      if (!repertoire.characters.contains(base)) continue;
      const std::u32string joined = to_utf32(nfkc(to_utf8(std::u32string{base, mark})));
      if (joined.size() == 1) compose(base, mark, joined.front(), repertoire);
    }
  }
}

void join_rom_pairs(const Rom& rom, Repertoire& repertoire) {
  for (const RomGlyph& glyph : rom.glyphs) {
    const std::u32string& text = glyph.text;
    const auto code = text.size() == 2 ? rom.code_of(text, Cell::dots_5x8) : std::nullopt;
    if (!code || repertoire.rom_pairs.size() == noncharacter_count) continue;
    if (!repertoire.characters.contains(text[0]) || !repertoire.characters.contains(text[1]))
      continue;
    const char32_t name = first_noncharacter + repertoire.rom_pairs.size();
    repertoire.rom_pairs[name] = *code;
    compose(text[0], text[1], name, repertoire);
  }
}

void add_rom_only(char32_t character, Repertoire& repertoire) {
  if (repertoire.characters.insert(character).second && !is_zero_width(character)) {
    repertoire.rom_only.insert(character);
  }
}

void add_whole_rom(const Rom& rom, Repertoire& repertoire) {
  for (const RomGlyph& glyph : rom.glyphs) {
    if (glyph.cgram || glyph.avoid) continue;
    for (const char32_t character : glyph.text) add_rom_only(character, repertoire);
  }
  for (const auto& [character, code] : rom.also) add_rom_only(character, repertoire);
  for (const auto& [known, other] : second_spellings) {
    const bool is_same_sign = nfkc(to_utf8(other)) == to_utf8(known);
    if (is_same_sign && repertoire.rom_only.contains(known)) add_rom_only(other, repertoire);
  }
}

}  // namespace

Repertoire repertoire_of(std::set<char32_t> wanted, Spellings spellings, const Rom& rom,
                         bool whole_rom) {
  Repertoire repertoire{std::move(wanted)};
  if (whole_rom) add_whole_rom(rom, repertoire);
  join_rom_pairs(rom, repertoire);
  if (spellings == Spellings::any) add_other_spellings(repertoire);
  join_half_width_kana(repertoire);
  // Last, as joining them to every kana would cost more than all the rest of the ROM.
  for (const char32_t mark : {U'ﾞ', U'ﾟ'}) {
    if (whole_rom) add_rom_only(mark, repertoire);
  }
  return repertoire;
}

}  // namespace lcdglyph::detail
