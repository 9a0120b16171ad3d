#include <lcdglyph/host/convert.hpp>

#include "host/api/context.hpp"
#include "host/format/formats.hpp"

namespace lcdglyph::host {

Result<Patterns> read_patterns(const File& file, const PatternOptions& options,
                               const Context& context) {
  Result<Patterns> result;
  result.value =
      detail::decode_patterns(file.bytes, file.name,
                              {options.cell, detail::main_encoding(context), options.format,
                               &result.diagnostics, context.spell_option});
  return result;
}

std::string write_patterns(const Patterns& patterns, std::string_view format,
                           const CellCodes& codes) {
  return detail::format_patterns(patterns, format, codes);
}

}  // namespace lcdglyph::host
