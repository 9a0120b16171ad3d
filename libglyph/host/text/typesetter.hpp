// From lines of words to the rows that the engine is given.
//
// A line is broken into rows in the order of reading, and only then is each row put in the order of
// the display. A word in its own script needs a slot for every letter. Where the slots do not
// reach, whole words are spelt out, and since that changes their widths, the page is set again.
#pragma once

#include <limits>

#include "host/text/growing_charset.hpp"
#include "host/text/respeller.hpp"
#include "host/text/screen_encoding.hpp"

namespace lcdglyph::detail {

/// A place in a line, among the letters that are shown.
struct LinePosition {
  std::size_t word = 0;
  std::size_t letter = 0;
};

struct Line {
  std::string_view typed;
  std::vector<Word> words;
  bool right_to_left = false;  ///< For as long as a word of it is drawn that way.
  LinePosition start = {};     ///< What comes before is on earlier pages.
};

struct SetLetter : Letter {
  Word* word = nullptr;
};

/// It points into its line.
struct SetRow {
  std::size_t line = 0;                 ///< Among those that were given.
  std::string text = {};                ///< From left to right.
  std::vector<SetLetter> letters = {};  ///< One for each character of `text`.
  bool right_to_left = false;
  std::string_view typed = {};  ///< Where it starts.

  /// If its end is cut off: the text that stays and the rest, both in the order of reading.
  std::string kept = {};
  std::string clipped = {};
  std::string_view typed_clipped = {};  ///< Where the rest starts.
};

/// Makes the account of an encoded row speak of Ж or 温度 again, where the engine saw Zh or オンド.
void restore_typed(const SetRow& set, EncodedRow& row);

/// The rows that share a CGRAM.
struct PageFrame {
  std::optional<int> columns = {};
  std::size_t rows = std::numeric_limits<std::uint32_t>::max();
  Overflow overflow = Overflow::clip;
  std::vector<TextRow> others = {};  ///< Rows that are set already, and want slots too.
};

struct SetPage {
  std::vector<SetRow> rows;
  std::size_t whole_lines = 0;  ///< How many of the lines it finishes.
  LinePosition rest = {};       ///< Where the line after those is to start.
};

class Typesetter {
 public:
  /// The ladders and the charset must outlive it. The charset gains all that is set.
  Typesetter(Ladders& ladders, GrowingCharset& charset, RespellOptions options);

  /// Text with no such character needs no typesetter.
  bool changes(char32_t character) const { return respeller_.changes(character); }

  /// This and `set` throw `NoDictionary`.
  Line read(std::string_view typed);

  /// Whether there are lines enough for all of its rows.
  bool fills(std::span<Line* const> lines, const PageFrame& frame) {
    return lines.size() >= frame.rows ||
           (frame.overflow == Overflow::wrap && lay_out(lines, frame).rows.size() == frame.rows);
  }

  /// As many of the lines as fit. The words on the page that got no slots stay spelt out.
  SetPage set(std::span<Line* const> lines, const PageFrame& frame);

 private:
  SetPage lay_out(std::span<Line* const> lines, const PageFrame& frame);
  bool add_rows(Line& line, const PageFrame& frame, SetPage& page);
  bool is_short_of_slots(const SetPage& page, const PageFrame& frame);
  std::vector<Word*> words_without_slots(const SetPage& page, const Word* begun, int slots);

  Ladders& ladders_;
  GrowingCharset& charset_;
  bool language_is_right_to_left_;
  Respeller respeller_;
  EncodedScreen trial_;
};

}  // namespace lcdglyph::detail
