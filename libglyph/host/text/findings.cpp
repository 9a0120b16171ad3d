#include "host/text/findings.hpp"

#include <fmt/core.h>

#include "host/base/quoting.hpp"
#include "host/charset/ordered.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {

std::string explain(const Shown& shown, const EncodedScreen& screen, std::size_t row,
                    Ladders& ladders, const char* known_cause) {
  const std::u32string characters = to_utf32(shown.text);
  const Ladder& ladder = ladders.of(characters.front());
  for (const char32_t each : characters) {
    const bool accent_is_the_fault = !shown.lost_slot && (ladder.harm == 0 || ladder.pattern);
    if (accent_is_the_fault && is_accent(each) && ladders.of(each).codes.empty()) {
      return fmt::format("the accent {} in {} is dropped (similar): no glyph has it",
                         describe(each), in_quotes(ladders.names().spell_out(shown.text)));
    }
  }
  std::u32string instead;
  for (const std::uint8_t code : screen.rows[row].codes_of(shown)) {
    const Upload* upload = screen.upload_at(row, code);
    instead +=
        upload != nullptr ? std::u32string(1, upload->character) : ladders.rom().glyphs[code].text;
  }
  const bool could_be_shown = ladder.pattern || ladder.how < How::missing;
  const bool is_left_out = shown.how == How::missing && !shown.would_mislead && could_be_shown;
  const char* cause = shown.lost_slot        ? "no slot is left for it"
                      : is_left_out          ? "the charset does not have it"
                      : ladders.slots() == 0 ? "there are no slots"
                                             : "neither the ROM nor a font has it";
  return fmt::format("{} is shown as {} ({}): {}{}",
                     ladders.names().describe(unordered(characters.front())),
                     in_quotes(to_utf8(instead)), how_name(shown.how),
                     known_cause != nullptr ? known_cause : cause,
                     shown.would_mislead ? ", and its substitute would mislead here" : "");
}

How rung_of(const Word& word) {
  How how = How::rom;
  if (word.form == Word::Form::plain) return how;
  for (const Letter& letter : word.letters) how = std::max(how, letter.how);
  return how;
}

std::string explain(const Word& word, const Ladders& ladders) {
  const std::string typed = in_quotes(ladders.names().spell_out(trim(word.typed)));
  if (word.form == Word::Form::drawn || word.form == Word::Form::sign) {
    return "the vowel points of " + typed + " are dropped (similar): no glyph has them";
  }
  std::string cause;
  if (word.lost_slots) {
    cause = ": too few slots are left for it";
  } else if (word.lacking != 0) {
    const bool could_be_drawn =
        ordered(word.lacking) != word.lacking || !needs_shaping(word.lacking);
    cause = !could_be_drawn        ? ": " + script_name(word.lacking) + " cannot be drawn in cells"
            : ladders.slots() == 0 ? ": there are no slots"
                                   : ": neither the ROM nor a font has " + describe(word.lacking);
  }
  return fmt::format(
      "{} is {} as {} ({}){}", typed, word.form == Word::Form::romanized ? "shown" : "read",
      in_quotes(ladders.names().spell_out(trim(word.text()))), how_name(rung_of(word)), cause);
}

}  // namespace lcdglyph::detail
