// A line as the words that are shown for it, each tied to what was typed.
#pragma once

#include <lcdglyph/charset.hpp>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

/// One character to be shown.
struct Letter {
  char32_t character = 0;
  std::string_view typed;  ///< What it stands for, alone or with its neighbours.
  How how = How::rom;      ///< The best rung that is left to it, if it is not what was typed.
};

/// A stretch of a line that is shown in one way.
struct Word {
  enum class Form {
    plain,      ///< Letter by letter, as Latin text is.
    drawn,      ///< In its own script, if all of its letters get slots.
    sign,       ///< The same, for a number or punctuation, which does as well in ASCII.
    read,       ///< In kana, by a dictionary.
    given,      ///< As the project says that it is read.
    romanized,  ///< In ASCII.
  };

  std::string_view typed;
  Form form = Form::plain;
  std::vector<Letter> letters = {};  ///< In the order of reading.
  bool may_start_row = false;        ///< Though no space comes before it.
  bool follows_number = false;
  bool lost_slots = false;  ///< It is spelt out, as there were too few.
  char32_t lacking = 0;     ///< It is spelt out, as this character cannot be drawn.
  std::shared_ptr<const Word> instead = {};  ///< What shows while it has no slots.

  const Word& shown() const { return instead ? *instead : *this; }
  bool wants_slots() const { return (form == Form::drawn || form == Form::sign) && !instead; }

  std::string text() const;
};

/// Each character of a text, standing for itself.
std::vector<Letter> letters_of(std::string_view typed);

/// The text from the start of one part to the end of a later one.
inline std::string_view spanning(std::string_view first, std::string_view last) {
  return {first.data(), last.data() + last.size()};
}

}  // namespace lcdglyph::detail
