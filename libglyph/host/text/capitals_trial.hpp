// Whether a screen that is not clean as typed would be in capitals.
#pragma once

#include <optional>

#include "host/text/growing_charset.hpp"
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
  std::optional<GrowingCharset> charset_;
  EncodedScreen trial_;
};

}  // namespace lcdglyph::detail
