// What `generate` writes.
#pragma once

#include <string>

#include "host/base/output_format.hpp"
#include "host/project/compiled_project.hpp"

namespace lcdglyph::detail {

/// C++11: a charset, and strings in UTF-8 for the engine. A fixed project gets its `c_header`.
std::string engine_header(const CompiledProject& compiled);

/// C99 that is also C++. For a fixed project: ready character codes, and one set of glyphs for each
/// language. For any other: a charset and strings for the C interface.
std::string c_header(const CompiledProject& compiled);

/// The project must be fixed.
std::string python_module(const CompiledProject& compiled);

struct HeaderFormat : OutputFormat {
  std::string (*write)(const CompiledProject&);
  bool always_fixed = false;
};

constexpr HeaderFormat header_formats[] = {
    {{"cpp", ".hpp .h .hh .c .cc .cpp .ino *"}, engine_header},
    {{"c", ""}, c_header},
    {{"python", ".py"}, python_module, true}};

}  // namespace lcdglyph::detail
