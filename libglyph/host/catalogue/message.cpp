#include "host/catalogue/message.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source.hpp"

namespace lcdglyph::detail {
namespace {

bool is_stray_control(unsigned char byte) {
  return (byte < ' ' && byte != '\n' && byte != '\t') || byte == 0x7F;
}

/// "MSG_CANCEL", but not "TODO".
bool looks_like_constant(std::string_view word) {
  return word.find('_') != std::string_view::npos &&
         word.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_") == std::string_view::npos;
}

}  // namespace

Phrase make_phrase(std::string_view text, const Place& place) {
  if (valid_utf8_prefix(text) < text.size()) {
    throw Error(place, "the escapes in this string do not make valid UTF-8");
  }
  std::string clean;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text.substr(i).starts_with("\r\n")) continue;
    if (is_stray_control(text[i])) {
      throw Error(place, fmt::format("the control character {} cannot be shown; write the "
                                     "character that is meant, or an icon",
                                     code_point_name(text[i])));
    }
    clean += text[i];
  }
  clean = nfc(clean);
  check_phrase_size(clean.size(), place);
  return {std::move(clean), place};
}

void check_phrase_size(std::size_t bytes, const Place& place) {
  if (bytes > limits::phrase_bytes) {
    throw Error(place, fmt::format("the string is longer than the limit of {} bytes",
                                   limits::phrase_bytes));
  }
}

void read_comment(std::string_view comment, const Place& place, Message& message) {
  const auto words = split_words(comment, " \t\n,;/()");
  bool has_columns = false;
  for (const std::string_view word : words) {
    const std::string_view number = word.substr(std::min<std::size_t>(2, word.size()));
    if (parse_int(number).value_or(0) == 0) continue;  // c=0 is no limit.
    if (word.starts_with("c=")) message.room.columns = parse_limit(number, "columns", place);
    has_columns |= word.starts_with("c=");
    if (word.starts_with("r=")) message.room.rows = parse_limit(number, "rows", place);
  }
  if (has_columns && !message.room.rows) message.room.rows = 1;
  if (message.hint.empty() && !words.empty() && looks_like_constant(words.front())) {
    message.hint = words.front();
  }
}

int parse_limit(std::string_view text, std::string_view what, const Place& place) {
  // A spreadsheet may have given the number decimals.
  const std::size_t point = text.find_first_of(".,");
  const bool whole = point == std::string_view::npos ||
                     text.find_first_not_of('0', point + 1) == std::string_view::npos;
  const int number = whole ? parse_int(text.substr(0, point)).value_or(0) : 0;
  if (number < 1 || number > limits::room_cells) {
    throw Error(place, fmt::format("{} is not a number of {} from 1 to {}", in_quotes(text), what,
                                   limits::room_cells));
  }
  return number;
}

void check_count(std::size_t count, std::size_t most, std::string_view what, const Place& last) {
  if (count > most) throw Error(last, fmt::format("more than the limit of {} {}", most, what));
}

void check_message_count(std::size_t count, const Place& last) {
  check_count(count, limits::messages, "strings", last);
}

void check_phrase_count(std::size_t count, const Place& last) {
  check_count(count, limits::phrases, "strings in all languages together", last);
}

}  // namespace lcdglyph::detail
