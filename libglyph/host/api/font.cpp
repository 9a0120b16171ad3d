#include <fmt/core.h>

#include <lcdglyph/host/convert.hpp>

#include "host/api/context.hpp"
#include "host/base/error.hpp"
#include "host/base/language.hpp"
#include "host/base/quoting.hpp"
#include "host/font/faults.hpp"
#include "host/font/font.hpp"
#include "host/font/selection.hpp"
#include "host/unicode/locale.hpp"

namespace lcdglyph::host {
namespace {

using detail::Font;
using detail::UsageError;

/// The characters of a range that the font has. A range is a net, so gaps in it only warn.
std::u32string characters_in_range(const std::u32string& range, const Font& font, const Place& file,
                                   Diagnostics& warnings) {
  std::u32string found;
  std::u32string gaps;
  for (const char32_t character : range) (font.has(character) ? found : gaps) += character;
  if (gaps.empty()) return found;
  const std::string message = "the font lacks " + detail::list_characters(gaps);
  if (found.empty()) throw Error(file, message);
  warnings.push_back({Severity::warning, file, message});
  return found;
}

/// What to draw for some characters, with a word on those that take two cells.
std::u32string in_cells(const std::u32string& characters, const Font& font, const Place& file,
                        Diagnostics& warnings) {
  std::u32string cells;
  std::u32string split;
  for (const char32_t character : detail::without_repeats(characters)) {
    const std::u32string own = font.cells_of(character);
    if (own.size() > 1) split += character;
    cells += own;
  }
  if (!split.empty()) {
    warnings.push_back({Severity::warning, file,
                        "a voiced kana takes two cells, the plain kana and then ゛ or ゜: " +
                            detail::list_characters(split)});
  }
  return cells;
}

std::u32string chosen_characters(const FontOptions& options, const Font& font, const Place& file,
                                 const Context& context, Diagnostics& warnings) {
  std::u32string characters = detail::drawn_characters(
      detail::clean_text("<characters>", options.characters, detail::main_encoding(context)).text);
  for (const std::string& text : options.ranges) {
    const std::optional<std::u32string> range = detail::parse_ranges(text);
    if (!range) {
      throw UsageError(
          fmt::format("{} takes code points from low to high, such as U+0410-044F, not {}",
                      context.spell_option("range", ""), detail::in_quotes(text)));
    }
    characters += characters_in_range(*range, font, file, warnings);
  }
  for (const std::string& language : options.languages) {
    characters += detail::alphabet(detail::language_tag(language));
  }
  characters = detail::without_repeats(in_cells(characters, font, file, warnings));
  if (characters.empty()) throw UsageError("that names no character that can be drawn");
  if (characters.size() > detail::limits::patterns) {
    throw Error(file, fmt::format("{} characters are more than the limit of {}", characters.size(),
                                  detail::limits::patterns));
  }
  return characters;
}

}  // namespace

Result<Patterns> read_font(const File& file, const FontOptions& options, const Context& context) {
  detail::check_range(context.spell_option("face", ""), options.face, 0, detail::limits::last_face);
  const Font font(file, {options.cell, options.face, options.plain, options.keep_cursor_row});
  Result<Patterns> result;
  const std::u32string characters =
      chosen_characters(options, font, {file.name}, context, result.diagnostics);
  const auto progress = [&](std::size_t done) {
    if (context.on_progress) context.on_progress(done, characters.size());
  };
  for (const Pattern& pattern : font.draw(characters, result.diagnostics, progress)) {
    result.value.push_back({detail::code_point_name(characters[result.value.size()]), pattern});
  }
  return result;
}

}  // namespace lcdglyph::host
