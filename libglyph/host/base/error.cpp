#include <fmt/core.h>
#include <lcdglyph/error.hpp>

#include "host/base/unicode.hpp"

namespace lcdglyph {

std::string to_string(const Diagnostic& diagnostic) {
  const Place& place = diagnostic.place;
  std::string where = place.file.empty() ? "lcdglyph" : place.file;
  if (place.line > 0) where += fmt::format(":{}", place.line);
  if (place.line > 0 && place.column > 0) where += fmt::format(":{}", place.column);
  const char* severity = diagnostic.severity == Severity::error ? "error" : "warning";
  return detail::printable(fmt::format("{}: {}: {}", where, severity, diagnostic.message));
}

Error::Error(const Place& place, const std::string& message)
    : std::runtime_error(to_string(Diagnostic{Severity::error, place, message})),
      diagnostic_{Severity::error, place, message} {}

}  // namespace lcdglyph
