// Whether a screen that is not clean as typed would be in capitals.
#pragma once

#include <optional>
#include <set>

#include "host/text/screen_encoding.hpp"

namespace lcdglyph::detail {

/// It costs nothing until it is asked. The ladders must outlive it.
class CapitalsTrial {
 public:
  explicit CapitalsTrial(const Ladders& typed) : typed_(typed) {}

  bool would_help(const EncodedScreen& screen);

 private:
  const Ladders& typed_;
  std::optional<Ladders> upper_;
  std::set<char32_t> characters_;
  std::optional<CompiledCharset> compiled_;
  EncodedScreen trial_;
};

}  // namespace lcdglyph::detail
