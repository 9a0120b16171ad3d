#include <fmt/core.h>

#include <lcdglyph/host/rom.hpp>

#include "host/api/choices.hpp"
#include "host/base/source.hpp"
#include "manual.hpp"

namespace lcdglyph::detail {
namespace {

/// What to offer for an option's value. With nothing, the shell offers files.
std::vector<std::string> values_for(const Option& option) {
  const std::string key = option.key();
  if (key == "--rom" || key == "--like" || key == "NAME") return host::rom_names();
  if (key == "--cell") return {cell_name(Cell::dots_5x8), cell_name(Cell::dots_5x10)};
  return key == "--module" ? choices::module_names() : option.choices;
}

/// Branches for the subject "<command line so far>|<previous word>|<this word>".
std::string completion_cases(const Command& command, const std::string& path) {
  std::string cases;
  const auto offer = [&](const std::string& pattern, const std::vector<std::string>& words) {
    cases += fmt::format("    '{}'*{}) words='{}' ;;\n", path, pattern, join(words, " "));
  };
  std::vector<std::string> operands;
  for (const Command& each : command.subcommands) {
    cases += completion_cases(each, path + ' ' + each.name);
    operands.push_back(each.name);
  }
  std::vector<std::string> options = {"--help"};
  for (const Option& option : command.options) {
    if (option.positional()) {
      operands = values_for(option);
      continue;
    }
    options.push_back(option.key());
    if (option.flag()) continue;
    for (const std::string_view name : split_words(option.names, ",")) {
      offer(fmt::format("'|{}|'*", name), values_for(option));
    }
  }
  offer("'|'*'|-'*", options);
  offer("", operands);
  return cases;
}

}  // namespace

std::string bash_completion(const Command& program) {
  return fmt::format(R"sh(# Completion of lcdglyph for bash, and for zsh after bashcompinit.
_lcdglyph() {{
  local words current=${{COMP_WORDS[COMP_CWORD]}}
  case "lcdglyph ${{COMP_WORDS[*]:1:COMP_CWORD - 1}}|${{COMP_WORDS[COMP_CWORD - 1]}}|$current" in
{}  esac
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}}
complete -o default -F _lcdglyph lcdglyph
)sh",
                     completion_cases(program, program.name));
}

}  // namespace lcdglyph::detail
