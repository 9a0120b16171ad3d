// Turning bytes in a named encoding into UTF-8, and guessing an encoding that was not named.
#pragma once

#include <lcdglyph/error.hpp>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct UConverter;

namespace lcdglyph::detail {

/// The encoding that the first bytes show by a byte-order mark, or by the zeros of UTF-16 without
/// one. Empty if they show none.
std::string marked_encoding(std::string_view first_bytes);

struct Reading {
  std::string encoding;
  std::string word;  ///< The first that is not ASCII.
};

/// The one or two encodings in which bytes that are not UTF-8 read most like words, the likelier
/// first. For advice only: a short text can pass for words in both.
std::vector<Reading> likely_readings(std::string_view bytes);

/// Converts a stream to UTF-8, piece by piece.
class Converter {
 public:
  /// Takes any usual spelling: "windows-1251", "CP1251", "KOI8-R", "Shift-JIS", "utf8".
  Converter(const std::string& encoding, const Place& named_at);

  /// Appends to `text`. False at bytes that the encoding does not have; all before them is there.
  bool convert(std::string_view bytes, bool last, std::string& text);

 private:
  using Handle = std::unique_ptr<UConverter, void (*)(UConverter*)>;
  Handle handle_;         ///< Null for UTF-8.
  std::u16string units_;  ///< Between calls: half a surrogate pair, if a piece ended in one.
};

}  // namespace lcdglyph::detail
