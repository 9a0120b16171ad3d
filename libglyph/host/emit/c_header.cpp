// Headers in C: for the C interface, and for firmware that shows only fixed text.
#include <fmt/core.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/source_text.hpp"
#include "host/emit/charset_source.hpp"
#include "host/emit/header_parts.hpp"
#include "host/emit/headers.hpp"
#include "host/pattern/art.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view fixed_opening = R"(#include <stddef.h>
#include <stdint.h>

#ifdef __AVR__
#include <avr/pgmspace.h>
#define {flash} PROGMEM
#else
#define {flash}
#endif

// Reads one code of a string, which on AVR lies in flash.
static inline uint8_t {p}code(const void* address) {{
#if defined(__AVR__)
  return pgm_read_byte(address);
#elif defined(__cplusplus)
  return *static_cast<const uint8_t*>(address);
#else
  return *(const uint8_t*)address;
#endif
}}
)";

constexpr std::string_view cgram_function = R"(
// The byte to write at a CGRAM address. Write all {size} at the start, and when the language changes.
enum {{ {p}cgram_size = {size} }};
static inline uint8_t {p}cgram(enum {p}language language, unsigned address) {{
{body}  return 0;
}}
)";

std::string c_enum(const std::string& name, const std::vector<Enumerator>& members) {
  if (members.empty()) return "";
  return fmt::format("\nenum {} {{\n{}}};\n", name, member_lines(members, name + '_'));
}

std::string cgram_source(const CompiledProject& compiled, const std::string& prefix,
                         const std::string& flash) {
  const Cell cell = compiled.project().display.cell;
  const std::vector<Enumerator> languages = language_members(compiled);
  std::string tables;
  std::string choices;
  int largest = 0;
  for (std::size_t i = 0; i < languages.size(); ++i) {
    const std::vector<Pattern>& glyphs = compiled.builds()[i].fixed_glyphs;
    if (glyphs.empty()) continue;
    const std::string name = identifier("in_" + compiled.builds()[i].language);
    tables += fmt::format("  static const uint8_t {}[] {} = {{\n", name, flash);
    for (const Pattern& glyph : glyphs) {
      tables += fmt::format("    // Slot {}\n", &glyph - glyphs.data()) +
                dot_rows(glyph, Radix::hex, "    ");
      if (cell == Cell::dots_5x10) tables += "    0, 0, 0, 0, 0,  // Not shown.\n";
    }
    tables += "  };\n";
    choices += fmt::format(
        "  if (language == {0}language_{1} && address < sizeof {2}) return {0}code({2} + "
        "address);\n",
        prefix, languages[i].identifier, name);
    largest = std::max<int>(largest, cgram_address(cell, glyphs.size()));
  }
  return fmt::format(
      cgram_function, fmt::arg("p", prefix), fmt::arg("size", largest),
      fmt::arg("body", largest != 0 ? tables + choices : "  (void)language;\n  (void)address;\n"));
}

std::string c_function(std::string_view comment, const std::string& prefix,
                       const std::string& opening, const std::string& lookup) {
  return fmt::format(
      "\n// {0}\nstatic inline const char* {1}{2}, enum {1}language language) {{\n  return "
      "{1}{3};\n}}\n",
      comment, prefix, opening, lookup);
}

}  // namespace

std::string c_header(const CompiledProject& compiled) {
  const HeaderContents& contents = compiled.contents();
  const Project& project = compiled.project();
  const std::string prefix = identifier(join(project.header.scope, "_") + '_');
  const bool is_fixed = project.header.fixed;
  const std::string flash = is_fixed ? prefix + "in_flash" : "LCDGLYPH_FLASH";
  std::string body =
      is_fixed ? fmt::format(fixed_opening, fmt::arg("p", prefix), fmt::arg("flash", flash))
               : "#include <lcdglyph/lcdglyph.h>\n";
  body += c_enum(prefix + "language", language_members(compiled)) +
          fmt::format("enum {{ {}language_count = {} }};\n", prefix, compiled.builds().size()) +
          c_enum(prefix + "id", contents.strings) + c_enum(prefix + "plural", contents.plurals) +
          c_enum(prefix + "icon", contents.icons);
  body += is_fixed ? cgram_source(compiled, prefix, flash)
                   : c_charset_source(compiled.charset(), prefix + project.header.charset,
                                      project.ladder.names);
  if (contents.table_size() != 0)
    body += lookup_source(compiled, {prefix + "table_", flash, "NULL", "static inline"});
  if (!contents.strings.empty()) {
    body += c_function(is_fixed ? "Character codes up to a NUL, with '\\n' between rows."
                                : "UTF-8, which on AVR lies in flash.",
                       prefix, fmt::format("text(enum {}id id", prefix),
                       "table_string_at(language, id)");
  }
  if (!contents.plurals.empty()) {
    body += c_function("The form that goes with the number `n`.", prefix,
                       fmt::format("text_plural(enum {}plural id, uint32_t n", prefix),
                       "table_plural_at(language, id, n)");
  }
  if (!contents.icons.empty()) {
    body += c_function(
        is_fixed ? "An icon's codes, which differ from one language's glyphs to another's."
                 : "The cells of an icon, with a line feed between rows.",
        prefix, fmt::format("text_icon(enum {}icon icon", prefix),
        fmt::format("table_string_at(language, {}u + icon)", contents.strings.size()));
  }
  return framed_header(compiled, body);
}

}  // namespace lcdglyph::detail
