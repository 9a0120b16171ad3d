// The text ladder: for one character, every rung that a display leaves open to it.
#pragma once

#include <lcdglyph/charset.hpp>
#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "host/base/quoting.hpp"
#include "host/charset/romanizer.hpp"
#include "host/charset/substitutes.hpp"
#include "host/charset/typeface.hpp"
#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

using Codes = std::vector<std::uint8_t>;

/// "rom", "twin", "cgram", "similar", "romanized" or "missing".
std::string how_name(How how);

/// "typed", "upper" and "auto", in the order of `Case`.
std::vector<std::string> case_names();

struct Ladder {
  How how = How::rom;  ///< The rung of `codes`.
  Codes codes;         ///< What shows without a slot: one code if there is a pattern.
  std::uint8_t harm = 0;
  std::optional<Pattern> pattern;  ///< Present if the character competes for a slot.
  std::u32string stand_ins;        ///< Characters whose slot is better than `codes`.
  std::uint8_t traits = 0;         ///< `table::trait` and `table::risk` bits.
  char32_t capital = 0;  ///< What it becomes in capitals, if it changes and they are asked for.
  std::u32string parts = {};  ///< If it is shown as these characters, each with its own ladder.

  std::strong_ordering operator<=>(const Ladder&) const = default;
};

struct LadderOptions {
  Rom rom;
  Cell cell = Cell::dots_5x8;
  std::optional<int> slots = {};  ///< For text to use; all by default. With 0, nothing competes.
  std::vector<FontFile> fonts = {};
  std::string language = {};  ///< A tag; it chooses the rules of romanization.
  char32_t replacement = U'?';
  /// Icons, and overrides of single glyphs. They come ahead of every font, and even of the ROM.
  Glyphs glyphs = {};
  /// Ahead of the built-in substitutes.
  std::map<char32_t, std::u32string> substitutes = {};
  CharacterNames names = {};
  Case letter_case = Case::typed;
  bool whole_rom = false;  ///< A charset is to have all that the ROM has, wanted or not.
};

/// Works ladders out on demand and remembers them. A ladder depends on the options alone.
class Ladders {
 public:
  /// Throws if a font is bad, or if the ROM lacks the replacement character.
  explicit Ladders(LadderOptions options);

  const Ladder& of(char32_t character);

  const LadderOptions& options() const { return options_; }
  const Rom& rom() const { return options_.rom; }
  Cell cell() const { return options_.cell; }
  const CharacterNames& names() const { return options_.names; }
  Case letter_case() const { return options_.letter_case; }
  const Romanizer& romanizer() const { return romanizer_; }
  int slots() const { return options_.slots.value_or(slot_count(cell())); }

  /// The ladder of a character that is there only because the ROM has it: the ROM's own shape, or
  /// missing.
  Ladder rom_only(char32_t character) const;

  /// For a character that can be drawn: whether that takes the user's own font, glyphs or ROM.
  bool is_users(char32_t character);

  /// The ladder of a character that nothing can show.
  const Ladder& missing() const { return missing_; }

  /// What the fonts have reported about the glyphs drawn since the last call.
  Diagnostics take_warnings() { return std::exchange(warnings_, {}); }

 private:
  Ladder work_out(char32_t character);
  Ladder of_ordered_form(char32_t form);
  Ladder as_typed(char32_t character);
  Ladder redrawn_if_cramped(char32_t character, Ladder exact);
  std::optional<Ladder> as_kana_and_mark(char32_t character);
  void add_capital(char32_t character, Ladder& ladder);
  std::optional<Ladder> from_rom(char32_t character) const;
  std::optional<Codes> rom_codes(std::u32string_view text) const;
  std::optional<Pattern> drawing(char32_t character);
  std::vector<Substitute> substitutes(char32_t character) const;
  Ladder without_slot(char32_t character, bool one_cell) const;
  Ladder with_slot(char32_t character, const Pattern& pattern);

  LadderOptions options_;
  Diagnostics warnings_;
  Typeface typeface_;
  Romanizer romanizer_;
  Ladder missing_;
  std::unordered_map<char32_t, Ladder> known_;
};

}  // namespace lcdglyph::detail
