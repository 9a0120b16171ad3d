#include "host/system/output.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <lcdglyph/error.hpp>
#include <utility>

#include "host/base/paths.hpp"
#include "host/system/input.hpp"
#include "host/system/os.hpp"

namespace lcdglyph::detail {
namespace {

bool file_holds(const std::filesystem::path& path, std::string_view bytes) {
  std::error_code error;
  if (std::filesystem::file_size(path, error) != bytes.size() || error) return false;
  std::string old(bytes.size(), '\0');
  std::ifstream file(path, std::ios::binary);
  return file.read(old.data(), static_cast<std::streamsize>(old.size())) && old == bytes;
}

}  // namespace

Output::Output(const std::filesystem::path& path, OutputGuard& guard)
    : guard_(guard), name_(path == "-" ? "<stdout>" : path_text(path)) {
  if (path.empty()) throw Error("the output's file name is empty");
  if (path == "-" || path == "/dev/stdout") {
    descriptor_ = os::duplicate(os::standard_output);
  } else if (os::is_special(path)) {
    descriptor_ = os::open_special(path);
  } else {
    refuse_input(path);
    target_ = os::behind_links(path);
    open_draft();
  }
  if (descriptor_ < 0) fail(std::strerror(errno));
}

void Output::open_draft() {
  int attempt = 0;
  do {
    guard_.draft = nullptr;
    draft_ = target_.parent_path() /
             to_path(fmt::format(".lcdglyph-{}-{}", os::process_id(), attempt++));
    guard_.draft = draft_.c_str();
    descriptor_ = os::create_draft(draft_, target_);
  } while (descriptor_ < 0 && errno == EEXIST);
  if (descriptor_ < 0) guard_.draft = nullptr;
}

Output::~Output() {
  if (descriptor_ >= 0) os::close(descriptor_);
  if (draft_.empty()) return;
  os::remove(draft_.c_str());
  guard_.draft = nullptr;
}

void Output::write(std::string_view bytes) {
  if (!os::write_all(descriptor_, bytes)) fail(std::strerror(errno));
}

void Output::commit() {
  if (!os::close(std::exchange(descriptor_, -1))) fail(std::strerror(errno));
  if (draft_.empty()) return;
  refuse_input(target_);
  if (!os::replace(draft_, target_)) fail(std::strerror(errno));
  guard_.draft = nullptr;
  draft_.clear();
}

void Output::refuse_input(const std::filesystem::path& path) const {
  if (guard_.is_input(path)) fail("it is also an input; choose another output");
}

void Output::fail(std::string_view cause) const {
  throw Error({name_}, fmt::format("cannot write it: {}", cause));
}

bool OutputGuard::is_input(const std::filesystem::path& path) const {
  return std::ranges::any_of(inputs, [&](const std::filesystem::path& input) {
    return input == "-" ? os::is_open_on(os::standard_input, path) : same_file(input, path);
  });
}

void OutputGuard::remove_draft() const noexcept {
  if (const auto* path = draft.load()) os::remove(path);
}

void write_file(const std::filesystem::path& path, std::string_view bytes, OutputGuard& guard) {
  Output output(path, guard);
  output.write(bytes);
  output.commit();
}

void write_file(const std::filesystem::path& path, std::string_view bytes) {
  OutputGuard guard;
  write_file(path, bytes, guard);
}

void update_file(const std::filesystem::path& path, std::string_view bytes, OutputGuard& guard) {
  if (path == "-" || guard.is_input(path) || !file_holds(path, bytes))
    write_file(path, bytes, guard);
}

}  // namespace lcdglyph::detail
