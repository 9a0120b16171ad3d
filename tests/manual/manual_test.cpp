// Runs the examples of the README and of docs/. Each page has a folder of its own. A fenced block
// under "<!-- file: NAME -->" is saved there; in a "console" block, each "$ command" is run and
// must print the lines below it.
#include <regex>
#include <set>

#include "host/base/source.hpp"
#include "host/system/input.hpp"
#include "support/catch.hpp"
#include "support/paths.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

std::set<std::filesystem::path> pages() {
  std::set<std::filesystem::path> all = {source_dir() / "README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(source_dir() / "docs")) {
    if (entry.path().extension() == ".md") all.insert(entry.path());
  }
  return all;
}

/// Takes lines up to one that starts with `end`.
std::string take_until(std::string_view& text, std::string_view end) {
  std::string lines;
  while (!text.empty() && !text.starts_with(end)) lines.append(take_line(text)) += '\n';
  return lines;
}

void run_session(const Sandbox& sandbox, std::string_view session) {
  while (!session.empty()) {
    const std::string command(take_line(session).substr(2));
    CAPTURE(command);
    CHECK(sandbox.run("exec 2>&1\n" + command).out == take_until(session, "$ "));
  }
}

TEST_CASE("the manual's examples print what it says they do") {
  constexpr std::string_view file_mark = "<!-- file: ";
  for (const auto& page : pages()) {
    CAPTURE(page);
    const Sandbox sandbox;
    const std::string text = read_bytes(page);
    std::string_view above;
    for (std::string_view rest = text; !rest.empty();) {
      const std::string_view line = take_line(rest);
      if (line.starts_with("```")) {
        const std::string block = take_until(rest, "```");
        take_line(rest);
        if (above.starts_with(file_mark)) {
          above.remove_prefix(file_mark.size());
          sandbox.write(std::string(above.substr(0, above.rfind(" -->"))), block);
        }
        if (line == "```console") run_session(sandbox, block);
      }
      above = line;
    }
  }
}

TEST_CASE("the manual's links lead somewhere") {
  const std::regex link(R"(\]\(([^):#]+)[)#])");
  for (const auto& page : pages()) {
    const std::string text = read_bytes(page);
    for (std::sregex_iterator each(text.begin(), text.end(), link), end; each != end; ++each) {
      CAPTURE(page, each->str(1));
      CHECK(std::filesystem::exists(page.parent_path() / each->str(1)));
    }
  }
}

}  // namespace
}  // namespace lcdglyph::detail
