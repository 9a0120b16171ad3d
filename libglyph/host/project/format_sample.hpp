// A printf format as it will look, for setting it as ordinary text, and the way back.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "host/text/typesetter.hpp"

namespace lcdglyph::detail {

class FormatSample {
 public:
  /// It points into `format`.
  explicit FormatSample(std::string_view format);

  /// Each placeholder is a number or a Latin word of its stated width.
  const std::string& text() const { return text_; }

  /// The format for rows that were set from `text`.
  std::string format_of(std::span<const SetRow> rows) const;

  /// Why printf could not fill that format from the same arguments, if it could not.
  std::optional<std::string> fault_of(std::span<const SetRow> rows) const;

 private:
  struct Field {
    std::string_view placeholder;
    std::size_t begin;  ///< In `text_`.
    std::size_t end;
  };

  const Field* field_of(const Letter& letter) const;

  std::string text_;
  std::vector<Field> fields_;
};

}  // namespace lcdglyph::detail
