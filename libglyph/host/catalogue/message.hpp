// A string with its translations, wherever it was written.
#pragma once

#include <lcdglyph/error.hpp>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace lcdglyph::detail {

namespace limits {
constexpr std::size_t messages = 50'000;
constexpr std::size_t phrases = 250'000;    ///< Messages times languages.
constexpr std::size_t phrase_bytes = 4000;  ///< C promises string literals of 4095 bytes.
constexpr std::size_t languages = 100;
constexpr int room_cells = 4000;
}  // namespace limits

/// One text in one language.
struct Phrase {
  std::string text;
  Place place;
};

/// Composes a text whose escapes have been read. Throws if it is too long or not UTF-8, or if it
/// holds a control character other than a line end or a tab.
Phrase make_phrase(std::string_view text, const Place& place);

/// Throws if a text that is being built from a phrase has grown too long.
void check_phrase_size(std::size_t bytes, const Place& place);

/// One phrase, or one for each plural form.
using Forms = std::vector<Phrase>;

/// The cells that a string may take.
struct Room {
  std::optional<int> columns;
  std::optional<int> rows;
};

struct Message {
  std::string name;  ///< Given by the user, if at all; identifies the message across files.
  std::string hint;  ///< A name that a comment suggests.
  std::string context;
  Place place;
  Forms source;  ///< Two for a plural; none if the file has only translations.
  std::map<std::string, Forms> translations;  ///< By language tag.
  Room room;
  std::optional<bool> is_format;  ///< Whether it is meant for printf, if anyone said.

  bool plural() const { return source.size() > 1; }
};

/// Takes the limits and the name from a comment such as "MSG_CANCEL c=18 r=2". Without "r=",
/// "c=" means one row.
void read_comment(std::string_view comment, const Place& place, Message& message);

/// Reads the number of a limit. `what` is "columns" or "rows".
int parse_limit(std::string_view text, std::string_view what, const Place& place);

/// Throws at `last` if there are more than `most`. `what` is a plural, such as "fonts".
void check_count(std::size_t count, std::size_t most, std::string_view what, const Place& last);
void check_message_count(std::size_t count, const Place& last);
void check_phrase_count(std::size_t count, const Place& last);

}  // namespace lcdglyph::detail
