#include "host/emit/charset_source.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <lcdglyph/rules.hpp>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source_text.hpp"
#include "host/charset/ordered.hpp"
#include "host/pattern/art.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int table_format = 2;
static_assert(table::reads_format(table_format));

std::string hex_list(std::span<const std::uint8_t> bytes) {
  std::vector<std::string> items;
  for (const std::uint8_t byte : bytes) items.push_back(fmt::format("0x{:02X}", byte));
  return join(items);
}

std::string commented(const std::string& item, const std::string& comment) {
  return fmt::format("  {:<46} // {}\n", item + ",", comment_text(comment));
}

class CharsetWriter {
 public:
  CharsetWriter(const CompiledCharset& compiled, const CharacterNames& names, bool in_c)
      : compiled_(compiled),
        charset_(compiled.charset()),
        names_(names),
        in_c_(in_c),
        dots_(compiled.dot_table()) {}

  std::string tables() const {
    return array("CGRAM patterns. One may begin in the last rows of the one before", "uint8_t dots",
                 dots()) +
           array("Pattern, ROM code without a slot, the harm of that, stand-ins, traits",
                 type("Glyph") + " glyphs", glyphs()) +
           array("Characters of several cells, or of none", token_type() + " sequences",
                 sequences()) +
           array("What each character of a run shows: below 0x40 a glyph, else a ROM code",
                 "uint8_t lists", lists()) +
           array(in_c_ ? "First code point and its plane, how many, what the first shows"
                       : "First code point, how many, what the first shows",
                 type("Run") + " runs", runs()) +
           array("Letter, mark, the two together", type("Composition") + " compositions",
                 compositions()) +
           capitals();
  }

  /// What stands between the charset's braces. `scope` goes before the name of each table.
  std::string fields(const std::string& scope) const {
    const auto address = [&](std::string_view table, std::size_t size) {
      return size == 0 ? null() : scope + std::string(table);
    };
    std::string page = page_name(charset_.page);
    std::replace(page.begin(), page.end(), '-', '_');
    const std::vector<std::string> lines = {
        fmt::format("{}, {}", constant("Cell::dots_" + cell_name(charset_.cell), charset_.cell),
                    charset_.slots),
        fmt::format("{{{}}}", hex_list(charset_.plain)),
        fmt::format("{}, {}", address("runs", charset_.run_count), charset_.run_count),
        fmt::format("{}, {}", address("glyphs", charset_.glyph_count), charset_.glyph_count),
        address("sequences", compiled_.sequences().size()),
        fmt::format("{}, {}", address("compositions", charset_.composition_count),
                    charset_.composition_count),
        constant("Page::" + page, charset_.page),
        address("lists", compiled_.lists().size()),
        rules(),
        charset_.capitals == nullptr ? null() : fmt::format("&{}capitals", scope)};
    return "  " + join(lines, ",\n  ") + ",\n";
  }

 private:
  std::string null() const { return in_c_ ? "NULL" : "nullptr"; }
  std::string storage() const { return in_c_ ? "static const" : "const"; }
  std::string token_type() const { return in_c_ ? "uint16_t" : "Token"; }

  std::string type(const std::string& name) const {
    return in_c_ ? "lcdglyph_table_" + ascii_lower(name) : name;
  }

  template <class Enum>
  std::string constant(const std::string& name, Enum value) const {
    return in_c_ ? fmt::format("{} /* {} */", static_cast<int>(value), name)
                 : "::lcdglyph::" + name;
  }

  std::string token_source(table::Token token) const {
    if (token >= table::first_sequence) {
      return fmt::format("{}({})", in_c_ ? "LCDGLYPH_SEQUENCE" : "sequence",
                         token - table::first_sequence);
    }
    if (token < table::first_glyph) return fmt::format("0x{:02X}", token);
    return fmt::format("{}({})", in_c_ ? "LCDGLYPH_GLYPH" : "glyph", token - table::first_glyph);
  }

  /// Nothing for an empty table, since there are no empty arrays.
  std::string array(std::string_view comment, std::string_view declaration,
                    const std::string& items) const {
    if (items.empty()) return "";
    return fmt::format("\n// {}\n{} {}[] LCDGLYPH_FLASH = {{\n{}}};\n", comment, storage(),
                       declaration, items);
  }

  std::string name_of(char32_t character) const { return names_.describe(unordered(character)); }

  std::string dots() const {
    std::string items;
    std::size_t written = 0;
    for (const auto& [index, offset] : dots_.entries) {
      const Glyph& glyph = charset_.glyphs[index];
      items += fmt::format("  // {}\n", comment_text(name_of(compiled_.origin(glyph).character)));
      for (std::size_t y = 0; y < row_count(charset_.cell); ++y) {
        const bool is_shared = offset + y < written;
        items +=
            fmt::format("  {:<5}  // {}\n", is_shared ? "" : hex_list({glyph.dots + y, 1}) + ',',
                        art_row(glyph.dots[y]));
      }
      written = offset + row_count(charset_.cell);
    }
    return items;
  }

  std::string glyphs() const {
    std::vector<std::string> addresses(charset_.glyph_count, null());
    for (const auto& [index, offset] : dots_.entries) {
      addresses[index] = fmt::format("dots + {}", offset);
    }
    std::string items;
    for (int i = 0; i < charset_.glyph_count; ++i) {
      const Glyph& glyph = charset_.glyphs[i];
      const auto& [character, pattern, capital_rung] = compiled_.origin(glyph);
      items += commented(fmt::format("{{{}, 0x{:02X}, {}, {{{}, {}, {}}}, 0x{:02X}}}", addresses[i],
                                     glyph.code, glyph.harm, glyph.stand_ins[0], glyph.stand_ins[1],
                                     glyph.stand_ins[2], glyph.traits),
                         fmt::format("{}: {}, {}{}", i, i == 0 ? "any other" : name_of(character),
                                     pattern ? "else " : "", how_name(rung_of(glyph.harm))));
    }
    return items;
  }

  std::string sequences() const {
    std::string items;
    std::string line;
    std::size_t start = 0;
    const std::vector<table::Token>& tokens = compiled_.sequences();
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      if (tokens[i] != 0) {
        line += token_source(tokens[i]) + ", ";
        continue;
      }
      items +=
          commented(std::exchange(line, "") + "0", std::to_string(std::exchange(start, i + 1)));
    }
    return items;
  }

  static bool is_listed(const table::Run& run) { return run.plane >= table::Run::listed; }
  static std::uint32_t first_of(const table::Run& run) {
    return run.plane % table::Run::listed << 16 | run.low;
  }

  std::string range_name(std::uint32_t first, int count) const {
    return name_of(first) + (count > 1 ? " to " + name_of(first + count - 1) : "");
  }

  std::string lists() const {
    constexpr int bytes_per_line = 8;
    std::string items;
    for (const table::Run& run : std::span(charset_.runs, charset_.run_count)) {
      for (int at = 0; is_listed(run) && at < run.count; at += bytes_per_line) {
        const int count = std::min(bytes_per_line, run.count - at);
        items += commented(hex_list({charset_.lists + run.value + at, std::size_t(count)}),
                           range_name(first_of(run) + at, count));
      }
    }
    return items;
  }

  std::string runs() const {
    std::string items;
    for (const table::Run& run : std::span(charset_.runs, charset_.run_count)) {
      const std::string value = !is_listed(run) ? token_source(run.value)
                                : in_c_         ? std::to_string(run.value)
                                                : fmt::format("List{{{}}}", run.value);
      const std::string first = in_c_ ? fmt::format("0x{:04X}, 0x{:02X}", run.low, run.plane)
                                      : fmt::format("0x{:04X}", first_of(run));
      items += commented(fmt::format("{{{}, {}, {}}}", first, run.count, value),
                         range_name(first_of(run), run.count));
    }
    return items;
  }

  std::string capitals() const {
    if (charset_.capitals == nullptr) return "";
    const auto& [first, count, tokens, is_clean] = *charset_.capitals;
    std::string items;
    for (int i = 0; i < count; ++i) {
      const Glyph& glyph = *glyph_of(charset_, first + i);
      items += commented(token_source(tokens[i]), name_of(compiled_.origin(glyph).character));
    }
    const std::string judge = in_c_ ? "lcdglyph_table_is_clean" : "is_clean";
    return array("What each glyph becomes in capitals", token_type() + " in_capitals", items) +
           fmt::format("\n{} {} capitals LCDGLYPH_FLASH = {{{}, {}, {}, {}}};\n", storage(),
                       type("Capitals"), token_source(first), count,
                       count == 0 ? null() : "in_capitals", is_clean == nullptr ? null() : judge);
  }

  std::string rules() const {
    if (charset_.rules == nullptr) return null();
    return fmt::format(
        fmt::runtime(in_c_ ? "lcdglyph_table_rules_{:d}{:d}" : "::lcdglyph::table::rules<{}, {}>"),
        charset_.capitals != nullptr, compiled_.has_symbols());
  }

  std::string compositions() const {
    std::string items;
    for (const auto& [base, mark, both] :
         std::span(charset_.compositions, charset_.composition_count)) {
      items += commented(fmt::format("{{0x{:04X}, 0x{:04X}, 0x{:04X}}}", base, mark, both),
                         name_of(both));
    }
    return items;
  }

  const CompiledCharset& compiled_;
  const Charset& charset_;
  const CharacterNames& names_;
  bool in_c_;
  DotTable dots_;
};

}  // namespace

std::string table_format_check() {
  return fmt::format(
      "static_assert(::lcdglyph::table::reads_format({}),\n"
      "              \"this header is for another version of lcdglyph; generate it again\");\n"
      "\n#include <lcdglyph/rules.hpp>\n",
      table_format);
}

std::string charset_source(const CompiledCharset& compiled, const std::string& name,
                           const CharacterNames& names) {
  const CharsetWriter writer(compiled, names, false);
  return fmt::format(
      "namespace {0}_tables {{\nusing namespace ::lcdglyph::table;\n{1}\n}}  // namespace "
      "{0}_tables\n\n"
      "const ::lcdglyph::Charset {0} LCDGLYPH_FLASH = {{\n{2}}};\n",
      name, writer.tables(), writer.fields(name + "_tables::"));
}

std::string c_charset_source(const CompiledCharset& compiled, const std::string& name,
                             const CharacterNames& names) {
  const CharsetWriter writer(compiled, names, true);
  const std::string tables =
      fmt::format("{}\nstatic const lcdglyph_charset charset LCDGLYPH_FLASH = {{\n{}}};",
                  writer.tables(), writer.fields(""));
  std::string indented;
  for (const std::string_view line : split_lines(trim(tables))) {
    indented.append(line.empty() ? "" : "  ").append(line) += '\n';
  }
  return fmt::format(
      "\n#if !LCDGLYPH_READS_FORMAT({})\n"
      "#error \"this header is for another version of lcdglyph; generate it again\"\n#endif\n\n"
      "static inline const lcdglyph_charset* {}(void) {{\n{}  return &charset;\n}}\n",
      table_format, name, indented);
}

}  // namespace lcdglyph::detail
