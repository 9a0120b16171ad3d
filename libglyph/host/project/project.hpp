// A project file, with all that it names read in.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "host/catalogue/message.hpp"
#include "host/catalogue/plural_rule.hpp"
#include "host/charset/ladder.hpp"
#include "host/rom/display.hpp"
#include "host/text/respeller.hpp"

namespace lcdglyph::detail {

/// The cells of icons are characters of the last private-use plane, which no font or text uses.
constexpr char32_t first_icon_cell = 0x100000;

struct ProjectIcon {
  std::string name;
  Phrase cells;  ///< With a line feed between rows.
};

/// Rows that are on the glass together.
struct ScreenSpec {
  Phrase title;
  std::vector<Phrase> rows;  ///< With {name} for a string or an icon.
  std::optional<int> slots;  ///< Its budget.
};

/// Characters that the program may print, beyond those of its strings.
struct RunTimeText {
  std::u32string characters;
  Place place;
  std::string language = {};  ///< None if they were listed one by one.
};

struct CheckRules {
  std::optional<How> lowest_rung;
  Severity too_wide = Severity::error;
  std::optional<Severity> untranslated;
};

struct HeaderOptions {
  std::vector<std::string> scope;  ///< Namespaces, outermost first.
  std::string charset = "charset";
  bool fixed = false;  ///< Plain C with ready ROM codes, in place of a charset and UTF-8.
};

struct ProjectLanguage {
  std::string tag;
  PluralRule plurals = {};
};

struct Project {
  std::string file;  ///< As diagnostics name it.
  Display display;
  LadderOptions ladder;
  std::vector<RunTimeText> run_time_text;
  std::vector<ProjectIcon> icons;
  std::vector<ProjectLanguage> languages;  ///< The source language comes first.
  std::vector<Message> messages;           ///< Each has a name of its own and a source.
  std::vector<ScreenSpec> screens;
  CheckRules rules;
  HeaderOptions header;
  std::map<std::string, Readings, std::less<>> readings = {};  ///< Of words, under "ja" and "zh".
  Analyser analyser = {};                                      ///< Whoever has one gives it.

  /// For text in the language with this tag.
  RespellOptions respell_options(const std::string& language) const;

  /// A message in the language with this tag, or for want of that in the source language.
  const Forms& forms_shown(const Message& message, const std::string& language) const;
};

/// The context gives the encoding of files that declare none, and the spelling of that option.
Project read_project(const std::filesystem::path& path, const Files& files,
                     const host::Context& context, Diagnostics& warnings);

}  // namespace lcdglyph::detail
