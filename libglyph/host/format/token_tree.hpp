// Tokens with their brackets paired.
#pragma once

#include "host/format/lexer.hpp"

namespace lcdglyph::detail {

/// A bracket without a partner counts as any other symbol, and so spoils only its own statement.
class TokenTree {
 public:
  struct Range {
    std::size_t begin;
    std::size_t end;
  };

  explicit TokenTree(std::vector<Lexeme> all);

  /// Before the first token and past the last, a blank one.
  const Lexeme& at(std::size_t i) const;

  /// Whether the token opens a pair of brackets.
  bool is_pair(std::size_t i) const { return i < closers_.size() && closers_[i] != 0; }

  /// The token after this one, or after the pair that it opens.
  std::size_t next(std::size_t i) const { return (is_pair(i) ? closers_[i] : i) + 1; }

  Range whole() const { return {0, tokens_.size()}; }
  Range inside(std::size_t opener) const { return {opener + 1, closers_[opener]}; }
  Lexemes tokens(Range range) const;
  bool holds(Range range, std::string_view text) const;

  /// What lies between the commas of a range, those in brackets aside.
  std::vector<Range> items_of(Range range) const;

 private:
  std::vector<Lexeme> tokens_;
  std::vector<std::uint32_t> closers_;
};

}  // namespace lcdglyph::detail
