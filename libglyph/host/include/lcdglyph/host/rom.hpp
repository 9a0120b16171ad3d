// Character ROMs.
#pragma once

#include <lcdglyph/host/context.hpp>
#include <lcdglyph/host/pattern.hpp>
#include <memory>

namespace lcdglyph::detail {
struct Rom;
struct RomAccess;
}  // namespace lcdglyph::detail

namespace lcdglyph::host {

/// What each of the 256 codes looks like and stands for. Copies are cheap.
class Rom {
 public:
  /// A built-in ROM, by one of `rom_names()` in any case.
  explicit Rom(const std::string& name = "a00");

  const std::string& name() const;
  const std::string& title() const;

  /// Blank for a code that shows a CGRAM slot.
  Pattern dots(std::uint8_t code, Cell cell = Cell::dots_5x8) const;

  /// All that a code is used for, its own character first: "゜" and "°" for DF on a00.
  std::vector<std::string> characters(std::uint8_t code) const;

  /// The codes that show a character exactly: one, two for a voiced kana, or none.
  Bytes codes(std::string_view character, Cell cell = Cell::dots_5x8) const;

 private:
  friend struct detail::RomAccess;
  explicit Rom(std::shared_ptr<const detail::Rom> rom) : rom_(std::move(rom)) {}

  std::shared_ptr<const detail::Rom> rom_;
};

std::vector<std::string> rom_names();

/// Reads a ROM file, an emulator's dump, a BDF font or a picture of 16 by 16 cells. Glyphs stand
/// for the characters that they do in `like`; without that, they are recognised by their dots.
Result<Rom> read_rom(const File& file, const std::optional<Rom>& like = {},
                     const Context& context = {});

/// The format is "art" (a ROM file), "bin", "bdf" or "png".
std::string write_rom(const Rom& rom, std::string_view format);

}  // namespace lcdglyph::host
