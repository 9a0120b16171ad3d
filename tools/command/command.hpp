// A subcommand as data. The parser, the help, the man page and the completion are all made from it.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "host/base/error.hpp"
#include "host/base/paths.hpp"

namespace lcdglyph::detail {

enum class Count { optional, required, any };

struct Option {
  std::string names;  ///< "--rom", "-o,--output", or "FILE" for a positional argument.
  std::string value;  ///< What the help calls the value; empty for a flag or a positional.
  std::string help;
  std::vector<std::string> choices = {};  ///< If any, the value must be one, in either case.
  Count count = Count::optional;

  bool positional() const { return !names.starts_with('-'); }
  bool flag() const { return !positional() && value.empty(); }

  std::string help_with_choices() const;

  /// The last of the names, by which `Arguments` knows it.
  std::string key() const { return names.substr(names.rfind(',') + 1); }
};

using Options = std::vector<Option>;

Options operator+(Options first, const Options& second);

/// What was given on the command line, by each option's key.
class Arguments {
 public:
  explicit Arguments(std::map<std::string, std::vector<std::string>> values)
      : values_(std::move(values)) {}

  bool has(const std::string& key) const { return values_.contains(key); }
  std::string text(const std::string& key, const std::string& otherwise = "") const;
  std::filesystem::path path(const std::string& key, const std::string& otherwise = "") const {
    return to_path(text(key, otherwise));
  }
  std::vector<std::string> all(const std::string& key) const;
  std::optional<int> number(const std::string& key) const;

  /// Throws if both were given.
  void exclude(const std::string& first, const std::string& second) const;

 private:
  std::map<std::string, std::vector<std::string>> values_;
};

enum class Exit { done = 0, failed = 1, wrong_usage = 2 };

struct Command {
  std::string name;
  std::string summary;
  std::string example;  ///< A whole command line.
  Options options = {};
  Exit (*run)(const Arguments&) = nullptr;  ///< Null where there are subcommands.
  std::vector<Command> subcommands = {};
};

}  // namespace lcdglyph::detail
