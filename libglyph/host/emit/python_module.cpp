// What a fixed header holds, for Python and MicroPython.
#include <fmt/core.h>

#include "host/base/names.hpp"
#include "host/base/source_text.hpp"
#include "host/emit/header_parts.hpp"
#include "host/emit/headers.hpp"
#include "host/pattern/art.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view python_functions = R"(

def text(index: int, language: str = LANGUAGES[0]) -> bytes:
    """The character codes of an ID_ or an ICON_, with a line feed between rows."""
    return _STRINGS[language][index]
)";

constexpr std::string_view python_plural_function = R"(

def plural(index: int, n: int, language: str = LANGUAGES[0]) -> bytes:
    """The form of a PLURAL_ that goes with the number n."""
    forms = _STRINGS[language][index : index + {stride}]
    n = abs(n)
    form = int(n != 1)
    if index in _BORROWED[language]:
        return forms[1 + form]
{rules}    return forms[form]
)";

/// A line for each member, with its place in a language's table.
std::string python_constants(std::string_view prefix, const std::vector<Enumerator>& members,
                             std::size_t first, std::size_t stride = 1) {
  std::string lines = members.empty() ? "" : "\n";
  for (std::size_t i = 0; i < members.size(); ++i) {
    const std::string remark = comment_text(members[i].comment);
    lines += fmt::format("{}{} = {}{}\n", prefix, members[i].identifier, first + i * stride,
                         remark.empty() ? "" : "  # " + remark);
  }
  return lines;
}

std::string python_glyphs(const LanguageBuild& build) {
  std::string source;
  for (const Pattern& glyph : build.fixed_glyphs) {
    source +=
        "        bytes((\n" + dot_rows(glyph, Radix::binary, "            ", "#") + "        )),\n";
  }
  return source;
}

std::string python_strings(const LanguageBuild& build, std::size_t count) {
  std::vector<std::string> lines(count, "        b\"\",\n");
  for (const CheckedItem& item : build.items) {
    if (item.kind == CheckedItem::Kind::screen) continue;
    const bool is_icon = item.kind == CheckedItem::Kind::icon;
    lines[item.index] =
        fmt::format("        b{},  # {}\n", code_literal(item.text),
                    comment_text('"' + (is_icon ? item.name : item.phrase->text) + '"'));
  }
  return join(lines, "");
}

/// The plurals that are in the source language, and so follow its two forms.
std::string python_borrowed(const LanguageBuild& build) {
  std::string source;
  for (const CheckedItem& item : build.items) {
    if (item.form != 0 || item.message->translations.contains(build.language)) continue;
    source += fmt::format("        {},\n", item.index - 1);
  }
  return source;
}

template <class Items>
std::string by_language(const CompiledProject& compiled, std::string_view heading, Items items) {
  std::string source = fmt::format("\n{} = {{\n", heading);
  for (const LanguageBuild& build : compiled.builds()) {
    source += fmt::format("    \"{}\": (\n{}    ),\n", build.language, items(build));
  }
  return source + "}\n";
}

std::string python_plurals(const CompiledProject& compiled) {
  std::string rules;
  for (const LanguageBuild& build : compiled.builds()) {
    if (build.plurals.is_usual()) continue;
    rules += fmt::format(
        "    if language == \"{}\":\n        form = {}\n        form = form if form < {} else 0\n",
        build.language, build.plurals.python_source(), build.plurals.form_count());
  }
  return fmt::format(python_plural_function, fmt::arg("stride", compiled.contents().plural_stride),
                     fmt::arg("rules", rules));
}

}  // namespace

std::string python_module(const CompiledProject& compiled) {
  const HeaderContents& contents = compiled.contents();
  std::string languages;
  for (const LanguageBuild& build : compiled.builds()) languages += '"' + build.language + "\", ";
  languages.pop_back();
  const bool has_plurals = !contents.plurals.empty();
  return heading(compiled, "#") +
         fmt::format("\n\nLANGUAGES = ({})  # The source language first.\n", languages) +
         python_constants("ID_", contents.strings, 0) +
         python_constants("ICON_", contents.icons, contents.strings.size()) +
         python_constants("PLURAL_", contents.plurals, contents.first_plural(),
                          contents.plural_stride) +
         by_language(compiled,
                     "# Load these into the slots in order, at the start and when the language "
                     "changes.\nGLYPHS",
                     python_glyphs) +
         by_language(compiled, "_STRINGS",
                     [&](const LanguageBuild& build) {
                       return python_strings(build, contents.table_size());
                     }) +
         (has_plurals ? by_language(compiled, "_BORROWED", python_borrowed) : "") +
         std::string(python_functions) + (has_plurals ? python_plurals(compiled) : "");
}

}  // namespace lcdglyph::detail
