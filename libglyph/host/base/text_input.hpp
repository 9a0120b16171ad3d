// The one way in for text. Whatever its byte-order mark, encoding, line ends or normalisation
// form, text leaves here as a clean `Source`.
#pragma once

#include <optional>
#include <string>

#include "host/base/files.hpp"
#include "host/base/source.hpp"
#include "host/unicode/encoding.hpp"

namespace lcdglyph::detail {

struct Encoding {
  std::string name;                                    ///< Empty for UTF-8. A byte-order mark wins.
  std::string how_to_name = "give encoding = \"{}\"";  ///< Advice, with {} for the likely encoding.
  /// The name was given for several files at once, so a whole file that is valid UTF-8 is read as
  /// that. Text in a legacy encoding almost never is.
  bool yields_to_utf8 = false;
};

/// Throws if there is no such encoding.
void check_encoding(const std::string& name, const Place& named_at);

/// Cleans a stream of bytes, whole lines at a time.
class TextCleaner {
 public:
  TextCleaner(std::string name, Encoding encoding);

  /// The lines that these bytes complete; with `last`, all that is left.
  Source feed(std::string_view bytes, bool last);

 private:
  void check(const Source& lines, bool converted) const;

  std::string name_;
  Encoding encoding_;
  std::optional<Converter> converter_;
  std::string first_bytes_;  ///< Held until there are enough to show a byte-order mark.
  std::string unfinished_;   ///< UTF-8 after the last line end.
  int line_ = 1;
};

/// Cleans text that is already in memory, such as an argument.
Source clean_text(const std::string& name, std::string_view bytes, const Encoding& encoding = {});

/// The same for a whole file, which must be within the limit for text.
Source clean_text(const File& file, const Encoding& encoding = {});

}  // namespace lcdglyph::detail
