// How the host library reports what is wrong with its input.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace lcdglyph {

/// A position in an input. Lines and columns count from 1, columns in characters; 0 is unknown.
struct Place {
  std::string file;
  int line = 0;
  int column = 0;
};

enum class Severity { warning, error };

struct Diagnostic {
  Severity severity = Severity::warning;
  Place place;
  std::string message;
};

using Diagnostics = std::vector<Diagnostic>;

bool has_errors(const Diagnostics& diagnostics);

/// "file:line:col: error: message", leaving out what is unknown.
std::string to_string(const Diagnostic& diagnostic);

/// Bad input. `what()` is the diagnostic in compiler style.
class Error : public std::runtime_error {
 public:
  Error(const Place& place, const std::string& message);
  explicit Error(const std::string& message) : Error({}, message) {}

  const Diagnostic& diagnostic() const { return diagnostic_; }

 private:
  Diagnostic diagnostic_;
};

}  // namespace lcdglyph
