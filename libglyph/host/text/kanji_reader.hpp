// The readings of kanji.
#pragma once

#include <lcdglyph/error.hpp>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "host/base/morpheme.hpp"
#include "host/text/word.hpp"

namespace lcdglyph::detail {

/// How words are read, by their spelling.
using Readings = std::map<std::string, std::string, std::less<>>;

/// The longest of the words that a text starts with, or null.
const Readings::value_type* longest_word(const Readings& readings, std::string_view text);

/// It has no place, which the caller finds from `typed`.
struct NoDictionary : Error {
  explicit NoDictionary(std::string_view text);

  std::string_view typed;
};

/// Japanese text with kana for its kanji, as phrases between which a row may end. A kanji with no
/// known reading stays. Throws `NoDictionary` if it needs one, and none is installed.
std::vector<Word> read_kanji(std::string_view text, bool follows_number, const Readings& own,
                             const Analyser& analyser);

}  // namespace lcdglyph::detail
