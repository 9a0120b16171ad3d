// Keys that belong at the top of a project file. TOML puts a key that follows a [table] into that
// table, which is easily overlooked.
#include <algorithm>

#include "host/base/quoting.hpp"
#include "host/project/sections.hpp"

namespace lcdglyph::detail {
namespace {

bool is_top_level(std::string_view key) {
  return key == "format" || key == "encoding" || key == "fonts" || key == "catalogues";
}

bool names_a_file(const Setting& setting) {
  if (setting.kind != Setting::Kind::text) return setting.find("file") != nullptr;
  const std::string extension = file_extension(setting.text());
  return extension.size() > 1 && extension.find(' ') == std::string::npos;
}

bool names_an_encoding(const Setting& setting) {
  return setting.kind == Setting::Kind::text && !setting.text().empty() &&
         is_known_encoding(setting.text());
}

/// Tells `fonts = "a.ttf"` from the label `fonts = "Fonts"`.
bool has_top_level_value(const Setting& entry) {
  if (entry.key == "format") return entry.kind == Setting::Kind::number;
  if (entry.key == "encoding") return names_an_encoding(entry);
  return is_top_level(entry.key) && std::ranges::any_of(entry.list(), names_a_file);
}

std::string where_it_belongs(const Setting& entry) {
  return in_quotes(entry.key) + " belongs above the first [table]";
}

}  // namespace

void refuse_top_level_keys(const Setting& table) {
  for (const Setting& entry : table.items) {
    if (table.kind == Setting::Kind::table && is_top_level(entry.key)) {
      throw Error(entry.key_place, where_it_belongs(entry));
    }
  }
}

void check_own_name(const Setting& entry, std::string_view read_as, Diagnostics& warnings) {
  if (!has_top_level_value(entry)) return;
  if (read_as.empty() || entry.kind != Setting::Kind::text) {
    throw Error(entry.key_place, where_it_belongs(entry));
  }
  warnings.push_back({Severity::warning, entry.key_place,
                      where_it_belongs(entry) + "; here it is " + std::string(read_as)});
}

}  // namespace lcdglyph::detail
