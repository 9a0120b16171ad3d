// The format "esphome": the `user_characters` of a display, in YAML. They have slots and no names,
// so names are kept in comments.
#include <fmt/core.h>

#include "host/format/codecs.hpp"
#include "host/format/program.hpp"
#include "host/pattern/art.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view characters_key = "user_characters:";

/// Removes the lines of the value of a key that is indented by `indent`, and returns their end.
const char* take_yaml_value(std::string_view& text, std::size_t indent) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    const std::size_t own = line.find_first_not_of(" \t");
    const bool ends = own <= indent && line[own] != '#' && (own < indent || line[own] != '-');
    if (ends) break;
    take_line(text);
  }
  return text.data();
}

/// The name that we wrote above the entry; or else a short remark beside its first line, or above.
std::optional<std::string> name_of_entry(const Source& source, std::size_t offset) {
  constexpr std::size_t longest_remark = 24;
  constexpr std::size_t reach = 400;  // So that a very long line is not searched again and again.
  const std::string_view above = comment_above(source, offset);
  if (auto name = name_in_comment(above)) return name;
  std::string_view rest = std::string_view(source.text).substr(offset, reach);
  const std::string_view line = take_line(rest);
  const std::size_t mark = line.find('#');
  const std::string_view remark = mark < line.size() ? trim(line.substr(mark + 1)) : above;
  const bool is_name = !remark.empty() && remark.size() <= longest_remark &&
                       remark.find_first_of("-:#") == std::string_view::npos;
  return is_name ? std::optional(std::string(remark)) : std::nullopt;
}

void read_entries(const Source& source, Lexemes tokens, Patterns& patterns, Skips& skips) {
  const auto is_key = [&](std::size_t i) { return i + 1 < tokens.size() && tokens[i + 1].is(":"); };
  std::optional<std::size_t> start;
  Constant position;
  std::optional<NumberList> data;
  for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
    if (!is_key(i)) continue;
    const bool completes = start.has_value();
    if (!start) start = tokens[i].offset;
    if (tokens[i].is("position")) position = literal_value(tokens[i + 2].text);
    if (tokens[i].is("data")) {
      data.emplace();
      for (std::size_t k = i + 2; k < tokens.size() && !is_key(k); ++k) {
        const Lexeme& token = tokens[k];
        if (token.opens() || token.closes() || token.is("-") || token.is(",")) continue;
        if (token.is("&") || tokens[k - 1].is("&")) continue;  // An anchor.
        data->add(evaluate({&token, 1}, {}), {}, token.text, token.offset);
      }
    }
    if (!completes || !data) continue;
    const std::string name =
        name_of_entry(source, *start).value_or(numbered_name(position.value_or(patterns.size())));
    if (const auto& fault = data->fault ? data->fault : data->high_bits) {
      skips.skip(fault->offset, name, fault->message);
    } else if (data->items != row_count(Cell::dots_5x8)) {
      skips.skip(*start, name, wrong_row_count(data->items));
    } else {
      patterns.push_back({name, {Cell::dots_5x8, data->rows}});
    }
    start.reset();
    data.reset();
  }
}

}  // namespace

std::string write_esphome(const Patterns& patterns, const CellCodes& codes) {
  require_5x8(patterns, "ESPHome");
  if (patterns.size() > slot_count(Cell::dots_5x8)) {
    throw Error(fmt::format("ESPHome takes 8 patterns, and these are {}", patterns.size()));
  }
  std::string text = fmt::format(
      "# Made by lcdglyph. Put this under the display, and show position 0 as \"\\x08\".\n{}{}\n",
      cell_codes_comment(codes, "#"), characters_key);
  for (std::size_t i = 0; i < patterns.size(); ++i) {
    text +=
        fmt::format("  {}  - position: {}\n    data:\n", name_comment(patterns[i].name, "#"), i);
    for (const std::uint8_t row : patterns[i].pattern.rows()) {
      text += fmt::format("      - 0b{:05b}  # {}\n", row, art_row(row));
    }
  }
  return text;
}

Patterns read_esphome(const Source& source, const ReadOptions& options) {
  Patterns patterns;
  Skips skips(source, options);
  // A file that is included has the list alone.
  if (!has_line_starting(source.text, characters_key)) {
    read_entries(source, tokenize(source, source.text), patterns, skips);
  }
  for (std::string_view rest = source.text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    if (!trim(line).starts_with(characters_key)) continue;
    const std::size_t indent = line.find(characters_key);
    const std::string_view value(line.data() + indent + characters_key.size(),
                                 take_yaml_value(rest, indent));
    read_entries(source, tokenize(source, value), patterns, skips);
  }
  return skips.finish(std::move(patterns));
}

bool is_esphome(std::string_view text) {
  const bool has_entries =
      has_line_starting(text, "- position:") && has_line_starting(text, "data:");
  return has_entries || (has_line_starting(text, characters_key) && has_any(text, {"position:"}));
}

}  // namespace lcdglyph::detail
