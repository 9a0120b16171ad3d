#include "host/text/typesetter.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "host/charset/ordered.hpp"
#include "host/text/passage.hpp"
#include "host/unicode/bidi.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

/// Each once, from the top left.
std::vector<Word*> words_on(const SetPage& page) {
  std::vector<Word*> words;
  std::set<const Word*> seen;
  for (const SetRow& row : page.rows) {
    for (const SetLetter& letter : row.letters) {
      if (letter.word->form == Word::Form::plain) continue;
      if (seen.insert(letter.word).second) words.push_back(letter.word);
    }
  }
  return words;
}

/// What a word wants of the slots.
struct SlotClaim {
  std::set<Pattern> patterns = {};  ///< Those that no slot holds yet.
  std::size_t cells = 0;
};

/// The claim that fits, and fills the most cells for each slot that it takes.
auto best_claim(std::map<std::string_view, SlotClaim>& claims, std::size_t free_slots) {
  auto best = claims.end();
  for (auto each = claims.begin(); each != claims.end(); ++each) {
    const SlotClaim& claim = each->second;
    if (claim.patterns.empty() || claim.patterns.size() > free_slots) continue;
    if (best == claims.end() ||
        claim.cells * best->second.patterns.size() > best->second.cells * claim.patterns.size()) {
      best = each;
    }
  }
  return best;
}

}  // namespace

void restore_typed(const SetRow& set, EncodedRow& row) {
  const auto together = [](std::string_view a, std::string_view b) {
    return std::string_view(std::min(a.begin(), b.begin()), std::max(a.end(), b.end()));
  };
  std::vector<Shown> restored;
  restored.reserve(row.characters.size());
  std::span<const SetLetter> letters = set.letters;
  for (Shown shown : row.characters) {
    const std::size_t count = length(std::exchange(shown.text, letters.front().typed));
    for (const SetLetter& letter : letters.first(count)) {
      shown.text = together(shown.text, letter.typed);
      shown.how = std::max(shown.how, letter.how);
    }
    letters = letters.subspan(count);
    Shown* last = restored.empty() ? nullptr : &restored.back();
    if (last != nullptr && last->text.begin() < shown.text.end() &&
        shown.text.begin() < last->text.end()) {
      last->text = together(last->text, shown.text);
      last->width += shown.width;
      last->how = std::max(last->how, shown.how);
    } else {
      restored.push_back(shown);
    }
  }
  row.characters = std::move(restored);
}

Typesetter::Typesetter(Ladders& ladders, GrowingCharset& charset, RespellOptions options)
    : ladders_(ladders),
      charset_(charset),
      language_is_right_to_left_(is_right_to_left_language(options.language)),
      respeller_(ladders, std::move(options)) {}

Line Typesetter::read(std::string_view typed) {
  Line line{typed, respeller_.words(typed)};
  const auto is_plain = [](const Word& word) { return word.form == Word::Form::plain; };
  if (!std::ranges::all_of(line.words, is_plain)) {
    std::u32string characters = to_utf32(typed);
    std::erase_if(characters, is_private_use);  // An icon has no direction.
    line.right_to_left = language_is_right_to_left_ || starts_right_to_left(characters);
  }
  return line;
}

SetPage Typesetter::set(std::span<Line* const> lines, const PageFrame& frame) {
  // A word that began on the page before goes on as it began.
  const Word* begun = nullptr;
  if (!lines.empty() && lines[0]->start.letter != 0) begun = &lines[0]->words[lines[0]->start.word];

  std::vector<Word*> spelt_out;
  SetPage page = lay_out(lines, frame);
  for (int slots = ladders_.slots(); slots >= 0;) {
    std::vector<Word*> losers = words_on(page);
    if (std::ranges::none_of(losers, &Word::wants_slots)) break;
    const bool is_short = is_short_of_slots(page, frame);
    const bool has_latin = std::ranges::any_of(
        losers, [](const Word* word) { return word->shown().form == Word::Form::romanized; });
    if (!is_short && !has_latin) break;
    // Numbers and punctuation go first, and all together, so that the page has one set of digits.
    std::erase_if(losers, [&](const Word* word) {
      return word->form != Word::Form::sign || word->instead || word == begun;
    });
    if (losers.empty() && !is_short) break;
    if (losers.empty()) losers = words_without_slots(page, begun, slots);
    if (losers.empty()) --slots;  // Something else, such as an icon, needs one.
    for (Word* word : losers) word->instead = std::make_shared<Word>(respeller_.spelt_out(*word));
    spelt_out.insert(spelt_out.end(), losers.begin(), losers.end());
    page = lay_out(lines, frame);
  }
  // A line that is all romanized stays in line with its neighbours.
  if (std::ranges::any_of(page.rows, &SetRow::right_to_left)) {
    for (SetRow& row : page.rows) row.right_to_left = lines[row.line]->right_to_left;
  }
  // What has moved to the next page competes there afresh.
  const std::vector<Word*> staying = spelt_out.empty() ? spelt_out : words_on(page);
  const std::set<Word*> on_page(staying.begin(), staying.end());
  for (Word* word : spelt_out) {
    if (!on_page.contains(word)) word->instead.reset();
  }
  return page;
}

SetPage Typesetter::lay_out(std::span<Line* const> lines, const PageFrame& frame) {
  SetPage page;
  for (Line* line : lines) {
    if (page.rows.size() == frame.rows || !add_rows(*line, frame, page)) break;
    ++page.whole_lines;
  }
  return page;
}

/// False if the page ends before the line does.
bool Typesetter::add_rows(Line& line, const PageFrame& frame, SetPage& page) {
  const bool wraps = frame.columns && frame.overflow == Overflow::wrap;
  Passage passage(line, wraps ? frame.rows * *frame.columns : std::string::npos);
  for (const SetLetter& letter : passage.letters()) charset_.add(letter.character);
  do {
    page.rows.push_back(
        passage.take_row(charset_.compiled().charset(), frame.columns, frame.overflow));
    page.rows.back().line = page.whole_lines;
  } while (!passage.is_used_up() && page.rows.size() < frame.rows);
  if (passage.is_used_up() && passage.ends_line()) return true;
  page.rest = passage.position();
  return false;
}

/// Whether, for want of a slot, the engine would leave a gap or break a word.
bool Typesetter::is_short_of_slots(const SetPage& page, const PageFrame& frame) {
  std::vector<TextRow> rows = frame.others;
  for (const TextRow& row : rows) {
    for (const char32_t character : to_utf32(row.text)) charset_.add(character);
  }
  for (const SetRow& row : page.rows) rows.push_back({row.text});
  encode_screen(charset_.compiled(), rows, std::nullopt, Align::left, trial_);
  return std::ranges::any_of(trial_.rows, [](const EncodedRow& row) {
    return std::ranges::any_of(row.characters, [](const Shown& shown) {
      return shown.lost_slot && (shown.how == How::missing || goes_by_words(shown.character));
    });
  });
}

/// Gives out so many slots, greedily, so as to keep the most cells in their own script.
std::vector<Word*> Typesetter::words_without_slots(const SetPage& page, const Word* begun,
                                                   int slots) {
  std::map<std::string_view, SlotClaim> claims;  // A word that comes twice fares the same.
  std::set<Pattern> held;
  for (const SetRow& row : page.rows) {
    for (const SetLetter& letter : row.letters) {
      if (!letter.word->wants_slots()) continue;
      SlotClaim& claim = claims[letter.word->typed];
      ++claim.cells;
      const std::optional<Pattern>& pattern = ladders_.of(letter.character).pattern;
      if (pattern) (letter.word == begun ? held : claim.patterns).insert(*pattern);
    }
  }
  for (;;) {
    for (auto& [typed, claim] : claims) {
      std::erase_if(claim.patterns, [&](const Pattern& each) { return held.contains(each); });
    }
    const auto best = best_claim(claims, std::max<int>(0, slots - std::ssize(held)));
    if (best == claims.end()) break;
    held.insert(best->second.patterns.begin(), best->second.patterns.end());
  }
  std::vector<Word*> losers = words_on(page);
  std::erase_if(losers, [&](const Word* word) {
    return !word->wants_slots() || word == begun || claims.at(word->typed).patterns.empty();
  });
  return losers;
}

}  // namespace lcdglyph::detail
