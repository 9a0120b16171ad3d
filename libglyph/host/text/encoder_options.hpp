// What an encoder is asked to do.
#pragma once

#include <functional>
#include <optional>

#include "host/base/source.hpp"
#include "host/text/typesetter.hpp"

namespace lcdglyph::detail {

struct EncoderOptions {
  std::optional<Size> size;  ///< Without one, each line is a screen of one row.
  Align align = Align::left;
  Align right_to_left_align = Align::right;
  Overflow overflow = Overflow::clip;
  RespellOptions respell = {};
  bool strict = false;                ///< What falls below `cgram`, or off the edge, is an error.
  bool line_feeds_part_rows = false;  ///< In the output, so that the code 0A must be reported.
  std::function<Rewritten(std::string_view)> expand = {};  ///< Puts {names} in place.
  OptionSpeller spell = spell_setting;
  const CompiledCharset* charset = nullptr;  ///< In place of one that is made for the text.
  std::string way_to_capitals = {};          ///< The option to advise, if there is one.
};

}  // namespace lcdglyph::detail
