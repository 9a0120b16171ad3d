#include "host/text/passage.hpp"

#include <algorithm>

#include "host/charset/ordered.hpp"
#include "host/unicode/bidi.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

bool is_icon(const SetLetter& letter) {
  return letter.word->form == Word::Form::plain && is_private_use(letter.character);
}

/// A character that is ordered as the letter is to be. An icon has no direction, and a romanized
/// word has one, even where it starts with an apostrophe.
char32_t bidi_stand_in(const SetLetter& letter) {
  if (is_icon(letter)) return U'\uFFFC';
  const bool is_latin_word =
      letter.word->form != Word::Form::sign && letter.word->shown().form == Word::Form::romanized &&
      !is_decimal_digit(letter.character) && is_letter(first_character(letter.word->typed));
  return is_latin_word ? U'a' : unordered(letter.character);
}

}  // namespace

Passage::Passage(Line& line, std::size_t cells) : typed_(line.typed) {
  constexpr std::size_t most_letters_in_cell = 2;  // As in ⁻¹.
  std::size_t visible = 0;
  const std::size_t likely = std::min(line.typed.size(), cells) + 1;
  letters_.reserve(likely);
  offsets_.reserve(likely);
  positions_.reserve(likely);
  LinePosition next = line.start;
  while (next.word < line.words.size()) {
    Word& word = line.words[next.word];
    if (next.letter == word.shown().letters.size()) {
      next = {next.word + 1, 0};
    } else if (visible / most_letters_in_cell > cells) {
      ends_line_ = false;
      break;
    } else {
      positions_.push_back(next);
      letters_.push_back({word.shown().letters[next.letter++], &word});
      if (is_visible(unordered(letters_.back().character))) ++visible;
    }
  }
  positions_.push_back(next);
  find_levels(line.right_to_left);
  for (const SetLetter& letter : letters_) {
    offsets_.push_back(text_.size());
    text_ += to_utf8(letter.character);
  }
  offsets_.push_back(text_.size());
}

/// Also mirrors the brackets that run from right to left.
void Passage::find_levels(bool right_to_left) {
  const auto runs_backwards = [](const SetLetter& letter) {
    return letter.word->form == Word::Form::drawn && is_right_to_left(unordered(letter.character));
  };
  if (std::ranges::none_of(letters_, runs_backwards)) return;
  right_to_left_ = right_to_left;
  std::u32string stand_ins;
  for (const SetLetter& letter : letters_) stand_ins += bidi_stand_in(letter);
  levels_ = bidi_levels(stand_ins, right_to_left);
  for (std::size_t i = 0; i < letters_.size(); ++i) {
    if (levels_[i] % 2 == 0) continue;
    letters_[i].character = mirror_image(letters_[i].character);
    if (is_icon(letters_[i])) ++levels_[i];  // Its cells keep their order.
  }
}

/// For an offset from the start of the next row.
std::size_t Passage::letter_at(std::size_t offset) const {
  return std::ranges::lower_bound(offsets_, offsets_[done_] + offset) - offsets_.begin();
}

/// The last letter up to `fitting` at which a row may start with no space before it, or `done_`.
std::size_t Passage::last_word_start(std::size_t fitting) const {
  for (; fitting > done_; --fitting) {
    const bool starts_word =
        positions_[fitting].letter == 0 && letters_[fitting].word->may_start_row;
    if (starts_word && letters_[fitting].character != U' ' &&
        letters_[fitting - 1].character != U' ')
      break;
  }
  return fitting;
}

SetRow Passage::take_row(const Charset& charset, std::optional<int> columns, Overflow overflow) {
  const std::string_view rest = std::string_view(text_).substr(offsets_[done_]);
  Row cut = {rest.size(), 0, rest.size(), false};
  if (columns) cut = first_row(charset, {rest.data(), rest.size()}, *columns, overflow);
  std::size_t end = letter_at(cut.end);
  std::size_t next = letter_at(cut.next);
  if (next != letters_.size() && !cut.clipped) {
    const Row full = first_row(charset, {rest.data(), rest.size()}, *columns, Overflow::clip);
    const std::size_t start = last_word_start(letter_at(full.end));
    const bool parts_word = end == next && letters_[end - 1].character != U'-';
    if (start > (parts_word ? done_ : end)) end = next = start;
  }

  SetRow row{.right_to_left = right_to_left_};
  row.typed = is_used_up() ? typed_ : letters_[done_].typed;
  if (cut.clipped) {
    row.kept = rest.substr(0, cut.end);
    row.clipped = rest.substr(cut.end, cut.next - cut.end);
    row.typed_clipped = letters_[end].typed;
  }
  if (levels_.empty()) {
    row.letters.assign(letters_.begin() + done_, letters_.begin() + end);
  } else {
    for (const std::int32_t index : visual_order(std::span(levels_).subspan(done_, end - done_))) {
      const SetLetter& letter = letters_[done_ + index];
      if (!is_bidi_control(letter.character)) row.letters.push_back(letter);
    }
  }
  for (const SetLetter& letter : row.letters) row.text += to_utf8(letter.character);
  done_ = next;
  return row;
}

}  // namespace lcdglyph::detail
