// The printf placeholders in a string: what they take, and how wide they are.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lcdglyph::detail {

/// Whether a text reads as a printf format. "%3d files" and "100%%" do; "100% done" does not.
bool looks_like_format(std::string_view text);

/// Its placeholders, %% among them.
std::vector<std::string_view> placeholders_in(std::string_view format);

/// The format with each placeholder filled to its stated width: "%5.1f%%" gives "000.0%".
std::string with_sample_values(std::string_view format);

/// Why printf could not be given the same arguments for both, if it could not. With `may_omit`,
/// the translation need not use the last of them.
std::optional<std::string> placeholder_fault(std::string_view source, std::string_view translation,
                                             bool may_omit);

}  // namespace lcdglyph::detail
