// Debian has no ICU for Windows, so under Wine these stand in for the two functions of base/ that
// system/ calls.
#include "host/base/files.hpp"

lcdglyph::Error::Error(const Place& place, const std::string& message)
    : std::runtime_error(place.file + ": error: " + message),
      diagnostic_{Severity::error, place, message} {}

void lcdglyph::detail::check_file_size(const std::string& name, std::size_t size,
                                       std::size_t limit_bytes) {
  if (size > limit_bytes) throw Error({name}, "the file is larger than the limit");
}
