// The ready-made charsets of generated/.
#include <filesystem>
#include <iterator>
#include <lcdglyph/host/project.hpp>

#include "host/system/input.hpp"
#include "support/catch.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {

TEST_CASE("the ready-made charsets are what their project files give") {
  namespace fs = std::filesystem;
  const fs::path headers = source_dir() / "generated/lcdglyph/charsets";
  int count = 0;
  for (const auto& project : fs::directory_iterator(source_dir() / "fonts/charsets")) {
    const fs::path header = headers / project.path().filename().replace_extension(".hpp");
    INFO(header << " is stale; build the target `charsets`");
    const auto result = host::generate(project.path());
    CHECK(result.diagnostics.empty());
    CHECK((result.value == read_bytes(header)));
    ++count;
  }
  CHECK(count == std::distance(fs::directory_iterator(headers), {}));
}

}  // namespace lcdglyph::detail
