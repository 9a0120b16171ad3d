// A character ROM: what each of the 256 codes means and looks like.
#pragma once

#include <array>
#include <lcdglyph/charset.hpp>
#include <lcdglyph/error.hpp>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "host/pattern/cell_size.hpp"

namespace lcdglyph::detail {

constexpr int code_count = 256;

struct RomGlyph {
  std::u32string text;  ///< Empty if the code is blank or its shape has no name.
  Pattern pattern{Cell::dots_5x10};
  bool cgram = false;  ///< The code shows a CGRAM slot.
  bool tall = false;   ///< A second form of a letter, used in 5x10 and only there.
  bool avoid = false;  ///< Modules differ here, so text is never sent to it.

  bool operator==(const RomGlyph&) const = default;
};

struct Rom {
  std::string name;
  std::string title;
  std::array<RomGlyph, code_count> glyphs;
  std::map<char32_t, std::uint8_t> also;  ///< Further characters that a code serves as.
  Page page = Page::usual;

  /// The code that shows a character, by its name alone.
  std::optional<std::uint8_t> code_of(std::u32string_view text, Cell cell) const;

  /// The code that shows exactly these dots.
  std::optional<std::uint8_t> code_of(const Pattern& pattern) const;

  /// The lowest row of its capitals.
  int baseline() const;

  /// The smaller cell, unless some glyph has dots below it.
  Cell full_cell() const;
};

/// As a ROM file writes them. In C++ the hyphens are underscores.
constexpr std::pair<Page, std::string_view> page_names[] = {
    {Page::usual, "usual"},
    {Page::function_set_1, "function-set-1"},
    {Page::function_set_2, "function-set-2"},
    {Page::function_set_3, "function-set-3"},
    {Page::us2066_b, "us2066-b"},
    {Page::us2066_c, "us2066-c"}};

std::string page_name(Page page);

std::vector<std::string> rom_names();

bool is_rom_name(std::string_view name);

/// A built-in ROM by its name, in any case.
Rom load_rom(const std::string& name, const Place& named_at = {});

std::vector<Rom> builtin_roms();

/// Bytes for each code in an emulator's dump.
constexpr int dump_stride = slot_bytes(Cell::dots_5x10);

/// The image that emulators use.
std::string rom_bin(const Rom& rom);

}  // namespace lcdglyph::detail
