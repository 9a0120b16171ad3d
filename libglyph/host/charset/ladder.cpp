#include "host/charset/ladder.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/quoting.hpp"
#include "host/charset/context.hpp"
#include "host/charset/ordered.hpp"
#include "host/unicode/bidi.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/japanese.hpp"
#include "host/unicode/joining.hpp"

namespace lcdglyph::detail {
namespace {

// Harms beside those of fonts/substitutes/similar.txt. A romanized cell outweighs a dozen similar
// ones, so that slots go first to keeping a screen in its own script.
constexpr int overridden_harm = 1;  // The ROM's own form of a glyph that the user redrew.
constexpr int users_substitute_harm = 2;
constexpr int step_harm = table::stand_in_harm;  // An accent dropped, or the other case.
constexpr int romanized_harm = 100;
constexpr int missing_harm = 200;

/// How far substitutes of substitutes are followed: й is и, and that is u.
constexpr int longest_chain = 3;

/// It would come out backwards, and so is not drawn.
bool needs_ordering(char32_t character) {
  return ordered(character) != character || is_right_to_left(character);
}

void add_substitutes(char32_t character, int harm, int depth, std::vector<Substitute>& found);

void follow(const Substitute& substitute, int depth, std::vector<Substitute>& found) {
  found.push_back(substitute);
  if (substitute.text.size() == 1 && depth < longest_chain) {
    add_substitutes(substitute.text.front(), substitute.harm, depth + 1, found);
  }
}

void add_substitutes(char32_t character, int harm, int depth, std::vector<Substitute>& found) {
  // A look-alike, or the other case, ends a chain: what looks like those looks like nothing.
  for (const Substitute& listed : similar_to(character)) {
    const Substitute substitute{listed.text, harm + listed.harm};
    const bool same_letter = script_name(listed.text.front()) == script_name(character);
    same_letter ? follow(substitute, depth, found) : found.push_back(substitute);
  }
  const char32_t other_case =
      is_upper_case(character) ? lower_case(character) : upper_case(character);
  if (other_case != character) found.push_back({{other_case}, harm + step_harm});
  if (as_katakana(character) != character) {
    follow({{as_katakana(character)}, harm + step_harm}, depth, found);
  }
  if (is_letter(character)) {
    for (const Split& split : splits(character)) {
      follow({{split.base}, harm + step_harm}, depth, found);
    }
  }
  if (const std::u32string plain = plain_spelling(character); !plain.empty()) {
    found.push_back({plain, harm + step_harm});
  }
}

}  // namespace

std::string how_name(How how) {
  constexpr const char* names[] = {"rom", "twin", "cgram", "similar", "romanized", "missing"};
  return names[static_cast<int>(how)];
}

std::vector<std::string> case_names() { return {"typed", "upper", "auto"}; }

Ladders::Ladders(LadderOptions options)
    : options_(std::move(options)),
      typeface_(options_.fonts, options_.cell, options_.rom.baseline(), warnings_),
      romanizer_(options_.language) {
  const auto codes = rom_codes({&options_.replacement, 1});
  if (!codes || codes->size() != 1) {
    throw Error(fmt::format("the ROM {} has no single code for the replacement character {}",
                            rom().name, describe(options_.replacement)));
  }
  missing_ = {How::missing, *codes, missing_harm};
}

const Ladder& Ladders::of(char32_t character) {
  const auto known = known_.find(character);
  return known != known_.end() ? known->second : known_[character] = work_out(character);
}

Ladder Ladders::rom_only(char32_t character) const {
  return from_rom(usual_form(character)).value_or(missing_);
}

bool Ladders::is_users(char32_t character) {
  return options_.glyphs.contains(character) || !typeface_.draw_builtin(character);
}

/// It has no substitute, so that no word is ever half in Latin, and forms with the same dots have
/// equal ladders and share a slot.
Ladder Ladders::of_ordered_form(char32_t form) {
  std::optional<Pattern> pattern;
  for (const char32_t each : {form, plain_letter(form)}) {
    if (pattern || !options_.glyphs.contains(each)) continue;
    pattern = options_.glyphs.at(each).in_cell(cell());
  }
  for (const char32_t each : {form, plain_letter(form)}) {
    if (pattern) break;
    if (const auto code = rom().code_of({&each, 1}, cell())) return {How::rom, {*code}};
    if (rom().also.contains(each)) return {How::twin, {rom().also.at(each)}};
  }
  if (!pattern && !is_joining(form)) pattern = typeface_.draw_users(form, warnings_);
  if (!pattern) pattern = typeface_.draw_builtin(form);
  if (const auto same_dots = pattern ? rom().code_of(*pattern) : std::nullopt) {
    return {How::twin, {*same_dots}};
  }
  Ladder ladder = missing_;
  if (slots() > 0) ladder.pattern = pattern;
  return ladder;
}

Ladder Ladders::work_out(char32_t character) {
  if (unordered(character) != character) return of_ordered_form(unordered(character));
  const char32_t usual = usual_form(character);
  if (usual != character && !options_.glyphs.contains(character)) {
    Ladder ladder = of(usual);
    if (ladder.how <= How::twin) ladder.how = is_half_width(character) ? How::rom : How::twin;
    return ladder;
  }
  Ladder ladder = as_typed(character);
  if (letter_case() != Case::typed) add_capital(character, ladder);
  if (ladder.harm == 0) {
    ladder.traits |= traits_of(character);
  } else if (ladder.how != How::missing || ladder.pattern || ladder.capital != 0) {
    std::u32string fallback;
    for (const std::uint8_t code : ladder.codes) fallback += rom().glyphs[code].text;
    ladder.traits = traits_of(character, fallback, ladder.harm);
  }
  return ladder;
}

/// A letter and its capital are equally wide, so that layout does not depend on which is shown.
void Ladders::add_capital(char32_t character, Ladder& ladder) {
  const char32_t capital = in_capitals(character);
  if (capital == character) return;
  const Ladder& other = of(capital);
  if (other.codes.size() != ladder.codes.size()) {
    if (ladder.pattern) return;
    ladder = {std::max(other.how, How::similar), other.codes,
              std::max<std::uint8_t>(other.harm, step_harm)};
  }
  ladder.capital = capital;
}

/// It is exact without a slot, but better with one.
Ladder Ladders::redrawn_if_cramped(char32_t character, Ladder exact) {
  if (slots() == 0 || !is_cramped(character, exact.codes.front(), letter_case())) return exact;
  const std::optional<Pattern> pattern = drawing(character);
  if (pattern && !rom().code_of(*pattern)) {
    exact.pattern = pattern;
    exact.traits = table::risk::alone;
  }
  return exact;
}

/// One cell has no room for a font's voiced kana, so it takes two, as on the ROM.
std::optional<Ladder> Ladders::as_kana_and_mark(char32_t character) {
  if (options_.glyphs.contains(character) || typeface_.has_pattern(character)) return std::nullopt;
  const std::optional<Split> parts = unvoiced(character);
  if (!parts) return std::nullopt;
  const Ladder& kana = of(parts->base);
  const Ladder& mark = of(parts->mark);
  if (!kana.pattern || (!mark.pattern && mark.harm != 0)) return std::nullopt;
  return Ladder{.codes = {kana.codes.front(), mark.codes.front()},
                .parts = {parts->base, parts->mark}};
}

Ladder Ladders::as_typed(char32_t character) {
  const std::optional<Ladder> exact = from_rom(character);
  if (exact && !options_.glyphs.contains(character)) return redrawn_if_cramped(character, *exact);
  const bool is_vowel_sign =
      is_accent(character) && !needs_ordering(character) && !romanizer_.letter(character).empty();
  if (is_zero_width(character) && !is_vowel_sign)
    return {is_accent(character) ? How::similar : How::twin};

  if (auto parted = as_kana_and_mark(character)) return *parted;

  const std::optional<Pattern> pattern = drawing(character);
  const auto same_dots = pattern ? rom().code_of(*pattern) : std::nullopt;
  if (same_dots) return {How::twin, {*same_dots}};
  return pattern && slots() > 0 ? with_slot(character, *pattern) : without_slot(character, false);
}

std::optional<Ladder> Ladders::from_rom(char32_t character) const {
  if (needs_ordering(character)) return std::nullopt;
  const auto codes_by_name = [&](std::u32string_view text) -> std::optional<Codes> {
    Codes codes;
    for (const char32_t each : text) {
      auto code = rom().code_of({&each, 1}, cell());
      if (!code && rom().also.contains(each)) code = rom().also.at(each);
      if (!code) return std::nullopt;
      codes.push_back(*code);
    }
    return codes;
  };
  if (const auto code = rom().code_of({&character, 1}, cell())) return Ladder{How::rom, {*code}};
  if (const auto codes =
          codes_by_name({is_space(character) ? U" " : std::u32string(1, character)})) {
    return Ladder{How::twin, *codes};
  }
  for (const std::u32string& twin : twins_of(character)) {
    if (const auto codes = codes_by_name(twin)) return Ladder{How::twin, *codes};
  }
  // A voiced kana is two codes: its mark is the one kind that a ROM has as a glyph.
  for (const auto& [base, mark] : splits(character)) {
    if (const auto codes = rom_codes(std::u32string{base, mark})) return Ladder{How::rom, *codes};
  }
  return std::nullopt;
}

std::optional<Codes> Ladders::rom_codes(std::u32string_view text) const {
  Codes codes;
  for (const char32_t character : text) {
    const std::optional<Ladder> ladder = from_rom(character);
    if (!ladder) return std::nullopt;
    codes.insert(codes.end(), ladder->codes.begin(), ladder->codes.end());
  }
  return codes;
}

std::optional<Pattern> Ladders::drawing(char32_t character) {
  if (needs_ordering(character)) return std::nullopt;
  if (options_.glyphs.contains(character)) return options_.glyphs.at(character).in_cell(cell());
  if (needs_shaping(character) || is_mark(character)) return std::nullopt;  // It would come apart.
  if (auto pattern = typeface_.draw_users(character, warnings_)) return pattern;
  if (auto pattern = typeface_.draw_builtin(character)) return pattern;
  for (const std::u32string& twin : twins_of(character)) {
    if (twin.size() != 1) continue;
    if (auto pattern = typeface_.draw_builtin(twin.front())) return pattern;
  }
  return std::nullopt;
}

/// Least harmful first.
std::vector<Substitute> Ladders::substitutes(char32_t character) const {
  std::vector<Substitute> found = {{{character}, overridden_harm}};
  if (options_.substitutes.contains(character)) {
    found.push_back({options_.substitutes.at(character), users_substitute_harm});
  }
  add_substitutes(character, 0, 1, found);
  std::erase_if(found,
                [](const Substitute& each) { return each.harm >= table::least_romanized_harm; });
  std::stable_sort(found.begin(), found.end(),
                   [](const Substitute& a, const Substitute& b) { return a.harm < b.harm; });
  return found;
}

Ladder Ladders::without_slot(char32_t character, bool one_cell) const {
  for (const auto& [text, harm] : substitutes(character)) {
    const auto codes = rom_codes(text);
    if (codes && (codes->size() == 1 || !one_cell)) {
      return {How::similar, *codes, static_cast<std::uint8_t>(harm)};
    }
  }
  std::u32string usual = romanizer_.letter(character);
  if (one_cell) usual = usual.substr(0, 1);
  std::vector<std::u32string> spellings;
  if (!usual.empty() && !reads_as_other_letters(character, usual)) spellings.push_back(usual);
  for (const auto& [text, harm] : similar_to(character)) {
    if (harm >= table::least_romanized_harm) spellings.push_back(text);
  }
  for (const std::u32string& spelling : spellings) {
    const auto codes = rom_codes(spelling);
    if (codes && (codes->size() == 1 || !one_cell)) return {How::romanized, *codes, romanized_harm};
  }
  if (usual.empty() || !rom_codes(usual)) return missing_;
  return {How::missing, missing_.codes, table::misleading_harm};
}

Ladder Ladders::with_slot(char32_t character, const Pattern& pattern) {
  Ladder ladder = without_slot(character, true);
  ladder.pattern = pattern;
  for (const auto& [text, harm] : substitutes(character)) {
    if (ladder.harm <= std::max<int>(harm, table::stand_in_harm)) break;
    if (ladder.stand_ins.size() == table::stand_in_count) break;
    const bool is_new = text.size() == 1 && text.front() != character &&
                        ladder.stand_ins.find(text) == std::u32string::npos;
    if (is_new && !from_rom(text.front()) && drawing(text.front())) ladder.stand_ins += text;
  }
  return ladder;
}

}  // namespace lcdglyph::detail
