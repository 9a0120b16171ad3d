// The layers of docs/architecture.md, held against the source.
#include <algorithm>
#include <filesystem>

#include "host/base/source.hpp"
#include "host/system/input.hpp"
#include "support/catch.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

/// Each may use only those before it.
const std::vector<std::string> host_folders = {
    "include", "unicode",   "base",    "system",  // 0
    "pattern", "rom",                             // 1
    "fit",     "image",     "format",  "font",    // 2
    "charset", "rom_files",                       // 3
    "text",    "catalogue", "project",            // 4
    "preview", "emit",                            // 5
    "api",                                        // 6
};

bool has_any(std::string_view line, std::string_view words) {
  return std::ranges::any_of(split_words(words),
                             [&](std::string_view word) { return line.find(word) != line.npos; });
}

bool may_use(const std::string& user, const std::string& used) {
  if (user == "tools") return used == "api" || used == "system" || used == "base";
  if (used == "system") return user == "system" || user == "api";
  return std::ranges::find(host_folders, used) <= std::ranges::find(host_folders, user);
}

/// What is wrong with a line of a folder's source, if anything.
std::string fault_of(const std::string& folder, std::string_view line) {
  constexpr std::string_view host_include = "#include \"host/";
  if (line.starts_with(host_include)) {
    line.remove_prefix(host_include.size());
    return may_use(folder, std::string(line.substr(0, line.find('/')))) ? ""
                                                                        : "points the wrong way";
  }
  line = line.substr(0, line.find("//"));
  if (folder != "unicode" && has_any(line, "<unicode/")) return "uses ICU";
  if (folder != "system" &&
      has_any(line,
              "<unistd.h> <fcntl.h> <sys/ <linux/ <windows.h> <dlfcn.h> <csignal> <fstream> fopen "
              "getenv "
              "::exists( ::is_regular_file( ::absolute( _canonical( directory_iterator") &&
      !has_any(line, "Files::exists(")) {
    return "uses the operating system";
  }
  return has_any(line, "thread_local") && !has_any(line, "\"") ? "keeps state" : "";
}

std::vector<std::string> faults_in(const std::filesystem::path& path, const std::string& folder) {
  std::vector<std::string> faults;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(path)) {
    if (!entry.path().string().ends_with("pp")) continue;
    const std::string text = read_bytes(entry.path());
    for (const std::string_view line : split_lines(text)) {
      const std::string fault = fault_of(folder, line);
      if (fault.empty()) continue;
      faults.push_back(entry.path().filename().string() + ' ' + fault + ": " + std::string(line));
    }
  }
  return faults;
}

TEST_CASE("a folder uses only folders below it") {
  const std::vector<std::string> no_faults;
  const auto none = Catch::Matchers::Equals(no_faults);
  for (const auto& entry : std::filesystem::directory_iterator(source_dir() / "libglyph/host")) {
    if (!entry.is_directory()) continue;
    const std::string folder = entry.path().filename().string();
    CAPTURE(folder);
    REQUIRE(std::ranges::count(host_folders, folder) == 1);
    CHECK_THAT(faults_in(entry.path(), folder), none);
  }
  CHECK_THAT(faults_in(source_dir() / "tools", "tools"), none);
}

TEST_CASE("each way of leaving a layer is noticed") {
  CHECK(fault_of("format", "#include \"host/rom/rom.hpp\"").empty());
  CHECK(fault_of("rom", "#include \"host/format/bdf.hpp\"") == "points the wrong way");
  CHECK(fault_of("project", "#include \"host/system/input.hpp\"") == "points the wrong way");
  CHECK(fault_of("tools", "#include \"host/text/encoder.hpp\"") == "points the wrong way");
  CHECK(fault_of("font", "#include <unicode/uchar.h>") == "uses ICU");
  CHECK(fault_of("api", "if (std::filesystem::exists(path))") == "uses the operating system");
  CHECK(fault_of("image", "thread_local int count = 0;") == "keeps state");
}

}  // namespace

}  // namespace lcdglyph::detail
