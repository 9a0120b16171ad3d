// The parts of a project file that hold text.
#include <fmt/core.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/unicode.hpp"
#include "host/charset/language.hpp"
#include "host/project/merger.hpp"
#include "host/project/paths.hpp"
#include "host/project/sections.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t most_catalogues = 500;
constexpr std::size_t most_screens = 2000;

Phrase phrase_of(const Setting& setting) { return make_phrase(setting.text(), setting.place); }

void read_string_options(const Setting& table, Message& message, Catalogue& catalogue) {
  const std::vector<std::string> keys = {"text", "plural", "context", "columns", "rows", "printf"};
  for (const Setting& entry : table.entries()) {
    if (std::ranges::count(keys, entry.key) != 0) continue;
    std::string tag = entry.key;
    if (std::ranges::count(catalogue.languages, tag) == 0) {
      try {
        tag = language_tag(entry.key, entry.key_place);
      } catch (const Error&) {
        if (!nearest_name(entry.key, keys) && entry.kind == Setting::Kind::text) throw;
        throw Error(entry.key_place, unknown_name("key", entry.key, keys));
      }
      if (std::ranges::count(catalogue.languages, tag) == 0) catalogue.languages.push_back(tag);
    }
    if (table.find("plural") != nullptr) {
      throw Error(entry.key_place,
                  "a plural is translated in a .po file, which has the rule for it");
    }
    if (!message.translations.emplace(tag, Forms{phrase_of(entry)}).second) {
      throw Error(entry.key_place, fmt::format("a second text for the language {}", tag));
    }
  }
  message.context = table.text_at("context");
  message.room = {table.number_at("columns", 1, limits::room_cells),
                  table.number_at("rows", 1, limits::room_cells)};
  message.is_format = table.flag_at("printf");
}

Catalogue read_strings(const Setting& table, const std::string& source_language) {
  Catalogue catalogue;
  for (const Setting& string : table.entries()) {
    check_message_count(catalogue.messages.size() + 1, string.key_place);
    if (string.kind == Setting::Kind::list &&
        (string.key == "catalogues" || string.key == "fonts")) {
      throw Error(string.key_place, in_quotes(string.key) + " belongs above the first [table]");
    }
    if (string.key.empty()) throw Error(string.key_place, "a string needs a name");
    Message message{.name = string.key, .place = string.key_place};
    if (string.kind == Setting::Kind::table) read_string_options(string, message, catalogue);
    // { en = "Yes", pl = "Tak" } needs no "text".
    const bool by_language =
        string.find("text") == nullptr && message.translations.contains(source_language);
    message.source = by_language ? message.translations.extract(source_language).mapped()
                                 : Forms{phrase_of(string.main("text"))};
    if (const Setting* plural = string.find("plural")) message.source.push_back(phrase_of(*plural));
    catalogue.messages.push_back(std::move(message));
  }
  return catalogue;
}

Catalogue read_catalogue(const Setting& setting, const ProjectFile& file,
                         const std::string& source_language, Diagnostics& warnings) {
  if (setting.kind == Setting::Kind::table)
    setting.allow({"file", "language", "encoding", "fuzzy"});
  CatalogueOptions options{.source_language = source_language,
                           .fuzzy = setting.flag_at("fuzzy").value_or(false),
                           .encoding = setting.text_at("encoding"),
                           .fallback_encoding = file.encoding};
  if (const Setting* language = setting.find("language")) {
    options.language = language_tag(language->text(), language->place);
  }
  const std::filesystem::path path = named_file(file.folder, setting.main("file"));
  return decode_catalogue(read_bytes(path, limits::text_file_bytes), path.string(), options,
                          warnings);
}

ScreenSpec read_screen(const Setting& setting, Cell cell) {
  if (setting.kind == Setting::Kind::table) setting.allow({"rows", "slots"});
  ScreenSpec screen{
      {setting.key, setting.key_place}, {}, setting.number_at("slots", 0, slot_count(cell))};
  for (const Setting& row : setting.main("rows").list()) screen.rows.push_back(phrase_of(row));
  constexpr std::size_t most_rows = 4;
  if (screen.rows.empty() || screen.rows.size() > most_rows) {
    throw Error(setting.place, fmt::format("a screen has 1 to {} rows", most_rows));
  }
  return screen;
}

}  // namespace

void read_wording(const ProjectFile& file, Project& project, Diagnostics& warnings) {
  const std::string source_language = project.languages.front().tag;
  Merger merger(project);
  merger.add(read_strings(file.root.table_at("strings"), source_language), {project.file});
  const auto catalogues = file.root.list_at("catalogues");
  if (catalogues.size() > most_catalogues) {
    throw Error(catalogues.back().place,
                fmt::format("more than the limit of {} catalogues", most_catalogues));
  }
  for (const Setting& each : catalogues) {
    merger.add(read_catalogue(each, file, source_language, warnings), each.place);
  }
  merger.finish();
  for (const Setting& screen : file.root.table_at("screens").entries()) {
    if (project.screens.size() == most_screens) {
      throw Error(screen.key_place, fmt::format("more than the limit of {} screens", most_screens));
    }
    project.screens.push_back(read_screen(screen, project.display.cell));
  }
}

}  // namespace lcdglyph::detail
