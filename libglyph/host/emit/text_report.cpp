// The summary that `check` prints.
#include <fmt/core.h>

#include <algorithm>

#include "host/base/unicode.hpp"
#include "host/emit/reports.hpp"

namespace lcdglyph::detail {
namespace {

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace

std::vector<std::vector<std::string>> summary_rows(const Review& review) {
  std::vector<std::vector<std::string>> rows = {
      {"language", "translated", "worst screen", "flash"}};
  const std::size_t total = review.project().messages.size();
  for (const Edition& edition : review.editions()) {
    const Exhibit* worst = worst_exhibit(edition);
    rows.push_back({edition.language,
                    fmt::format("{}/{} ({}%)", edition.translated, total,
                                total == 0 ? 100 : 100 * edition.translated / total),
                    worst == nullptr
                        ? "-"
                        : fmt::format("{}: {}, {}", printable(worst->name),
                                      counted(worst->slots_needed, "slot"), how_name(worst->worst)),
                    counted(edition.flash_bytes, "byte")});
  }
  if (!review.project().header.fixed)
    rows.push_back({"charset", "", "", counted(review.charset_bytes(), "byte")});
  return rows;
}

std::string problem_totals(const Diagnostics& problems) {
  return counted(count_of(Severity::error, problems), "error") + ", " +
         counted(count_of(Severity::warning, problems), "warning");
}

std::string text_report(const Review& review) {
  const auto rows = summary_rows(review);
  std::vector<std::size_t> widths(rows.front().size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], terminal_width(row[i]));
  }
  std::string report;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string gap(widths[i] - terminal_width(row[i]), ' ');
      report += i + 1 < row.size() ? row[i] + gap + "  " : gap + row[i] + '\n';
    }
  }
  return report + fmt::format("{}; {} of flash in all\n", problem_totals(review.all_problems()),
                              counted(review.flash_bytes(), "byte"));
}

}  // namespace lcdglyph::detail
