// Made by `lcdglyph generate menu.toml`. Edit that file, not this one.
// For the ROM tiny, 8x1 cells, 5x8 dots. Its tables take 714 bytes of flash on AVR.
#ifndef LCDGLYPH_GENERATED_3C05066B
#define LCDGLYPH_GENERATED_3C05066B

#include <lcdglyph/charset.hpp>
#include <lcdglyph/text.hpp>

static_assert(::lcdglyph::table::reads_format(1),
              "this header is for another version of lcdglyph; generate it again");

namespace menu {

enum class Language : uint8_t {
  en,  // The source language.
  ru,
};
constexpr uint8_t language_count = 2;

enum class Id : uint8_t {
  hello,  // Hi
};

enum class Icon : uint8_t {
  dot,  // {dot}
};

inline namespace edition_a1a2a810 {

namespace string_tables {

inline const char* string_at(unsigned language, unsigned index) {
  static const char none[] LCDGLYPH_FLASH = "";

  // en
  static const char in_en_0[] LCDGLYPH_FLASH = "Hi";  // hello
  static const char in_en_1[] LCDGLYPH_FLASH = "\364\200\200\200";  // dot
  static const char* const in_en[] LCDGLYPH_FLASH = {
    in_en_0, in_en_1,
  };

  // ru
  static const char in_ru_0[] LCDGLYPH_FLASH = "Гй\364\200\200\200";  // hello: Гй{dot}
  static const char* const in_ru[] LCDGLYPH_FLASH = {
    in_ru_0, in_en_1,
  };

  static const char* const* const tables[] LCDGLYPH_FLASH = {in_en, in_ru};
  if (index >= 2u) return none;
  if (language >= 2u) language = 0;
#ifdef __AVR__
  return (const char*)pgm_read_word((const char* const*)pgm_read_word(tables + language) + index);
#else
  return tables[language][index];
#endif
}

}  // namespace string_tables

/// UTF-8 in flash, with a NUL after it. What is not translated is in the source language.
inline ::lcdglyph::Text text(Id id, Language language = Language::en) {
  return ::lcdglyph::Text::in_flash(
      string_tables::string_at(static_cast<unsigned>(language), static_cast<unsigned>(id)));
}

/// The cells of an icon, with a line feed between rows.
inline ::lcdglyph::Text text(Icon icon) {
  return ::lcdglyph::Text::in_flash(
      string_tables::string_at(0, 1u + static_cast<unsigned>(icon)));
}

}  // namespace edition_a1a2a810

namespace charset_tables {
using namespace ::lcdglyph::table;

// CGRAM patterns
const uint8_t dots[] LCDGLYPH_FLASH = {
  // U+0021 !
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x00,  // .....
  0x00,  // .....
  0x04,  // ..#..
  0x00,  // .....
  // U+0022 "
  0x0A,  // .#.#.
  0x0A,  // .#.#.
  0x0A,  // .#.#.
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+0023 #
  0x0A,  // .#.#.
  0x0A,  // .#.#.
  0x1F,  // #####
  0x0A,  // .#.#.
  0x1F,  // #####
  0x0A,  // .#.#.
  0x0A,  // .#.#.
  0x00,  // .....
  // U+0024 $
  0x04,  // ..#..
  0x0F,  // .####
  0x14,  // #.#..
  0x0E,  // .###.
  0x05,  // ..#.#
  0x1E,  // ####.
  0x04,  // ..#..
  0x00,  // .....
  // U+0025 %
  0x18,  // ##...
  0x19,  // ##..#
  0x02,  // ...#.
  0x04,  // ..#..
  0x08,  // .#...
  0x13,  // #..##
  0x03,  // ...##
  0x00,  // .....
  // U+0026 &
  0x0C,  // .##..
  0x12,  // #..#.
  0x14,  // #.#..
  0x08,  // .#...
  0x15,  // #.#.#
  0x12,  // #..#.
  0x0D,  // .##.#
  0x00,  // .....
  // U+0027 '
  0x0C,  // .##..
  0x04,  // ..#..
  0x08,  // .#...
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+0028 (
  0x02,  // ...#.
  0x04,  // ..#..
  0x08,  // .#...
  0x08,  // .#...
  0x08,  // .#...
  0x04,  // ..#..
  0x02,  // ...#.
  0x00,  // .....
  // U+0029 )
  0x08,  // .#...
  0x04,  // ..#..
  0x02,  // ...#.
  0x02,  // ...#.
  0x02,  // ...#.
  0x04,  // ..#..
  0x08,  // .#...
  0x00,  // .....
  // U+002A *
  0x00,  // .....
  0x04,  // ..#..
  0x15,  // #.#.#
  0x0E,  // .###.
  0x15,  // #.#.#
  0x04,  // ..#..
  0x00,  // .....
  0x00,  // .....
  // U+002B +
  0x00,  // .....
  0x04,  // ..#..
  0x04,  // ..#..
  0x1F,  // #####
  0x04,  // ..#..
  0x04,  // ..#..
  0x00,  // .....
  0x00,  // .....
  // U+002C ,
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x0C,  // .##..
  0x04,  // ..#..
  0x08,  // .#...
  0x00,  // .....
  // U+002D -
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x1F,  // #####
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+002E .
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x0C,  // .##..
  0x0C,  // .##..
  0x00,  // .....
  // U+002F /
  0x00,  // .....
  0x01,  // ....#
  0x02,  // ...#.
  0x04,  // ..#..
  0x08,  // .#...
  0x10,  // #....
  0x00,  // .....
  0x00,  // .....
  // U+003A :
  0x00,  // .....
  0x0C,  // .##..
  0x0C,  // .##..
  0x00,  // .....
  0x0C,  // .##..
  0x0C,  // .##..
  0x00,  // .....
  0x00,  // .....
  // U+003B ;
  0x00,  // .....
  0x0C,  // .##..
  0x0C,  // .##..
  0x00,  // .....
  0x0C,  // .##..
  0x04,  // ..#..
  0x08,  // .#...
  0x00,  // .....
  // U+003C <
  0x02,  // ...#.
  0x04,  // ..#..
  0x08,  // .#...
  0x10,  // #....
  0x08,  // .#...
  0x04,  // ..#..
  0x02,  // ...#.
  0x00,  // .....
  // U+003D =
  0x00,  // .....
  0x00,  // .....
  0x1F,  // #####
  0x00,  // .....
  0x1F,  // #####
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+003E >
  0x08,  // .#...
  0x04,  // ..#..
  0x02,  // ...#.
  0x01,  // ....#
  0x02,  // ...#.
  0x04,  // ..#..
  0x08,  // .#...
  0x00,  // .....
  // U+0040 @
  0x0E,  // .###.
  0x11,  // #...#
  0x01,  // ....#
  0x0D,  // .##.#
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x0E,  // .###.
  0x00,  // .....
  // U+005B [
  0x0E,  // .###.
  0x08,  // .#...
  0x08,  // .#...
  0x08,  // .#...
  0x08,  // .#...
  0x08,  // .#...
  0x0E,  // .###.
  0x00,  // .....
  // U+005C \ (backslash)
  0x00,  // .....
  0x10,  // #....
  0x08,  // .#...
  0x04,  // ..#..
  0x02,  // ...#.
  0x01,  // ....#
  0x00,  // .....
  0x00,  // .....
  // U+005D ]
  0x0E,  // .###.
  0x02,  // ...#.
  0x02,  // ...#.
  0x02,  // ...#.
  0x02,  // ...#.
  0x02,  // ...#.
  0x0E,  // .###.
  0x00,  // .....
  // U+005E ^
  0x04,  // ..#..
  0x0A,  // .#.#.
  0x11,  // #...#
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+005F _
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x1F,  // #####
  0x00,  // .....
  // U+0060 `
  0x08,  // .#...
  0x04,  // ..#..
  0x02,  // ...#.
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+007B {
  0x02,  // ...#.
  0x04,  // ..#..
  0x04,  // ..#..
  0x08,  // .#...
  0x04,  // ..#..
  0x04,  // ..#..
  0x02,  // ...#.
  0x00,  // .....
  // U+007C |
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x00,  // .....
  // U+007D }
  0x08,  // .#...
  0x04,  // ..#..
  0x04,  // ..#..
  0x02,  // ...#.
  0x04,  // ..#..
  0x04,  // ..#..
  0x08,  // .#...
  0x00,  // .....
  // U+007E ~
  0x00,  // .....
  0x00,  // .....
  0x08,  // .#...
  0x15,  // #.#.#
  0x02,  // ...#.
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+0438 и
  0x00,  // .....
  0x00,  // .....
  0x11,  // #...#
  0x13,  // #..##
  0x15,  // #.#.#
  0x19,  // ##..#
  0x11,  // #...#
  0x00,  // .....
  // U+0439 й
  0x00,  // .....
  0x0A,  // .#.#.
  0x04,  // ..#..
  0x11,  // #...#
  0x13,  // #..##
  0x15,  // #.#.#
  0x19,  // ##..#
  0x00,  // .....
  // {dot}
  0x10,  // #....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
};

// Pattern, ROM code without a slot, the harm of that, stand-ins
const Glyph glyphs[] LCDGLYPH_FLASH = {
  {nullptr, 0x3F, 200, {0, 0, 0}},           // 0: any other, missing
  {dots + 0, 0x3F, 200, {0, 0, 0}},          // 1: U+0021 !, else missing
  {dots + 8, 0x3F, 200, {0, 0, 0}},          // 2: U+0022 ", else missing
  {dots + 16, 0x3F, 200, {0, 0, 0}},         // 3: U+0023 #, else missing
  {dots + 24, 0x3F, 200, {0, 0, 0}},         // 4: U+0024 $, else missing
  {dots + 32, 0x3F, 200, {0, 0, 0}},         // 5: U+0025 %, else missing
  {dots + 40, 0x3F, 200, {0, 0, 0}},         // 6: U+0026 &, else missing
  {dots + 48, 0x3F, 200, {0, 0, 0}},         // 7: U+0027 ', else missing
  {dots + 56, 0x3F, 200, {0, 0, 0}},         // 8: U+0028 (, else missing
  {dots + 64, 0x3F, 200, {0, 0, 0}},         // 9: U+0029 ), else missing
  {dots + 72, 0x3F, 200, {0, 0, 0}},         // 10: U+002A *, else missing
  {dots + 80, 0x3F, 200, {0, 0, 0}},         // 11: U+002B +, else missing
  {dots + 88, 0x3F, 200, {0, 0, 0}},         // 12: U+002C ,, else missing
  {dots + 96, 0x3F, 200, {0, 0, 0}},         // 13: U+002D -, else missing
  {dots + 104, 0x3F, 200, {0, 0, 0}},        // 14: U+002E ., else missing
  {dots + 112, 0x3F, 200, {0, 0, 0}},        // 15: U+002F /, else missing
  {dots + 120, 0x3F, 200, {0, 0, 0}},        // 16: U+003A :, else missing
  {dots + 128, 0x3F, 200, {0, 0, 0}},        // 17: U+003B ;, else missing
  {dots + 136, 0x3F, 200, {0, 0, 0}},        // 18: U+003C <, else missing
  {dots + 144, 0x3F, 200, {0, 0, 0}},        // 19: U+003D =, else missing
  {dots + 152, 0x3F, 200, {0, 0, 0}},        // 20: U+003E >, else missing
  {dots + 160, 0x3F, 200, {0, 0, 0}},        // 21: U+0040 @, else missing
  {dots + 168, 0x3F, 200, {-14, 0, 0}},      // 22: U+005B [, else missing
  {dots + 176, 0x3F, 200, {-8, 0, 0}},       // 23: U+005C \, else missing
  {dots + 184, 0x3F, 200, {-15, 0, 0}},      // 24: U+005D ], else missing
  {dots + 192, 0x3F, 200, {0, 0, 0}},        // 25: U+005E ^, else missing
  {dots + 200, 0x3F, 200, {-13, 0, 0}},      // 26: U+005F _, else missing
  {dots + 208, 0x3F, 200, {-20, 0, 0}},      // 27: U+0060 `, else missing
  {dots + 216, 0x3F, 200, {-20, 0, 0}},      // 28: U+007B {, else missing
  {dots + 224, 0x3F, 200, {0, 0, 0}},        // 29: U+007C |, else missing
  {dots + 232, 0x3F, 200, {-21, 0, 0}},      // 30: U+007D }, else missing
  {dots + 240, 0x3F, 200, {-18, 0, 0}},      // 31: U+007E ~, else missing
  {dots + 248, 0x69, 100, {0, 0, 0}},        // 32: U+0438 и, else romanized
  {dots + 256, 0x3F, 200, {-1, 0, 0}},       // 33: U+0439 й, else missing
  {dots + 264, 0x3F, 200, {0, 0, 0}},        // 34: {dot}, else missing
  {nullptr, 0x69, 4, {0, 0, 0}},             // 35: U+0049 I, similar
  {nullptr, 0x48, 4, {0, 0, 0}},             // 36: U+0068 h, similar
};

// Characters of several cells, or of none
const Token sequences[] LCDGLYPH_FLASH = {
  0,                                         // 0
};

// First code point, how many, what the first shows
const Run runs[] LCDGLYPH_FLASH = {
  {0x0009, 1, 0x20},                         // U+0009
  {0x0021, 15, glyph(1)},                    // U+0021 ! to U+002F /
  {0x003A, 5, glyph(16)},                    // U+003A : to U+003E >
  {0x0040, 1, glyph(21)},                    // U+0040 @
  {0x0049, 1, glyph(35)},                    // U+0049 I
  {0x005B, 6, glyph(22)},                    // U+005B [ to U+0060 `
  {0x0068, 1, glyph(36)},                    // U+0068 h
  {0x007B, 4, glyph(28)},                    // U+007B { to U+007E ~
  {0x00A0, 1, 0x20},                         // U+00A0
  {0x00AD, 1, sequence(0)},                  // U+00AD
  {0x0300, 112, sequence(0)},                // U+0300 to U+036F
  {0x0413, 1, 0x80},                         // U+0413 Г
  {0x0438, 2, glyph(32)},                    // U+0438 и to U+0439 й
  {0x200B, 5, sequence(0)},                  // U+200B to U+200F
  {0x202F, 1, 0x20},                         // U+202F
  {0x2060, 5, sequence(0)},                  // U+2060 to U+2064
  {0xFE00, 16, sequence(0)},                 // U+FE00 to U+FE0F
  {0xFEFF, 1, sequence(0)},                  // U+FEFF
  {0x100000, 1, glyph(34)},                  // {dot}
};

// Letter, mark, the two together
const Composition compositions[] LCDGLYPH_FLASH = {
  {0x0438, 0x0306, 0x0439},                  // U+0439 й
};

}  // namespace charset_tables

const ::lcdglyph::Charset charset LCDGLYPH_FLASH = {
  ::lcdglyph::Cell::dots_5x8, 8,
  {0x04, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x10, 0x40, 0x00, 0x00, 0x00, 0x00, 0x00, 0x08},
  charset_tables::runs, 19,
  charset_tables::glyphs, 37,
  charset_tables::sequences,
  charset_tables::compositions, 1,
};

}  // namespace menu

#endif
