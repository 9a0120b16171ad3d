#include "host/emit/screen_formats.hpp"

#include <fmt/format.h>

#include <cstring>
#include <nlohmann/json.hpp>
#include <unordered_map>

#include "host/base/limits.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source_text.hpp"
#include "host/charset/ordered.hpp"
#include "host/pattern/art.hpp"

namespace lcdglyph::detail {

namespace {

char* copy(std::string_view text, char* to) {
  std::memcpy(to, text.data(), text.size());
  return to + text.size();
}

}  // namespace

/// As source code, a text grows to fifty times its size, and most of that is the same few glyphs
/// over and over. So the parts of a line are joined in place, and each glyph is described once.
class ScreenOutput {
 public:
  struct GlyphText {
    std::string before;  ///< What differs from one upload to the next stands between the two.
    std::string after;
  };

  template <class... Parts>
  void put(const Parts&... parts) {
    char* next = grow((std::string_view(parts).size() + ...));
    ((next = copy(parts, next)), ...);
  }

  /// Room for so many bytes, which the caller must fill.
  char* grow(std::size_t count) {
    bytes.resize(bytes.size() + count);
    return bytes.end() - count;
  }

  const GlyphText& text_of(const Upload& upload, GlyphText (*describe)(const Upload&)) {
    const auto [known, is_new] = glyphs_.try_emplace(upload.character);
    if (is_new) known->second = describe(upload);
    return known->second;
  }

  fmt::memory_buffer bytes;

 private:
  std::unordered_map<char32_t, GlyphText> glyphs_;
};

namespace {

using namespace std::string_view_literals;
using GlyphText = ScreenOutput::GlyphText;

std::string_view as_text(std::span<const std::uint8_t> bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

std::string_view digit(std::size_t value) { return {&"0123456789ABCDEF"[value], 1}; }

inline void put_hex(std::span<const std::uint8_t> codes, std::string_view between,
                    ScreenOutput& out) {
  if (codes.empty()) return;
  char* next = out.grow(codes.size() * (2 + between.size()));
  for (const std::uint8_t code : codes) {
    *next++ = digit(code >> 4).front();
    *next++ = digit(code & 0xF).front();
    next = copy(between, next);
  }
  out.bytes.resize(out.bytes.size() - between.size());
}

GlyphText hex_glyph(const Upload& upload) {
  return {"", ": " + hex_bytes(upload.pattern.rows()) + '\n'};
}

/// The halves of a 40x4 are written as two screens, since each has its own CGRAM.
void write_hex_screen(const EncodedScreen& screen, ScreenOutput& out) {
  const std::size_t rows_per_cgram = screen.size ? screen.size->rows_per_controller() : 1;
  for (std::size_t y = 0; y < screen.rows.size(); ++y) {
    put_hex(screen.rows[y].codes, " ", out);
    out.put("\n");
    if ((y + 1) % rows_per_cgram != 0 && y + 1 != screen.rows.size()) continue;
    for (const Upload& upload : screen.cgram) {
      if (upload.controller != static_cast<int>(y / rows_per_cgram)) continue;
      out.put("cgram 0", digit(upload.code), out.text_of(upload, hex_glyph).after);
    }
  }
}

void write_json_screen(const EncodedScreen& screen, ScreenOutput& out) {
  using Json = nlohmann::ordered_json;
  const Json blank = {{"text", " "}, {"codes", Codes{' '}}, {"how", how_name(How::rom)}};
  Json rows = Json::array();
  for (const EncodedRow& row : screen.rows) {
    Json::array_t cells(row.indent, blank);
    std::size_t used = row.indent;
    for (const Shown& shown : row.characters) {
      cells.push_back(
          {{"text", shown.text}, {"codes", row.codes_of(shown)}, {"how", how_name(shown.how)}});
      used += shown.width;
    }
    cells.insert(cells.end(), row.codes.size() - used, blank);
    rows.push_back(std::move(cells));
  }
  Json cgram = Json::array();
  for (const Upload& upload : screen.cgram) {
    cgram.push_back({{"code", upload.code},
                     {"text", to_utf8(upload.character)},
                     {"rows", upload.pattern.rows()}});
    if (screen.size && screen.size->controllers() > 1)
      cgram.back()["controller"] = upload.controller;
  }
  out.put(Json{{"rows", std::move(rows)}, {"cgram", std::move(cgram)}}.dump(), "\n");
}

/// Rows of a known size need nothing between them; lines of any length have a line feed.
void write_raw_screen(const EncodedScreen& screen, ScreenOutput& out) {
  if (!screen.size && screen.number > 1) out.put("\n");
  for (const EncodedRow& row : screen.rows) out.put(as_text(row.codes));
}

GlyphText cpp_glyph(const Upload& upload) {
  return {fmt::format("\n// {}\nconst uint8_t screen", comment_text(describe(upload.character))),
          fmt::format("[{}] = {{\n{}}};\n", upload.pattern.height(),
                      dot_rows(upload.pattern, Radix::hex))};
}

void write_cpp_screen(const EncodedScreen& screen, ScreenOutput& out) {
  if (screen.number == 1) out.put("// Made by lcdglyph encode.\n#include <stdint.h>\n");
  const std::string number = std::to_string(screen.number);
  for (std::size_t y = 0; y < screen.rows.size(); ++y) {
    const EncodedRow& row = screen.rows[y];
    if (row.codes.empty()) continue;
    out.put("\n// ", comment_text('"' + in_reading_order(row.text) + '"'), "\nconst uint8_t screen",
            number, "_row", digit(y), "[", std::to_string(row.codes.size()), "] = {0x");
    put_hex(row.codes, ", 0x", out);
    out.put("};\n");
  }
  for (const Upload& upload : screen.cgram) {
    const auto& [before, after] = out.text_of(upload, cpp_glyph);
    out.put(before, number, upload.controller == 0 ? "_cgram"sv : "_lower_cgram"sv,
            digit(upload.code), after);
  }
}

GlyphText python_glyph(const Upload& upload) {
  return {"", fmt::format(": b{},  # {}\n", code_literal(as_text(upload.pattern.rows())),
                          comment_text(to_utf8(upload.character)))};
}

void write_python_screen(const EncodedScreen& screen, ScreenOutput& out) {
  if (screen.number == 1) {
    out.put(
        "# Made by lcdglyph encode. A screen has rows of codes, and patterns by their slot.\n"
        "SCREENS = []\n");
  }
  out.put("\nSCREENS.append({\n    \"rows\": [\n");
  for (const EncodedRow& row : screen.rows) {
    out.put("        b", code_literal(as_text(row.codes)), ",  # \"",
            comment_text(in_reading_order(row.text)), "\"\n");
  }
  out.put("    ],\n");
  for (int controller = 0; controller < (screen.size ? screen.size->controllers() : 1);
       ++controller) {
    out.put(controller == 0 ? "    \"cgram\": {\n" : "    \"lower_cgram\": {\n");
    for (const Upload& upload : screen.cgram) {
      if (upload.controller != controller) continue;
      out.put("        ", digit(upload.code / slot_code(upload.pattern.cell(), 1)),
              out.text_of(upload, python_glyph).after);
    }
    out.put("    },\n");
  }
  out.put("})\n");
}

}  // namespace

std::span<const ScreenFormat> screen_formats() {
  static constexpr ScreenFormat formats[] = {
      {{"hex", "* .hex"}, write_hex_screen},
      {{"json", ".json"}, write_json_screen},
      {{"raw", ".raw .bin"}, write_raw_screen},
      {{"cpp", ".hpp .cpp .hh .cc .h .c .ino"}, write_cpp_screen},
      {{"python", ".py"}, write_python_screen},
  };
  return formats;
}

ScreenWriter::ScreenWriter(const ScreenFormat& format)
    : format_(format), out_(std::make_unique<ScreenOutput>()) {
  out_->bytes.reserve(4 * limits::mebibyte);  // For a batch in any format. Growing to that is slow.
}

ScreenWriter::~ScreenWriter() = default;

void ScreenWriter::add(const EncodedScreen& screen) {
  format_.write(screen, *out_);
  saw_slots_ = saw_slots_ || !screen.cgram.empty();
}

void ScreenWriter::flush(const std::function<void(std::string_view)>& write) {
  write({out_->bytes.data(), out_->bytes.size()});
  out_->bytes.clear();
}

}  // namespace lcdglyph::detail
