// A charset for a text that is not known in advance.
#pragma once

#include <memory>
#include <set>

#include "host/charset/compiler.hpp"

namespace lcdglyph::detail {

/// The ladders must outlive it.
class GrowingCharset {
 public:
  /// With a `fixed` charset, it is that one and does not grow.
  explicit GrowingCharset(Ladders& ladders, const CompiledCharset* fixed = nullptr)
      : ladders_(ladders),
        is_fixed_(fixed != nullptr),
        is_stale_(!is_fixed_),
        compiled_(fixed, [](const auto*) {}) {}

  bool has(char32_t character) const { return character < has_.size() && has_[character] != 0; }

  void add(char32_t character) {
    if (has(character)) return;
    if (character >= has_.size()) has_.resize(character + 1);
    has_[character] = 1;
    if (is_fixed_ || character == U'\n') return;
    characters_.insert(character);
    is_stale_ = true;
  }

  /// With all that has been added. It lasts until the next call, unless it is `shared`.
  const CompiledCharset& compiled() { return *shared(); }

  const std::shared_ptr<const CompiledCharset>& shared() {
    if (std::exchange(is_stale_, false)) {
      compiled_ = std::make_shared<CompiledCharset>(ladders_, characters_, Spellings::composed);
    }
    return compiled_;
  }

 private:
  Ladders& ladders_;
  bool is_fixed_;
  bool is_stale_;
  std::vector<std::uint8_t> has_;  ///< By code point, as it is asked of every character of a text.
  std::set<char32_t> characters_;
  std::shared_ptr<const CompiledCharset> compiled_;
};

}  // namespace lcdglyph::detail
