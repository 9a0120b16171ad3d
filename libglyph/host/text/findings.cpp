#include "host/text/findings.hpp"

#include <fmt/core.h>

#include "host/base/quoting.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {

std::string explain(const Shown& shown, const EncodedScreen& screen, std::size_t row,
                    Ladders& ladders) {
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
  return fmt::format("{} is shown as {} ({}): {}{}", ladders.names().describe(characters.front()),
                     in_quotes(to_utf8(instead)), how_name(shown.how), cause,
                     shown.would_mislead ? ", and its substitute would mislead here" : "");
}

std::string explain_shaping(char32_t character) {
  return fmt::format("{} is {}: right-to-left and joining scripts are not supported",
                     describe(character), script_name(character));
}

}  // namespace lcdglyph::detail
