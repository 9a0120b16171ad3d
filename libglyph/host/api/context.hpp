// What a `Context` means to the layers below.
#pragma once

#include <lcdglyph/host/rom.hpp>

#include "host/base/text_input.hpp"
#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

/// The context's own files if it has any, and otherwise the disk. The context must outlive it.
class ContextFiles : public Files {
 public:
  explicit ContextFiles(const host::Context& context) : context_(context) {}

  File read(const std::filesystem::path& path, std::size_t limit_bytes) const override;
  bool exists(const std::filesystem::path& path) const override;
  std::vector<std::string> names_in(const std::filesystem::path& folder) const override;

 private:
  const host::Context& context_;
};

/// For a job's main input.
Encoding main_encoding(const host::Context& context);

/// For a file beside that, such as a ROM or a font, which may well be UTF-8.
Encoding side_encoding(const host::Context& context);

struct RomAccess {
  static const Rom& contents(const host::Rom& rom) { return *rom.rom_; }
  static host::Rom wrap(Rom rom) { return host::Rom(std::make_shared<Rom>(std::move(rom))); }
};

}  // namespace lcdglyph::detail
