// The reports that `check` writes.
#pragma once

#include <string>

#include "host/project/review.hpp"

namespace lcdglyph::detail {

/// A line for each language, and the totals.
std::string text_report(const Review& review);

std::string json_report(const Review& review);

/// One page that needs no other file and runs no script. The review must have kept its pages.
std::string html_report(const Review& review);

/// The cells of the summary that the text and the page share. The first row is the heading.
std::vector<std::vector<std::string>> summary_rows(const Review& review);

/// "3 errors, 1 warning".
std::string problem_totals(const Diagnostics& problems);

}  // namespace lcdglyph::detail
