#include "host/project/build.hpp"

#include "host/base/input.hpp"
#include "host/base/names.hpp"
#include "host/base/unicode.hpp"
#include "host/emit/headers.hpp"
#include "host/emit/reports.hpp"

namespace lcdglyph::detail {
namespace {

struct ReportFormat {
  std::string_view name;
  std::string (*write)(const Review&);
  bool shows_pages;
};

constexpr ReportFormat report_formats[] = {
    {"text", text_report, false}, {"json", json_report, false}, {"html", html_report, true}};

template <class Write>
ProjectResult review_project(const std::filesystem::path& path, const std::string& encoding,
                             bool keep_pages, Write write) {
  const InputLog log;
  Diagnostics warnings;
  Project project = read_project(path, encoding, warnings);
  const Review review(std::move(project), std::move(warnings), keep_pages);
  ProjectResult result{.diagnostics = review.all_problems(), .inputs = log.paths()};
  result.passed = count_of(Severity::error, result.diagnostics) == 0;
  result.output = write(review, result.passed);
  return result;
}

/// ".." is left in, as it may follow a link.
std::filesystem::path whole_path(const std::filesystem::path& path) {
  std::filesystem::path whole;
  for (const auto& part : std::filesystem::absolute(path)) {
    if (part != ".") whole /= part;
  }
  return whole;
}

std::string make_word(const std::filesystem::path& path) {
  std::string word;
  for (const char byte : path.string()) {
    if (byte == '\n') throw Error({path.string()}, "a depfile cannot hold a name with a line end");
    if (byte == ' ' || byte == '\t' || byte == '#' || byte == ':') word += '\\';
    if (byte == '$') word += '$';
    word += byte;
  }
  return word;
}

}  // namespace

ProjectResult generate_header(const std::filesystem::path& project, const std::string& encoding) {
  return review_project(project, encoding, false, [](const Review& review, bool passed) {
    if (!passed) return std::string();
    return review.project().header.fixed ? fixed_header(review) : engine_header(review);
  });
}

std::vector<std::string> report_format_names() {
  std::vector<std::string> names;
  for (const ReportFormat& each : report_formats) names.emplace_back(each.name);
  return names;
}

ProjectResult check_project(const std::filesystem::path& project, const std::string& format,
                            const std::string& encoding) {
  for (const ReportFormat& each : report_formats) {
    if (each.name != format) continue;
    return review_project(project, encoding, each.shows_pages,
                          [&](const Review& review, bool) { return each.write(review); });
  }
  throw Error(unknown_name("format", format, report_format_names()));
}

std::string depfile_text(const std::filesystem::path& target,
                         const std::vector<std::filesystem::path>& inputs) {
  std::string rule = make_word(target) + ':';
  // An empty rule for each input lets Make go on when the project no longer has that file.
  std::string empty_rules;
  for (const std::filesystem::path& input : inputs) {
    if (input == "-") continue;
    const std::string word = make_word(whole_path(input));
    rule += " \\\n  " + word;
    empty_rules += word + ":\n";
  }
  return rule + '\n' + empty_rules;
}

}  // namespace lcdglyph::detail
