#include "host/text/kanji_reader.hpp"

#include <algorithm>
#include <span>

#include "host/base/data.hpp"
#include "host/base/quoting.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/japanese.hpp"

namespace lcdglyph::detail {
namespace {

/// The lists of readings.txt.
struct Corrections {
  Readings always;
  Readings alone;
  Readings in_compound;
  Readings after_number;
};

const Corrections& corrections() {
  static const Corrections all = [] {
    const Source source = data_file("substitutes/readings.txt");
    Corrections found;
    for (const std::string_view line : split_lines(source.text)) {
      const auto fields = split_fields(line);
      if (fields.empty()) continue;
      Readings& list = fields[0] == "alone"          ? found.alone
                       : fields[0] == "in-compound"  ? found.in_compound
                       : fields[0] == "after-number" ? found.after_number
                                                     : found.always;
      for (const std::string_view field : std::span(fields).subspan(1)) {
        const std::size_t equals = field.find('=');
        if (equals == std::string_view::npos)
          throw Error(source.place(field), "expected 行=ギョウ");
        list.emplace(field.substr(0, equals), field.substr(equals + 1));
      }
    }
    return found;
  }();
  return all;
}

/// A morpheme in its text.
struct TextPart {
  std::string_view typed;
  std::string reading = {};  ///< Empty if it stays as it is.
  Morpheme::Bond bond = Morpheme::Bond::none;
  bool is_given = false;

  char32_t first() const { return first_character(typed); }
  char32_t last() const { return to_utf32(typed).back(); }
};

/// The parts of a text whose kanji are all in the project's own words, which needs no dictionary.
/// A single kanji before hiragana may be a verb's stem, and so another word.
std::optional<std::vector<TextPart>> given_parts(std::string_view text, const Readings& own) {
  std::vector<TextPart> parts;
  const std::vector<Letter> letters = letters_of(text);
  for (std::size_t i = 0; i < letters.size(); i += length(parts.back().typed)) {
    const std::string_view rest = spanning(letters[i].typed, text);
    const auto* word = longest_word(own, rest);
    if (word == nullptr) {
      if (is_han(letters[i].character)) return std::nullopt;
      const bool goes_on = i > 0 && (is_hiragana(letters[i].character) || !parts.back().is_given);
      parts.push_back(
          {letters[i].typed, "", goes_on ? Morpheme::Bond::previous : Morpheme::Bond::none});
      continue;
    }
    const bool before_hiragana = i + 1 < letters.size() && is_hiragana(letters[i + 1].character);
    if (length(word->first) == 1 && before_hiragana) return std::nullopt;
    parts.push_back({rest.substr(0, word->first.size()), word->second, Morpheme::Bond::none, true});
  }
  return parts;
}

class PartReader {
 public:
  PartReader(const Readings& own, const Analyser& analyser) : own_(own), analyser_(analyser) {}

  std::vector<TextPart> read(std::string_view text, bool follows_number) const {
    const std::vector<TextPart> found = analysed(text);
    std::vector<TextPart> parts;
    for (std::span<const TextPart> rest = found; !rest.empty();) {
      const auto word = std::ranges::find_if(
          parts.rbegin(), parts.rend(), [](const TextPart& each) { return each.typed != " "; });
      const bool after_number =
          word == parts.rend() ? follows_number : is_decimal_digit(word->last());
      const bool after_han = !parts.empty() && is_han(parts.back().last());
      parts.push_back(take_part(rest, after_number, after_han));
    }
    return parts;
  }

 private:
  std::vector<Morpheme> morphemes_of(std::string_view text) const {
    auto morphemes = analyser_ ? analyser_(text) : std::nullopt;
    if (!morphemes) throw NoDictionary(text);
    return *std::move(morphemes);
  }

  std::vector<TextPart> analysed(std::string_view text) const {
    constexpr std::size_t longest_sentence = 30'000;  // MeCab's sums overflow on a whole book.
    std::vector<TextPart> parts;
    while (!text.empty()) {
      const std::size_t size = valid_utf8_prefix(text.substr(0, longest_sentence));
      for (const Morpheme& morpheme : morphemes_of(text.substr(0, size))) {
        add_morpheme({text.substr(0, morpheme.size), morpheme.reading, morpheme.bond}, parts);
        text.remove_prefix(morpheme.size);
      }
    }
    return parts;
  }

  /// The dictionary has １２月 as one word, but its number is to stay.
  static void add_morpheme(TextPart part, std::vector<TextPart>& parts) {
    if (!has_han(part.typed) || has_han(part.reading)) part.reading.clear();
    if (!part.reading.empty() && is_decimal_digit(part.first())) {
      const std::vector<Letter> letters = letters_of(part.typed);
      const auto unit = std::ranges::find_if_not(letters, is_decimal_digit, &Letter::character);
      parts.push_back({{part.typed.data(), unit->typed.data()}});
      part = {spanning(unit->typed, part.typed), "", Morpheme::Bond::previous};
    }
    parts.push_back(std::move(part));
  }

  /// The first morphemes as one part, if together they are a word of the list.
  static std::optional<TextPart> take_listed(std::span<const TextPart>& rest,
                                             const Readings& list) {
    const std::string_view text = spanning(rest.front().typed, rest.back().typed);
    for (const auto* word = longest_word(list, text); word != nullptr;
         word = longest_word(list, text.substr(0, word->first.size() - 1))) {
      std::size_t count = 0;
      std::size_t size = 0;
      while (size < word->first.size()) size += rest[count++].typed.size();
      if (size != word->first.size()) continue;
      const TextPart part{text.substr(0, size), word->second, rest.front().bond};
      rest = rest.subspan(count);
      return part;
    }
    return std::nullopt;
  }

  TextPart take_part(std::span<const TextPart>& rest, bool after_number, bool after_han) const {
    if (auto part = take_listed(rest, own_)) {
      part->is_given = true;
      return *part;
    }
    if (auto part = after_number ? take_listed(rest, corrections().after_number) : std::nullopt) {
      part->bond = Morpheme::Bond::previous;
      return *part;
    }
    if (auto part = take_listed(rest, corrections().always)) return *part;
    TextPart part = rest.front();
    rest = rest.subspan(1);
    const bool is_alone = !after_han && (rest.empty() || !is_han(rest.front().first()));
    const Readings& list = is_alone ? corrections().alone : corrections().in_compound;
    if (const auto usual = list.find(part.typed); usual != list.end()) part.reading = usual->second;
    if (part.reading.empty() && has_han(part.typed)) part.reading = kanji_by_kanji(part.typed);
    return part;
  }

  /// For a word that the dictionary lacks. Empty if it lacks one of the kanji too.
  std::string kanji_by_kanji(std::string_view word) const {
    std::string reading;
    for (const Letter& letter : letters_of(word)) {
      const auto listed = corrections().in_compound.find(letter.typed);
      const std::string kana = listed != corrections().in_compound.end() ? listed->second
                               : is_han(letter.character)
                                   ? morphemes_of(letter.typed).front().reading
                                   : std::string(letter.typed);
      if (kana.empty() || has_han(kana)) return "";
      reading += kana;
    }
    return reading;
  }

  const Readings& own_;
  const Analyser& analyser_;
};

/// A row never ends inside Latin text, before a particle or closing punctuation, or after a prefix
/// or an opening bracket.
bool starts_phrase(const TextPart& before, const TextPart& part) {
  constexpr std::u32string_view opening = U"([（［「『【〈《〔";
  const auto opens = [&](char32_t each) { return opening.find(each) != std::u32string_view::npos; };
  if (part.bond == Morpheme::Bond::previous || before.bond == Morpheme::Bond::next) return false;
  const char32_t last = before.last();
  const char32_t first = part.first();
  if (opens(last) || (is_ascii(last) && is_ascii(first))) return false;
  const bool closes = std::u32string_view(U")]:,.").find(last) != std::u32string_view::npos;
  if (is_ascii(last) && !is_letter(last) && !is_space(last) && !closes) return false;
  return opens(first) || is_decimal_digit(first) || (is_letter(first) && first != U'ー');
}

void add_to_phrase(const TextPart& part, Word& phrase) {
  phrase.typed = spanning(phrase.typed, part.typed);
  if (part.reading.empty()) {
    std::ranges::copy(letters_of(part.typed), std::back_inserter(phrase.letters));
    return;
  }
  if (phrase.form != Word::Form::read) {
    phrase.form = part.is_given ? Word::Form::given : Word::Form::read;
  }
  for (const char32_t kana : to_utf32(part.reading)) {
    phrase.letters.push_back({kana, part.typed, part.is_given ? How::rom : How::similar});
  }
}

}  // namespace

NoDictionary::NoDictionary(std::string_view text)
    : Error("to read the kanji in " + in_quotes(text) +
            ", install MeCab and its IPA dictionary in UTF-8: on Debian, libmecab-dev and "
            "mecab-ipadic-utf8"),
      typed(text) {}

const Readings::value_type* longest_word(const Readings& readings, std::string_view text) {
  // The last word up to the text is its start, or else shows how much of the text one can be.
  for (auto next = readings.upper_bound(text); next != readings.begin();
       next = readings.upper_bound(text)) {
    const auto& word = *std::prev(next);
    if (text.starts_with(word.first)) return &word;
    text = text.substr(0, std::ranges::mismatch(text, word.first).in1 - text.begin());
  }
  return nullptr;
}

std::vector<Word> read_kanji(std::string_view text, bool follows_number, const Readings& own,
                             const Analyser& analyser) {
  std::optional<std::vector<TextPart>> parts = given_parts(text, own);
  if (!parts) parts = PartReader(own, analyser).read(text, follows_number);
  std::vector<Word> phrases;
  const TextPart* before = nullptr;
  for (const TextPart& part : *parts) {
    if (before == nullptr || starts_phrase(*before, part)) {
      const bool is_word = is_letter(part.first()) && !is_hiragana(part.first());
      phrases.push_back({.typed = part.typed, .may_start_row = before != nullptr || is_word});
    }
    add_to_phrase(part, phrases.back());
    before = &part;
  }
  return phrases;
}

}  // namespace lcdglyph::detail
