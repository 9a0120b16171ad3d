// Text to character codes, back again, and to a picture of the display.
#pragma once

#include <lcdglyph/host/rom.hpp>
#include <lcdglyph/layout.hpp>

namespace lcdglyph::host {

struct Display {
  std::string rom = "a00";  ///< A name or a file.
  std::string size = {};    ///< Such as "20x4". If empty, each line is a screen of one row.
  Cell cell = Cell::dots_5x8;
  std::optional<Rom> custom_rom = {};  ///< In place of `rom`.
  std::string module = {};             ///< A part number, in place of `rom` and `size`.
  std::string glass = {};              ///< "green" or "blue"; the module's own by default.
};

struct TextOptions {
  /// In place of the `Display`, but for its glass. It also has fonts, {icons} and {strings}.
  std::filesystem::path project = {};
  std::optional<int> slots = {};                  ///< For the text to use; all by default.
  std::vector<std::filesystem::path> fonts = {};  ///< Ahead of the built-in font.
  Align align = Align::left;
  Overflow overflow = Overflow::clip;
  bool romanize = false;         ///< Spells the whole text in ASCII letters.
  std::string language = {};     ///< For kanji, for the rules that romanize, and for {strings}.
  std::string replacement = {};  ///< The character for what is missing; "?" by default.
  bool strict = false;           ///< What falls below `cgram`, or off the edge, is an error.
  std::optional<Case> letter_case = {};  ///< Of Cyrillic and Greek; the project's, or as typed.
  /// A ready-made charset, such as "a00_ru", to show just what firmware with it would. It settles
  /// the ROM, the cell, and every option but those of layout, `romanize` and `strict`.
  std::string charset = {};
  bool keep_left = false;  ///< `Align::left` holds even for lines that run from right to left.
};

struct Upload {
  int controller;  ///< 1 for the lower half of a 40x4, and otherwise 0.
  std::uint8_t code;
  Bytes rows;
};

struct Frame {
  std::vector<Bytes> rows;
  std::vector<Upload> cgram;
};

/// A frame for each screen that the text fills.
Result<std::vector<Frame>> encode(std::string_view text, const Display& display = {},
                                  const TextOptions& options = {}, const Context& context = {});

/// The same as a file, in the format "hex", "json", "raw", "cpp" or "python".
Result<std::string> encode_as(std::string_view format, std::string_view text,
                              const Display& display = {}, const TextOptions& options = {},
                              const Context& context = {});

/// One row, with nothing known of CGRAM.
Result<std::string> decode(const Bytes& codes, const Display& display = {},
                           const Context& context = {});

/// Undoes `encode`, with a line feed between rows. A slot is read if it holds a built-in glyph.
Result<std::string> decode_frames(const std::vector<Frame>& frames, const Display& display = {},
                                  const Context& context = {});

/// What the display would show, in the format "png" or "svg"; or for a terminal, in "text" or in
/// the colours of "ansi". Empty if any diagnostic is an error.
Result<std::string> preview(std::string_view format, std::string_view text,
                            const Display& display = {}, const TextOptions& options = {},
                            const Context& context = {});

}  // namespace lcdglyph::host
