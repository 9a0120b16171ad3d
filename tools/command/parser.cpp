#include "parser.hpp"

#include <CLI/CLI.hpp>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/system/output.hpp"

namespace lcdglyph::detail {
namespace {

void declare(const Option& option, CLI::App& app) {
  if (option.flag()) {
    app.add_flag(option.names)->description(option.help)->disable_flag_override();
    return;
  }
  CLI::Option* added = app.add_option(option.names)->description(option.help_with_choices());
  added->type_name(option.value)->required(option.count == Count::required);
  if (option.count == Count::any) added->take_all();
  if (option.count == Count::any && option.positional()) added->expected(0, -1)->allow_extra_args();
}

void declare(const Command& command, CLI::App& app) {
  app.footer("Example:\n  " + command.example);
  app.allow_extras();  // Reported in run(), with a suggestion.
  for (const Option& option : command.options) declare(option, app);
  for (const Command& subcommand : command.subcommands) {
    declare(subcommand, *app.add_subcommand(subcommand.name, subcommand.summary));
  }
  app.require_subcommand(0, 1);
}

std::vector<std::string> checked_values(const Option& option, std::vector<std::string> values) {
  if (option.choices.empty()) return values;
  for (std::string& value : values) {
    if (std::count(option.choices.begin(), option.choices.end(), ascii_lower(value)) == 0) {
      throw UsageError(unknown_name(option.key() + " value", value, option.choices));
    }
    value = ascii_lower(value);
  }
  return values;
}

void refuse_extras(const Command& command, const CLI::App& app) {
  std::vector<std::string> known;
  for (const std::string& extra : app.remaining()) {
    if (extra == "--") continue;
    if (extra.size() > 1 && extra.starts_with('-')) {
      for (const Option& option : command.options) {
        if (!option.positional()) known.push_back(option.key());
      }
      throw UsageError(unknown_name("option", extra.substr(0, extra.find('=')), known));
    }
    for (const Command& subcommand : command.subcommands) known.push_back(subcommand.name);
    if (!known.empty()) throw UsageError(unknown_name("command", extra, known));
    throw UsageError("unexpected argument " + in_quotes(extra) + "; quote text that has spaces");
  }
}

Exit run(const Command& command, const CLI::App& app) {
  refuse_extras(command, app);
  std::vector<std::string> names;
  for (const Command& subcommand : command.subcommands) {
    const CLI::App& chosen = *app.get_subcommand(subcommand.name);
    if (chosen.parsed()) return run(subcommand, chosen);
    names.push_back(subcommand.name);
  }
  if (command.run == nullptr) throw UsageError("give a command: " + join(names));

  std::map<std::string, std::vector<std::string>> values;
  for (const Option& option : command.options) {
    const CLI::Option& given = *app.get_option(option.key());
    if (given.count() > 0) values[option.key()] = checked_values(option, given.results());
  }
  return command.run(Arguments(std::move(values)));
}

}  // namespace

Exit parse_and_run(const Command& program, const std::vector<std::string>& words) {
  // The subcommand is parsed as a program of its own, or CLI11 would end it at "--".
  const Command* command = &program;
  std::string name = program.name;
  std::vector<std::string> rest(words.rbegin(), words.rend());  // Last first, as CLI11 takes them.
  if (!rest.empty()) rest.pop_back();
  for (; !rest.empty(); rest.pop_back()) {
    const auto named = std::ranges::find(command->subcommands, rest.back(), &Command::name);
    if (named == command->subcommands.end()) break;
    command = &*named;
    name += ' ' + command->name;
  }
  CLI::App app(command->summary, name);
  if (command == &program) app.set_version_flag("--version", name + " " LCDGLYPH_VERSION);
  declare(*command, app);
  try {
    app.parse(rest);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    write_file("-", text.str());
    return Exit::done;
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  return run(*command, app);
}

}  // namespace lcdglyph::detail
