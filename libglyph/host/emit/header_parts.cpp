#include "host/emit/header_parts.hpp"

#include <fmt/core.h>

#include <unordered_map>

#include "host/base/names.hpp"
#include "host/base/paths.hpp"
#include "host/base/source_text.hpp"
#include "host/project/naming.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

/// What a two-byte pointer reaches, less the interrupt vectors.
constexpr std::size_t avr_near_flash_bytes = 65'000;
/// The pointers that fit the 32 KB which one object may have.
constexpr std::size_t avr_table_entries = 16'383;

constexpr std::string_view string_function = R"(
{linkage} const char* {prefix}string_at(unsigned language, unsigned index) {{
  static const char none[] {flash} = "";
{tables}
  static const char* const* const tables[] {flash} = {{{names}}};
  if (index >= {size}u) return none;
  if (language >= {count}u) language = 0;
#ifdef __AVR__
  return (const char*)pgm_read_word((const char* const*)pgm_read_word(tables + language) + index);
#else
  return tables[language][index];
#endif
}}
)";

constexpr std::string_view plural_function = R"(
{linkage} const char* {prefix}plural_at(unsigned language, unsigned plural, uint32_t n) {{
  const unsigned first = {first}u + {stride}u * plural;
  unsigned form = n == 1u ? 0u : 1u;
  if (plural >= {count}u) return {prefix}string_at(0, {size}u);
  // Where the first place is empty, the source's two forms follow it.
  if ({prefix}string_at(language, first) == {null}) return {prefix}string_at(language, first + 1u + form);
{rules}  return {prefix}string_at(language, first + form);
}}
)";

/// Each text is an array of its own, so that no object nears the 32 KB that AVR allows.
class TableWriter {
 public:
  TableWriter(const CompiledProject& compiled, const Dialect& dialect, Identifiers& scope)
      : compiled_(compiled), dialect_(dialect), scope_(scope) {}

  std::string table(const LanguageBuild& build, const std::string& name) {
    std::string source = fmt::format("\n  // {}\n", build.language);
    std::vector<std::string> places(compiled_.contents().table_size(), std::string(dialect_.null));
    for (const CheckedItem& item : build.items) {
      if (item.kind == CheckedItem::Kind::screen) continue;
      std::string& array = arrays_[item.text];
      if (array.empty()) {
        array = scope_.add(fmt::format("{}_{}", name, item.index));
        source += definition(array, item);
      }
      places[item.index] = array;
    }
    source += fmt::format("  static const char* const {}[] {} = {{", name, dialect_.flash);
    constexpr std::size_t places_in_line = 6;
    for (std::size_t i = 0; i < places.size(); ++i) {
      source.append(i % places_in_line == 0 ? "\n    " : " ").append(places[i]).append(",");
    }
    return source + "\n  };\n";
  }

 private:
  std::string definition(const std::string& array, const CheckedItem& item) const {
    const std::string& written = item.phrase->text;
    const bool is_fixed = compiled_.project().header.fixed;
    return fmt::format(
        "  static const char {}[] {} = {};  // {}{}\n", array, dialect_.flash,
        is_fixed ? code_literal(item.text) : string_literal(item.text), comment_text(item.name),
        written != item.text && item.message != nullptr ? ": " + comment_text(written) : "");
  }

  const CompiledProject& compiled_;
  const Dialect& dialect_;
  Identifiers& scope_;
  std::unordered_map<std::string_view, std::string> arrays_;
};

std::string plural_source(const CompiledProject& compiled, const Dialect& dialect) {
  std::string rules;
  for (std::size_t i = 0; i < compiled.builds().size(); ++i) {
    const LanguageBuild& build = compiled.builds()[i];
    if (build.plurals.is_usual()) continue;
    const std::string test =
        i != 0 ? fmt::format("language == {}u", i)
               : fmt::format("language == 0u || language >= {}u", compiled.builds().size());
    rules += fmt::format(
        "  if ({}) {{  // {}\n    const uint32_t chosen = {};\n    form = chosen < {}u ? chosen & "
        "0xFFu : 0u;\n  }}\n",
        test, build.language, build.plurals.source(), build.plurals.form_count());
  }
  const HeaderContents& contents = compiled.contents();
  return fmt::format(
      plural_function, fmt::arg("linkage", dialect.linkage), fmt::arg("prefix", dialect.prefix),
      fmt::arg("null", dialect.null), fmt::arg("first", contents.first_plural()),
      fmt::arg("stride", contents.plural_stride), fmt::arg("count", contents.plurals.size()),
      fmt::arg("size", contents.table_size()), fmt::arg("rules", rules));
}

}  // namespace

std::string heading(const CompiledProject& compiled, std::string_view comment) {
  const Display& display = compiled.project().display;
  std::string file = nfc(to_utf8(to_utf32(path_text(to_path(compiled.project().file).filename()))));
  if (file.find(' ') != std::string::npos) file = '"' + file + '"';
  return fmt::format(
      "{0} Made by `lcdglyph generate {1}`. Edit that file, not this one.\n"
      "{0} For the ROM {2}{3}, {4} dots.",
      comment, comment_text(file), comment_text(display.rom.name),
      display.size ? ", " + size_name(*display.size) + " cells" : "", cell_name(display.cell));
}

std::string framed_header(const CompiledProject& compiled, const std::string& body) {
  const std::string guard = fmt::format("LCDGLYPH_GENERATED_{:08X}", fingerprint(body));
  const bool too_large = compiled.flash_bytes() > avr_near_flash_bytes ||
                         compiled.contents().table_size() > avr_table_entries;
  return fmt::format(
      "{0} Its tables take {1} bytes of flash on AVR.\n#ifndef {2}\n#define "
      "{2}\n\n{3}{4}\n#endif\n",
      heading(compiled, "//"), compiled.flash_bytes(), guard,
      too_large ? "#ifdef __AVR__\n#error \"these tables are too large for AVR; generate fewer "
                  "languages or strings\"\n#endif\n\n"
                : "",
      body);
}

std::string member_lines(const std::vector<Enumerator>& members, std::string_view prefix) {
  std::string lines;
  for (const auto& [name, comment] : members) {
    const std::string remark = comment_text(comment);
    lines += fmt::format("  {}{},{}\n", prefix, name, remark.empty() ? "" : "  // " + remark);
  }
  return lines;
}

std::vector<Enumerator> language_members(const CompiledProject& compiled) {
  std::vector<Enumerator> members;
  for (const LanguageBuild& build : compiled.builds()) {
    members.push_back({identifier(build.language), members.empty() ? "The source language." : ""});
  }
  return members;
}

std::string lookup_source(const CompiledProject& compiled, const Dialect& dialect) {
  // The table of es-419 is named first, or string 419 of es would take its name.
  Identifiers scope;
  std::vector<std::string> names;
  for (const LanguageBuild& build : compiled.builds())
    names.push_back(scope.add("in_" + build.language));
  TableWriter writer(compiled, dialect, scope);
  std::string tables;
  for (std::size_t i = 0; i < names.size(); ++i)
    tables += writer.table(compiled.builds()[i], names[i]);
  return fmt::format(string_function, fmt::arg("linkage", dialect.linkage),
                     fmt::arg("prefix", dialect.prefix), fmt::arg("flash", dialect.flash),
                     fmt::arg("tables", tables), fmt::arg("names", join(names)),
                     fmt::arg("size", compiled.contents().table_size()),
                     fmt::arg("count", names.size())) +
         (compiled.contents().plurals.empty() ? "" : plural_source(compiled, dialect));
}

}  // namespace lcdglyph::detail
