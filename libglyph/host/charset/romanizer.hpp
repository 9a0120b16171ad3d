// Spelling other alphabets in ASCII letters.
#pragma once

#include <map>
#include <string>

#include "host/base/source.hpp"
#include "host/unicode/transliterator.hpp"

namespace lcdglyph::detail {

/// Use it from one thread at a time.
class Romanizer {
 public:
  /// Follows the rules of a language, given by its tag, where it has any of its own.
  explicit Romanizer(const std::string& language);

  /// One letter, vowel sign or digit out of context. Empty if it has no spelling, as Han has none.
  std::u32string letter(char32_t character) const;

  /// One word of Chinese, without tones.
  std::u32string pinyin(std::u32string_view word) const;

  /// A whole text. What has no spelling stays as it is.
  Rewritten text(std::string_view original) const;

 private:
  /// A spelling, and how many characters it is for.
  struct Match {
    std::u32string spelling;
    std::size_t length = 0;
  };

  Match match(std::u32string_view text, bool starts_word) const;
  Match match_word(std::u32string_view text, const std::string& script) const;
  Match match_rule(std::u32string_view text, bool starts_word) const;

  std::map<std::u32string, std::u32string, std::less<>> rules_;
  mutable Transliterator transliterator_;
};

}  // namespace lcdglyph::detail
