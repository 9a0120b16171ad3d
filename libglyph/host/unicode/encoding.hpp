// Turning bytes in a named encoding into UTF-8, and guessing an encoding that was not named.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct UConverter;

namespace lcdglyph::detail {

constexpr const char* usual_encodings[] = {"windows-1252", "windows-1251", "koi8-r", "shift-jis",
                                           "windows-1250"};

/// Takes any usual spelling: "windows-1251", "CP1251", "KOI8-R", "utf8". Nothing means UTF-8.
bool is_known_encoding(const std::string& name);

/// The encoding that the first bytes show by a byte-order mark, or by the zeros of UTF-16 without
/// one. Empty if they show none.
std::string marked_encoding(std::string_view first_bytes);

struct EncodingGuess {
  std::string encoding;
  std::string word;  ///< The first that is not ASCII.
};

/// The one or two encodings in which bytes that are not UTF-8 read most like words, the likelier
/// first. For advice only: a short text can pass for words in both.
std::vector<EncodingGuess> guess_encodings(std::string_view bytes);

/// Converts a stream to UTF-8, piece by piece.
class Converter {
 public:
  /// The encoding must be known.
  explicit Converter(const std::string& encoding);

  /// Appends to `text`. False at bytes that the encoding does not have; all before them is there.
  bool convert(std::string_view bytes, bool last, std::string& text);

 private:
  using Handle = std::unique_ptr<UConverter, void (*)(UConverter*)>;
  Handle handle_;         ///< Null for UTF-8.
  std::u16string units_;  ///< Between calls: half a surrogate pair, if a piece ended in one.
};

}  // namespace lcdglyph::detail
