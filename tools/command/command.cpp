#include "command.hpp"

#include <fmt/core.h>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"

namespace lcdglyph::detail {

std::string Option::help_with_choices() const {
  return choices.empty() ? help : help + ": " + join(choices);
}

Options operator+(Options first, const Options& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::string Arguments::text(const std::string& key, const std::string& otherwise) const {
  return has(key) ? values_.at(key).back() : otherwise;
}

std::vector<std::string> Arguments::all(const std::string& key) const {
  return has(key) ? values_.at(key) : std::vector<std::string>{};
}

std::optional<int> Arguments::number(const std::string& key) const {
  if (!has(key)) return std::nullopt;
  if (const auto value = parse_int(text(key))) return value;
  throw UsageError(fmt::format("{} takes a number, not {}", key, in_quotes(text(key))));
}

void Arguments::exclude(const std::string& first, const std::string& second) const {
  if (has(first) && has(second)) {
    throw UsageError(fmt::format("give {} or {}, not both", first, second));
  }
}

}  // namespace lcdglyph::detail
