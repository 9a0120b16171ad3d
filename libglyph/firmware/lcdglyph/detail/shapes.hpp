// The glyphs that bars and big digits are made of.
#pragma once

#include "speller.hpp"

namespace lcdglyph {
namespace detail {

/// A bar that loses its slot is rounded down, which is no great harm. A big digit becomes hard
/// to read.
constexpr uint8_t bar_harm = 24;
constexpr uint8_t block_harm = table::least_romanized_harm;

/// A class template, so that a program has one copy of each table, and only if it uses it.
template <class = void>
struct Shapes {
  static const uint8_t ramp[21];  ///< Ten blank rows and eleven lit; a window slides over them.
  static const uint8_t stripes[4][11];
  static const uint8_t strokes[3][11];
  static const Glyph lowered[11];  ///< By the number of blank rows at the top.
  static const Glyph narrowed[4];  ///< One to four columns lit.
  static const Glyph segments[3];  ///< A stroke at the top, at the bottom, and both.
  static const char digits[11][7];
};

// clang-format off
template <class T>
const uint8_t Shapes<T>::ramp[21] LCDGLYPH_FLASH = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 31, 31, 31, 31, 31, 31, 31, 31, 31, 31, 31};

template <class T>
const uint8_t Shapes<T>::stripes[4][11] LCDGLYPH_FLASH = {
    {16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16},
    {24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 24},
    {28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28},
    {30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30}};

template <class T>
const uint8_t Shapes<T>::strokes[3][11] LCDGLYPH_FLASH = {
    {31, 31, 0, 0, 0, 0,  0,  0},
    { 0,  0, 0, 0, 0, 0, 31, 31},
    {31, 31, 0, 0, 0, 0, 31, 31}};

template <class T>
const Glyph Shapes<T>::lowered[11] LCDGLYPH_FLASH = {
    {ramp + 10, '#', block_harm, {}},
    {ramp + 9, ' ', bar_harm, {}}, {ramp + 8, ' ', bar_harm, {}}, {ramp + 7, ' ', bar_harm, {}},
    {ramp + 6, ' ', bar_harm, {}}, {ramp + 5, ' ', bar_harm, {}}, {ramp + 4, ' ', bar_harm, {}},
    {ramp + 3, ' ', bar_harm, {}}, {ramp + 2, ' ', bar_harm, {}}, {ramp + 1, ' ', bar_harm, {}},
    {ramp + 0, ' ', bar_harm, {}}};

template <class T>
const Glyph Shapes<T>::narrowed[4] LCDGLYPH_FLASH = {
    {stripes[0], ' ', bar_harm, {}}, {stripes[1], ' ', bar_harm, {}},
    {stripes[2], ' ', bar_harm, {}}, {stripes[3], ' ', bar_harm, {}}};

template <class T>
const Glyph Shapes<T>::segments[3] LCDGLYPH_FLASH = {
    {strokes[0], '-', block_harm, {}}, {strokes[1], '-', block_harm, {}},
    {strokes[2], '=', block_harm, {}}};

/// 0 to 9 and a minus sign, three cells by two. # is a full block; ^, _ and = are the segments.
template <class T>
const char Shapes<T>::digits[11][7] LCDGLYPH_FLASH = {
    "#^#" "#_#",   "^# " "_#_",   "==#" "#__",   "==#" "__#",   "#_#" "  #",   "#==" "__#",
    "#==" "#_#",   "^^#" "  #",   "#=#" "#_#",   "#=#" "__#",   "___" "   "};
// clang-format on

constexpr uint8_t big_digit_columns = 3;
constexpr uint8_t dot_columns = 5;

/// The ROM's code for a full block, which is not always FF; or zero if it has none.
inline uint8_t rom_block(const Charset& charset) {
  const Token token = look_up(charset, {0x2588, 0}).token(charset, 0);
  return token < table::first_glyph ? static_cast<uint8_t>(token) : 0;
}

/// How many of `steps` stand for `value` out of `full`, to the nearest.
inline uint16_t scaled(uint16_t value, uint16_t full, uint16_t steps) {
  if (value >= full) return full == 0 ? 0 : steps;
  return static_cast<uint16_t>((uint32_t{value} * steps + full / 2) / full);
}

}  // namespace detail
}  // namespace lcdglyph
