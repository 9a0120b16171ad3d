// A compiled charset as source code.
#pragma once

#include <string>

#include "host/charset/compiler.hpp"

namespace lcdglyph::detail {

/// The line that makes a header fail to compile, plainly, against firmware that cannot read it.
/// It follows `#include <lcdglyph/charset.hpp>`, and includes what else the tables need.
std::string table_format_check();

/// Defines `const lcdglyph::Charset <name>`, with its tables in the namespace `<name>_tables`.
/// `names` has words for the comments on characters that have no name of their own: icons.
std::string charset_source(const CompiledCharset& compiled, const std::string& name,
                           const CharacterNames& names = {});

/// The same in C, as a function `<name>()` that gives a `const lcdglyph_charset*`.
std::string c_charset_source(const CompiledCharset& compiled, const std::string& name,
                             const CharacterNames& names);

}  // namespace lcdglyph::detail
