#include "host/project/expand.hpp"

#include "host/project/markup.hpp"

namespace lcdglyph::detail {

Rewritten expand_project_names(std::string_view text, const Project& project,
                               const std::string& language) {
  const NameLookup icon = [&](std::string_view name, bool) -> std::optional<std::string> {
    for (const ProjectIcon& each : project.icons) {
      if (each.name == name) return each.cells.text;
    }
    return std::nullopt;
  };
  return expand_names(text, [&](std::string_view name, bool escaped) -> std::optional<std::string> {
    for (const Message& message : project.messages) {
      if (message.name != name) continue;
      return expand_names(project.forms_shown(message, language).front().text, icon).text;
    }
    return icon(name, escaped);
  });
}

}  // namespace lcdglyph::detail
