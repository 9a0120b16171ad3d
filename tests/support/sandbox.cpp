#include "support/sandbox.hpp"

#include <random>

#include "host/system/input.hpp"
#include "host/system/output.hpp"

namespace lcdglyph::detail {

Sandbox::Sandbox() {
  std::random_device random;
  do {
    root_ = std::filesystem::temp_directory_path() / ("lcdglyph-test-" + std::to_string(random()));
  } while (!std::filesystem::create_directory(root_));
  std::filesystem::create_directory(path());
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
}

std::filesystem::path Sandbox::write(const std::string& name, std::string_view bytes) const {
  std::filesystem::create_directories(path(name).parent_path());
  write_file(path(name), bytes);
  return path(name);
}

std::string Sandbox::read(const std::string& name) const { return read_bytes(path(name)); }

}  // namespace lcdglyph::detail
