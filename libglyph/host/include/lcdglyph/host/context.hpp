// What the jobs of the host library have in common: files, results, and their surroundings.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <lcdglyph/error.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::host {

using Bytes = std::vector<std::uint8_t>;

/// A file in memory. The name is for diagnostics, and patterns and ROMs are named after it.
struct File {
  std::string name;
  std::string bytes;
};

/// A result, and what is to be said about it.
template <class Value>
struct Result {
  Value value;
  Diagnostics diagnostics;
};

/// Spells an option for the advice in a diagnostic. The value is empty if any would do.
using OptionSpeller = std::string (*)(std::string_view name, std::string_view value);

/// As a program or a project file has it: `"cells"`, `slots = 0`, `cell = "5x10"`.
std::string spell_setting(std::string_view name, std::string_view value = "");

struct Context {
  /// Of text files that are not Unicode and do not say what they are, such as "windows-1251".
  std::string encoding = {};
  /// If given, files that options or a project name are taken from these, and never from disk.
  std::optional<std::vector<File>> files = {};
  /// Hears of each file that is read, as for a list of dependencies.
  std::function<void(const std::filesystem::path&)> on_read = {};
  /// Hears how many glyphs of a font are drawn so far.
  std::function<void(std::size_t done, std::size_t total)> on_progress = {};
  OptionSpeller spell_option = spell_setting;
};

/// Reads a whole file, or standard input for "-".
File read_file(const std::filesystem::path& path, const Context& context = {});

}  // namespace lcdglyph::host
