// The one way in for text. Whatever its byte-order mark, encoding, line ends or normalisation
// form, text leaves here as a clean `Source`.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "host/base/encoding.hpp"
#include "host/base/input.hpp"
#include "host/base/source.hpp"

namespace lcdglyph::detail {

struct Encoding {
  std::string name;                                ///< Empty for UTF-8. A byte-order mark wins.
  std::string how_to_name = "give --encoding {}";  ///< Advice, with {} for the likely encoding.
  /// The name was given for several files at once, so a whole file that is valid UTF-8 is read as
  /// that. Text in a legacy encoding almost never is.
  bool yields_to_utf8 = false;
};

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

/// Reads a text of any length in pieces.
class TextReader {
 public:
  TextReader(const std::filesystem::path& path, const Encoding& encoding)
      : input_(path), cleaner_(input_.name(), encoding) {}

  /// Some whole lines, or nothing at the end.
  std::optional<Source> next();

 private:
  Input input_;
  TextCleaner cleaner_;
  bool ended_ = false;
};

/// Cleans text that is already in memory, such as an argument.
Source clean_text(const std::string& name, std::string_view bytes, const Encoding& encoding = {});

/// Reads a whole text file, or standard input for "-".
Source read_text(const std::filesystem::path& path, const Encoding& encoding = {});

}  // namespace lcdglyph::detail
