// A charset for a text that is not known in advance.
#pragma once

#include <optional>
#include <set>

#include "host/charset/compiler.hpp"

namespace lcdglyph::detail {

/// The ladders must outlive it.
class GrowingCharset {
 public:
  /// With a `fixed` charset, it is that one and does not grow.
  explicit GrowingCharset(Ladders& ladders, const CompiledCharset* fixed = nullptr)
      : ladders_(ladders), fixed_(fixed) {}

  void add(char32_t character) {
    if (character != U'\n' && characters_.insert(character).second) is_stale_ = true;
  }

  /// With all that has been added. It lasts until the next call.
  const CompiledCharset& compiled() {
    if (fixed_ != nullptr) return *fixed_;
    if (std::exchange(is_stale_, false)) {
      compiled_.emplace(ladders_, characters_, Spellings::composed);
    }
    return *compiled_;
  }

 private:
  Ladders& ladders_;
  const CompiledCharset* fixed_;
  std::set<char32_t> characters_;
  std::optional<CompiledCharset> compiled_;
  bool is_stale_ = true;
};

}  // namespace lcdglyph::detail
