#include "host/emit/charset_source.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <lcdglyph/rules.hpp>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source_text.hpp"
#include "host/pattern/art.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int table_format = 2;
static_assert(table::reads_format(table_format));

std::string token_source(table::Token token) {
  if (token >= table::first_sequence)
    return fmt::format("sequence({})", token - table::first_sequence);
  if (token >= table::first_glyph) return fmt::format("glyph({})", token - table::first_glyph);
  return fmt::format("0x{:02X}", token);
}

std::string hex_list(std::span<const std::uint8_t> bytes) {
  std::vector<std::string> items;
  for (const std::uint8_t byte : bytes) items.push_back(fmt::format("0x{:02X}", byte));
  return join(items);
}

std::string commented(const std::string& item, const std::string& comment) {
  return fmt::format("  {:<46} // {}\n", item + ",", comment_text(comment));
}

/// Nothing for an empty table, since C++ has no empty arrays.
std::string array_source(std::string_view comment, std::string_view declaration,
                         const std::string& items) {
  if (items.empty()) return "";
  return fmt::format("\n// {}\nconst {}[] LCDGLYPH_FLASH = {{\n{}}};\n", comment, declaration,
                     items);
}

class CharsetWriter {
 public:
  CharsetWriter(const CompiledCharset& compiled, const std::map<char32_t, std::string>& names)
      : compiled_(compiled), charset_(compiled.charset()), names_(names) {}

  std::string source(const std::string& name) const {
    const std::string tables = name + "_tables";
    return fmt::format("namespace {} {{\nusing namespace ::lcdglyph::table;\n", tables) +
           array_source("CGRAM patterns", "uint8_t dots", dots()) +
           array_source("Pattern, ROM code without a slot, the harm of that, stand-ins, traits",
                        "Glyph glyphs", glyphs()) +
           array_source("Characters of several cells, or of none", "Token sequences", sequences()) +
           array_source("What each character of a run shows: below 0x40 a glyph, else a ROM code",
                        "uint8_t lists", lists()) +
           array_source("First code point, how many, what the first shows", "Run runs", runs()) +
           array_source("Letter, mark, the two together", "Composition compositions",
                        compositions()) +
           capitals() + fmt::format("\n}}  // namespace {}\n\n", tables) + definition(name, tables);
  }

 private:
  std::string name_of(char32_t character) const {
    return names_.contains(character) ? names_.at(character) : describe(character);
  }

  std::string dots() const {
    std::string items;
    for (const Glyph& glyph : std::span(charset_.glyphs, charset_.glyph_count)) {
      const auto& [character, pattern, capital_rung] = compiled_.origin(glyph);
      if (!pattern) continue;
      items += fmt::format("  // {}\n", comment_text(name_of(character)));
      items += dot_rows(*pattern, Radix::hex);
    }
    return items;
  }

  std::string glyphs() const {
    std::string items;
    int offset = 0;
    for (int i = 0; i < charset_.glyph_count; ++i) {
      const Glyph& glyph = charset_.glyphs[i];
      const auto& [character, pattern, capital_rung] = compiled_.origin(glyph);
      const std::string rows = pattern ? fmt::format("dots + {}", offset) : "nullptr";
      offset += pattern ? pattern->height() : 0;
      items += commented(fmt::format("{{{}, 0x{:02X}, {}, {{{}, {}, {}}}, 0x{:02X}}}", rows,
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
      const std::string value =
          is_listed(run) ? fmt::format("List{{{}}}", run.value) : token_source(run.value);
      items += commented(fmt::format("{{0x{:04X}, {}, {}}}", first_of(run), run.count, value),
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
    return array_source("What each glyph becomes in capitals", "Token in_capitals", items) +
           fmt::format("\nconst Capitals capitals LCDGLYPH_FLASH = {{{}, {}, {}, {}}};\n",
                       token_source(first), count, count == 0 ? "nullptr" : "in_capitals",
                       is_clean == nullptr ? "nullptr" : "is_clean");
  }

  std::string rules() const {
    if (charset_.rules == nullptr) return "nullptr";
    return fmt::format("::lcdglyph::table::rules<{}, {}>", charset_.capitals != nullptr,
                       compiled_.has_symbols());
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

  std::string definition(const std::string& name, const std::string& tables) const {
    const auto address = [&](std::string_view array, std::size_t size) {
      return size == 0 ? "nullptr" : fmt::format("{}::{}", tables, array);
    };
    std::string page = page_name(charset_.page);
    std::replace(page.begin(), page.end(), '-', '_');
    const std::vector<std::string> lines = {
        fmt::format("::lcdglyph::Cell::dots_{}, {}", cell_name(charset_.cell), charset_.slots),
        fmt::format("{{{}}}", hex_list(charset_.plain)),
        fmt::format("{}, {}", address("runs", charset_.run_count), charset_.run_count),
        fmt::format("{}, {}", address("glyphs", charset_.glyph_count), charset_.glyph_count),
        address("sequences", compiled_.sequences().size()),
        fmt::format("{}, {}", address("compositions", charset_.composition_count),
                    charset_.composition_count),
        "::lcdglyph::Page::" + page,
        address("lists", compiled_.lists().size()),
        rules(),
        charset_.capitals == nullptr ? "nullptr" : fmt::format("&{}::capitals", tables)};
    return fmt::format("const ::lcdglyph::Charset {} LCDGLYPH_FLASH = {{\n  {},\n}};\n", name,
                       join(lines, ",\n  "));
  }

  const CompiledCharset& compiled_;
  const Charset& charset_;
  const std::map<char32_t, std::string>& names_;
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
                           const std::map<char32_t, std::string>& names) {
  return CharsetWriter(compiled, names).source(name);
}

}  // namespace lcdglyph::detail
