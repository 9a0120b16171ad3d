// What the two kinds of header share, in the C that is also C++.
#pragma once

#include <string>
#include <string_view>

#include "host/project/compiled_project.hpp"

namespace lcdglyph::detail {

struct Dialect {
  std::string prefix;      ///< Of the names of functions.
  std::string_view flash;  ///< The macro that puts data in flash.
  std::string_view null;
  std::string_view linkage;  ///< What starts a function.
};

/// Two lines of comment on what a file was made from, and for. The second has no line end.
std::string heading(const CompiledProject& compiled, std::string_view comment);

/// Wraps a header's body in its heading and an include guard.
std::string framed_header(const CompiledProject& compiled, const std::string& body);

/// A line for each member, between the braces of an enumeration.
std::string member_lines(const std::vector<Enumerator>& members, std::string_view prefix);

std::vector<Enumerator> language_members(const CompiledProject& compiled);

/// Defines `string_at(language, index)`, and `plural_at(language, plural, n)` if there are
/// plurals. Both give "" for what does not exist.
std::string lookup_source(const CompiledProject& compiled, const Dialect& dialect);

}  // namespace lcdglyph::detail
