// A whole text, read as the characters that a reader sees.
#pragma once

#include "speller.hpp"

namespace lcdglyph {
namespace detail {

/// A character with its marks, and anything without width that follows it.
struct Cluster {
  size_t begin;  ///< Byte offsets in the text.
  size_t end;
  Spelling spelling;
  uint8_t width;  ///< Zero only at the start of a text.
};

class Clusters {
 public:
  Clusters(const Charset& charset, const Text& text) : charset_(charset), text_(text) {}

  /// False at the end of the text.
  bool next(Cluster& cluster) {
    while (offset_ < text_.size()) {
      const size_t begin = offset_;
      const Speller::Step step = speller_.spell(charset_, next_code_point(text_, offset_));
      const uint8_t width = step.width;
      if (width == 0) continue;
      if (step.taken_back != 0) {
        open_ = {open_.begin, 0, step.spelling, width};
        continue;
      }
      const bool closed = close(begin, cluster);
      open_ = {begin, 0, step.spelling, width};
      if (closed) return true;
    }
    return close(offset_, cluster);
  }

 private:
  bool close(size_t end, Cluster& cluster) {
    cluster = {open_.begin, end, open_.spelling, open_.width};
    open_.begin = end;
    return cluster.begin != end;
  }

  const Charset& charset_;
  Text text_;
  size_t offset_ = 0;
  Speller speller_;
  Cluster open_ = {0, 0, Spelling(), 0};
};

}  // namespace detail
}  // namespace lcdglyph
