// A part of a line, in the order of reading, from which rows are cut.
#pragma once

#include "host/text/typesetter.hpp"

namespace lcdglyph::detail {

class Passage {
 public:
  /// From the line's `start`, enough to overfill `cells` if the line is that long.
  Passage(Line& line, std::size_t cells);

  const std::vector<SetLetter>& letters() const { return letters_; }
  bool is_used_up() const { return done_ == letters_.size(); }
  bool ends_line() const { return ends_line_; }

  /// Where the next row would start.
  LinePosition position() const { return positions_[done_]; }

  /// The charset must have all of the letters.
  SetRow take_row(const Charset& charset, std::optional<int> columns, Overflow overflow);

 private:
  void find_levels(bool right_to_left);
  std::size_t letter_at(std::size_t offset) const;
  std::size_t last_word_start(std::size_t fitting) const;

  std::string_view typed_;
  std::vector<SetLetter> letters_;
  std::string text_;
  std::vector<std::size_t> offsets_;     ///< In `text_`, of each letter and of the end.
  std::vector<LinePosition> positions_;  ///< The same, in the line.
  std::vector<std::uint8_t> levels_;     ///< Empty if all runs from left to right.
  bool right_to_left_ = false;
  bool ends_line_ = true;
  std::size_t done_ = 0;
};

}  // namespace lcdglyph::detail
