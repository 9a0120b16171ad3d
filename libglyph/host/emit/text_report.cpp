// The summary that `check` prints.
#include <fmt/core.h>

#include <algorithm>

#include "host/base/quoting.hpp"
#include "host/emit/reports.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string share(std::size_t part, std::size_t total) {
  return fmt::format("{}/{} ({}%)", part, total, total == 0 ? 100 : 100 * part / total);
}

std::string reading_lines(const CompiledProject& compiled) {
  std::string lines;
  for (const LanguageBuild& build : compiled.builds()) {
    for (const CheckedItem& item : build.items) {
      if (item.reading.empty()) continue;
      lines += printable(fmt::format("{}  {}: {} is read as {}", build.language, item.name,
                                     item.phrase->text, item.reading)) +
               '\n';
    }
  }
  return lines;
}

}  // namespace

std::vector<std::vector<std::string>> summary_rows(const CompiledProject& compiled) {
  std::vector<std::vector<std::string>> rows = {
      {"language", "translated", "clean", "worst screen", "flash"}};
  const std::size_t total = compiled.project().messages.size();
  for (const LanguageBuild& build : compiled.builds()) {
    const CheckedItem* worst = worst_item(build);
    const ScreenCount screens = count_screens(build);
    rows.push_back({build.language, share(build.translated, total),
                    share(screens.clean, screens.all),
                    worst == nullptr
                        ? "-"
                        : fmt::format("{}: {}, {}", printable(worst->name),
                                      counted(worst->slots_needed, "slot"), how_name(worst->worst)),
                    counted(build.flash_bytes, "byte")});
  }
  if (!compiled.project().header.fixed)
    rows.push_back({"charset", "", "", "", counted(compiled.charset_bytes(), "byte")});
  return rows;
}

std::string problem_totals(const Diagnostics& problems) {
  const std::size_t errors = std::ranges::count(problems, Severity::error, &Diagnostic::severity);
  return counted(errors, "error") + ", " + counted(problems.size() - errors, "warning");
}

std::string text_report(const CompiledProject& compiled) {
  const auto rows = summary_rows(compiled);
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
  return report + reading_lines(compiled) +
         fmt::format("{}; {} of flash in all\n", problem_totals(compiled.all_problems()),
                     counted(compiled.flash_bytes(), "byte"));
}

}  // namespace lcdglyph::detail
