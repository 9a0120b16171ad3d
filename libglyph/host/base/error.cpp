#include "host/base/error.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <lcdglyph/host/context.hpp>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"

namespace lcdglyph {

std::string detail::diagnostic_line(const Diagnostic& diagnostic, bool in_colour) {
  const Place& place = diagnostic.place;
  std::string where = place.file.empty() ? "lcdglyph" : place.file;
  if (place.line > 0) where += fmt::format(":{}", place.line);
  if (place.line > 0 && place.column > 0) where += fmt::format(":{}", place.column);
  const bool is_error = diagnostic.severity == Severity::error;
  std::string label = is_error ? " error:" : " warning:";
  if (in_colour) label = fmt::format("\x1B[1;{}m{}\x1B[0m", is_error ? 31 : 35, label);
  return fmt::format("{}:{} {}", printable(where), label, printable(diagnostic.message));
}

void detail::check_range(const std::string& spelt, std::optional<int> value, int least, int most) {
  if (!value || (*value >= least && *value <= most)) return;
  throw UsageError(
      fmt::format("{} takes a number from {} to {}, not {}", spelt, least, most, *value));
}

std::string to_string(const Diagnostic& diagnostic) {
  return detail::diagnostic_line(diagnostic, false);
}

bool has_errors(const Diagnostics& diagnostics) {
  return std::ranges::count(diagnostics, Severity::error, &Diagnostic::severity) != 0;
}

Error::Error(const Place& place, const std::string& message)
    : std::runtime_error(to_string(Diagnostic{Severity::error, place, message})),
      diagnostic_{Severity::error, place, message} {}

std::string host::spell_setting(std::string_view name, std::string_view value) {
  if (value.empty()) return fmt::format("\"{}\"", name);
  const char* quote = value == "true" || detail::parse_int(value) ? "" : "\"";
  return fmt::format("{0} = {1}{2}{1}", name, quote, value);
}

}  // namespace lcdglyph
