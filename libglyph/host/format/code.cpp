// The formats "cpp", "c", "arduino" and "python": an array for each pattern.
#include <fmt/format.h>

#include "host/base/source_text.hpp"
#include "host/format/codecs.hpp"
#include "host/image/container.hpp"
#include "host/pattern/art.hpp"

namespace lcdglyph::detail {
namespace {

/// How a language spells a table. In `open`, {0} is the name and {1} the dimensions.
struct Language {
  std::string_view open;
  std::string_view close;
  std::string_view open_codes;
  std::string_view close_codes;
  std::string_view code_row;
  std::string_view indent;
  std::string_view comment;
  Radix radix;
  bool whole_slots = false;  ///< Declares 16 bytes for a 5x10 pattern.
};

constexpr Language c_family(std::string_view open, Radix radix, bool whole_slots = false) {
  return {open, "};", open, "};", "{{{}}},", "  ", "//", radix, whole_slots};
}

std::string codes_table(const CellCodes& codes, const std::string& id, const Language& language) {
  const std::string size = fmt::format("[{}][{}]", codes.size(), codes.front().size());
  std::string text = fmt::format("\n{} {}\n{}\n", language.comment, cell_codes_advice,
                                 fmt::format(fmt::runtime(language.open_codes), id, size));
  for (const auto& row : codes) {
    const std::string items = fmt::format("{:#04x}", fmt::join(row, ", "));
    text +=
        fmt::format("{}{}\n", language.indent, fmt::format(fmt::runtime(language.code_row), items));
  }
  return text.append(language.close_codes) + '\n';
}

/// Slot patterns are called "logo_0", "logo_1" and so on; their codes are then "logo_cell_codes".
std::string codes_name(const Patterns& patterns) {
  const std::string first = patterns.empty() ? "" : patterns.front().name;
  return first.substr(0, first.rfind('_') + 1).append(cell_codes_name);
}

/// Every array, each after a blank line.
std::string arrays_in(const Language& language, const Patterns& patterns, const CellCodes& codes) {
  Identifiers scope;
  std::string text;
  for (const auto& [name, pattern] : patterns) {
    const std::string id = scope.add(name);
    const int size = language.whole_slots ? slot_bytes(pattern.cell()) : pattern.height();
    text += fmt::format("\n{}{}\n{}{}\n", name == id ? "" : name_comment(name, language.comment),
                        fmt::format(fmt::runtime(language.open), id, fmt::format("[{}]", size)),
                        dot_rows(pattern, language.radix, language.indent, language.comment),
                        language.close);
  }
  return codes.empty() ? text
                       : text + codes_table(codes, scope.add(codes_name(patterns)), language);
}

constexpr std::string_view made_by =
    "Patterns for HD44780 displays, made by lcdglyph: rows from the top, bit 4 leftmost.";

/// The guard comes from the content, so that any two different headers can meet in one file.
std::string header_around(const std::string& arrays) {
  return fmt::format(R"(// {0}
// On AVR they stay in flash. LcdGlyph's createChar takes one by its name, and createChar_P by a
// pointer. Other code must read them with pgm_read_byte or memcpy_P.
#ifndef LCDGLYPH_PATTERNS_{1:08X}
#define LCDGLYPH_PATTERNS_{1:08X}

#include <stdint.h>

#if defined(__AVR__)
#define LCDGLYPH_PATTERN __attribute__((__progmem__, __unused__))
#elif defined(__GNUC__)
#define LCDGLYPH_PATTERN __attribute__((__unused__))
#else
#define LCDGLYPH_PATTERN
#endif
{2}
#endif
)",
                     made_by, crc32_of(arrays), arrays);
}

}  // namespace

std::string write_cpp(const Patterns& patterns, const CellCodes& codes) {
  constexpr Language cpp = c_family("constexpr uint8_t {0}{1} LCDGLYPH_PATTERN = {{", Radix::hex);
  return header_around(arrays_in(cpp, patterns, codes));
}

std::string write_c(const Patterns& patterns, const CellCodes& codes) {
  constexpr Language c = c_family("static const uint8_t {0}{1} LCDGLYPH_PATTERN = {{", Radix::hex);
  return header_around(arrays_in(c, patterns, codes));
}

std::string write_arduino(const Patterns& patterns, const CellCodes& codes) {
  // Neither const nor PROGMEM: LiquidCrystal's createChar takes a plain pointer into RAM.
  constexpr Language arduino = c_family("byte {0}{1} = {{", Radix::binary, true);
  const bool tall = largest_cell(patterns) == Cell::dots_5x10;
  const std::string_view use =
      tall ? "A 5x10 pattern takes two calls: createChar(2 * slot, name) and\n"
             "// createChar(2 * slot + 1, name + 8). Show it with write(byte(2 * slot))."
           : "Load one with lcd.createChar(slot, name), and show it with lcd.write(byte(slot)).";
  return fmt::format("// {}\n// {}\n{}", made_by, use, arrays_in(arduino, patterns, codes));
}

std::string write_python(const Patterns& patterns, const CellCodes& codes) {
  constexpr Language python{"{0} = bytes([", "])",   "{0} = [", "]",
                            "bytes([{}]),",  "    ", "#",       Radix::binary};
  return fmt::format("# {}\n{}", made_by, arrays_in(python, patterns, codes));
}

}  // namespace lcdglyph::detail
