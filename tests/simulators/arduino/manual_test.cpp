#include "host/base/text_input.hpp"
#include "host/system/input.hpp"
#include "simulators/harness/toolchains.hpp"
#include "support/catch.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

std::vector<std::string> cpp_blocks_in(const std::string& page) {
  const std::string fence = "```cpp\n";
  const std::string text = read_bytes(source_dir() / "docs" / page);
  std::vector<std::string> blocks;
  for (auto at = text.find(fence); at != std::string::npos; at = text.find(fence, at)) {
    at += fence.size();
    blocks.push_back(text.substr(at, text.find("```", at) - at));
  }
  return blocks;
}

TEST_CASE("the programs in the firmware's manual compile for AVR") {
  const std::vector<std::string> blocks = cpp_blocks_in(
      GENERATE("firmware.md", "arduino.md", "modules.md", "porting.md", "drop-in.md"));
  REQUIRE(blocks.size() >= 2);
  const Sandbox sandbox;
  for (const std::string& block : blocks) {
    const std::filesystem::path source = sandbox.write("block.cpp", block);
    const bool is_sketch = block.starts_with("#include <LcdGlyph");
    CHECK_NOTHROW(is_sketch ? build_sketch(source) : build_for_avr(sandbox, source, "-c"));
  }
}

}  // namespace
}  // namespace lcdglyph::detail
