// A project in a scratch folder, read and reviewed.
#pragma once

#include <algorithm>
#include <string>

#include "host/project/review.hpp"
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {

struct Trial : Sandbox {
  Project read_toml(const std::string& toml) const {
    Diagnostics warnings;
    return read_project(write("p.toml", toml), "", warnings);
  }

  Review review(const std::string& toml) const {
    Diagnostics warnings;
    Project project = read_project(write("p.toml", toml), "", warnings);
    return {std::move(project), std::move(warnings), true};
  }

  /// A line for each diagnostic, without the folder.
  std::string problems(const std::string& toml) const {
    std::string lines;
    for (Diagnostic problem : review(toml).all_problems()) {
      problem.place.file = std::filesystem::path(problem.place.file).filename();
      lines += to_string(problem) + '\n';
    }
    return lines;
  }
};

inline const Exhibit& exhibit_named(const Review& review, int language, const std::string& name) {
  const std::vector<Exhibit>& exhibits = review.editions().at(language).exhibits;
  return exhibits.at(std::ranges::find(exhibits, name, &Exhibit::name) - exhibits.begin());
}

/// The header of a PO file.
inline std::string po_for(const std::string& language) {
  return "msgid \"\"\nmsgstr \"Language: " + language + "\\n\"\n";
}

}  // namespace lcdglyph::detail
