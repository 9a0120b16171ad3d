// The files that a header was made from, for a build system.
#pragma once

#include <lcdglyph/host/context.hpp>

namespace lcdglyph::detail {

/// A rule for Make or Ninja that makes `target` depend on the absolute paths of `inputs`. The
/// target stays as it is spelt, since Make matches rules by spelling. Throws at a name that no
/// rule can hold.
host::Result<std::string> depfile_text(const std::filesystem::path& target,
                                       const std::vector<std::filesystem::path>& inputs);

}  // namespace lcdglyph::detail
