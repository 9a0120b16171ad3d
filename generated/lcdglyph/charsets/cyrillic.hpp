// Made by `lcdglyph generate cyrillic.toml`. Edit that file, not this one.
// For the ROM cyrillic, 5x8 dots. Its tables take 999 bytes of flash on AVR.
#ifndef LCDGLYPH_GENERATED_A0E30796
#define LCDGLYPH_GENERATED_A0E30796

#include <lcdglyph/charset.hpp>

static_assert(::lcdglyph::table::reads_format(2),
              "this header is for another version of lcdglyph; generate it again");

#include <lcdglyph/rules.hpp>

namespace lcdglyph {
namespace charsets {

namespace cyrillic_tables {
using namespace ::lcdglyph::table;

// CGRAM patterns. One may begin in the last rows of the one before
const uint8_t dots[] LCDGLYPH_FLASH = {
  // U+007D }
  0x08,  // .#...
  0x04,  // ..#..
  0x04,  // ..#..
  0x02,  // ...#.
  0x04,  // ..#..
  0x04,  // ..#..
  0x08,  // .#...
  0x00,  // .....
  // U+045D ѝ
         // .....
  0x08,  // .#...
  0x04,  // ..#..
  0x11,  // #...#
  0x13,  // #..##
  0x15,  // #.#.#
  0x19,  // ##..#
  0x00,  // .....
  // U+00B0 °
  0x1C,  // ###..
  0x14,  // #.#..
  0x1C,  // ###..
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+0459 љ
         // .....
         // .....
  0x0C,  // .##..
  0x0C,  // .##..
  0x0F,  // .####
  0x0D,  // .##.#
  0x17,  // #.###
  0x00,  // .....
  // U+0400 Ѐ
  0x08,  // .#...
  0x04,  // ..#..
  0x1F,  // #####
  0x10,  // #....
  0x1E,  // ####.
  0x10,  // #....
  0x1F,  // #####
  0x00,  // .....
  // U+0491 ґ
         // .....
  0x01,  // ....#
  0x1F,  // #####
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x00,  // .....
  // U+0402 Ђ
  0x1E,  // ####.
  0x08,  // .#...
  0x08,  // .#...
  0x0E,  // .###.
  0x09,  // .#..#
  0x09,  // .#..#
  0x0A,  // .#.#.
  0x00,  // .....
  // U+0457 ї
         // .#.#.
         // .....
  0x0C,  // .##..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x0E,  // .###.
  0x00,  // .....
  // U+0403 Ѓ
  0x02,  // ...#.
  0x1F,  // #####
  0x11,  // #...#
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x00,  // .....
  // U+0404 Є
  0x0E,  // .###.
  0x11,  // #...#
  0x10,  // #....
  0x1C,  // ###..
  0x10,  // #....
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+0407 Ї
  0x15,  // #.#.#
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x0E,  // .###.
  0x00,  // .....
  // U+0409 Љ
  0x0C,  // .##..
  0x0C,  // .##..
  0x0C,  // .##..
  0x0F,  // .####
  0x0D,  // .##.#
  0x0D,  // .##.#
  0x17,  // #.###
  0x00,  // .....
  // U+040A Њ
  0x14,  // #.#..
  0x14,  // #.#..
  0x14,  // #.#..
  0x1E,  // ####.
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x16,  // #.##.
  0x00,  // .....
  // U+040B Ћ
  0x1E,  // ####.
  0x08,  // .#...
  0x08,  // .#...
  0x0E,  // .###.
  0x09,  // .#..#
  0x09,  // .#..#
  0x09,  // .#..#
  0x00,  // .....
  // U+040C Ќ
  0x02,  // ...#.
  0x14,  // #.#..
  0x11,  // #...#
  0x12,  // #..#.
  0x1C,  // ###..
  0x12,  // #..#.
  0x11,  // #...#
  0x00,  // .....
  // U+040D Ѝ
  0x08,  // .#...
  0x05,  // ..#.#
  0x11,  // #...#
  0x13,  // #..##
  0x15,  // #.#.#
  0x19,  // ##..#
  0x11,  // #...#
  0x00,  // .....
  // U+040F Џ
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x1F,  // #####
  0x04,  // ..#..
  // U+007C |
         // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x00,  // .....
  // U+00A2 ¢
         // .....
  0x04,  // ..#..
  0x0E,  // .###.
  0x14,  // #.#..
  0x15,  // #.#.#
  0x0E,  // .###.
  0x04,  // ..#..
  0x00,  // .....
  // U+045F џ
         // .....
  0x00,  // .....
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x1F,  // #####
  0x04,  // ..#..
  // U+040E Ў
         // ..#..
  0x15,  // #.#.#
  0x11,  // #...#
  0x0A,  // .#.#.
  0x04,  // ..#..
  0x08,  // .#...
  0x10,  // #....
  0x00,  // .....
  // U+0450 ѐ
  0x08,  // .#...
  0x04,  // ..#..
  0x0E,  // .###.
  0x11,  // #...#
  0x1F,  // #####
  0x10,  // #....
  0x0E,  // .###.
  0x00,  // .....
  // U+0452 ђ
  0x08,  // .#...
  0x1E,  // ####.
  0x08,  // .#...
  0x0E,  // .###.
  0x09,  // .#..#
  0x09,  // .#..#
  0x09,  // .#..#
  0x02,  // ...#.
  // U+007B {
         // ...#.
  0x04,  // ..#..
  0x04,  // ..#..
  0x08,  // .#...
  0x04,  // ..#..
  0x04,  // ..#..
  0x02,  // ...#.
  0x00,  // .....
  // U+005C \ (backslash)
         // .....
  0x10,  // #....
  0x08,  // .#...
  0x04,  // ..#..
  0x02,  // ...#.
  0x01,  // ....#
  0x00,  // .....
  0x00,  // .....
  // U+007E ~
         // .....
         // .....
  0x08,  // .#...
  0x15,  // #.#.#
  0x02,  // ...#.
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+0454 є
         // .....
         // .....
  0x0E,  // .###.
  0x11,  // #...#
  0x1C,  // ###..
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+0453 ѓ
  0x02,  // ...#.
  0x04,  // ..#..
  0x00,  // .....
  0x1F,  // #####
  0x11,  // #...#
  0x10,  // #....
  0x10,  // #....
  0x00,  // .....
  // U+045B ћ
  0x08,  // .#...
  0x1E,  // ####.
  0x08,  // .#...
  0x0E,  // .###.
  0x09,  // .#..#
  0x09,  // .#..#
  0x09,  // .#..#
  0x00,  // .....
  // U+045C ќ
  0x02,  // ...#.
  0x04,  // ..#..
  0x12,  // #..#.
  0x14,  // #.#..
  0x18,  // ##...
  0x14,  // #.#..
  0x12,  // #..#.
  0x00,  // .....
  // U+045E ў
  0x0A,  // .#.#.
  0x04,  // ..#..
  0x11,  // #...#
  0x11,  // #...#
  0x0F,  // .####
  0x01,  // ....#
  0x0E,  // .###.
  0x00,  // .....
  // U+0490 Ґ
  0x01,  // ....#
  0x1F,  // #####
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x00,  // .....
  // U+201C “
  0x09,  // .#..#
  0x12,  // #..#.
  0x1B,  // ##.##
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+045A њ
         // .....
         // .....
  0x14,  // #.#..
  0x14,  // #.#..
  0x1E,  // ####.
  0x15,  // #.#.#
  0x16,  // #.##.
  0x00,  // .....
};

// Pattern, ROM code without a slot, the harm of that, stand-ins, traits
const Glyph glyphs[] LCDGLYPH_FLASH = {
  {nullptr, 0x3F, 200, {0, 0, 0}, 0x00},         // 0: any other, missing
  {dots + 180, 0x2F, 30, {0, 0, 0}, 0x00},       // 1: U+005C \, else similar
  {dots + 173, 0x28, 30, {0, 0, 0}, 0x00},       // 2: U+007B {, else similar
  {dots + 129, 0x6C, 30, {0, 0, 0}, 0x00},       // 3: U+007C |, else similar
  {dots + 0, 0x29, 30, {0, 0, 0}, 0x00},         // 4: U+007D }, else similar
  {dots + 186, 0x2D, 30, {0, 0, 0}, 0x10},       // 5: U+007E ~, else similar
  {dots + 136, 0x63, 30, {0, 0, 0}, 0x00},       // 6: U+00A2 ¢, else similar
  {dots + 15, 0x6F, 30, {0, 0, 0}, 0x10},        // 7: U+00B0 °, else similar
  {dots + 29, 0x45, 4, {0, 0, 0}, 0x0E},         // 8: U+0400 Ѐ, else similar
  {dots + 44, 0x44, 100, {12, 0, 0}, 0x0E},      // 9: U+0402 Ђ, else romanized
  {dots + 58, 0xA1, 4, {0, 0, 0}, 0x0E},         // 10: U+0403 Ѓ, else similar
  {dots + 66, 0x45, 6, {12, 0, 0}, 0x0E},        // 11: U+0404 Є, else similar
  {dots + 74, 0x49, 4, {0, 0, 0}, 0x0E},         // 12: U+0407 Ї, else similar
  {dots + 82, 0x4C, 100, {12, 0, 0}, 0x0E},      // 13: U+0409 Љ, else romanized
  {dots + 90, 0x4E, 100, {12, 0, 0}, 0x0E},      // 14: U+040A Њ, else romanized
  {dots + 98, 0x68, 100, {12, 0, 0}, 0x0E},      // 15: U+040B Ћ, else romanized
  {dots + 106, 0x4B, 4, {0, 0, 0}, 0x0E},        // 16: U+040C Ќ, else similar
  {dots + 114, 0xA5, 4, {0, 0, 0}, 0x0E},        // 17: U+040D Ѝ, else similar
  {dots + 150, 0xA9, 4, {0, 0, 0}, 0x0E},        // 18: U+040E Ў, else similar
  {dots + 122, 0x44, 100, {12, 0, 0}, 0x0E},     // 19: U+040F Џ, else romanized
  {dots + 158, 0x65, 4, {0, 0, 0}, 0x0A},        // 20: U+0450 ѐ, else similar
  {dots + 166, 0x64, 100, {-12, 0, 0}, 0x0A},    // 21: U+0452 ђ, else romanized
  {dots + 200, 0xB4, 4, {0, 0, 0}, 0x0A},        // 22: U+0453 ѓ, else similar
  {dots + 192, 0x65, 8, {-12, 0, 0}, 0x0A},      // 23: U+0454 є, else similar
  {dots + 50, 0x69, 4, {0, 0, 0}, 0x0A},         // 24: U+0457 ї, else similar
  {dots + 21, 0x6C, 100, {-12, 0, 0}, 0x0A},     // 25: U+0459 љ, else romanized
  {dots + 246, 0x3F, 201, {-12, 0, 0}, 0x0A},    // 26: U+045A њ, else missing
  {dots + 208, 0x68, 100, {-12, 0, 0}, 0x0A},    // 27: U+045B ћ, else romanized
  {dots + 216, 0xBA, 4, {0, 0, 0}, 0x0A},        // 28: U+045C ќ, else similar
  {dots + 7, 0xB8, 4, {0, 0, 0}, 0x0A},          // 29: U+045D ѝ, else similar
  {dots + 224, 0x79, 4, {0, 0, 0}, 0x0A},        // 30: U+045E ў, else similar
  {dots + 143, 0x64, 100, {-12, 0, 0}, 0x0A},    // 31: U+045F џ, else romanized
  {dots + 232, 0xA1, 4, {0, 0, 0}, 0x0E},        // 32: U+0490 Ґ, else similar
  {dots + 36, 0xB4, 4, {0, 0, 0}, 0x0A},         // 33: U+0491 ґ, else similar
  {dots + 240, 0x22, 3, {0, 0, 0}, 0x00},        // 34: U+201C “, else similar
};

// Characters of several cells, or of none
const Token sequences[] LCDGLYPH_FLASH = {
  0,                                             // 0
};

// What each character of a run shows: below 0x40 a glyph, else a ROM code
const uint8_t lists[] LCDGLYPH_FLASH = {
  0x06, 0xCF, 0x00, 0x00, 0x00, 0xFD, 0xE8, 0x00, // U+00A2 ¢ to U+00A9 ©
  0x00, 0xC8,                                    // U+00AA ª to U+00AB «
  0x07, 0x00, 0x00, 0x00, 0xE7, 0x00, 0xFE, 0xDF, // U+00B0 ° to U+00B7 ·
  0x00, 0x00, 0x00, 0xC9, 0xF0, 0xF2, 0xF3, 0xCD, // U+00B8 ¸ to U+00BF ¿
  0xEB, 0x00, 0xEA,                              // U+00E7 ç to U+00E9 é
  0x08, 0xA2, 0x09, 0x0A, 0x0B, 0x53, 0x49, 0x0C, // U+0400 Ѐ to U+0407 Ї
  0x4A, 0x0D, 0x0E, 0x0F, 0x10, 0x11, 0x12, 0x13, // U+0408 Ј to U+040F Џ
  0x41, 0xA0, 0x42, 0xA1, 0xE0, 0x45, 0xA3, 0xA4, // U+0410 А to U+0417 З
  0xA5, 0xA6, 0x4B, 0xA7, 0x4D, 0x48, 0x4F, 0xA8, // U+0418 И to U+041F П
  0x50, 0x43, 0x54, 0xA9, 0xAA, 0x58, 0xE1, 0xAB, // U+0420 Р to U+0427 Ч
  0xAC, 0xE2, 0xAD, 0xAE, 0x62, 0xAF, 0xB0, 0xB1, // U+0428 Ш to U+042F Я
  0x61, 0xB2, 0xB3, 0xB4, 0xE3, 0x65, 0xB6, 0xB7, // U+0430 а to U+0437 з
  0xB8, 0xB9, 0xBA, 0xBB, 0xBC, 0xBD, 0x6F, 0xBE, // U+0438 и to U+043F п
  0x70, 0x63, 0xBF, 0x79, 0xE4, 0x78, 0xE5, 0xC0, // U+0440 р to U+0447 ч
  0xC1, 0xE6, 0xC2, 0xC3, 0xC4, 0xC5, 0xC6, 0xC7, // U+0448 ш to U+044F я
  0x14, 0xB5, 0x15, 0x16, 0x17, 0x73, 0x69, 0x18, // U+0450 ѐ to U+0457 ї
  0x6A,                                          // U+0458 ј
  0x22, 0xCB, 0xCA,                              // U+201C “ to U+201E „
  0xD9, 0x00, 0xDA,                              // U+2191 ↑ to U+2193 ↓
};

// First code point, how many, what the first shows
const Run runs[] LCDGLYPH_FLASH = {
  {0x0009, 1, 0x20},                             // U+0009
  {0x005C, 1, glyph(1)},                         // U+005C \ (backslash)
  {0x007B, 4, glyph(2)},                         // U+007B { to U+007E ~
  {0x00A0, 1, 0x20},                             // U+00A0
  {0x00A2, 10, List{0}},                         // U+00A2 ¢ to U+00AB «
  {0x00AD, 1, sequence(0)},                      // U+00AD
  {0x00B0, 16, List{10}},                        // U+00B0 ° to U+00BF ¿
  {0x00E7, 3, List{26}},                         // U+00E7 ç to U+00E9 é
  {0x0133, 1, 0xEC},                             // U+0133 ĳ
  {0x0192, 1, 0xCE},                             // U+0192 ƒ
  {0x02BC, 1, 0x27},                             // U+02BC ʼ
  {0x02DC, 1, 0xE9},                             // U+02DC ˜
  {0x0300, 112, sequence(0)},                    // U+0300 to U+036F
  {0x0400, 89, List{29}},                        // U+0400 Ѐ to U+0458 ј
  {0x0459, 7, glyph(25)},                        // U+0459 љ to U+045F џ
  {0x0490, 2, glyph(32)},                        // U+0490 Ґ to U+0491 ґ
  {0x200B, 5, sequence(0)},                      // U+200B to U+200F
  {0x2013, 1, 0x2D},                             // U+2013 –
  {0x2014, 1, 0x2D},                             // U+2014 —
  {0x2019, 1, 0x27},                             // U+2019 ’
  {0x201C, 3, List{118}},                        // U+201C “ to U+201E „
  {0x202F, 1, 0x20},                             // U+202F
  {0x2060, 5, sequence(0)},                      // U+2060 to U+2064
  {0x2116, 1, 0xCC},                             // U+2116 №
  {0x2153, 1, 0xF1},                             // U+2153 ⅓
  {0x2160, 2, 0xD7},                             // U+2160 Ⅰ to U+2161 Ⅱ
  {0x2191, 3, List{121}},                        // U+2191 ↑ to U+2193 ↓
  {0x21B5, 1, 0x7E},                             // U+21B5 ↵
  {0x21E4, 2, 0xDB},                             // U+21E4 ⇤ to U+21E5 ⇥
  {0x2588, 1, 0xFF},                             // U+2588 █
  {0x25CB, 1, 0xEF},                             // U+25CB ○
  {0xFE00, 16, sequence(0)},                     // U+FE00 to U+FE0F
  {0xFEFF, 1, sequence(0)},                      // U+FEFF
  {0x1F514, 1, 0xED},                            // U+1F514 🔔
};

// Letter, mark, the two together
const Composition compositions[] LCDGLYPH_FLASH = {
  {0x0415, 0x0300, 0x0400},                      // U+0400 Ѐ
  {0x0415, 0x0308, 0x0401},                      // U+0401 Ё
  {0x0413, 0x0301, 0x0403},                      // U+0403 Ѓ
  {0x0406, 0x0308, 0x0407},                      // U+0407 Ї
  {0x041A, 0x0301, 0x040C},                      // U+040C Ќ
  {0x0418, 0x0300, 0x040D},                      // U+040D Ѝ
  {0x0423, 0x0306, 0x040E},                      // U+040E Ў
  {0x0418, 0x0306, 0x0419},                      // U+0419 Й
  {0x0438, 0x0306, 0x0439},                      // U+0439 й
  {0x0435, 0x0300, 0x0450},                      // U+0450 ѐ
  {0x0435, 0x0308, 0x0451},                      // U+0451 ё
  {0x0433, 0x0301, 0x0453},                      // U+0453 ѓ
  {0x0456, 0x0308, 0x0457},                      // U+0457 ї
  {0x043A, 0x0301, 0x045C},                      // U+045C ќ
  {0x0438, 0x0300, 0x045D},                      // U+045D ѝ
  {0x0443, 0x0306, 0x045E},                      // U+045E ў
};

}  // namespace cyrillic_tables

const ::lcdglyph::Charset cyrillic LCDGLYPH_FLASH = {
  ::lcdglyph::Cell::dots_5x8, 8,
  {0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0x7C, 0x5C, 0x7C, 0x7C, 0x7C},
  cyrillic_tables::runs, 34,
  cyrillic_tables::glyphs, 35,
  cyrillic_tables::sequences,
  cyrillic_tables::compositions, 16,
  ::lcdglyph::Page::usual,
  cyrillic_tables::lists,
  nullptr,
  nullptr,
};

}  // namespace charsets
}  // namespace lcdglyph

#endif
