// A charset: the constant table that tells the engine how to show each character.
// `lcdglyph generate` writes these; a program only passes them on.
#pragma once

#include <stdint.h>

#include "cell.hpp"
#include "detail/flash.hpp"

namespace lcdglyph {

/// The rungs of the text ladder, best first.
enum class How : uint8_t { rom, twin, cgram, similar, romanized, missing };

/// Which case Cyrillic and Greek are shown in.
enum class Case : uint8_t {
  typed,
  upper,
  automatic,  ///< A screen is as typed if that is clean, and otherwise all in capitals.
};

/// How a controller with several ROMs is told to show one of them.
enum class Page : uint8_t {
  usual = 0,  ///< There is only one, or it is the one that shows unless another is chosen.
  function_set_1 = 0x01,
  function_set_2 = 0x02,
  function_set_3 = 0x03,
  us2066_b = 0x04,
  us2066_c = 0x08,
};

/// Bits 1 and 0 of Function Set, which a plain HD44780 ignores.
constexpr uint8_t function_set_bits(Page page) { return static_cast<uint8_t>(page) & 0x03; }

/// The ROM bits of the argument of a US2066's Function Selection B.
constexpr uint8_t us2066_rom_bits(Page page) { return static_cast<uint8_t>(page) & 0x0C; }

struct Charset;

namespace detail {
class Planner;
}

/// What generated headers are written in. Stored headers depend on every name and field here.
namespace table {

constexpr bool reads_format(int format) { return format == 1 || format == 2; }

/// What one cell is to show: a ROM code, or `glyph(n)`.
using Token = uint16_t;

constexpr Token first_glyph = 0x100;
constexpr uint16_t first_sequence = 0x4000;

/// A screen keeps ten bits for each cell, and the last 32 tokens for its icons.
constexpr uint16_t most_glyphs = 0x400 - first_glyph - 32;

constexpr Token glyph(uint16_t index) { return static_cast<Token>(first_glyph + index); }

/// Refers to the tokens from `offset` up to a zero in `Charset::sequences`.
constexpr uint16_t sequence(uint16_t offset) {
  return static_cast<uint16_t>(first_sequence + offset);
}

/// Harm is how bad it is to show one cell on a lower rung. Below these values lies `similar`.
constexpr uint8_t least_romanized_harm = 64;
constexpr uint8_t least_missing_harm = 192;

/// Of a letter that is replaced because any romanization would read as another. It is at risk in
/// every cell.
constexpr uint8_t misleading_harm = 201;

/// A screen is clean if none of its Cyrillic or Greek letters is shown with more harm than this.
constexpr uint8_t most_clean_harm = 2;

constexpr uint8_t stand_in_count = 3;

/// The harm of showing a character with any of its stand-ins.
constexpr uint8_t stand_in_harm = 4;

/// What a character is to its neighbours.
namespace trait {
constexpr uint8_t digit = 0x01;
constexpr uint8_t wordy = 0x02;  ///< It reads as a letter even without a slot.
constexpr uint8_t capital = 0x04;
constexpr uint8_t letter = 0x08;  ///< Of a glyph: a Cyrillic or Greek one.
}  // namespace trait

/// Where a character would mislead without a slot of its own.
namespace risk {
constexpr uint8_t beside_digit = 0x10;
constexpr uint8_t alone = 0x20;  ///< With nothing `wordy` on either side.
constexpr uint8_t before_capital = 0x40;
constexpr uint8_t after_number = 0x80;  ///< Directly, or after one blank or sign.

/// A gap is better than these. The last is only worth a slot.
constexpr uint8_t grave = beside_digit | alone | before_capital;
constexpr uint8_t any = grave | after_number;
}  // namespace risk

/// A character that the ROM lacks, or that the rules must know, and the rest of its ladder.
struct Glyph {
  struct StandIns {
    int8_t first, second, third;
  };

  constexpr Glyph(const uint8_t* its_dots, uint8_t its_code, uint8_t its_harm, StandIns others,
                  uint8_t its_traits = 0)
      : dots(its_dots),
        code(its_code),
        harm(its_harm),
        stand_ins{others.first, others.second, others.third},
        traits(its_traits) {}

  const uint8_t* dots;  ///< Its CGRAM rows; null if it never competes for a slot.
  uint8_t code;         ///< The ROM code that it falls back to,
  uint8_t harm;         ///< and the harm of that. With none, it takes only a slot that is free.
  /// Glyphs whose slot it would rather borrow, best first: distances from this one, then zeros.
  int8_t stand_ins[stand_in_count];
  uint8_t traits;  ///< Its `trait` and `risk` bits.
};

/// Refers to the bytes from `offset` on in `Charset::lists`, one for each code point of a run.
struct List {
  uint16_t offset;
};

/// In a list, a byte below this is the index of a glyph, and any other is a ROM code.
constexpr uint8_t first_listed_code = 0x40;

/// Consecutive code points. They have consecutive tokens, or all the same sequence, or a list.
struct Run {
  static constexpr uint8_t listed = 0x80;  ///< A bit of `plane`.

  constexpr Run(uint32_t first, uint8_t length, uint16_t first_value)
      : low(static_cast<uint16_t>(first)),
        plane(static_cast<uint8_t>(first >> 16)),
        count(length),
        value(first_value) {}
  constexpr Run(uint32_t first, uint8_t length, List list)
      : Run(first | uint32_t{listed} << 16, length, list.offset) {}

  uint16_t low;
  uint8_t plane;
  uint8_t count;
  uint16_t value;
};

/// `base` followed by `mark` is shown as `composed`. The value of a mark is always a sequence.
struct Composition {
  uint16_t base;
  uint16_t mark;
  uint16_t composed;
};

/// What a cell shows where it stands.
struct Choice {
  Token token;
  uint8_t risks;  ///< Those of the token's that its place brings about.
};

/// One of the forms of `rules` in rules.hpp. A program holds only the one that its charset names.
/// It gives the token to show for the one that was typed; `cell` is its place in a row of
/// `detail::Neighbour`s.
using Rules = Token (*)(const Charset& charset, Token typed, const uint8_t* cell, bool in_capitals);

struct Capitals {
  Token first;
  uint16_t count;
  const Token* tokens;  ///< What each token from `first` on becomes.
  /// For `Case::automatic`, `is_clean` of rules.hpp; for `Case::upper`, null.
  bool (*is_clean)(detail::Planner& as_typed, uint8_t usable_slots);
};

}  // namespace table

struct Charset {
  Charset() = default;

  /// A header of format 1 ends at `how_many_compositions`.
  constexpr Charset(Cell its_cell, uint8_t its_slots, const uint8_t (&p)[16],
                    const table::Run* its_runs = nullptr, uint16_t how_many_runs = 0,
                    const table::Glyph* its_glyphs = nullptr, uint16_t how_many_glyphs = 0,
                    const table::Token* its_sequences = nullptr,
                    const table::Composition* its_compositions = nullptr,
                    uint16_t how_many_compositions = 0, Page its_page = Page::usual,
                    const uint8_t* its_lists = nullptr, table::Rules its_rules = nullptr,
                    const table::Capitals* its_capitals = nullptr)
      : cell(its_cell),
        slots(its_slots),
        plain{p[0], p[1], p[2],  p[3],  p[4],  p[5],  p[6],  p[7],
              p[8], p[9], p[10], p[11], p[12], p[13], p[14], p[15]},
        runs(its_runs),
        run_count(how_many_runs),
        glyphs(its_glyphs),
        glyph_count(how_many_glyphs),
        sequences(its_sequences),
        compositions(its_compositions),
        composition_count(how_many_compositions),
        page(its_page),
        lists(its_lists),
        rules(its_rules),
        capitals(its_capitals) {}

  Cell cell;
  uint8_t slots;           ///< How many CGRAM slots text may use, from slot 0.
  uint8_t plain[16];       ///< Bit c / 16 of byte c % 16 is set if ASCII c is its own ROM code.
  const table::Run* runs;  ///< Sorted.
  uint16_t run_count;
  const table::Glyph* glyphs;
  uint16_t glyph_count;  ///< Glyph 0 is the replacement character.
  const table::Token* sequences;
  const table::Composition* compositions;
  uint16_t composition_count;
  Page page;
  const uint8_t* lists;
  table::Rules rules;               ///< Null unless there are capitals or symbols.
  const table::Capitals* capitals;  ///< Null for `Case::typed`.
};

}  // namespace lcdglyph
