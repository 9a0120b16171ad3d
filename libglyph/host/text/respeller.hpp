// From a typed line to the words that are shown for it, in the order of reading.
//
// Latin, Greek, Cyrillic and kana go letter by letter, and the engine does all. Other scripts go by
// whole words, which only the host can see: kanji are read, Chinese becomes pinyin, Arabic is
// joined, and a word that cannot be drawn is romanized.
#pragma once

#include <span>

#include "host/charset/ladder.hpp"
#include "host/text/kanji_reader.hpp"
#include "host/unicode/word_breaker.hpp"

namespace lcdglyph::detail {

/// A letter, a mark or a digit of a script that goes by whole words in any language.
bool goes_by_words(char32_t character);

struct RespellOptions {
  std::string language = {};  ///< The text's tag. Without "ja" or "zh", Han is left as it is.
  Readings readings = {};     ///< The project's own, for that language.
  Analyser analyser = {};
  bool romanize = false;  ///< Spell all letters in ASCII.
};

class Respeller {
 public:
  /// The ladders must outlive it.
  Respeller(Ladders& ladders, RespellOptions options);

  /// Text with no such character is shown as it is typed.
  bool changes(char32_t character) const;

  /// They point into the line, and together are all of it.
  std::vector<Word> words(std::string_view line);

  /// A drawn word as it is shown without slots.
  Word spelt_out(const Word& drawn);

 private:
  using Letters = std::span<const Letter>;

  bool can_draw(char32_t character);
  bool has_own_han(Letters word);
  bool has_reading(Letters line, std::size_t begin, std::size_t end) const;
  std::size_t kanji_that_stay(Letters line, std::size_t begin);

  Word plain(std::string_view typed) const;
  Word romanized(std::string_view typed) const;
  Word in_latin_letters(Word phrase) const;
  Word drawn(Letters typed, Word::Form form);
  void add_own_script(Letters typed, Word::Form form, std::vector<Word>& words);
  void add_other(Letters typed, std::vector<Word>& words);
  void add_japanese(Letters typed, std::vector<Word>& words);
  void add_reading(std::string_view typed, bool is_unit, std::vector<Word>& words);
  void add_chinese(std::string_view typed, bool may_draw, std::vector<Word>& words);

  Ladders& ladders_;
  RespellOptions options_;
  bool is_japanese_;
  bool is_chinese_;
  WordBreaker breaker_;
};

}  // namespace lcdglyph::detail
