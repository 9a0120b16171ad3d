// A project in one language: each string, icon and screen, and how it fares on the display.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "host/project/project.hpp"
#include "host/text/rendered_screen.hpp"

namespace lcdglyph::detail {

/// One string, plural form, icon or screen.
struct CheckedItem {
  enum class Kind { string, icon, screen };

  Kind kind = Kind::string;
  std::string name;
  std::string language;  ///< Of its build, even if it is borrowed.
  const Message* message = nullptr;
  std::optional<int> form = {};    ///< Of a plural.
  std::size_t index = 0;           ///< In the header's table; screens are not there.
  bool borrowed = false;           ///< It is the source language's, for want of its own.
  const Phrase* phrase = nullptr;  ///< As it was written.

  std::string text = {};    ///< With icons in place: what the header holds.
  std::string sample = {};  ///< With placeholders filled too: what the glass shows.
  bool is_format = false;
  std::string reading = {};  ///< Its text, if kanji in it are read.
  bool is_guessed = false;   ///< Some of that reading is a dictionary's.
  Room room = {};
  std::optional<int> budget = {};  ///< In slots.

  std::vector<std::string> rows = {};  ///< The sample, wrapped if it may be, and never clipped.
  int width = 0;
  int slots_needed = 0;  ///< To be exact; of its hungriest page, if it has several.
  How worst = How::rom;
  bool clean = true;               ///< No letter falls below a shape that is nearly its own.
  bool clean_in_capitals = false;  ///< It is not clean, but would be.
  std::vector<RenderedScreen> pages = {};  ///< Only if asked for.
  Diagnostics problems = {};

  /// At its place, unless that has been said already.
  void add_problem(Severity severity, std::string what);
};

struct LanguageBuild {
  std::string language;
  PluralRule plurals;
  std::vector<CheckedItem> items = {};
  std::size_t translated = 0;  ///< Messages.
  std::size_t flash_bytes = 0;
  std::vector<Pattern> fixed_glyphs = {};  ///< By slot, for a fixed header.
};

/// A member of one of the header's enumerations.
struct Enumerator {
  std::string identifier;
  std::string comment;
};

/// A language's table holds the strings, then the icons, then `plural_stride` places for each
/// plural. A plural that has no forms of its own leaves its first place empty, and has the
/// source's singular and plural in the next two.
struct HeaderContents {
  std::vector<Enumerator> strings;
  std::vector<Enumerator> icons;
  std::vector<Enumerator> plurals;
  std::size_t plural_stride = 3;

  std::size_t first_plural() const { return strings.size() + icons.size(); }
  std::size_t table_size() const { return first_plural() + plurals.size() * plural_stride; }
};

/// Throws if two names would be one identifier.
HeaderContents contents_of(const Project& project);

/// The strings and icons, with the problems that their words alone show. Points into `project`.
LanguageBuild build_language(const Project& project, const ProjectLanguage& language,
                             const HeaderContents& contents);

}  // namespace lcdglyph::detail
