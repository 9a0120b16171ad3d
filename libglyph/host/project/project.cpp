#include "host/project/project.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "host/base/language.hpp"
#include "host/base/names.hpp"
#include "host/base/paths.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source_text.hpp"
#include "host/project/read_drawing.hpp"
#include "host/project/sections.hpp"
#include "host/rom_files/rom_import.hpp"
#include "host/unicode/locale.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int project_format = 1;

/// The top-level key `encoding`, found before the file can be decoded.
std::string declared_encoding(std::string_view bytes) {
  while (!bytes.empty()) {
    const std::string_view line = trim(take_line(bytes));
    if (line.starts_with('[')) break;
    if (!line.starts_with("encoding")) continue;
    const auto words = split_words(line, " \t\r=\"'");
    if (words.size() >= 2 && words[0] == "encoding") return std::string(words[1]);
  }
  return "";
}

ProjectFile open_project(const std::filesystem::path& path, const Files& files,
                         const host::Context& context) {
  const File toml = files.read(path, limits::text_file_bytes);
  const std::string declared = declared_encoding(toml.bytes);
  const Encoding own{.name = declared.empty() ? context.encoding : declared,
                     .how_to_name = "make encoding = \"{0}\" its first line, or give " +
                                    context.spell_option("encoding", "{0}"),
                     .yields_to_utf8 = true};
  ProjectFile file{parse_toml(clean_text(toml, own)), toml.name, path.parent_path(), files};
  const Setting& root = file.root;
  // The format comes first, since a later one may have keys that this one lacks.
  if (root.number_at("format", 1, 1'000'000).value_or(project_format) != project_format) {
    throw Error(
        root.find("format")->place,
        fmt::format("this file is for a newer lcdglyph; this one reads format {}", project_format));
  }
  root.allow({"format", "encoding", "fonts", "catalogues", "display", "text", "header", "check",
              "icons", "glyphs", "substitutes", "strings", "readings", "screens"});
  file.encoding = {.name = root.text_at("encoding", context.encoding), .yields_to_utf8 = true};
  const Setting* named = root.find("encoding");
  check_encoding(file.encoding.name, named != nullptr ? named->place : Place{});
  return file;
}

const Setting& section(const Setting& root, std::string_view name,
                       const std::vector<std::string>& keys) {
  const Setting& table = root.table_at(name);
  refuse_top_level_keys(table);
  table.allow(keys);
  return table;
}

/// The index of a setting's value among `choices`.
std::size_t chosen(const Setting& setting, const std::vector<std::string>& choices) {
  const auto found = std::ranges::find(choices, ascii_lower(setting.text()));
  if (found == choices.end())
    throw Error(setting.place, unknown_name("value", setting.text(), choices));
  return found - choices.begin();
}

Rom read_rom(const Setting* setting, const ProjectFile& file, Diagnostics& warnings) {
  if (setting == nullptr) return load_rom("a00");
  const std::string& name = setting->text();
  if (!names_rom_file(name, file.files, file.folder)) return load_rom(name, setting->place);
  return import_rom(file.read(*setting), {file.encoding}, warnings);
}

Display read_display(const Setting& table, const ProjectFile& file, Diagnostics& warnings) {
  table.exclude("module", "rom");
  const Setting* module = table.find("module");
  Display display = module != nullptr ? display_of(find_module(module->text(), module->place))
                                      : Display{read_rom(table.find("rom"), file, warnings)};
  if (const Setting* given = table.find("size")) {
    const bool is_number = given->kind == Setting::Kind::number;
    const Size size = parse_size(is_number ? std::to_string(given->number(0, 9999)) : given->text(),
                                 given->place);
    if (display.size && size != *display.size) {
      throw Error(given->place, fmt::format("{} is {}", module->text(), size_name(*display.size)));
    }
    display.size = size;
  }
  if (const Setting* given = table.find("cell")) {
    const std::optional<Cell> cell = parse_cell(given->text());
    if (!cell) throw Error(given->place, unknown_name("cell", given->text(), {"5x8", "5x10"}));
    display.cell = *cell;
    check_cell(display, given->place);
  }
  return display;
}

LadderOptions read_ladder_options(const Setting& root, const Display& display) {
  const Setting& text = root.table_at("text");
  LadderOptions ladder{display.rom, display.cell,
                       root.table_at("display").number_at("slots", 0, slot_count(display.cell))};
  if (const Setting* letter_case = text.find("case")) {
    ladder.letter_case = static_cast<Case>(chosen(*letter_case, case_names()));
  }
  ladder.whole_rom = text.flag_at("whole_rom").value_or(false);
  if (const Setting* replacement = text.find("replacement")) {
    ladder.replacement = one_character(replacement->text(), replacement->place);
    if (!display.rom.code_of({&ladder.replacement, 1}, display.cell)) {
      throw Error(replacement->place, "the ROM lacks " + describe(ladder.replacement));
    }
  }
  return ladder;
}

/// The languages come first.
std::vector<RunTimeText> read_run_time_text(const Setting& table) {
  std::vector<RunTimeText> texts;
  for (const Setting& language : table.list_at("languages")) {
    const std::string tag = language_tag(language.text(), language.place);
    if (std::ranges::count(texts, tag, &RunTimeText::language) != 0) continue;
    check_count(texts.size() + 1, limits::languages, "languages", language.place);
    texts.push_back({everyday_characters(tag) + vowel_signs(tag), language.place, tag});
  }
  if (const Setting* characters = table.find("characters")) {
    texts.push_back({listed_characters(*characters), characters->place});
  }
  return texts;
}

std::optional<std::string> language_at(const Setting& table, std::string_view key) {
  const Setting* setting = table.find(key);
  if (setting == nullptr) return std::nullopt;
  return language_tag(setting->text(), setting->place);
}

/// A project that translates nothing is written in the language of its run-time text.
std::string usual_source_language(const Setting& root, std::span<const RunTimeText> run_time) {
  const bool says_none = has_translations(root) || run_time.empty() || run_time[0].language.empty();
  return says_none ? "en" : run_time[0].language;
}

/// The one language that is not English, if there is just one.
std::string usual_romanization(const Project& project) {
  std::set<std::string> tags;
  for (const RunTimeText& text : project.run_time_text) tags.insert(text.language);
  for (const ProjectLanguage& language : project.languages) tags.insert(language.tag);
  tags.erase("");
  tags.erase("en");
  return tags.size() == 1 ? *tags.begin() : "";
}

CheckRules read_rules(const Setting& table) {
  CheckRules rules;
  if (const Setting* rung = table.find("lowest_rung")) {
    std::vector<std::string> names;
    for (int i = 0; i <= static_cast<int>(How::missing); ++i)
      names.push_back(how_name(static_cast<How>(i)));
    rules.lowest_rung = static_cast<How>(chosen(*rung, names));
  }
  if (const Setting* level = table.find("too_wide")) {
    rules.too_wide = static_cast<Severity>(chosen(*level, {"warning", "error"}));
  }
  if (const Setting* level = table.find("untranslated")) {
    const std::size_t index = chosen(*level, {"warning", "error", "allow"});
    if (index < 2) rules.untranslated = static_cast<Severity>(index);
  }
  return rules;
}

std::string checked_name(std::string_view name, const Setting& setting) {
  if (identifier(name) == name) return std::string(name);
  throw Error(setting.place, fmt::format("{} is not free as a name in C and C++; \"{}\" is",
                                         in_quotes(name), identifier(name)));
}

HeaderOptions read_header_options(const Setting& table, const std::filesystem::path& path) {
  HeaderOptions options{.fixed = table.flag_at("fixed").value_or(false)};
  if (const Setting* scope = table.find("namespace")) {
    for (const std::string_view name : split_words(scope->text(), ":")) {
      options.scope.push_back(name == "lcdglyph" ? "lcdglyph" : checked_name(name, *scope));
    }
    if (options.scope.empty()) throw Error(scope->place, "the namespace needs a name");
  } else {
    options.scope = {path == "-" ? "project" : identifier(file_stem(path_text(path)))};
  }
  if (const Setting* name = table.find("charset")) {
    options.charset = checked_name(name->text(), *name);
    const std::vector<std::string> taken = {
        "text", "Id", "Plural", "Icon", "Language", "language_count", "string_tables"};
    if (std::ranges::count(taken, options.charset) != 0) {
      throw Error(name->place,
                  fmt::format("the header has its own use for \"{}\"", options.charset));
    }
  }
  return options;
}

}  // namespace

const Forms& Project::forms_shown(const Message& message, const std::string& language) const {
  const ProjectLanguage& source = languages.front();
  auto found = message.translations.find(language);
  // A catalogue in the source language rewords the source, whose msgids may be mere keys. Its
  // plurals serve other languages only if they are the usual two.
  if (found == message.translations.end() && (!message.plural() || source.plurals.is_usual())) {
    found = message.translations.find(source.tag);
  }
  return found != message.translations.end() ? found->second : message.source;
}

RespellOptions Project::respell_options(const std::string& language) const {
  const auto own = readings.find(primary_language(language));
  return {language, own != readings.end() ? own->second : Readings(), analyser};
}

Project read_project(const std::filesystem::path& path, const Files& files,
                     const host::Context& context, Diagnostics& warnings) {
  const ProjectFile file = open_project(path, files, context);
  const Setting& root = file.root;
  const Setting& display = section(root, "display", {"rom", "module", "size", "cell", "slots"});
  const Setting& text = section(root, "text",
                                {"languages", "characters", "replacement", "source_language",
                                 "romanize_as", "case", "whole_rom"});
  Project project{
      .file = file.name,
      .display = read_display(display, file, warnings),
      .rules = read_rules(section(root, "check", {"lowest_rung", "too_wide", "untranslated"})),
      .header =
          read_header_options(section(root, "header", {"namespace", "charset", "fixed"}), path)};
  project.ladder = read_ladder_options(root, project.display);
  project.run_time_text = read_run_time_text(text);
  if (project.header.fixed && !project.run_time_text.empty()) {
    throw Error(project.run_time_text.front().place,
                "a fixed header has no engine for text that arrives at run time");
  }
  const std::string usual_source = usual_source_language(root, project.run_time_text);
  project.languages.push_back({language_at(text, "source_language").value_or(usual_source)});
  read_glyphs(file, project, warnings);
  read_strings(file, project, warnings);
  read_readings(root.table_at("readings"), project);
  project.ladder.language = language_at(text, "romanize_as").value_or(usual_romanization(project));
  return project;
}

}  // namespace lcdglyph::detail
