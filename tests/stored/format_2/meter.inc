// Made by `lcdglyph generate meter.toml`. Edit that file, not this one.
// For the ROM paged, 8x1 cells, 5x8 dots. Its tables take 168 bytes of flash on AVR.
#ifndef LCDGLYPH_GENERATED_772FA98E
#define LCDGLYPH_GENERATED_772FA98E

#include <lcdglyph/charset.hpp>
#include <lcdglyph/text.hpp>

static_assert(::lcdglyph::table::reads_format(2),
              "this header is for another version of lcdglyph; generate it again");

#include <lcdglyph/rules.hpp>

namespace meter {

enum class Language : uint8_t {
  en,  // The source language.
};
constexpr uint8_t language_count = 1;

enum class Id : uint8_t {
  reading,  // гр5б
};

inline namespace edition_20114697 {

namespace string_tables {

inline const char* string_at(unsigned language, unsigned index) {
  static const char none[] LCDGLYPH_FLASH = "";

  // en
  static const char in_en_0[] LCDGLYPH_FLASH = "гр5б";  // reading
  static const char* const in_en[] LCDGLYPH_FLASH = {
    in_en_0,
  };

  static const char* const* const tables[] LCDGLYPH_FLASH = {in_en};
  if (index >= 1u) return none;
  if (language >= 1u) language = 0;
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

}  // namespace edition_20114697

namespace charset_tables {
using namespace ::lcdglyph::table;

// CGRAM patterns. One may begin in the last rows of the one before
const uint8_t dots[] LCDGLYPH_FLASH = {
  // U+0411 Б
  0x1F,  // #####
  0x11,  // #...#
  0x10,  // #....
  0x1E,  // ####.
  0x11,  // #...#
  0x11,  // #...#
  0x1E,  // ####.
  0x00,  // .....
  // U+0433 г
         // .....
  0x00,  // .....
  0x1F,  // #####
  0x11,  // #...#
  0x10,  // #....
  0x10,  // #....
  0x10,  // #....
  0x00,  // .....
  // U+0431 б
  0x03,  // ...##
  0x0C,  // .##..
  0x10,  // #....
  0x1E,  // ####.
  0x11,  // #...#
  0x11,  // #...#
  0x0E,  // .###.
  0x00,  // .....
};

// Pattern, ROM code without a slot, the harm of that, stand-ins, traits
const Glyph glyphs[] LCDGLYPH_FLASH = {
  {nullptr, 0x3F, 200, {0, 0, 0}, 0x00},         // 0: any other, missing
  {dots + 0, 0x36, 8, {1, 0, 0}, 0x3E},          // 1: U+0411 Б, else similar
  {dots + 15, 0x36, 1, {0, 0, 0}, 0xBA},         // 2: U+0431 б, else similar
  {dots + 7, 0x80, 4, {0, 0, 0}, 0x4A},          // 3: U+0433 г, else similar
  {nullptr, 0x80, 0, {0, 0, 0}, 0x0E},           // 4: U+0413 Г, rom
  {nullptr, 0x70, 0, {0, 0, 0}, 0x0A},           // 5: U+0440 р, rom
};

// What each character of a run shows: below 0x40 a glyph, else a ROM code
const uint8_t lists[] LCDGLYPH_FLASH = {
  0x01, 0x00, 0x04,                              // U+0411 Б to U+0413 Г
  0x02, 0x00, 0x03,                              // U+0431 б to U+0433 г
};

// First code point, how many, what the first shows
const Run runs[] LCDGLYPH_FLASH = {
  {0x0411, 3, List{0}},                          // U+0411 Б to U+0413 Г
  {0x0420, 1, 0x50},                             // U+0420 Р
  {0x0431, 3, List{3}},                          // U+0431 б to U+0433 г
  {0x0440, 1, glyph(5)},                         // U+0440 р
};

// What each glyph becomes in capitals
const Token in_capitals[] LCDGLYPH_FLASH = {
  glyph(1),                                      // U+0431 б
  glyph(4),                                      // U+0433 г
  glyph(4),                                      // U+0413 Г
  0x50,                                          // U+0440 р
};

const Capitals capitals LCDGLYPH_FLASH = {glyph(2), 4, in_capitals, is_clean};

}  // namespace charset_tables

const ::lcdglyph::Charset charset LCDGLYPH_FLASH = {
  ::lcdglyph::Cell::dots_5x8, 1,
  {0xA4, 0x00, 0x00, 0x00, 0x00, 0x08, 0x08, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x08},
  charset_tables::runs, 4,
  charset_tables::glyphs, 6,
  nullptr,
  nullptr, 0,
  ::lcdglyph::Page::function_set_2,
  charset_tables::lists,
  ::lcdglyph::table::rules<true, false>,
  &charset_tables::capitals,
};

}  // namespace meter

#endif
