// Made by `lcdglyph generate a00.toml`. Edit that file, not this one.
// For the ROM a00, 5x8 dots. Its tables take 2633 bytes of flash on AVR.
#ifndef LCDGLYPH_GENERATED_37E87844
#define LCDGLYPH_GENERATED_37E87844

#include <lcdglyph/charset.hpp>

static_assert(::lcdglyph::table::reads_format(2),
              "this header is for another version of lcdglyph; generate it again");

#include <lcdglyph/rules.hpp>

namespace lcdglyph {
namespace charsets {

namespace a00_tables {
using namespace ::lcdglyph::table;

// CGRAM patterns. One may begin in the last rows of the one before
const uint8_t dots[] LCDGLYPH_FLASH = {
  // U+00B9 ¹
  0x04,  // ..#..
  0x0C,  // .##..
  0x04,  // ..#..
  0x04,  // ..#..
  0x0E,  // .###.
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+301C 〜
         // .....
         // .....
  0x08,  // .#...
  0x15,  // #.#.#
  0x02,  // ...#.
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+00BA º
  0x0E,  // .###.
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  0x1F,  // #####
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
  // U+207B ⁻
         // .....
         // .....
  0x0E,  // .###.
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  0x00,  // .....
  // U+00C4 Ä
  0x0A,  // .#.#.
  0x00,  // .....
  0x0E,  // .###.
  0x11,  // #...#
  0x1F,  // #####
  0x11,  // #...#
  0x11,  // #...#
  0x00,  // .....
  // U+00DC Ü
         // #...#
         // .....
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+00D6 Ö
  0x11,  // #...#
  0x0E,  // .###.
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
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
  // U+201E „
         // .....
         // .....
         // .....
         // .....
  0x1B,  // ##.##
  0x09,  // .#..#
  0x12,  // #..#.
  0x00,  // .....
  // U+20AC €
  0x07,  // ..###
  0x08,  // .#...
  0x1E,  // ####.
  0x08,  // .#...
  0x1E,  // ####.
  0x08,  // .#...
  0x07,  // ..###
  0x00,  // .....
};

// Pattern, ROM code without a slot, the harm of that, stand-ins, traits
const Glyph glyphs[] LCDGLYPH_FLASH = {
  {nullptr, 0x3F, 200, {0, 0, 0}, 0x00},         // 0: any other, missing
  {dots + 21, 0x2F, 30, {0, 0, 0}, 0x00},        // 1: U+005C \, else similar
  {dots + 27, 0x2D, 30, {0, 0, 0}, 0x10},        // 2: U+007E ~, else similar
  {dots + 0, 0x31, 4, {0, 0, 0}, 0x10},          // 3: U+00B9 ¹, else similar
  {dots + 14, 0xDF, 3, {0, 0, 0}, 0x00},         // 4: U+00BA º, else similar
  {dots + 41, 0xE1, 4, {0, 0, 0}, 0x00},         // 5: U+00C4 Ä, else similar
  {dots + 55, 0xEF, 4, {0, 0, 0}, 0x00},         // 6: U+00D6 Ö, else similar
  {dots + 47, 0xF5, 4, {0, 0, 0}, 0x00},         // 7: U+00DC Ü, else similar
  {dots + 63, 0x22, 3, {0, 0, 0}, 0x00},         // 8: U+201C “, else similar
  {dots + 67, 0x22, 3, {0, 0, 0}, 0x00},         // 9: U+201E „, else similar
  {dots + 33, 0x2D, 4, {0, 0, 0}, 0x10},         // 10: U+207B ⁻, else similar
  {dots + 75, 0x3F, 200, {0, 0, 0}, 0x00},       // 11: U+20AC €, else missing
  {dots + 6, 0x3F, 200, {0, 0, 0}, 0x00},        // 12: U+301C 〜, else missing
  {nullptr, 0xA2, 3, {0, 0, 0}, 0x00},           // 13: U+300E 『, similar
  {nullptr, 0xA3, 3, {0, 0, 0}, 0x00},           // 14: U+300F 』, similar
  {nullptr, 0xA7, 4, {0, 0, 0}, 0x00},           // 15: U+3041 ぁ, similar
  {nullptr, 0xB1, 4, {0, 0, 0}, 0x00},           // 16: U+3042 あ, similar
  {nullptr, 0xA8, 4, {0, 0, 0}, 0x00},           // 17: U+3043 ぃ, similar
  {nullptr, 0xB2, 4, {0, 0, 0}, 0x00},           // 18: U+3044 い, similar
  {nullptr, 0xA9, 4, {0, 0, 0}, 0x00},           // 19: U+3045 ぅ, similar
  {nullptr, 0xB3, 4, {0, 0, 0}, 0x00},           // 20: U+3046 う, similar
  {nullptr, 0xAA, 4, {0, 0, 0}, 0x00},           // 21: U+3047 ぇ, similar
  {nullptr, 0xB4, 4, {0, 0, 0}, 0x00},           // 22: U+3048 え, similar
  {nullptr, 0xAB, 4, {0, 0, 0}, 0x00},           // 23: U+3049 ぉ, similar
  {nullptr, 0xB5, 4, {0, 0, 0}, 0x00},           // 24: U+304A お, similar
  {nullptr, 0xB6, 4, {0, 0, 0}, 0x00},           // 25: U+304B か, similar
  {nullptr, 0xDE, 4, {0, 0, 0}, 0x00},           // 26: U+304C が, similar
  {nullptr, 0xB7, 4, {0, 0, 0}, 0x00},           // 27: U+304D き, similar
  {nullptr, 0xB8, 4, {0, 0, 0}, 0x00},           // 28: U+304F く, similar
  {nullptr, 0xB9, 4, {0, 0, 0}, 0x00},           // 29: U+3051 け, similar
  {nullptr, 0xBA, 4, {0, 0, 0}, 0x00},           // 30: U+3053 こ, similar
  {nullptr, 0xBB, 4, {0, 0, 0}, 0x00},           // 31: U+3055 さ, similar
  {nullptr, 0xBC, 4, {0, 0, 0}, 0x00},           // 32: U+3057 し, similar
  {nullptr, 0xBD, 4, {0, 0, 0}, 0x00},           // 33: U+3059 す, similar
  {nullptr, 0xBE, 4, {0, 0, 0}, 0x00},           // 34: U+305B せ, similar
  {nullptr, 0xBF, 4, {0, 0, 0}, 0x00},           // 35: U+305D そ, similar
  {nullptr, 0xC0, 4, {0, 0, 0}, 0x00},           // 36: U+305F た, similar
  {nullptr, 0xC1, 4, {0, 0, 0}, 0x00},           // 37: U+3061 ち, similar
  {nullptr, 0xAF, 4, {0, 0, 0}, 0x00},           // 38: U+3063 っ, similar
  {nullptr, 0xC2, 4, {0, 0, 0}, 0x00},           // 39: U+3064 つ, similar
  {nullptr, 0xC3, 4, {0, 0, 0}, 0x00},           // 40: U+3066 て, similar
  {nullptr, 0xC4, 4, {0, 0, 0}, 0x00},           // 41: U+3068 と, similar
  {nullptr, 0xC5, 4, {0, 0, 0}, 0x00},           // 42: U+306A な, similar
  {nullptr, 0xC6, 4, {0, 0, 0}, 0x00},           // 43: U+306B に, similar
  {nullptr, 0xC7, 4, {0, 0, 0}, 0x00},           // 44: U+306C ぬ, similar
  {nullptr, 0xC8, 4, {0, 0, 0}, 0x00},           // 45: U+306D ね, similar
  {nullptr, 0xC9, 4, {0, 0, 0}, 0x00},           // 46: U+306E の, similar
  {nullptr, 0xCA, 4, {0, 0, 0}, 0x00},           // 47: U+306F は, similar
  {nullptr, 0xDF, 4, {0, 0, 0}, 0x00},           // 48: U+3071 ぱ, similar
  {nullptr, 0xCB, 4, {0, 0, 0}, 0x00},           // 49: U+3072 ひ, similar
  {nullptr, 0xCC, 4, {0, 0, 0}, 0x00},           // 50: U+3075 ふ, similar
  {nullptr, 0xCD, 4, {0, 0, 0}, 0x00},           // 51: U+3078 へ, similar
  {nullptr, 0xCE, 4, {0, 0, 0}, 0x00},           // 52: U+307B ほ, similar
  {nullptr, 0xCF, 4, {0, 0, 0}, 0x00},           // 53: U+307E ま, similar
  {nullptr, 0xD0, 4, {0, 0, 0}, 0x00},           // 54: U+307F み, similar
  {nullptr, 0xD1, 4, {0, 0, 0}, 0x00},           // 55: U+3080 む, similar
  {nullptr, 0xD2, 4, {0, 0, 0}, 0x00},           // 56: U+3081 め, similar
  {nullptr, 0xD3, 4, {0, 0, 0}, 0x00},           // 57: U+3082 も, similar
  {nullptr, 0xAC, 4, {0, 0, 0}, 0x00},           // 58: U+3083 ゃ, similar
  {nullptr, 0xD4, 4, {0, 0, 0}, 0x00},           // 59: U+3084 や, similar
  {nullptr, 0xAD, 4, {0, 0, 0}, 0x00},           // 60: U+3085 ゅ, similar
  {nullptr, 0xD5, 4, {0, 0, 0}, 0x00},           // 61: U+3086 ゆ, similar
  {nullptr, 0xAE, 4, {0, 0, 0}, 0x00},           // 62: U+3087 ょ, similar
  {nullptr, 0xD6, 4, {0, 0, 0}, 0x00},           // 63: U+3088 よ, similar
  {nullptr, 0xD7, 4, {0, 0, 0}, 0x00},           // 64: U+3089 ら, similar
  {nullptr, 0xD8, 4, {0, 0, 0}, 0x00},           // 65: U+308A り, similar
  {nullptr, 0xD9, 4, {0, 0, 0}, 0x00},           // 66: U+308B る, similar
  {nullptr, 0xDA, 4, {0, 0, 0}, 0x00},           // 67: U+308C れ, similar
  {nullptr, 0xDB, 4, {0, 0, 0}, 0x00},           // 68: U+308D ろ, similar
  {nullptr, 0xDC, 8, {0, 0, 0}, 0x00},           // 69: U+308E ゎ, similar
  {nullptr, 0xDC, 4, {0, 0, 0}, 0x00},           // 70: U+308F わ, similar
  {nullptr, 0xB2, 8, {0, 0, 0}, 0x00},           // 71: U+3090 ゐ, similar
  {nullptr, 0xB4, 8, {0, 0, 0}, 0x00},           // 72: U+3091 ゑ, similar
  {nullptr, 0xA6, 4, {0, 0, 0}, 0x00},           // 73: U+3092 を, similar
  {nullptr, 0xDD, 4, {0, 0, 0}, 0x00},           // 74: U+3093 ん, similar
  {nullptr, 0xB6, 8, {0, 0, 0}, 0x00},           // 75: U+3095 ゕ, similar
  {nullptr, 0xB9, 8, {0, 0, 0}, 0x00},           // 76: U+3096 ゖ, similar
};

// Characters of several cells, or of none
const Token sequences[] LCDGLYPH_FLASH = {
  0,                                             // 0
  glyph(3), 0,                                   // 1
  glyph(25), glyph(26), 0,                       // 3
  glyph(27), glyph(26), 0,                       // 6
  glyph(28), glyph(26), 0,                       // 9
  glyph(29), glyph(26), 0,                       // 12
  glyph(30), glyph(26), 0,                       // 15
  glyph(31), glyph(26), 0,                       // 18
  glyph(32), glyph(26), 0,                       // 21
  glyph(33), glyph(26), 0,                       // 24
  glyph(34), glyph(26), 0,                       // 27
  glyph(35), glyph(26), 0,                       // 30
  glyph(36), glyph(26), 0,                       // 33
  glyph(37), glyph(26), 0,                       // 36
  glyph(39), glyph(26), 0,                       // 39
  glyph(40), glyph(26), 0,                       // 42
  glyph(41), glyph(26), 0,                       // 45
  glyph(47), glyph(26), 0,                       // 48
  glyph(47), glyph(48), 0,                       // 51
  glyph(49), glyph(26), 0,                       // 54
  glyph(49), glyph(48), 0,                       // 57
  glyph(50), glyph(26), 0,                       // 60
  glyph(50), glyph(48), 0,                       // 63
  glyph(51), glyph(26), 0,                       // 66
  glyph(51), glyph(48), 0,                       // 69
  glyph(52), glyph(26), 0,                       // 72
  glyph(52), glyph(48), 0,                       // 75
  glyph(20), glyph(26), 0,                       // 78
  0xDE, 0,                                       // 81
  0xDF, 0,                                       // 83
  0xB6, 0xDE, 0,                                 // 85
  0xB7, 0xDE, 0,                                 // 88
  0xB8, 0xDE, 0,                                 // 91
  0xB9, 0xDE, 0,                                 // 94
  0xBA, 0xDE, 0,                                 // 97
  0xBB, 0xDE, 0,                                 // 100
  0xBC, 0xDE, 0,                                 // 103
  0xBD, 0xDE, 0,                                 // 106
  0xBE, 0xDE, 0,                                 // 109
  0xBF, 0xDE, 0,                                 // 112
  0xC0, 0xDE, 0,                                 // 115
  0xC1, 0xDE, 0,                                 // 118
  0xC2, 0xDE, 0,                                 // 121
  0xC3, 0xDE, 0,                                 // 124
  0xC4, 0xDE, 0,                                 // 127
  0xCA, 0xDE, 0,                                 // 130
  0xCA, 0xDF, 0,                                 // 133
  0xCB, 0xDE, 0,                                 // 136
  0xCB, 0xDF, 0,                                 // 139
  0xCC, 0xDE, 0,                                 // 142
  0xCC, 0xDF, 0,                                 // 145
  0xCD, 0xDE, 0,                                 // 148
  0xCD, 0xDF, 0,                                 // 151
  0xCE, 0xDE, 0,                                 // 154
  0xCE, 0xDF, 0,                                 // 157
  0xB3, 0xDE, 0,                                 // 160
  0xDC, 0xDE, 0,                                 // 163
  0xA6, 0xDE, 0,                                 // 166
};

// What each character of a run shows: below 0x40 a glyph, else a ROM code
const uint8_t lists[] LCDGLYPH_FLASH = {
  0xEC, 0xED, 0x00, 0x5C,                        // U+00A2 ¢ to U+00A5 ¥
  0xDF, 0x00, 0x00, 0x00, 0x00, 0xE4,            // U+00B0 ° to U+00B5 µ
  0x06, 0x00, 0x00, 0x00, 0x00, 0x00, 0x07, 0x00, // U+00D6 Ö to U+00DD Ý
  0x00, 0xE2, 0x00, 0x00, 0x00, 0x00, 0xE1,      // U+00DE Þ to U+00E4 ä
  0xEE, 0x00, 0x00, 0x00, 0x00, 0xEF, 0xFD, 0x00, // U+00F1 ñ to U+00F8 ø
  0x00, 0x00, 0x00, 0xF5,                        // U+00F9 ù to U+00FC ü
  0xE0, 0xE2, 0x00, 0x00, 0xE3, 0x00, 0x00, 0xF2, // U+03B1 α to U+03B8 θ
  0x00, 0x00, 0x00, 0xE4, 0x00, 0x00, 0x00, 0xF7, // U+03B9 ι to U+03C0 π
  0xE6, 0x00, 0xE5,                              // U+03C1 ρ to U+03C3 σ
  0x08, 0x00, 0x09,                              // U+201C “ to U+201E „
  0x7F, 0x00, 0x7E,                              // U+2190 ← to U+2192 →
  0xE8, 0x00, 0x00, 0x00, 0xF3,                  // U+221A √ to U+221E ∞
  0xA4, 0xA1,                                    // U+3001 、 to U+3002 。
  0xA2, 0xA3, 0x0D, 0x0E,                        // U+300C 「 to U+300F 』
  0xDE, 0xDF, 0x00, 0x00, 0x00, 0x00, 0xA7, 0xB1, // U+309B ゛ to U+30A2 ア
  0xA8, 0xB2, 0xA9, 0xB3, 0xAA, 0xB4, 0xAB, 0xB5, // U+30A3 ィ to U+30AA オ
  0xB6,                                          // U+30AB カ
  0xAF, 0xC2,                                    // U+30C3 ッ to U+30C4 ツ
  0xCF, 0xD0, 0xD1, 0xD2, 0xD3, 0xAC, 0xD4, 0xAD, // U+30DE マ to U+30E5 ュ
  0xD5, 0xAE, 0xD6, 0xD7, 0xD8, 0xD9, 0xDA, 0xDB, // U+30E6 ユ to U+30ED ロ
  0xDC, 0x12, 0x16, 0xA6, 0xDD,                  // U+30EF ワ to U+30F3 ン
  0x19, 0x1D,                                    // U+30F5 ヵ to U+30F6 ヶ
  0xA5, 0xB0,                                    // U+30FB ・ to U+30FC ー
};

// First code point, how many, what the first shows
const Run runs[] LCDGLYPH_FLASH = {
  {0x0009, 1, 0x20},                             // U+0009
  {0x005C, 1, glyph(1)},                         // U+005C \ (backslash)
  {0x007E, 1, glyph(2)},                         // U+007E ~
  {0x00A0, 1, 0x20},                             // U+00A0
  {0x00A2, 4, List{0}},                          // U+00A2 ¢ to U+00A5 ¥
  {0x00AD, 1, sequence(0)},                      // U+00AD
  {0x00B0, 6, List{4}},                          // U+00B0 ° to U+00B5 µ
  {0x00B9, 1, sequence(1)},                      // U+00B9 ¹
  {0x00BA, 1, glyph(4)},                         // U+00BA º
  {0x00C4, 1, glyph(5)},                         // U+00C4 Ä
  {0x00D6, 15, List{10}},                        // U+00D6 Ö to U+00E4 ä
  {0x00F1, 12, List{25}},                        // U+00F1 ñ to U+00FC ü
  {0x02E3, 1, 0xEB},                             // U+02E3 ˣ
  {0x0300, 112, sequence(0)},                    // U+0300 to U+036F
  {0x03A3, 1, 0xF6},                             // U+03A3 Σ
  {0x03A9, 1, 0xF4},                             // U+03A9 Ω
  {0x03B1, 19, List{37}},                        // U+03B1 α to U+03C3 σ
  {0x200B, 5, sequence(0)},                      // U+200B to U+200F
  {0x2013, 1, 0x2D},                             // U+2013 –
  {0x2014, 1, 0x2D},                             // U+2014 —
  {0x2019, 1, 0x27},                             // U+2019 ’
  {0x201C, 3, List{56}},                         // U+201C “ to U+201E „
  {0x202F, 1, 0x20},                             // U+202F
  {0x2060, 5, sequence(0)},                      // U+2060 to U+2064
  {0x207B, 1, glyph(10)},                        // U+207B ⁻
  {0x20AC, 1, glyph(11)},                        // U+20AC €
  {0x2126, 1, 0xF4},                             // U+2126 Ω
  {0x2190, 3, List{59}},                         // U+2190 ← to U+2192 →
  {0x221A, 5, List{62}},                         // U+221A √ to U+221E ∞
  {0x2588, 1, 0xFF},                             // U+2588 █
  {0x3000, 1, 0x20},                             // U+3000
  {0x3001, 2, List{67}},                         // U+3001 、 to U+3002 。
  {0x300C, 4, List{69}},                         // U+300C 「 to U+300F 』
  {0x301C, 1, glyph(12)},                        // U+301C 〜
  {0x3041, 11, glyph(15)},                       // U+3041 ぁ to U+304B か
  {0x304C, 1, sequence(3)},                      // U+304C が
  {0x304D, 1, glyph(27)},                        // U+304D き
  {0x304E, 1, sequence(6)},                      // U+304E ぎ
  {0x304F, 1, glyph(28)},                        // U+304F く
  {0x3050, 1, sequence(9)},                      // U+3050 ぐ
  {0x3051, 1, glyph(29)},                        // U+3051 け
  {0x3052, 1, sequence(12)},                     // U+3052 げ
  {0x3053, 1, glyph(30)},                        // U+3053 こ
  {0x3054, 1, sequence(15)},                     // U+3054 ご
  {0x3055, 1, glyph(31)},                        // U+3055 さ
  {0x3056, 1, sequence(18)},                     // U+3056 ざ
  {0x3057, 1, glyph(32)},                        // U+3057 し
  {0x3058, 1, sequence(21)},                     // U+3058 じ
  {0x3059, 1, glyph(33)},                        // U+3059 す
  {0x305A, 1, sequence(24)},                     // U+305A ず
  {0x305B, 1, glyph(34)},                        // U+305B せ
  {0x305C, 1, sequence(27)},                     // U+305C ぜ
  {0x305D, 1, glyph(35)},                        // U+305D そ
  {0x305E, 1, sequence(30)},                     // U+305E ぞ
  {0x305F, 1, glyph(36)},                        // U+305F た
  {0x3060, 1, sequence(33)},                     // U+3060 だ
  {0x3061, 1, glyph(37)},                        // U+3061 ち
  {0x3062, 1, sequence(36)},                     // U+3062 ぢ
  {0x3063, 2, glyph(38)},                        // U+3063 っ to U+3064 つ
  {0x3065, 1, sequence(39)},                     // U+3065 づ
  {0x3066, 1, glyph(40)},                        // U+3066 て
  {0x3067, 1, sequence(42)},                     // U+3067 で
  {0x3068, 1, glyph(41)},                        // U+3068 と
  {0x3069, 1, sequence(45)},                     // U+3069 ど
  {0x306A, 6, glyph(42)},                        // U+306A な to U+306F は
  {0x3070, 1, sequence(48)},                     // U+3070 ば
  {0x3071, 1, sequence(51)},                     // U+3071 ぱ
  {0x3072, 1, glyph(49)},                        // U+3072 ひ
  {0x3073, 1, sequence(54)},                     // U+3073 び
  {0x3074, 1, sequence(57)},                     // U+3074 ぴ
  {0x3075, 1, glyph(50)},                        // U+3075 ふ
  {0x3076, 1, sequence(60)},                     // U+3076 ぶ
  {0x3077, 1, sequence(63)},                     // U+3077 ぷ
  {0x3078, 1, glyph(51)},                        // U+3078 へ
  {0x3079, 1, sequence(66)},                     // U+3079 べ
  {0x307A, 1, sequence(69)},                     // U+307A ぺ
  {0x307B, 1, glyph(52)},                        // U+307B ほ
  {0x307C, 1, sequence(72)},                     // U+307C ぼ
  {0x307D, 1, sequence(75)},                     // U+307D ぽ
  {0x307E, 22, glyph(53)},                       // U+307E ま to U+3093 ん
  {0x3094, 1, sequence(78)},                     // U+3094 ゔ
  {0x3095, 2, glyph(75)},                        // U+3095 ゕ to U+3096 ゖ
  {0x3099, 1, sequence(81)},                     // U+3099
  {0x309A, 1, sequence(83)},                     // U+309A
  {0x309B, 17, List{73}},                        // U+309B ゛ to U+30AB カ
  {0x30AC, 1, sequence(85)},                     // U+30AC ガ
  {0x30AD, 1, 0xB7},                             // U+30AD キ
  {0x30AE, 1, sequence(88)},                     // U+30AE ギ
  {0x30AF, 1, 0xB8},                             // U+30AF ク
  {0x30B0, 1, sequence(91)},                     // U+30B0 グ
  {0x30B1, 1, 0xB9},                             // U+30B1 ケ
  {0x30B2, 1, sequence(94)},                     // U+30B2 ゲ
  {0x30B3, 1, 0xBA},                             // U+30B3 コ
  {0x30B4, 1, sequence(97)},                     // U+30B4 ゴ
  {0x30B5, 1, 0xBB},                             // U+30B5 サ
  {0x30B6, 1, sequence(100)},                    // U+30B6 ザ
  {0x30B7, 1, 0xBC},                             // U+30B7 シ
  {0x30B8, 1, sequence(103)},                    // U+30B8 ジ
  {0x30B9, 1, 0xBD},                             // U+30B9 ス
  {0x30BA, 1, sequence(106)},                    // U+30BA ズ
  {0x30BB, 1, 0xBE},                             // U+30BB セ
  {0x30BC, 1, sequence(109)},                    // U+30BC ゼ
  {0x30BD, 1, 0xBF},                             // U+30BD ソ
  {0x30BE, 1, sequence(112)},                    // U+30BE ゾ
  {0x30BF, 1, 0xC0},                             // U+30BF タ
  {0x30C0, 1, sequence(115)},                    // U+30C0 ダ
  {0x30C1, 1, 0xC1},                             // U+30C1 チ
  {0x30C2, 1, sequence(118)},                    // U+30C2 ヂ
  {0x30C3, 2, List{90}},                         // U+30C3 ッ to U+30C4 ツ
  {0x30C5, 1, sequence(121)},                    // U+30C5 ヅ
  {0x30C6, 1, 0xC3},                             // U+30C6 テ
  {0x30C7, 1, sequence(124)},                    // U+30C7 デ
  {0x30C8, 1, 0xC4},                             // U+30C8 ト
  {0x30C9, 1, sequence(127)},                    // U+30C9 ド
  {0x30CA, 6, 0xC5},                             // U+30CA ナ to U+30CF ハ
  {0x30D0, 1, sequence(130)},                    // U+30D0 バ
  {0x30D1, 1, sequence(133)},                    // U+30D1 パ
  {0x30D2, 1, 0xCB},                             // U+30D2 ヒ
  {0x30D3, 1, sequence(136)},                    // U+30D3 ビ
  {0x30D4, 1, sequence(139)},                    // U+30D4 ピ
  {0x30D5, 1, 0xCC},                             // U+30D5 フ
  {0x30D6, 1, sequence(142)},                    // U+30D6 ブ
  {0x30D7, 1, sequence(145)},                    // U+30D7 プ
  {0x30D8, 1, 0xCD},                             // U+30D8 ヘ
  {0x30D9, 1, sequence(148)},                    // U+30D9 ベ
  {0x30DA, 1, sequence(151)},                    // U+30DA ペ
  {0x30DB, 1, 0xCE},                             // U+30DB ホ
  {0x30DC, 1, sequence(154)},                    // U+30DC ボ
  {0x30DD, 1, sequence(157)},                    // U+30DD ポ
  {0x30DE, 16, List{92}},                        // U+30DE マ to U+30ED ロ
  {0x30EE, 1, glyph(70)},                        // U+30EE ヮ
  {0x30EF, 5, List{108}},                        // U+30EF ワ to U+30F3 ン
  {0x30F4, 1, sequence(160)},                    // U+30F4 ヴ
  {0x30F5, 2, List{113}},                        // U+30F5 ヵ to U+30F6 ヶ
  {0x30F7, 1, sequence(163)},                    // U+30F7 ヷ
  {0x30FA, 1, sequence(166)},                    // U+30FA ヺ
  {0x30FB, 2, List{115}},                        // U+30FB ・ to U+30FC ー
  {0x4E07, 1, 0xFB},                             // U+4E07 万
  {0x5186, 1, 0xFC},                             // U+5186 円
  {0x5343, 1, 0xFA},                             // U+5343 千
  {0xFDD0, 1, 0xE9},                             // U+FDD0
  {0xFDD1, 1, 0xF8},                             // U+FDD1
  {0xFE00, 16, sequence(0)},                     // U+FE00 to U+FE0F
  {0xFEFF, 1, sequence(0)},                      // U+FEFF
  {0xFF01, 59, 0x21},                            // U+FF01 ！ to U+FF3B ［
  {0xFF3C, 1, glyph(1)},                         // U+FF3C ＼
  {0xFF3D, 33, 0x5D},                            // U+FF3D ］ to U+FF5D ｝
  {0xFF5E, 1, glyph(2)},                         // U+FF5E ～
  {0xFF61, 61, 0xA1},                            // U+FF61 ｡ to U+FF9D ﾝ
  {0xFF9E, 1, sequence(81)},                     // U+FF9E ﾞ
  {0xFF9F, 1, sequence(83)},                     // U+FF9F ﾟ
  {0xFFE5, 1, 0x5C},                             // U+FFE5 ￥
};

// Letter, mark, the two together
const Composition compositions[] LCDGLYPH_FLASH = {
  {0x207B, 0x00B9, 0xFDD0},                      // U+FDD0
  {0x0078, 0x0304, 0xFDD1},                      // U+FDD1
  {0x0041, 0x0308, 0x00C4},                      // U+00C4 Ä
  {0x004F, 0x0308, 0x00D6},                      // U+00D6 Ö
  {0x0055, 0x0308, 0x00DC},                      // U+00DC Ü
  {0x0061, 0x0308, 0x00E4},                      // U+00E4 ä
  {0x006F, 0x0308, 0x00F6},                      // U+00F6 ö
  {0x0075, 0x0308, 0x00FC},                      // U+00FC ü
  {0x304B, 0x3099, 0x304C},                      // U+304C が
  {0x304D, 0x3099, 0x304E},                      // U+304E ぎ
  {0x304F, 0x3099, 0x3050},                      // U+3050 ぐ
  {0x3051, 0x3099, 0x3052},                      // U+3052 げ
  {0x3053, 0x3099, 0x3054},                      // U+3054 ご
  {0x3055, 0x3099, 0x3056},                      // U+3056 ざ
  {0x3057, 0x3099, 0x3058},                      // U+3058 じ
  {0x3059, 0x3099, 0x305A},                      // U+305A ず
  {0x305B, 0x3099, 0x305C},                      // U+305C ぜ
  {0x305D, 0x3099, 0x305E},                      // U+305E ぞ
  {0x305F, 0x3099, 0x3060},                      // U+3060 だ
  {0x3061, 0x3099, 0x3062},                      // U+3062 ぢ
  {0x3064, 0x3099, 0x3065},                      // U+3065 づ
  {0x3066, 0x3099, 0x3067},                      // U+3067 で
  {0x3068, 0x3099, 0x3069},                      // U+3069 ど
  {0x306F, 0x3099, 0x3070},                      // U+3070 ば
  {0x306F, 0x309A, 0x3071},                      // U+3071 ぱ
  {0x3072, 0x3099, 0x3073},                      // U+3073 び
  {0x3072, 0x309A, 0x3074},                      // U+3074 ぴ
  {0x3075, 0x3099, 0x3076},                      // U+3076 ぶ
  {0x3075, 0x309A, 0x3077},                      // U+3077 ぷ
  {0x3078, 0x3099, 0x3079},                      // U+3079 べ
  {0x3078, 0x309A, 0x307A},                      // U+307A ぺ
  {0x307B, 0x3099, 0x307C},                      // U+307C ぼ
  {0x307B, 0x309A, 0x307D},                      // U+307D ぽ
  {0x3046, 0x3099, 0x3094},                      // U+3094 ゔ
  {0x30AB, 0x3099, 0x30AC},                      // U+30AC ガ
  {0x30AD, 0x3099, 0x30AE},                      // U+30AE ギ
  {0x30AF, 0x3099, 0x30B0},                      // U+30B0 グ
  {0x30B1, 0x3099, 0x30B2},                      // U+30B2 ゲ
  {0x30B3, 0x3099, 0x30B4},                      // U+30B4 ゴ
  {0x30B5, 0x3099, 0x30B6},                      // U+30B6 ザ
  {0x30B7, 0x3099, 0x30B8},                      // U+30B8 ジ
  {0x30B9, 0x3099, 0x30BA},                      // U+30BA ズ
  {0x30BB, 0x3099, 0x30BC},                      // U+30BC ゼ
  {0x30BD, 0x3099, 0x30BE},                      // U+30BE ゾ
  {0x30BF, 0x3099, 0x30C0},                      // U+30C0 ダ
  {0x30C1, 0x3099, 0x30C2},                      // U+30C2 ヂ
  {0x30C4, 0x3099, 0x30C5},                      // U+30C5 ヅ
  {0x30C6, 0x3099, 0x30C7},                      // U+30C7 デ
  {0x30C8, 0x3099, 0x30C9},                      // U+30C9 ド
  {0x30CF, 0x3099, 0x30D0},                      // U+30D0 バ
  {0x30CF, 0x309A, 0x30D1},                      // U+30D1 パ
  {0x30D2, 0x3099, 0x30D3},                      // U+30D3 ビ
  {0x30D2, 0x309A, 0x30D4},                      // U+30D4 ピ
  {0x30D5, 0x3099, 0x30D6},                      // U+30D6 ブ
  {0x30D5, 0x309A, 0x30D7},                      // U+30D7 プ
  {0x30D8, 0x3099, 0x30D9},                      // U+30D9 ベ
  {0x30D8, 0x309A, 0x30DA},                      // U+30DA ペ
  {0x30DB, 0x3099, 0x30DC},                      // U+30DC ボ
  {0x30DB, 0x309A, 0x30DD},                      // U+30DD ポ
  {0x30A6, 0x3099, 0x30F4},                      // U+30F4 ヴ
  {0xFF66, 0xFF9E, 0x30FA},                      // U+30FA ヺ
  {0xFF73, 0xFF9E, 0x30F4},                      // U+30F4 ヴ
  {0xFF76, 0xFF9E, 0x30AC},                      // U+30AC ガ
  {0xFF77, 0xFF9E, 0x30AE},                      // U+30AE ギ
  {0xFF78, 0xFF9E, 0x30B0},                      // U+30B0 グ
  {0xFF79, 0xFF9E, 0x30B2},                      // U+30B2 ゲ
  {0xFF7A, 0xFF9E, 0x30B4},                      // U+30B4 ゴ
  {0xFF7B, 0xFF9E, 0x30B6},                      // U+30B6 ザ
  {0xFF7C, 0xFF9E, 0x30B8},                      // U+30B8 ジ
  {0xFF7D, 0xFF9E, 0x30BA},                      // U+30BA ズ
  {0xFF7E, 0xFF9E, 0x30BC},                      // U+30BC ゼ
  {0xFF7F, 0xFF9E, 0x30BE},                      // U+30BE ゾ
  {0xFF80, 0xFF9E, 0x30C0},                      // U+30C0 ダ
  {0xFF81, 0xFF9E, 0x30C2},                      // U+30C2 ヂ
  {0xFF82, 0xFF9E, 0x30C5},                      // U+30C5 ヅ
  {0xFF83, 0xFF9E, 0x30C7},                      // U+30C7 デ
  {0xFF84, 0xFF9E, 0x30C9},                      // U+30C9 ド
  {0xFF8A, 0xFF9E, 0x30D0},                      // U+30D0 バ
  {0xFF8B, 0xFF9E, 0x30D3},                      // U+30D3 ビ
  {0xFF8C, 0xFF9E, 0x30D6},                      // U+30D6 ブ
  {0xFF8D, 0xFF9E, 0x30D9},                      // U+30D9 ベ
  {0xFF8E, 0xFF9E, 0x30DC},                      // U+30DC ボ
  {0xFF9C, 0xFF9E, 0x30F7},                      // U+30F7 ヷ
  {0xFF8A, 0xFF9F, 0x30D1},                      // U+30D1 パ
  {0xFF8B, 0xFF9F, 0x30D4},                      // U+30D4 ピ
  {0xFF8C, 0xFF9F, 0x30D7},                      // U+30D7 プ
  {0xFF8D, 0xFF9F, 0x30DA},                      // U+30DA ペ
  {0xFF8E, 0xFF9F, 0x30DD},                      // U+30DD ポ
};

}  // namespace a00_tables

const ::lcdglyph::Charset a00 LCDGLYPH_FLASH = {
  ::lcdglyph::Cell::dots_5x8, 8,
  {0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xDC, 0xFC, 0x7C, 0x7C},
  a00_tables::runs, 152,
  a00_tables::glyphs, 77,
  a00_tables::sequences,
  a00_tables::compositions, 88,
  ::lcdglyph::Page::usual,
  a00_tables::lists,
  nullptr,
  nullptr,
};

}  // namespace charsets
}  // namespace lcdglyph

#endif
