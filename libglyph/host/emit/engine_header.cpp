// The header for firmware that has the engine.
#include <fmt/core.h>

#include <set>

#include "host/base/names.hpp"
#include "host/emit/charset_source.hpp"
#include "host/emit/header_parts.hpp"
#include "host/emit/headers.hpp"
#include "host/project/naming.hpp"
#include "host/unicode/bidi.hpp"

namespace lcdglyph::detail {
namespace {

/// Boards and chips define thousands of macros, such as SPE and F_CPU, and which ones is known only
/// to the compiler. So for each name that starts with a capital, any macro is put aside while the
/// enumeration is read, and NAME_ is a second spelling for the programs in which NAME is a macro.
/// The type is the same in every translation unit, whatever each has included.
std::string enum_class(std::string_view name, const std::vector<Enumerator>& members) {
  if (members.empty()) return "";
  std::set<std::string> taken;
  for (const Enumerator& member : members) taken.insert(member.identifier);
  std::string put_aside;
  std::string spellings;
  std::string restore;
  for (const Enumerator& member : members) {
    const std::string& word = member.identifier;
    if (word.front() < 'A' || word.front() > 'Z') continue;
    put_aside += fmt::format("#pragma push_macro(\"{0}\")\n#undef {0}\n", word);
    restore += fmt::format("#pragma pop_macro(\"{}\")\n", word);
    if (!word.ends_with('_') && !taken.contains(word + '_')) {
      spellings += fmt::format("  {0}_ = {0},\n", word);
    }
  }
  if (!put_aside.empty()) put_aside.insert(0, "// Names in capitals may be macros too.\n");
  if (!spellings.empty()) spellings.insert(0, "  // For use where the plain name is a macro.\n");
  return fmt::format("\n{}enum class {} : {} {{\n{}{}}};\n{}", put_aside, name,
                     members.size() > 0xFF ? "uint16_t" : "uint8_t", member_lines(members, ""),
                     spellings, restore);
}

std::string text_function(std::string_view comment, std::string_view parameters,
                          const std::string& lookup) {
  return fmt::format(
      "\n/// {}\ninline ::lcdglyph::Text text({}) {{\n  return ::lcdglyph::Text::in_flash(\n      "
      "string_tables::{});\n}}\n",
      comment, parameters, lookup);
}

/// Empty unless a language runs from right to left.
std::string align_function(const CompiledProject& compiled) {
  std::vector<std::string> tests;
  for (std::size_t i = 0; i < compiled.builds().size(); ++i) {
    if (!is_right_to_left_language(compiled.builds()[i].language)) continue;
    tests.push_back(fmt::format("static_cast<unsigned>(language) == {}u", i));
  }
  if (tests.empty()) return "";
  const Project& project = compiled.project();
  if (project.header.charset == "align") {
    throw Error({project.file}, "the header has its own use for \"align\"; rename the charset");
  }
  return fmt::format(R"(
/// The side at which a language's lines start.
constexpr ::lcdglyph::Align align(Language language) {{
  return {}
      ? ::lcdglyph::Align::right : ::lcdglyph::Align::left;
}}
)",
                     join(tests, " ||\n      "));
}

/// The tables live in an inline function, of which the linker keeps one for the whole program.
/// The inline namespace keeps it from mistaking another header's for the same.
std::string strings_source(const CompiledProject& compiled) {
  const HeaderContents& contents = compiled.contents();
  const std::vector<Enumerator> languages = language_members(compiled);
  const std::string language = "Language language = Language::" + languages.front().identifier;
  std::string functions = "\nnamespace string_tables {\n" +
                          lookup_source(compiled, {"", "LCDGLYPH_FLASH", "nullptr", "inline"}) +
                          "\n}  // namespace string_tables\n";
  if (!contents.strings.empty()) {
    functions += text_function(
        "UTF-8 in flash, with a NUL after it. What is not translated is in the source language.",
        "Id id, " + language,
        "string_at(static_cast<unsigned>(language), static_cast<unsigned>(id))");
  }
  if (!contents.plurals.empty()) {
    functions += text_function(
        "The form that goes with the number `n`.", "Plural id, uint32_t n, " + language,
        "plural_at(static_cast<unsigned>(language), static_cast<unsigned>(id), n)");
  }
  if (!contents.icons.empty()) {
    functions += text_function(
        "The cells of an icon, with a line feed between rows.", "Icon icon",
        fmt::format("string_at(0, {}u + static_cast<unsigned>(icon))", contents.strings.size()));
  }
  return enum_class("Language", languages) +
         fmt::format("constexpr uint8_t language_count = {};\n", languages.size()) +
         align_function(compiled) + enum_class("Id", contents.strings) +
         enum_class("Plural", contents.plurals) + enum_class("Icon", contents.icons) +
         fmt::format(
             "\ninline namespace edition_{0:08x} {{\n{1}\n}}  // namespace edition_{0:08x}\n",
             fingerprint(functions), functions);
}

}  // namespace

std::string engine_header(const CompiledProject& compiled) {
  const Project& project = compiled.project();
  if (project.header.fixed) return c_header(compiled);
  const bool has_strings = compiled.contents().table_size() != 0;
  std::string includes = has_strings ? "#include <lcdglyph/text.hpp>\n" : "";
  if (has_strings && !align_function(compiled).empty())
    includes.insert(0, "#include <lcdglyph/layout.hpp>\n");
  std::string opening;
  std::string closing;
  for (const std::string& name : project.header.scope) {
    opening += fmt::format("namespace {} {{\n", name);
    closing.insert(0, fmt::format("}}  // namespace {}\n", name));
  }
  return framed_header(
      compiled,
      fmt::format("#include <lcdglyph/charset.hpp>\n{}\n{}\n{}{}\n{}\n{}", includes,
                  table_format_check(), opening, has_strings ? strings_source(compiled) : "",
                  charset_source(compiled.charset(), project.header.charset, project.ladder.names),
                  closing));
}

}  // namespace lcdglyph::detail
