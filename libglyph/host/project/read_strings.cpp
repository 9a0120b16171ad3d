// The parts of a project file that hold text.
#include <fmt/core.h>

#include <algorithm>

#include "host/base/language.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/catalogue/language_label.hpp"
#include "host/project/catalogue_merger.hpp"
#include "host/project/sections.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t most_catalogues = 500;
constexpr std::size_t most_screens = 2000;

const std::vector<std::string>& string_keys() {
  static const std::vector<std::string> keys = {"text",    "plural", "context",
                                                "columns", "rows",   "printf"};
  return keys;
}

bool is_translation(const Setting& entry) {
  return std::ranges::count(string_keys(), entry.key) == 0;
}

Phrase phrase_of(const Setting& setting) { return make_phrase(setting.text(), setting.place); }

Error unknown_string_key(const Setting& entry) {
  const std::string advice = entry.kind == Setting::Kind::text ? language_advice(entry.key) : "";
  const bool is_slip = nearest_name(entry.key, string_keys()).has_value();
  if (!is_slip && !advice.empty())
    return {entry.key_place, "unknown key " + in_quotes(entry.key) + advice};
  return {entry.key_place, unknown_name("key", entry.key, string_keys()) +
                               (is_slip ? "" : ", or a language such as pl")};
}

/// Reads [strings] as one more catalogue.
class StringsReader {
 public:
  StringsReader(const std::string& source_language, Diagnostics& warnings)
      : source_language_(source_language), warnings_(warnings) {}

  Catalogue read(const Setting& table) {
    for (const Setting& string : table.entries()) {
      check_message_count(catalogue_.messages.size() + 1, string.key_place);
      check_own_name(string, "a string", warnings_);
      if (string.key.empty()) throw Error(string.key_place, "a string needs a name");
      catalogue_.messages.push_back(read_string(string));
    }
    return std::move(catalogue_);
  }

 private:
  Message read_string(const Setting& string) {
    Message message{.name = string.key, .place = string.key_place};
    if (string.kind == Setting::Kind::table) read_translations(string, message);
    // { en = "Yes", pl = "Tak" } needs no "text".
    const bool by_language =
        string.find("text") == nullptr && message.translations.contains(source_language_);
    message.source = by_language ? message.translations.extract(source_language_).mapped()
                                 : Forms{phrase_of(string.primary("text"))};
    if (const Setting* plural = string.find("plural")) {
      if (!message.translations.empty()) {
        throw Error(plural->key_place,
                    "a plural is translated in a .po file, which has the rule for it");
      }
      message.source.push_back(phrase_of(*plural));
    }
    message.context = string.text_at("context");
    message.room.columns = string.number_at("columns", 1, limits::room_cells);
    message.room.rows = string.number_at("rows", 1, limits::room_cells);
    message.is_format = string.flag_at("printf");
    return message;
  }

  void read_translations(const Setting& string, Message& message) {
    refuse_top_level_keys(string);
    for (const Setting& entry : string.entries()) {
      if (!is_translation(entry)) continue;
      const std::string& tag = language_of(entry, string);
      if (!message.translations.emplace(tag, Forms{phrase_of(entry)}).second) {
        throw Error(entry.key_place, fmt::format("a second text for the language {}", tag));
      }
    }
  }

  const std::string& language_of(const Setting& entry, const Setting& string) {
    std::string& tag = tags_[entry.key];
    if (!tag.empty()) return tag;
    tag = labelled_language(entry.key).value_or("");
    if (tag.empty()) throw unknown_string_key(entry);
    catalogue_.languages.push_back(tag);
    if (tag == source_language_) return tag;
    if (const auto doubt = doubt_about(entry.key, entry.key_place)) {
      warnings_.push_back(*doubt);
    } else if (entry.key.size() <= longest_language_code && is_numeral(entry.text()) &&
               !is_numeral(string.text_at("text", "0"))) {
      warnings_.push_back({Severity::warning, entry.key_place,
                           fmt::format("{} is read as a language, though it holds a number",
                                       in_quotes(entry.key))});
    }
    return tag;
  }

  const std::string& source_language_;
  Diagnostics& warnings_;
  std::map<std::string, std::string> tags_;  ///< By key, as looking a language up is slow.
  Catalogue catalogue_;
};

Catalogue read_catalogue(const Setting& setting, const ProjectFile& file,
                         const std::string& source_language, Diagnostics& warnings) {
  setting.allow({"file", "language", "encoding", "fuzzy"});
  CatalogueOptions options{.source_language = source_language,
                           .fuzzy = setting.flag_at("fuzzy").value_or(false),
                           .encoding = setting.text_at("encoding"),
                           .fallback_encoding = file.encoding.name};
  if (const Setting* language = setting.find("language")) {
    options.language = language_tag(language->text(), language->place);
  }
  const auto [name, bytes] = file.read(setting.primary("file"), limits::text_file_bytes);
  return decode_catalogue(bytes, name, options, warnings);
}

ScreenSpec read_screen(const Setting& setting, Cell cell) {
  refuse_top_level_keys(setting);
  setting.allow({"rows", "slots"});
  ScreenSpec screen{
      {setting.key, setting.key_place}, {}, setting.number_at("slots", 0, slot_count(cell))};
  for (const Setting& row : setting.primary("rows").list()) screen.rows.push_back(phrase_of(row));
  constexpr std::size_t most_rows = 4;
  if (screen.rows.empty() || screen.rows.size() > most_rows) {
    throw Error(setting.place, fmt::format("a screen has 1 to {} rows", most_rows));
  }
  return screen;
}

}  // namespace

bool has_translations(const Setting& root) {
  const auto translates = [](const Setting& string) {
    return std::ranges::any_of(string.items, is_translation);
  };
  return root.find("catalogues") != nullptr ||
         std::ranges::any_of(root.table_at("strings").entries(), translates);
}

void read_strings(const ProjectFile& file, Project& project, Diagnostics& warnings) {
  const std::string source_language = project.languages.front().tag;
  Catalogue own = StringsReader(source_language, warnings).read(file.root.table_at("strings"));
  CatalogueMerger merger(project, std::move(own), warnings);
  const auto catalogues = file.root.list_at("catalogues");
  if (!catalogues.empty()) {
    check_count(catalogues.size(), most_catalogues, "catalogues", catalogues.back().place);
  }
  for (const Setting& each : catalogues) {
    merger.add(read_catalogue(each, file, source_language, warnings), each.place);
  }
  merger.finish();
  for (const Setting& screen : file.root.table_at("screens").entries()) {
    check_count(project.screens.size() + 1, most_screens, "screens", screen.key_place);
    check_own_name(screen, "a screen", warnings);
    project.screens.push_back(read_screen(screen, project.display.cell));
  }
}

}  // namespace lcdglyph::detail
