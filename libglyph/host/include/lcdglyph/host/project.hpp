// Project files. One that cannot be read throws; one that fails its checks has errors to report.
#pragma once

#include <lcdglyph/host/context.hpp>

namespace lcdglyph::host {

/// Checks a project, and gives its header; that is empty if any diagnostic is an error.
Result<std::string> generate(const std::filesystem::path& project, const Context& context = {});

/// The same in the format "cpp", "c" or "python".
Result<std::string> generate_as(std::string_view format, const std::filesystem::path& project,
                                const Context& context = {});

/// Gives the report, in the format "text", "json" or "html", whether or not the checks pass.
Result<std::string> check(const std::filesystem::path& project, std::string_view format = "text",
                          const Context& context = {});

}  // namespace lcdglyph::host
