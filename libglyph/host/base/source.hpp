// A text held in memory, and the means to say where in it something is.
#pragma once

#include <cstdint>
#include <lcdglyph/error.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

/// Clean text, as `read_text` gives it: valid UTF-8, composed, with LF line ends and no NUL.
struct Source {
  std::string name;
  std::string text;
  int first_line = 1;  ///< More when this is a later piece of a stream.

  /// The place of a byte. Counts from the start, so call it for errors and not for every item.
  Place place(std::size_t offset) const;

  /// The place of a view into `text`.
  Place place(std::string_view part) const { return place(part.data() - text.data()); }
};

/// A text that was made from another.
struct Rewritten {
  std::string text;
  /// For each byte of `text`, and for its end, the offset of what it stands for in the original.
  std::vector<std::uint32_t> origins;

  void append(std::string_view part, std::size_t origin) {
    text += part;
    origins.resize(text.size(), origin);
  }
};

/// Removes the first line from `text` and returns it without its line end.
std::string_view take_line(std::string_view& text);

/// The lines of a text. A final line end adds no empty line.
std::vector<std::string_view> split_lines(std::string_view text);

/// The runs of characters that are not among `separators`.
std::vector<std::string_view> split_words(std::string_view text,
                                          std::string_view separators = " \t\n");

/// The words of a line of a data file, up to a `//` comment.
std::vector<std::string_view> split_fields(std::string_view line);

std::string_view trim(std::string_view text);

}  // namespace lcdglyph::detail
