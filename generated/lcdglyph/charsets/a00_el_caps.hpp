// Made by `lcdglyph generate a00_el_caps.toml`. Edit that file, not this one.
// For the ROM a00, 5x8 dots. Its tables take 1606 bytes of flash on AVR.
#ifndef LCDGLYPH_GENERATED_F47671D9
#define LCDGLYPH_GENERATED_F47671D9

#include <lcdglyph/charset.hpp>

static_assert(::lcdglyph::table::reads_format(2),
              "this header is for another version of lcdglyph; generate it again");

#include <lcdglyph/rules.hpp>

namespace lcdglyph {
namespace charsets {

namespace a00_el_caps_tables {
using namespace ::lcdglyph::table;

// CGRAM patterns. One may begin in the last rows of the one before
const uint8_t dots[] LCDGLYPH_FLASH = {
  // U+0386 Ά
  0x12,  // #..#.
  0x15,  // #.#.#
  0x09,  // .#..#
  0x09,  // .#..#
  0x0F,  // .####
  0x09,  // .#..#
  0x09,  // .#..#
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
  // U+00AB «
         // .....
         // .....
  0x05,  // ..#.#
  0x0A,  // .#.#.
  0x14,  // #.#..
  0x0A,  // .#.#.
  0x05,  // ..#.#
  0x00,  // .....
  // U+00BB »
         // .....
  0x00,  // .....
  0x14,  // #.#..
  0x0A,  // .#.#.
  0x05,  // ..#.#
  0x0A,  // .#.#.
  0x14,  // #.#..
  0x00,  // .....
  // U+03B3 γ
         // .....
  0x00,  // .....
  0x11,  // #...#
  0x09,  // .#..#
  0x0A,  // .#.#.
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  // U+0394 Δ
         // ..#..
         // ..#..
  0x0A,  // .#.#.
  0x0A,  // .#.#.
  0x11,  // #...#
  0x11,  // #...#
  0x1F,  // #####
  0x00,  // .....
  // U+039E Ξ
         // #####
         // .....
  0x00,  // .....
  0x0E,  // .###.
  0x00,  // .....
  0x00,  // .....
  0x1F,  // #####
  0x00,  // .....
  // U+03C8 ψ
         // .....
  0x04,  // ..#..
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x0E,  // .###.
  0x04,  // ..#..
  // U+03A8 Ψ
         // #.#.#
         // #.#.#
         // #.#.#
         // #.#.#
         // .###.
         // ..#..
  0x04,  // ..#..
  0x00,  // .....
  // U+0388 Έ
  0x17,  // #.###
  0x14,  // #.#..
  0x04,  // ..#..
  0x07,  // ..###
  0x04,  // ..#..
  0x04,  // ..#..
  0x07,  // ..###
  0x00,  // .....
  // U+03B7 η
         // .....
  0x00,  // .....
  0x16,  // #.##.
  0x19,  // ##..#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x01,  // ....#
  // U+0389 Ή
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x05,  // ..#.#
  0x07,  // ..###
  0x05,  // ..#.#
  0x05,  // ..#.#
  0x05,  // ..#.#
  0x00,  // .....
  // U+03B9 ι
         // .....
  0x00,  // .....
  0x0C,  // .##..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x03,  // ...##
  0x00,  // .....
  // U+038A Ί
  0x17,  // #.###
  0x12,  // #..#.
  0x02,  // ...#.
  0x02,  // ...#.
  0x02,  // ...#.
  0x02,  // ...#.
  0x07,  // ..###
  0x00,  // .....
  // U+03BA κ
         // .....
  0x00,  // .....
  0x12,  // #..#.
  0x14,  // #.#..
  0x18,  // ##...
  0x14,  // #.#..
  0x12,  // #..#.
  0x00,  // .....
  // U+038E Ύ
  0x10,  // #....
  0x15,  // #.#.#
  0x05,  // ..#.#
  0x05,  // ..#.#
  0x02,  // ...#.
  0x02,  // ...#.
  0x02,  // ...#.
  0x00,  // .....
  // U+03C3 σ
         // .....
  0x00,  // .....
  0x0F,  // .####
  0x12,  // #..#.
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+038F Ώ
  0x10,  // #....
  0x0E,  // .###.
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x0A,  // .#.#.
  0x1B,  // ##.##
  0x00,  // .....
  // U+03C4 τ
         // .....
  0x00,  // .....
  0x1F,  // #####
  0x04,  // ..#..
  0x04,  // ..#..
  0x05,  // ..#.#
  0x02,  // ...#.
  0x00,  // .....
  // U+0390 ΐ
  0x02,  // ...#.
  0x15,  // #.#.#
  0x00,  // .....
  0x0C,  // .##..
  0x04,  // ..#..
  0x04,  // ..#..
  0x03,  // ...##
  0x00,  // .....
  // U+03C5 υ
         // .....
  0x00,  // .....
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+0393 Γ
  0x1F,  // #####
  0x11,  // #...#
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x00,  // .....
  // U+03C6 φ
         // .....
  0x00,  // .....
  0x0E,  // .###.
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x0E,  // .###.
  0x04,  // ..#..
  // U+039B Λ
         // ..#..
  0x04,  // ..#..
  0x0A,  // .#.#.
  0x0A,  // .#.#.
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x00,  // .....
  // U+03AB Ϋ
         // #...#
         // .....
  0x11,  // #...#
  0x0A,  // .#.#.
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x00,  // .....
  // U+0398 Θ
  0x0E,  // .###.
  0x11,  // #...#
  0x11,  // #...#
  0x1F,  // #####
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+03C7 χ
         // .....
  0x00,  // .....
  0x11,  // #...#
  0x0A,  // .#.#.
  0x04,  // ..#..
  0x04,  // ..#..
  0x0A,  // .#.#.
  0x11,  // #...#
  // U+03A0 Π
  0x1F,  // #####
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x00,  // .....
  // U+03C9 ω
         // .....
  0x00,  // .....
  0x0A,  // .#.#.
  0x11,  // #...#
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x0A,  // .#.#.
  0x00,  // .....
  // U+03CA ϊ
         // .#.#.
         // .....
  0x0C,  // .##..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x03,  // ...##
  0x00,  // .....
  // U+03A6 Φ
  0x04,  // ..#..
  0x0E,  // .###.
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x0E,  // .###.
  0x04,  // ..#..
  0x00,  // .....
  // U+03A9 Ω
  0x0E,  // .###.
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x0A,  // .#.#.
  0x0A,  // .#.#.
  0x1B,  // ##.##
  0x00,  // .....
  // U+03AA Ϊ
  0x15,  // #.#.#
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x04,  // ..#..
  0x0E,  // .###.
  0x00,  // .....
  // U+03AC ά
  0x02,  // ...#.
  0x04,  // ..#..
  0x09,  // .#..#
  0x15,  // #.#.#
  0x12,  // #..#.
  0x12,  // #..#.
  0x0D,  // .##.#
  0x00,  // .....
  // U+03AD έ
  0x02,  // ...#.
  0x04,  // ..#..
  0x0E,  // .###.
  0x10,  // #....
  0x0C,  // .##..
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+03AE ή
  0x02,  // ...#.
  0x04,  // ..#..
  0x16,  // #.##.
  0x19,  // ##..#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x01,  // ....#
  // U+03AF ί
  0x02,  // ...#.
  0x04,  // ..#..
  0x00,  // .....
  0x0C,  // .##..
  0x04,  // ..#..
  0x04,  // ..#..
  0x03,  // ...##
  0x00,  // .....
  // U+03B0 ΰ
  0x02,  // ...#.
  0x15,  // #.#.#
  0x00,  // .....
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+03B2 β
  0x0C,  // .##..
  0x12,  // #..#.
  0x12,  // #..#.
  0x1E,  // ####.
  0x11,  // #...#
  0x11,  // #...#
  0x1E,  // ####.
  0x10,  // #....
  // U+038C Ό
         // #....
  0x06,  // ..##.
  0x09,  // .#..#
  0x09,  // .#..#
  0x09,  // .#..#
  0x09,  // .#..#
  0x06,  // ..##.
  0x00,  // .....
  // U+03C2 ς
         // .....
  0x00,  // .....
  0x0F,  // .####
  0x10,  // #....
  0x10,  // #....
  0x0E,  // .###.
  0x01,  // ....#
  0x06,  // ..##.
  // U+03B4 δ
  0x0E,  // .###.
  0x08,  // .#...
  0x04,  // ..#..
  0x0E,  // .###.
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+03B6 ζ
  0x1F,  // #####
  0x04,  // ..#..
  0x08,  // .#...
  0x10,  // #....
  0x10,  // #....
  0x0E,  // .###.
  0x01,  // ....#
  0x06,  // ..##.
  // U+03BB λ
  0x08,  // .#...
  0x04,  // ..#..
  0x04,  // ..#..
  0x0A,  // .#.#.
  0x0A,  // .#.#.
  0x11,  // #...#
  0x11,  // #...#
  0x00,  // .....
  // U+03BE ξ
  0x0F,  // .####
  0x10,  // #....
  0x0E,  // .###.
  0x10,  // #....
  0x10,  // #....
  0x0E,  // .###.
  0x01,  // ....#
  0x06,  // ..##.
  // U+03CC ό
  0x02,  // ...#.
  0x04,  // ..#..
  0x0E,  // .###.
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+03CD ύ
  0x02,  // ...#.
  0x04,  // ..#..
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
  // U+03CE ώ
  0x02,  // ...#.
  0x04,  // ..#..
  0x11,  // #...#
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x15,  // #.#.#
  0x0A,  // .#.#.
  0x00,  // .....
  // U+03CB ϋ
         // .#.#.
         // .....
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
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
  // U+2126 Ω
  0x0E,  // .###.
  0x11,  // #...#
  0x11,  // #...#
  0x11,  // #...#
  0x0A,  // .#.#.
  0x0A,  // .#.#.
  0x1B,  // ##.##
  0x00,  // .....
};

// Pattern, ROM code without a slot, the harm of that, stand-ins, traits
const Glyph glyphs[] LCDGLYPH_FLASH = {
  {nullptr, 0x3F, 200, {0, 0, 0}, 0x00},         // 0: any other, missing
  {dots + 7, 0x2F, 30, {0, 0, 0}, 0x00},         // 1: U+005C \, else similar
  {dots + 13, 0x2D, 30, {0, 0, 0}, 0x10},        // 2: U+007E ~, else similar
  {dots + 19, 0x22, 6, {0, 0, 0}, 0x00},         // 3: U+00AB «, else similar
  {dots + 26, 0x22, 6, {0, 0, 0}, 0x00},         // 4: U+00BB », else similar
  {dots + 0, 0x41, 4, {0, 0, 0}, 0x0E},          // 5: U+0386 Ά, else similar
  {dots + 62, 0x45, 4, {0, 0, 0}, 0x0E},         // 6: U+0388 Έ, else similar
  {dots + 77, 0x48, 4, {0, 0, 0}, 0x0E},         // 7: U+0389 Ή, else similar
  {dots + 92, 0x49, 4, {0, 0, 0}, 0x0E},         // 8: U+038A Ί, else similar
  {dots + 287, 0x4F, 4, {0, 0, 0}, 0x0E},        // 9: U+038C Ό, else similar
  {dots + 107, 0x59, 4, {0, 0, 0}, 0x0E},        // 10: U+038E Ύ, else similar
  {dots + 122, 0xF4, 4, {0, 0, 0}, 0x0E},        // 11: U+038F Ώ, else similar
  {dots + 137, 0x69, 12, {34, 10, 22}, 0x0A},    // 12: U+0390 ΐ, else similar
  {dots + 152, 0x47, 100, {17, 0, 0}, 0x0E},     // 13: U+0393 Γ, else romanized
  {dots + 39, 0x44, 100, {17, 0, 0}, 0x0E},      // 14: U+0394 Δ, else romanized
  {dots + 180, 0xF2, 4, {0, 0, 0}, 0x0E},        // 15: U+0398 Θ, else similar
  {dots + 166, 0x4C, 100, {20, 0, 0}, 0x0E},     // 16: U+039B Λ, else romanized
  {dots + 45, 0xD0, 30, {20, 0, 0}, 0x0E},       // 17: U+039E Ξ, else similar
  {dots + 195, 0xF7, 4, {0, 0, 0}, 0x0E},        // 18: U+03A0 Π, else similar
  {dots + 216, 0x46, 100, {23, 0, 0}, 0x0E},     // 19: U+03A6 Φ, else romanized
  {dots + 54, 0x3F, 201, {24, 0, 0}, 0x0E},      // 20: U+03A8 Ψ, else missing
  {dots + 224, 0xF4, 0, {0, 0, 0}, 0x2E},        // 21: U+03A9 Ω, else rom
  {dots + 232, 0x49, 4, {0, 0, 0}, 0x0E},        // 22: U+03AA Ϊ, else similar
  {dots + 172, 0x59, 4, {0, 0, 0}, 0x0E},        // 23: U+03AB Ϋ, else similar
  {dots + 240, 0xE0, 4, {0, 0, 0}, 0x0A},        // 24: U+03AC ά, else similar
  {dots + 248, 0xE3, 4, {0, 0, 0}, 0x0A},        // 25: U+03AD έ, else similar
  {dots + 256, 0x6E, 8, {-19, 7, 0}, 0x0A},      // 26: U+03AE ή, else similar
  {dots + 264, 0x69, 8, {-19, 7, 0}, 0x0A},      // 27: U+03AF ί, else similar
  {dots + 272, 0x75, 12, {19, -5, 13}, 0x0A},    // 28: U+03B0 ΰ, else similar
  {dots + 280, 0xE2, 0, {0, 0, 0}, 0x2A},        // 29: U+03B2 β, else rom
  {dots + 33, 0x79, 6, {-17, 0, 0}, 0x0A},       // 30: U+03B3 γ, else similar
  {dots + 302, 0x64, 100, {-17, 0, 0}, 0x0A},    // 31: U+03B4 δ, else romanized
  {dots + 310, 0x5A, 4, {0, 0, 0}, 0x0A},        // 32: U+03B6 ζ, else similar
  {dots + 69, 0x6E, 4, {0, 0, 0}, 0x0A},         // 33: U+03B7 η, else similar
  {dots + 84, 0x69, 4, {0, 0, 0}, 0x0A},         // 34: U+03B9 ι, else similar
  {dots + 99, 0x6B, 4, {0, 0, 0}, 0x0A},         // 35: U+03BA κ, else similar
  {dots + 318, 0x6C, 100, {-20, 0, 0}, 0x0A},    // 36: U+03BB λ, else romanized
  {dots + 326, 0x3F, 201, {-20, 0, 0}, 0x0A},    // 37: U+03BE ξ, else missing
  {dots + 294, 0xE5, 4, {0, 0, 0}, 0x0A},        // 38: U+03C2 ς, else similar
  {dots + 114, 0xE5, 0, {0, 0, 0}, 0x2A},        // 39: U+03C3 σ, else rom
  {dots + 129, 0x54, 4, {0, 0, 0}, 0x0A},        // 40: U+03C4 τ, else similar
  {dots + 144, 0x75, 4, {0, 0, 0}, 0x0A},        // 41: U+03C5 υ, else similar
  {dots + 159, 0x66, 100, {-23, 0, 0}, 0x0A},    // 42: U+03C6 φ, else romanized
  {dots + 187, 0x78, 1, {0, 0, 0}, 0x0A},        // 43: U+03C7 χ, else similar
  {dots + 52, 0x3F, 201, {-24, 0, 0}, 0x0A},     // 44: U+03C8 ψ, else missing
  {dots + 202, 0xF4, 4, {0, 0, 0}, 0x0A},        // 45: U+03C9 ω, else similar
  {dots + 208, 0x69, 8, {-24, -12, 0}, 0x0A},    // 46: U+03CA ϊ, else similar
  {dots + 356, 0x75, 8, {-24, -6, 0}, 0x0A},     // 47: U+03CB ϋ, else similar
  {dots + 334, 0x6F, 4, {0, 0, 0}, 0x0A},        // 48: U+03CC ό, else similar
  {dots + 342, 0x75, 8, {-39, -8, 0}, 0x0A},     // 49: U+03CD ύ, else similar
  {dots + 350, 0xF4, 8, {-39, -5, 0}, 0x0A},     // 50: U+03CE ώ, else similar
  {dots + 364, 0x3F, 200, {0, 0, 0}, 0x00},      // 51: U+20AC €, else missing
  {dots + 372, 0xF4, 0, {0, 0, 0}, 0x2E},        // 52: U+2126 Ω, else rom
  {nullptr, 0xF6, 0, {0, 0, 0}, 0x0E},           // 53: U+03A3 Σ, rom
  {nullptr, 0xE0, 0, {0, 0, 0}, 0x0A},           // 54: U+03B1 α, rom
  {nullptr, 0xE3, 0, {0, 0, 0}, 0x0A},           // 55: U+03B5 ε, rom
  {nullptr, 0xF2, 0, {0, 0, 0}, 0x0A},           // 56: U+03B8 θ, rom
  {nullptr, 0xE4, 0, {0, 0, 0}, 0x8A},           // 57: U+03BC μ, rom
  {nullptr, 0x76, 0, {0, 0, 0}, 0x0A},           // 58: U+03BD ν, rom
  {nullptr, 0x6F, 0, {0, 0, 0}, 0x0A},           // 59: U+03BF ο, rom
  {nullptr, 0xF7, 0, {0, 0, 0}, 0x0A},           // 60: U+03C0 π, rom
  {nullptr, 0xE6, 0, {0, 0, 0}, 0x0A},           // 61: U+03C1 ρ, rom
};

// Characters of several cells, or of none
const Token sequences[] LCDGLYPH_FLASH = {
  0,                                             // 0
  glyph(0), 0,                                   // 1
};

// What each character of a run shows: below 0x40 a glyph, else a ROM code
const uint8_t lists[] LCDGLYPH_FLASH = {
  0xEC, 0xED, 0x00, 0x5C, 0x00, 0x00, 0x00, 0x00, // U+00A2 ¢ to U+00A9 ©
  0x00, 0x03,                                    // U+00AA ª to U+00AB «
  0xDF, 0x00, 0x00, 0x00, 0x00, 0xE4, 0x00, 0xA5, // U+00B0 ° to U+00B7 ·
  0xE2, 0x00, 0x00, 0x00, 0x00, 0xE1,            // U+00DF ß to U+00E4 ä
  0xEE, 0x00, 0x00, 0x00, 0x00, 0xEF, 0xFD, 0x00, // U+00F1 ñ to U+00F8 ø
  0x00, 0x00, 0x00, 0xF5,                        // U+00F9 ù to U+00FC ü
  0x05, 0xA5, 0x06, 0x07, 0x08, 0x00, 0x09, 0x00, // U+0386 Ά to U+038D
  0x0A, 0x0B, 0x0C, 0x41, 0x42, 0x0D, 0x0E, 0x45, // U+038E Ύ to U+0395 Ε
  0x5A, 0x48, 0x0F, 0x49, 0x4B, 0x10, 0x4D, 0x4E, // U+0396 Ζ to U+039D Ν
  0x11, 0x4F, 0x12, 0x50, 0x00, 0x35, 0x54, 0x59, // U+039E Ξ to U+03A5 Υ
  0x13, 0x58, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, // U+03A6 Φ to U+03AD έ
  0x1A, 0x1B, 0x1C, 0x36, 0x1D, 0x1E, 0x1F, 0x37, // U+03AE ή to U+03B5 ε
  0x20, 0x21, 0x38, 0x22, 0x23, 0x24, 0x39, 0x3A, // U+03B6 ζ to U+03BD ν
  0x25, 0x3B, 0x3C, 0x3D,                        // U+03BE ξ to U+03C1 ρ
  0x7F, 0x00, 0x7E,                              // U+2190 ← to U+2192 →
  0xE8, 0x00, 0x00, 0x00, 0xF3,                  // U+221A √ to U+221E ∞
  0xA4, 0xA1,                                    // U+3001 、 to U+3002 。
  0xDE, 0xDF, 0x00, 0x00, 0x00, 0x00, 0xA7, 0xB1, // U+309B ゛ to U+30A2 ア
  0xA8, 0xB2, 0xA9, 0xB3, 0xAA, 0xB4, 0xAB, 0xB5, // U+30A3 ィ to U+30AA オ
  0xB6, 0x00, 0xB7, 0x00, 0xB8, 0x00, 0xB9, 0x00, // U+30AB カ to U+30B2 ゲ
  0xBA, 0x00, 0xBB, 0x00, 0xBC, 0x00, 0xBD, 0x00, // U+30B3 コ to U+30BA ズ
  0xBE, 0x00, 0xBF, 0x00, 0xC0, 0x00, 0xC1, 0x00, // U+30BB セ to U+30C2 ヂ
  0xAF, 0xC2, 0x00, 0xC3, 0x00, 0xC4, 0x00, 0xC5, // U+30C3 ッ to U+30CA ナ
  0xC6, 0xC7, 0xC8, 0xC9, 0xCA, 0x00, 0x00, 0xCB, // U+30CB ニ to U+30D2 ヒ
  0x00, 0x00, 0xCC, 0x00, 0x00, 0xCD, 0x00, 0x00, // U+30D3 ビ to U+30DA ペ
  0xCE, 0x00, 0x00, 0xCF, 0xD0, 0xD1, 0xD2, 0xD3, // U+30DB ホ to U+30E2 モ
  0xAC, 0xD4, 0xAD, 0xD5, 0xAE, 0xD6, 0xD7, 0xD8, // U+30E3 ャ to U+30EA リ
  0xD9, 0xDA, 0xDB, 0x00, 0xDC, 0x00, 0x00, 0xA6, // U+30EB ル to U+30F2 ヲ
  0xDD,                                          // U+30F3 ン
  0xA5, 0xB0,                                    // U+30FB ・ to U+30FC ー
};

// First code point, how many, what the first shows
const Run runs[] LCDGLYPH_FLASH = {
  {0x0009, 1, 0x20},                             // U+0009
  {0x005C, 1, glyph(1)},                         // U+005C \ (backslash)
  {0x007E, 1, glyph(2)},                         // U+007E ~
  {0x00A0, 1, 0x20},                             // U+00A0
  {0x00A2, 10, List{0}},                         // U+00A2 ¢ to U+00AB «
  {0x00AD, 1, sequence(0)},                      // U+00AD
  {0x00B0, 8, List{10}},                         // U+00B0 ° to U+00B7 ·
  {0x00B9, 1, sequence(1)},                      // U+00B9 ¹
  {0x00BB, 1, glyph(4)},                         // U+00BB »
  {0x00DF, 6, List{18}},                         // U+00DF ß to U+00E4 ä
  {0x00F1, 12, List{24}},                        // U+00F1 ñ to U+00FC ü
  {0x02E3, 1, 0xEB},                             // U+02E3 ˣ
  {0x0300, 112, sequence(0)},                    // U+0300 to U+036F
  {0x037E, 1, 0x3B},                             // U+037E ;
  {0x0386, 60, List{36}},                        // U+0386 Ά to U+03C1 ρ
  {0x03C2, 13, glyph(38)},                       // U+03C2 ς to U+03CE ώ
  {0x200B, 5, sequence(0)},                      // U+200B to U+200F
  {0x2013, 1, 0x2D},                             // U+2013 –
  {0x2014, 1, 0x2D},                             // U+2014 —
  {0x2019, 1, 0x27},                             // U+2019 ’
  {0x202F, 1, 0x20},                             // U+202F
  {0x2060, 5, sequence(0)},                      // U+2060 to U+2064
  {0x20AC, 1, glyph(51)},                        // U+20AC €
  {0x2126, 1, glyph(52)},                        // U+2126 Ω
  {0x2190, 3, List{96}},                         // U+2190 ← to U+2192 →
  {0x221A, 5, List{99}},                         // U+221A √ to U+221E ∞
  {0x2588, 1, 0xFF},                             // U+2588 █
  {0x3001, 2, List{104}},                        // U+3001 、 to U+3002 。
  {0x300C, 2, 0xA2},                             // U+300C 「 to U+300D 」
  {0x309B, 89, List{106}},                       // U+309B ゛ to U+30F3 ン
  {0x30FB, 2, List{195}},                        // U+30FB ・ to U+30FC ー
  {0x4E07, 1, 0xFB},                             // U+4E07 万
  {0x5186, 1, 0xFC},                             // U+5186 円
  {0x5343, 1, 0xFA},                             // U+5343 千
  {0xFDD0, 1, 0xE9},                             // U+FDD0
  {0xFDD1, 1, 0xF8},                             // U+FDD1
  {0xFE00, 16, sequence(0)},                     // U+FE00 to U+FE0F
  {0xFEFF, 1, sequence(0)},                      // U+FEFF
  {0xFF61, 63, 0xA1},                            // U+FF61 ｡ to U+FF9F ﾟ
};

// Letter, mark, the two together
const Composition compositions[] LCDGLYPH_FLASH = {
  {0x207B, 0x00B9, 0xFDD0},                      // U+FDD0
  {0x0078, 0x0304, 0xFDD1},                      // U+FDD1
  {0x0391, 0x0301, 0x0386},                      // U+0386 Ά
  {0x0395, 0x0301, 0x0388},                      // U+0388 Έ
  {0x0397, 0x0301, 0x0389},                      // U+0389 Ή
  {0x0399, 0x0301, 0x038A},                      // U+038A Ί
  {0x039F, 0x0301, 0x038C},                      // U+038C Ό
  {0x03A5, 0x0301, 0x038E},                      // U+038E Ύ
  {0x03A9, 0x0301, 0x038F},                      // U+038F Ώ
  {0x03CA, 0x0301, 0x0390},                      // U+0390 ΐ
  {0x0399, 0x0308, 0x03AA},                      // U+03AA Ϊ
  {0x03A5, 0x0308, 0x03AB},                      // U+03AB Ϋ
  {0x03B1, 0x0301, 0x03AC},                      // U+03AC ά
  {0x03B5, 0x0301, 0x03AD},                      // U+03AD έ
  {0x03B7, 0x0301, 0x03AE},                      // U+03AE ή
  {0x03B9, 0x0301, 0x03AF},                      // U+03AF ί
  {0x03CB, 0x0301, 0x03B0},                      // U+03B0 ΰ
  {0x03B9, 0x0308, 0x03CA},                      // U+03CA ϊ
  {0x03C5, 0x0308, 0x03CB},                      // U+03CB ϋ
  {0x03BF, 0x0301, 0x03CC},                      // U+03CC ό
  {0x03C5, 0x0301, 0x03CD},                      // U+03CD ύ
  {0x03C9, 0x0301, 0x03CE},                      // U+03CE ώ
};

// What each glyph becomes in capitals
const Token in_capitals[] LCDGLYPH_FLASH = {
  0x41,                                          // U+0386 Ά
  0x45,                                          // U+0388 Έ
  0x48,                                          // U+0389 Ή
  0x49,                                          // U+038A Ί
  0x4F,                                          // U+038C Ό
  0x59,                                          // U+038E Ύ
  glyph(21),                                     // U+038F Ώ
  glyph(22),                                     // U+0390 ΐ
  glyph(13),                                     // U+0393 Γ
  glyph(14),                                     // U+0394 Δ
  glyph(15),                                     // U+0398 Θ
  glyph(16),                                     // U+039B Λ
  glyph(17),                                     // U+039E Ξ
  glyph(18),                                     // U+03A0 Π
  glyph(19),                                     // U+03A6 Φ
  glyph(20),                                     // U+03A8 Ψ
  glyph(21),                                     // U+03A9 Ω
  glyph(22),                                     // U+03AA Ϊ
  glyph(23),                                     // U+03AB Ϋ
  0x41,                                          // U+03AC ά
  0x45,                                          // U+03AD έ
  0x48,                                          // U+03AE ή
  0x49,                                          // U+03AF ί
  glyph(23),                                     // U+03B0 ΰ
  0x42,                                          // U+03B2 β
  glyph(13),                                     // U+03B3 γ
  glyph(14),                                     // U+03B4 δ
  0x5A,                                          // U+03B6 ζ
  0x48,                                          // U+03B7 η
  0x49,                                          // U+03B9 ι
  0x4B,                                          // U+03BA κ
  glyph(16),                                     // U+03BB λ
  glyph(17),                                     // U+03BE ξ
  glyph(53),                                     // U+03C2 ς
  glyph(53),                                     // U+03C3 σ
  0x54,                                          // U+03C4 τ
  0x59,                                          // U+03C5 υ
  glyph(19),                                     // U+03C6 φ
  0x58,                                          // U+03C7 χ
  glyph(20),                                     // U+03C8 ψ
  glyph(21),                                     // U+03C9 ω
  glyph(22),                                     // U+03CA ϊ
  glyph(23),                                     // U+03CB ϋ
  0x4F,                                          // U+03CC ό
  0x59,                                          // U+03CD ύ
  glyph(21),                                     // U+03CE ώ
  glyph(51),                                     // U+20AC €
  glyph(52),                                     // U+2126 Ω
  glyph(53),                                     // U+03A3 Σ
  0x41,                                          // U+03B1 α
  0x45,                                          // U+03B5 ε
  glyph(15),                                     // U+03B8 θ
  0x4D,                                          // U+03BC μ
  0x4E,                                          // U+03BD ν
  0x4F,                                          // U+03BF ο
  glyph(18),                                     // U+03C0 π
  0x50,                                          // U+03C1 ρ
};

const Capitals capitals LCDGLYPH_FLASH = {glyph(5), 57, in_capitals, nullptr};

}  // namespace a00_el_caps_tables

const ::lcdglyph::Charset a00_el_caps LCDGLYPH_FLASH = {
  ::lcdglyph::Cell::dots_5x8, 8,
  {0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xFC, 0xDC, 0xFC, 0x7C, 0x7C},
  a00_el_caps_tables::runs, 39,
  a00_el_caps_tables::glyphs, 62,
  a00_el_caps_tables::sequences,
  a00_el_caps_tables::compositions, 22,
  ::lcdglyph::Page::usual,
  a00_el_caps_tables::lists,
  ::lcdglyph::table::rules<true, true>,
  &a00_el_caps_tables::capitals,
};

}  // namespace charsets
}  // namespace lcdglyph

#endif
