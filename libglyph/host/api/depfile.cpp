#include "host/api/depfile.hpp"

#include "host/base/paths.hpp"
#include "host/base/quoting.hpp"
#include "host/system/input.hpp"

namespace lcdglyph::detail {
namespace {

std::string make_word(const std::filesystem::path& path) {
  std::string word;
  for (const char byte : path.generic_u8string()) {
    if (byte == '\n' || byte == ';') {
      throw Error({path_text(path)},
                  "a depfile cannot hold a name with " + in_quotes({&byte, 1}) + "; rename it");
    }
    const bool ends_drive = word.size() == 1 && path.has_root_name();
    if (!ends_drive && std::string_view(" \t#:|*").find(byte) != std::string_view::npos)
      word += '\\';
    if (byte == '$') word += '$';
    word += byte;
  }
  return word;
}

}  // namespace

host::Result<std::string> depfile_text(const std::filesystem::path& target,
                                       const std::vector<std::filesystem::path>& inputs) {
  // Make has no escape for "=", and takes a line or a list whose first word has one for an
  // assignment.
  const auto assigns = [](const std::string& word) { return word.find('=') != std::string::npos; };
  std::string words;
  // An empty rule for each input lets Make go on when the project no longer has that file.
  std::string empty_rules;
  for (const std::filesystem::path& input : inputs) {
    if (input == "-") continue;
    const std::string word = make_word(whole_path(input));
    if (words.empty() && assigns(word)) words = " /dev/null";
    words += " \\\n  " + word;
    if (!assigns(word)) empty_rules += word + ":\n";
  }
  host::Result<std::string> rule{make_word(target) + ':' + words + '\n' + empty_rules};
  if (assigns(path_text(target))) {
    rule.diagnostics.push_back(
        {Severity::warning,
         {path_text(target)},
         "Make cannot read a rule for a name with \"=\", though Ninja and CMake can"});
  }
  return rule;
}

}  // namespace lcdglyph::detail
