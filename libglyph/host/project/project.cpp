#include "host/project/project.hpp"

#include <fmt/core.h>

#include <algorithm>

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
  if (name.find_first_of("./\\") == std::string::npos) return load_rom(name, setting->place);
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

/// Returns the tags of the run-time languages.
std::vector<std::string> read_run_time_text(const Setting& table, Project& project) {
  std::vector<std::string> tags;
  for (const Setting& language : table.list_at("languages")) {
    const std::string tag = language_tag(language.text(), language.place);
    if (std::ranges::count(tags, tag) != 0) continue;
    if (tags.size() == limits::languages) {
      throw Error(language.place,
                  fmt::format("more than the limit of {} languages", limits::languages));
    }
    tags.push_back(tag);
    project.run_time_text.push_back(
        {everyday_characters(tag) + vowel_signs(tag), language.place, tag});
  }
  if (const Setting* characters = table.find("characters")) {
    project.run_time_text.push_back({listed_characters(*characters), characters->place});
  }
  if (const Setting* replacement = table.find("replacement")) {
    project.ladder.replacement = one_character(replacement->text(), replacement->place);
    if (!project.display.rom.code_of({&project.ladder.replacement, 1}, project.display.cell)) {
      throw Error(replacement->place, "the ROM lacks " + describe(project.ladder.replacement));
    }
  }
  return tags;
}

std::optional<std::string> language_at(const Setting& table, std::string_view key) {
  const Setting* setting = table.find(key);
  if (setting == nullptr) return std::nullopt;
  return language_tag(setting->text(), setting->place);
}

/// The one language that is not English, if there is just one.
std::string usual_romanization(const Project& project, std::vector<std::string> tags) {
  for (const ProjectLanguage& language : project.languages) tags.push_back(language.tag);
  std::erase(tags, "en");
  const bool alone = !tags.empty() && std::ranges::count(tags, tags.front()) == std::ssize(tags);
  return alone ? tags.front() : "";
}

Rules read_rules(const Setting& table) {
  Rules rules;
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
    options.scope = {path == "-" ? "project"
                                 : identifier(to_utf8(to_utf32(path_text(path.stem()))))};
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
  if (found == message.translations.end() &&
      (!message.plural() || source.plurals == PluralRule())) {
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
  const Cell cell = project.display.cell;
  project.ladder = {project.display.rom, cell, display.number_at("slots", 0, slot_count(cell))};
  if (const Setting* letter_case = text.find("case")) {
    project.ladder.letter_case = static_cast<Case>(chosen(*letter_case, case_names()));
  }
  project.ladder.whole_rom = text.flag_at("whole_rom").value_or(false);

  const std::vector<std::string> run_time = read_run_time_text(text, project);
  if (project.header.fixed && !project.run_time_text.empty()) {
    throw Error(project.run_time_text.front().place,
                "a fixed header has no engine for text that arrives at run time");
  }
  // A project that translates nothing is written in the language of its run-time text.
  const std::string usual_source =
      has_translations(root) || run_time.empty() ? "en" : run_time.front();
  project.languages.push_back({language_at(text, "source_language").value_or(usual_source)});
  read_glyphs(file, project, warnings);
  read_strings(file, project, warnings);
  read_readings(root.table_at("readings"), project);
  project.ladder.language =
      language_at(text, "romanize_as").value_or(usual_romanization(project, run_time));
  return project;
}

}  // namespace lcdglyph::detail
