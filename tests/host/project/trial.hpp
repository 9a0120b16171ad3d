// A project in a scratch folder, read and compiled.
#pragma once

#include <algorithm>
#include <string>

#include "host/api/context.hpp"
#include "host/project/compiled_project.hpp"
#include "host/system/mecab.hpp"
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {

struct Trial : Sandbox {
  Project read_toml(const std::string& toml) const {
    Diagnostics warnings;
    return read_project(write("p.toml", toml), ContextFiles({}), {}, warnings);
  }

  CompiledProject compile(const std::string& toml) const {
    Diagnostics warnings;
    Project project = read_project(write("p.toml", toml), ContextFiles({}), {}, warnings);
    project.analyser = mecab_analyser();
    return {std::move(project), std::move(warnings), true};
  }

  /// A line for each diagnostic, without the folder.
  std::string problems(const std::string& toml) const {
    std::string lines;
    for (Diagnostic problem : compile(toml).all_problems()) {
      problem.place.file = std::filesystem::path(problem.place.file).filename();
      lines += to_string(problem) + '\n';
    }
    return lines;
  }
};

inline const CheckedItem& item_named(const CompiledProject& compiled, int language,
                                     const std::string& name) {
  const std::vector<CheckedItem>& items = compiled.builds().at(language).items;
  return items.at(std::ranges::find(items, name, &CheckedItem::name) - items.begin());
}

/// The header of a PO file.
inline std::string po_for(const std::string& language) {
  return "msgid \"\"\nmsgstr \"Language: " + language + "\\n\"\n";
}

}  // namespace lcdglyph::detail
