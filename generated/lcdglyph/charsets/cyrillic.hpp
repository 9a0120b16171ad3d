#pragma once
#include <lcdglyph/charset.hpp>
static_assert(::lcdglyph::table::reads_format(1),
              "this header is for another version of lcdglyph; generate it again");
namespace lcdglyph {
namespace charsets {
namespace cyrillic_tables {
using namespace ::lcdglyph::table;

// CGRAM patterns
const uint8_t dots[] LCDGLYPH_FLASH = {
  // U+005C \ (backslash)
  0x00,  // .....
  0x10,  // #....
  0x08,  // .#...
  0x04,  // ..#..
  0x02,  // ...#.
  0x01,  // ....#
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
  // U+00B0 °
  0x1C,  // ###..
  0x14,  // #.#..
  0x1C,  // ###..
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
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
  0x0A,  // .#.#.
  0x00,  // .....
  0x0E,  // .###.
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x0E,  // .###.
  0x00,  // .....
  // U+0454 є
  0x00,  // .....
  0x00,  // .....
  0x0E,  // .###.
  0x11,  // #...#
  0x1C,  // ###..
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+0457 ї
  0x0A,  // .#.#.
  0x00,  // .....
  0x0C,  // .##..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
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
  // U+0491 ґ
  0x00,  // .....
  0x01,  // ....#
  0x1F,  // #####
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x00,  // .....
};

// Pattern, ROM code without a slot, the harm of that, stand-ins
const Glyph glyphs[] LCDGLYPH_FLASH = {
  {nullptr, 0x3F, 200, {0, 0, 0}},           // 0: any other, missing
  {dots + 0, 0x2F, 30, {0, 0, 0}},           // 1: U+005C \, else similar
  {dots + 8, 0x28, 30, {0, 0, 0}},           // 2: U+007B {, else similar
  {dots + 16, 0x6C, 30, {0, 0, 0}},          // 3: U+007C |, else similar
  {dots + 24, 0x29, 30, {0, 0, 0}},          // 4: U+007D }, else similar
  {dots + 32, 0x2D, 30, {0, 0, 0}},          // 5: U+007E ~, else similar
  {dots + 40, 0x6F, 30, {0, 0, 0}},          // 6: U+00B0 °, else similar
  {dots + 48, 0x45, 6, {2, 0, 0}},           // 7: U+0404 Є, else similar
  {dots + 56, 0x49, 4, {0, 0, 0}},           // 8: U+0407 Ї, else similar
  {dots + 64, 0x65, 8, {-2, 0, 0}},          // 9: U+0454 є, else similar
  {dots + 72, 0x69, 4, {0, 0, 0}},           // 10: U+0457 ї, else similar
  {dots + 80, 0xA1, 4, {0, 0, 0}},           // 11: U+0490 Ґ, else similar
  {dots + 88, 0xB4, 4, {0, 0, 0}},           // 12: U+0491 ґ, else similar
};

// Characters of several cells, or of none
const Token sequences[] LCDGLYPH_FLASH = {
  0,                                         // 0
};

// First code point, how many, what the first shows
const Run runs[] LCDGLYPH_FLASH = {
  {0x0009, 1, 0x20},                         // U+0009
  {0x005C, 1, glyph(1)},                     // U+005C \ (backslash)
  {0x007B, 4, glyph(2)},                     // U+007B { to U+007E ~
  {0x00A0, 1, 0x20},                         // U+00A0
  {0x00AB, 1, 0xC8},                         // U+00AB «
  {0x00AD, 1, sequence(0)},                  // U+00AD
  {0x00B0, 1, glyph(6)},                     // U+00B0 °
  {0x00BB, 1, 0xC9},                         // U+00BB »
  {0x02BC, 1, 0x27},                         // U+02BC ʼ
  {0x0300, 112, sequence(0)},                // U+0300 to U+036F
  {0x0401, 1, 0xA2},                         // U+0401 Ё
  {0x0404, 1, glyph(7)},                     // U+0404 Є
  {0x0406, 1, 0x49},                         // U+0406 І
  {0x0407, 1, glyph(8)},                     // U+0407 Ї
  {0x0410, 1, 0x41},                         // U+0410 А
  {0x0411, 1, 0xA0},                         // U+0411 Б
  {0x0412, 1, 0x42},                         // U+0412 В
  {0x0413, 1, 0xA1},                         // U+0413 Г
  {0x0414, 1, 0xE0},                         // U+0414 Д
  {0x0415, 1, 0x45},                         // U+0415 Е
  {0x0416, 4, 0xA3},                         // U+0416 Ж to U+0419 Й
  {0x041A, 1, 0x4B},                         // U+041A К
  {0x041B, 1, 0xA7},                         // U+041B Л
  {0x041C, 1, 0x4D},                         // U+041C М
  {0x041D, 1, 0x48},                         // U+041D Н
  {0x041E, 1, 0x4F},                         // U+041E О
  {0x041F, 1, 0xA8},                         // U+041F П
  {0x0420, 1, 0x50},                         // U+0420 Р
  {0x0421, 1, 0x43},                         // U+0421 С
  {0x0422, 1, 0x54},                         // U+0422 Т
  {0x0423, 2, 0xA9},                         // U+0423 У to U+0424 Ф
  {0x0425, 1, 0x58},                         // U+0425 Х
  {0x0426, 1, 0xE1},                         // U+0426 Ц
  {0x0427, 2, 0xAB},                         // U+0427 Ч to U+0428 Ш
  {0x0429, 1, 0xE2},                         // U+0429 Щ
  {0x042A, 2, 0xAD},                         // U+042A Ъ to U+042B Ы
  {0x042C, 1, 0x62},                         // U+042C Ь
  {0x042D, 3, 0xAF},                         // U+042D Э to U+042F Я
  {0x0430, 1, 0x61},                         // U+0430 а
  {0x0431, 3, 0xB2},                         // U+0431 б to U+0433 г
  {0x0434, 1, 0xE3},                         // U+0434 д
  {0x0435, 1, 0x65},                         // U+0435 е
  {0x0436, 8, 0xB6},                         // U+0436 ж to U+043D н
  {0x043E, 1, 0x6F},                         // U+043E о
  {0x043F, 1, 0xBE},                         // U+043F п
  {0x0440, 1, 0x70},                         // U+0440 р
  {0x0441, 1, 0x63},                         // U+0441 с
  {0x0442, 1, 0xBF},                         // U+0442 т
  {0x0443, 1, 0x79},                         // U+0443 у
  {0x0444, 1, 0xE4},                         // U+0444 ф
  {0x0445, 1, 0x78},                         // U+0445 х
  {0x0446, 1, 0xE5},                         // U+0446 ц
  {0x0447, 2, 0xC0},                         // U+0447 ч to U+0448 ш
  {0x0449, 1, 0xE6},                         // U+0449 щ
  {0x044A, 6, 0xC2},                         // U+044A ъ to U+044F я
  {0x0451, 1, 0xB5},                         // U+0451 ё
  {0x0454, 1, glyph(9)},                     // U+0454 є
  {0x0456, 1, 0x69},                         // U+0456 і
  {0x0457, 1, glyph(10)},                    // U+0457 ї
  {0x0490, 2, glyph(11)},                    // U+0490 Ґ to U+0491 ґ
  {0x200B, 5, sequence(0)},                  // U+200B to U+200F
  {0x2013, 1, 0x2D},                         // U+2013 –
  {0x2014, 1, 0x2D},                         // U+2014 —
  {0x2019, 1, 0x27},                         // U+2019 ’
  {0x202F, 1, 0x20},                         // U+202F
  {0x2060, 5, sequence(0)},                  // U+2060 to U+2064
  {0x2116, 1, 0xCC},                         // U+2116 №
  {0xFE00, 16, sequence(0)},                 // U+FE00 to U+FE0F
  {0xFEFF, 1, sequence(0)},                  // U+FEFF
};

// Letter, mark, the two together
const Composition compositions[] LCDGLYPH_FLASH = {
  {0x0415, 0x0308, 0x0401},                  // U+0401 Ё
  {0x0406, 0x0308, 0x0407},                  // U+0407 Ї
  {0x0418, 0x0306, 0x0419},                  // U+0419 Й
  {0x0438, 0x0306, 0x0439},                  // U+0439 й
  {0x0435, 0x0308, 0x0451},                  // U+0451 ё
  {0x0456, 0x0308, 0x0457},                  // U+0457 ї
};

}  // namespace cyrillic_tables

const ::lcdglyph::Charset cyrillic LCDGLYPH_FLASH = {
  ::lcdglyph::Cell::dots_5x8, 8,
  {0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0x7C, 0x5C, 0x7C, 0x7C, 0x7C},
  cyrillic_tables::runs, 69,
  cyrillic_tables::glyphs, 13,
  cyrillic_tables::sequences,
  cyrillic_tables::compositions, 6,
};
}
}
