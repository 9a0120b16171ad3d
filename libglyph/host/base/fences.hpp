// Text copied from a forum or a chat may still have its Markdown fences.
#pragma once

#include "host/base/source.hpp"

namespace lcdglyph::detail {

inline bool is_fenced(const Source& source) { return source.text.starts_with("```"); }

/// Their lines stay, empty.
inline Source without_fences(const Source& source) {
  Source plain{source.name, "", source.first_line};
  for (std::string_view rest = source.text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    plain.text.append(line.starts_with("```") ? "" : line).push_back('\n');
  }
  return plain;
}

}  // namespace lcdglyph::detail
