// Putting users' text and names into source code and markup, where they must stay text and names.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

namespace lcdglyph::detail {

/// A C and C++ string literal, with its quotes, that holds exactly these bytes. Visible UTF-8 stays
/// as it is; the rest becomes octal escapes, which cannot swallow the letter after them.
std::string string_literal(std::string_view bytes);

/// The same for character codes, which are not UTF-8 even where they read as it. With a `b` before
/// it, Python reads it too.
std::string code_literal(std::string_view codes);

/// The text on one line, safe at the end of a `//` or `#` comment and inside a `/* */` one.
std::string comment_text(std::string_view text);

/// The text for an element or a quoted attribute of HTML or SVG.
std::string markup_text(std::string_view text);

/// Whether the word is a keyword of C, C++ or Python, or a name that the C library or the Arduino
/// core takes for itself.
bool is_reserved_word(std::string_view word);

/// A name that all three languages accept, as near to `name` as may be: "U+0416" gives "u0416",
/// "wi-fi" "wi_fi", "żółw" "zolw", "2nd" "n2nd" and "class" "class_".
std::string identifier(std::string_view name);

/// The identifiers of one scope.
class Identifiers {
 public:
  /// `identifier(name)`, with "_2", "_3" and so on if that was given out before.
  std::string add(std::string_view name);

 private:
  std::set<std::string> taken_;
  std::map<std::string, int> repeats_;
};

}  // namespace lcdglyph::detail
