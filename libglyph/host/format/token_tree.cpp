#include "host/format/token_tree.hpp"

#include <utility>

namespace lcdglyph::detail {

TokenTree::TokenTree(std::vector<Lexeme> all) : tokens_(std::move(all)), closers_(tokens_.size()) {
  constexpr std::size_t most_passed_over = 2;  // Open brackets of another shape.
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < tokens_.size(); ++i) {
    if (at(i).opens()) open.push_back(i);
    if (!at(i).closes()) continue;
    const std::string_view opener = at(i).is("}") ? "{" : at(i).is("]") ? "[" : "(";
    for (std::size_t back = 1; back <= std::min(open.size(), most_passed_over + 1); ++back) {
      if (!at(open[open.size() - back]).is(opener)) continue;
      closers_[open[open.size() - back]] = i;
      open.resize(open.size() - back);
      break;
    }
  }
}

const Lexeme& TokenTree::at(std::size_t i) const {
  static constexpr Lexeme blank;
  return i < tokens_.size() ? tokens_[i] : blank;
}

Lexemes TokenTree::tokens(Range range) const {
  return Lexemes(tokens_).subspan(range.begin, range.end - range.begin);
}

bool TokenTree::holds(Range range, std::string_view text) const {
  return std::ranges::count(tokens(range), text, &Lexeme::text) != 0;
}

std::vector<TokenTree::Range> TokenTree::items_of(Range range) const {
  std::vector<Range> items;
  std::size_t start = range.begin;
  for (std::size_t i = start; i < range.end; i = next(i)) {
    if (at(i).is(",")) items.push_back({std::exchange(start, i + 1), i});
  }
  if (start < range.end) items.push_back({start, range.end});
  return items;
}

}  // namespace lcdglyph::detail
