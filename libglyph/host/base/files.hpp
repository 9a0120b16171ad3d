// The way to ask for a file. Only `api` knows where files come from.
#pragma once

#include <lcdglyph/host/context.hpp>

#include "host/base/limits.hpp"

namespace lcdglyph::detail {

using host::File;
using host::OptionSpeller;
using host::spell_setting;

/// The name of standard input in diagnostics.
constexpr std::string_view standard_input_name = "<stdin>";

class Files {
 public:
  virtual ~Files() = default;

  /// Throws if it cannot be read, or is longer than `limit_bytes`.
  virtual File read(const std::filesystem::path& path, std::size_t limit_bytes) const = 0;

  /// True for a folder too.
  virtual bool exists(const std::filesystem::path& path) const = 0;

  /// Sorted; none if there is no such folder.
  virtual std::vector<std::string> names_in(const std::filesystem::path& folder) const = 0;
};

/// Throws if the size is over the limit.
void check_file_size(const std::string& name, std::size_t size, std::size_t limit_bytes);

/// The name of a file without its folder and its extension, as clean text.
std::string file_stem(const std::string& name);

/// In lower case, with its dot.
std::string file_extension(const std::string& name);

}  // namespace lcdglyph::detail
