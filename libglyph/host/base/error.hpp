// What the host needs of diagnostics, beyond their public face.
#pragma once

#include <lcdglyph/error.hpp>
#include <optional>
#include <string>

namespace lcdglyph::detail {

/// `to_string`, or the same with a terminal's colours.
std::string diagnostic_line(const Diagnostic& diagnostic, bool in_colour);

/// Options that make no sense, as against input that is bad. The command's exit status is 2.
class UsageError : public Error {
 public:
  explicit UsageError(const std::string& message) : Error(message) {}
};

/// A file that the job for fonts, or that for pictures, would read. The command names that job.
struct WrongJobError : Error {
  enum class Job { font, picture };

  WrongJobError(const Place& place, const std::string& message, Job job)
      : Error(place, message), right_job(job) {}

  Job right_job;
};

/// Throws a `UsageError` if the option, as it is `spelt`, has a value outside the range.
void check_range(const std::string& spelt, std::optional<int> value, int least, int most);

}  // namespace lcdglyph::detail
