#include "host/text/respeller.hpp"

#include <algorithm>

#include "host/base/language.hpp"
#include "host/charset/ordered.hpp"
#include "host/unicode/bidi.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/japanese.hpp"
#include "host/unicode/joining.hpp"

namespace lcdglyph::detail {
namespace {

using Letters = std::span<const Letter>;

bool is_among(std::u32string_view characters, char32_t character) {
  return characters.find(character) != std::u32string_view::npos;
}

std::string_view typed_text(Letters letters) {
  return spanning(letters.front().typed, letters.back().typed);
}

/// How many of the first letters pass a test.
template <class Test>
std::size_t count_leading(Letters letters, Test test) {
  return std::ranges::find_if_not(letters, test, &Letter::character) - letters.begin();
}

bool is_word_letter(char32_t character) {
  return goes_by_words(character) && (is_letter(character) || is_mark(character));
}

bool is_sign(char32_t character) { return goes_by_words(character) && !is_word_letter(character); }

/// Hebrew writes quotation marks inside a word, and its own forms of them also at the end.
std::size_t word_length(Letters letters) {
  std::size_t size = 0;
  for (; size < letters.size(); ++size) {
    const char32_t each = letters[size].character;
    const bool is_inside = size + 1 < letters.size() && is_word_letter(letters[size + 1].character);
    const bool is_joiner = is_zero_width(each) && !is_bidi_control(each);
    const bool is_quote = is_among(U"\u05F3\u05F4", each) || (is_inside && is_among(U"'\"", each));
    if (!is_word_letter(each) && !is_joiner && !is_quote) break;
  }
  return size;
}

/// With the letters in their joining forms, and without what takes no cell.
std::vector<Letter> joined_letters(Letters typed) {
  constexpr char32_t heh = 0x0647;
  constexpr char32_t hamza_above = 0x0654;
  constexpr char32_t heh_with_hamza = 0x06C0;  // Persian types it as two, which NFC leaves apart.
  std::u32string word;
  for (const Letter& letter : typed) {
    const bool composes = letter.character == hamza_above && word.ends_with(heh);
    if (composes) word.back() = heh_with_hamza;
    word += composes ? U'\u034F' : letter.character;
  }
  word = joined(word);
  std::vector<Letter> letters;
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (!is_zero_width(word[i]) || letters.empty()) {
      letters.push_back({word[i], typed[i].typed});
      continue;
    }
    letters.back().typed = spanning(letters.back().typed, typed[i].typed);
    if (is_accent(word[i])) letters.back().how = How::similar;
  }
  return letters;
}

/// The letters of a rewritten text, each with the part of the original that it stands for.
std::vector<Letter> rewritten_letters(const Rewritten& made, std::string_view original) {
  std::vector<Letter> letters = letters_of(made.text);
  std::size_t begin = original.size();
  std::size_t end = begin;
  for (auto letter = letters.rbegin(); letter != letters.rend(); ++letter) {
    const std::size_t origin = made.origins[letter->typed.data() - made.text.data()];
    if (origin != begin) end = std::exchange(begin, origin);
    const std::string_view typed = original.substr(begin, end - begin);
    *letter = {letter->character, typed, typed == letter->typed ? How::rom : How::romanized};
  }
  return letters;
}

Word word_of(std::string_view typed, Word::Form form, std::u32string_view spelling, How how) {
  Word word{typed, form};
  for (const char32_t each : spelling) word.letters.push_back({each, typed, how});
  return word;
}

/// Kanji and hiragana, up to what is likely a particle.
std::size_t word_with_endings(Letters letters) {
  return count_leading(letters, [](char32_t each) {
    return is_han(each) || (is_hiragana(each) && !is_among(U"をはにへとのもで", each));
  });
}

/// Directly, or after one space.
bool follows_number(Letters line, std::size_t index) {
  if (index > 0 && line[index - 1].character == U' ') --index;
  return index > 0 && is_decimal_digit(line[index - 1].character);
}

bool is_alphanumeric(char32_t character) {
  return is_letter(character) || is_decimal_digit(character);
}

/// The Japanese ROM has 。 and 、, but pinyin is written with . and ,.
char32_t latin_punctuation(char32_t character) {
  const std::size_t index = std::u32string_view(U"。、《》「」『』【】").find(character);
  return index != std::u32string_view::npos ? U".,\"\"\"\"\"\"[]"[index] : character;
}

/// Adds a word of a script that has no spaces. In Latin letters, it needs one.
void add_spaced(Word word, std::vector<Word>& words) {
  if (word.letters.empty()) return;
  const auto is_spelt = [](const Word& each) {
    return each.form != Word::Form::plain && each.form != Word::Form::drawn;
  };
  const Letter first = word.letters.front();
  if (!words.empty() && !words.back().letters.empty() && is_alphanumeric(first.character)) {
    const Letter last = words.back().letters.back();
    const bool ends_clause = is_among(U"、。，：；！？", to_utf32(last.typed).back());
    if (ends_clause || (is_alphanumeric(last.character) && is_spelt(words.back()))) {
      words.back().letters.push_back({U' ', last.typed, last.how});
    } else if (is_alphanumeric(last.character) && is_spelt(word)) {
      word.letters.insert(word.letters.begin(), {U' ', first.typed, first.how});
    }
  }
  words.push_back(std::move(word));
}

}  // namespace

bool goes_by_words(char32_t character) {
  constexpr char32_t first_armenian = 0x0531;
  if (character < first_armenian) return false;
  if (ordered(character) != character) return true;
  if (!is_alphanumeric(character) && !is_mark(character)) return false;
  constexpr std::string_view others[] = {"Common",   "Inherited", "Latin",    "Greek",
                                         "Cyrillic", "Han",       "Hiragana", "Katakana"};
  return std::ranges::count(others, script_name(character)) == 0;
}

Respeller::Respeller(Ladders& ladders, RespellOptions options)
    : ladders_(ladders),
      options_(std::move(options)),
      is_japanese_(primary_language(options_.language) == "ja"),
      is_chinese_(primary_language(options_.language) == "zh") {}

bool Respeller::changes(char32_t character) const {
  return goes_by_words(character) || ((is_japanese_ || is_chinese_) && is_han(character)) ||
         (options_.romanize && !is_ascii(character));
}

std::vector<Word> Respeller::words(std::string_view line) {
  const std::vector<Letter> letters = letters_of(line);
  std::vector<Word> words;
  for (Letters rest = letters; !rest.empty();) {
    std::size_t size = count_leading(rest, [](char32_t each) { return !goes_by_words(each); });
    if (size != 0) {
      add_other(rest.first(size), words);
    } else if (size = count_leading(rest, is_sign); size != 0) {
      add_own_script(rest.first(size), Word::Form::sign, words);
    } else {
      size = word_length(rest);
      add_own_script(rest.first(size), Word::Form::drawn, words);
    }
    rest = rest.subspan(size);
  }
  return words;
}

Word Respeller::spelt_out(const Word& drawn) {
  std::vector<Word> parts;
  if (!has_han(drawn.typed)) {
    parts = {romanized(drawn.typed)};
  } else if (is_japanese_) {
    add_reading(drawn.typed, drawn.follows_number, parts);
  } else {
    add_chinese(drawn.typed, false, parts);
  }
  Word word{drawn.typed, parts.front().form, {}, drawn.may_start_row};
  for (const Word& part : parts) std::ranges::copy(part.letters, std::back_inserter(word.letters));
  word.lost_slots = true;
  return word;
}

bool Respeller::can_draw(char32_t character) {
  const Ladder& ladder = ladders_.of(ordered(character));
  return !options_.romanize && (ladder.pattern || ladder.how <= How::twin);
}

Word Respeller::plain(std::string_view typed) const {
  if (!options_.romanize) return {typed, Word::Form::plain, letters_of(typed)};
  return {typed, Word::Form::plain, romanized(typed).letters};
}

Word Respeller::romanized(std::string_view typed) const {
  return {typed, Word::Form::romanized, rewritten_letters(ladders_.romanizer().text(typed), typed)};
}

/// Or else romanized, if a letter of it cannot be drawn.
Word Respeller::drawn(Letters typed, Word::Form form) {
  Word word{typed_text(typed), form};
  const bool is_ordered = ordered(typed.front().character) != typed.front().character;
  for (const Letter& letter :
       is_ordered ? joined_letters(typed) : std::vector(typed.begin(), typed.end())) {
    if (!can_draw(letter.character)) {
      word = romanized(word.typed);
      word.lacking = first_character(letter.typed);
      return word;
    }
    Letter* before = word.letters.empty() ? nullptr : &word.letters.back();
    const auto both =
        before != nullptr ? lam_alef(unordered(before->character), letter.character) : std::nullopt;
    if (both && can_draw(*both)) {
      *before = {ordered(*both), spanning(before->typed, letter.typed),
                 std::max(before->how, letter.how)};
    } else {
      word.letters.push_back({ordered(letter.character), letter.typed, letter.how});
    }
  }
  return word;
}

/// Thai and its neighbours have no spaces, so a run of their letters may be several words.
void Respeller::add_own_script(Letters typed, Word::Form form, std::vector<Word>& words) {
  if (!is_unspaced(typed.front().character)) return words.push_back(drawn(typed, form));
  for (const std::string_view word : breaker_.words(typed_text(typed))) {
    words.push_back(drawn(letters_of(word), form));
    words.back().may_start_row = word.data() != typed.front().typed.data();
  }
}

void Respeller::add_other(Letters typed, std::vector<Word>& words) {
  const bool reads_han =
      (is_japanese_ || is_chinese_) && std::ranges::any_of(typed, is_han, &Letter::character);
  if (!reads_han) return words.push_back(plain(typed_text(typed)));
  is_japanese_ ? add_japanese(typed, words) : add_chinese(typed_text(typed), true, words);
}

/// Whether all of its Han can be drawn, and not by the built-in font alone.
bool Respeller::has_own_han(Letters word) {
  bool is_own = false;
  for (const Letter& letter : word) {
    if (!is_han(letter.character)) continue;
    if (!can_draw(letter.character)) return false;
    is_own = is_own || ladders_.is_users(letter.character);
  }
  return is_own;
}

/// Whether one of the project's own words takes in any of the letters from `begin` to `end`.
bool Respeller::has_reading(Letters line, std::size_t begin, std::size_t end) const {
  constexpr std::size_t longest_lead = 8;  // Such as the number in 1日.
  for (std::size_t i = begin - std::min(begin, longest_lead); i < end; ++i) {
    const auto* word = longest_word(options_.readings, typed_text(line.subspan(i)));
    if (word != nullptr && i + length(word->first) > begin) return true;
  }
  return false;
}

/// How many letters stay as they are, from the start of a run of kanji. A word that the user drew
/// stays, with its endings. The built-in kanji stay as the unit of a number, or with no kana beside
/// them, where they cannot be part of a longer word.
std::size_t Respeller::kanji_that_stay(Letters line, std::size_t begin) {
  const Letters rest = line.subspan(begin);
  const Letters run = rest.first(count_leading(rest, is_han));
  if (!std::ranges::all_of(run, [&](const Letter& each) { return can_draw(each.character); }))
    return 0;
  const char32_t before = begin > 0 ? line[begin - 1].character : U' ';
  const std::size_t with_endings = word_with_endings(rest);
  if (has_own_han(rest.first(with_endings))) return with_endings;
  const bool is_unit = follows_number(line, begin) && count_leading(run, [](char32_t each) {
                                                        return is_among(U"年月日分円千万人", each);
                                                      }) == run.size();
  const bool before_kana = run.size() < rest.size() && is_kana(rest[run.size()].character);
  return is_unit || (!is_kana(before) && !before_kana) ? run.size() : 0;
}

void Respeller::add_japanese(Letters typed, std::vector<Word>& words) {
  std::size_t done = 0;
  const auto read_up_to = [&](std::size_t end) {
    if (end != done) add_reading(typed_text(typed.subspan(done, end - done)), false, words);
  };
  for (std::size_t i = 0; i < typed.size();) {
    const std::size_t run = count_leading(typed.subspan(i), is_han);
    const std::size_t size = run != 0 ? kanji_that_stay(typed, i) : 0;
    if (size == 0 || has_reading(typed, i, i + size)) {
      i += run != 0 ? word_with_endings(typed.subspan(i)) : 1;
      continue;
    }
    read_up_to(i);
    const std::string_view word = typed_text(typed.subspan(i, size));
    const bool is_unit = follows_number(typed, i);
    words.push_back({word, Word::Form::drawn, letters_of(word), !is_unit, is_unit});
    done = i += size;
  }
  read_up_to(typed.size());
}

/// In katakana throughout, as the ROM has them; or in Latin letters, where it has none.
void Respeller::add_reading(std::string_view typed, bool is_unit, std::vector<Word>& words) {
  if (!has_han(typed)) return words.push_back(plain(typed));
  const bool in_latin = options_.romanize || ladders_.of(U'ア').how >= How::romanized;
  for (Word& phrase : read_kanji(typed, is_unit, options_.readings, options_.analyser)) {
    for (Letter& letter : phrase.letters) {
      if (!is_hiragana(letter.character) || ladders_.of(letter.character).how <= How::twin)
        continue;
      letter.character = as_katakana(letter.character);
      if (phrase.form != Word::Form::given) letter.how = How::similar;
    }
    in_latin ? add_spaced(in_latin_letters(std::move(phrase)), words)
             : words.push_back(std::move(phrase));
  }
}

/// A phrase of kana, romanized as a whole, since a small kana changes its neighbour.
Word Respeller::in_latin_letters(Word phrase) const {
  const std::string kana = phrase.text();
  std::vector<Letter> sources;  // By the byte of `kana`.
  for (const Letter& letter : phrase.letters) {
    sources.insert(sources.end(), to_utf8(letter.character).size(), letter);
  }
  phrase.letters = romanized(kana).letters;
  for (Letter& letter : phrase.letters) {
    const std::size_t begin = letter.typed.data() - kana.data();
    letter.typed = spanning(sources[begin].typed, sources[begin + letter.typed.size() - 1].typed);
    if (letter.how == How::romanized && phrase.form == Word::Form::plain) {
      phrase.form = Word::Form::romanized;
    }
  }
  return phrase;
}

void Respeller::add_chinese(std::string_view typed, bool may_draw, std::vector<Word>& words) {
  const std::vector<std::string_view> parts = breaker_.words(typed);
  for (auto part = parts.begin(); part != parts.end(); ++part) {
    const std::vector<Letter> letters = letters_of(*part);
    const auto* own = longest_word(options_.readings, spanning(*part, typed));
    const auto last = std::find_if(part, parts.end(), [&](std::string_view each) {
      return own == nullptr || spanning(*part, each).size() >= own->first.size();
    });
    Word word;
    if (own != nullptr && spanning(*part, *last) == own->first) {
      word = word_of(spanning(*part, *last), Word::Form::given, to_utf32(own->second), How::rom);
      part = last;
    } else if (!has_han(*part)) {
      word = plain(*part);
      for (Letter& letter : word.letters) letter.character = latin_punctuation(letter.character);
    } else if (may_draw && has_own_han(letters)) {
      word = {*part, Word::Form::drawn, letters, true};
    } else {
      const std::u32string pinyin = ladders_.romanizer().pinyin(to_utf32(*part));
      word = word_of(*part, Word::Form::read, pinyin, How::romanized);
    }
    add_spaced(std::move(word), words);
  }
}

}  // namespace lcdglyph::detail
