#include "host/emit/screen_formats.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "host/base/quoting.hpp"
#include "host/base/source_text.hpp"
#include "host/charset/ordered.hpp"
#include "host/pattern/art.hpp"

namespace lcdglyph::detail {
namespace {

/// The halves of a 40x4 are written as two screens, since each has its own CGRAM.
void write_hex_screen(const EncodedScreen& screen, std::size_t /*number*/, std::string& out) {
  const std::size_t rows_per_cgram = screen.size ? screen.size->rows_per_controller() : 1;
  for (std::size_t y = 0; y < screen.rows.size(); ++y) {
    append_hex(screen.rows[y].codes, out);
    out += '\n';
    if ((y + 1) % rows_per_cgram != 0 && y + 1 != screen.rows.size()) continue;
    for (const Upload& upload : screen.cgram) {
      if (upload.controller != static_cast<int>(y / rows_per_cgram)) continue;
      append_hex({&upload.code, 1}, out += "cgram ");
      append_hex(upload.pattern.rows(), out += ": ");
      out += '\n';
    }
  }
}

void write_json_screen(const EncodedScreen& screen, std::size_t /*number*/, std::string& out) {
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
  out += Json{{"rows", std::move(rows)}, {"cgram", std::move(cgram)}}.dump() + '\n';
}

/// Rows of a known size need nothing between them; lines of any length have a line feed.
void write_raw_screen(const EncodedScreen& screen, std::size_t number, std::string& out) {
  if (!screen.size && number > 1) out += '\n';
  for (const EncodedRow& row : screen.rows) {
    out.append(reinterpret_cast<const char*>(row.codes.data()), row.codes.size());
  }
}

void write_cpp_screen(const EncodedScreen& screen, std::size_t number, std::string& out) {
  if (number == 1) out += "// Made by lcdglyph encode.\n#include <stdint.h>\n";
  for (std::size_t y = 0; y < screen.rows.size(); ++y) {
    const EncodedRow& row = screen.rows[y];
    if (row.codes.empty()) continue;
    out += fmt::format("\n// {}\nconst uint8_t screen{}_row{}[{}] = {{",
                       comment_text('"' + in_reading_order(row.text) + '"'), number, y,
                       row.codes.size());
    for (const std::uint8_t& code : row.codes) {
      append_hex({&code, 1}, out += &code == row.codes.data() ? "0x" : ", 0x");
    }
    out += "};\n";
  }
  for (const Upload& upload : screen.cgram) {
    out += fmt::format("\n// {}\nconst uint8_t screen{}_{}cgram{}[{}] = {{\n{}}};\n",
                       comment_text(describe(upload.character)), number,
                       upload.controller == 0 ? "" : "lower_", upload.code, upload.pattern.height(),
                       dot_rows(upload.pattern, Radix::hex));
  }
}

void write_python_screen(const EncodedScreen& screen, std::size_t number, std::string& out) {
  if (number == 1) {
    out +=
        "# Made by lcdglyph encode. A screen has rows of codes, and patterns by their slot.\n"
        "SCREENS = []\n";
  }
  out += "\nSCREENS.append({\n    \"rows\": [\n";
  for (const EncodedRow& row : screen.rows) {
    out.append("        b")
        .append(code_literal({reinterpret_cast<const char*>(row.codes.data()), row.codes.size()}));
    out.append(",  # \"").append(comment_text(in_reading_order(row.text))) += "\"\n";
  }
  out += "    ],\n";
  for (int controller = 0; controller < (screen.size ? screen.size->controllers() : 1);
       ++controller) {
    out += controller == 0 ? "    \"cgram\": {\n" : "    \"lower_cgram\": {\n";
    for (const Upload& upload : screen.cgram) {
      if (upload.controller != controller) continue;
      out.append("        ") +=
          static_cast<char>('0' + upload.code / slot_code(upload.pattern.cell(), 1));
      const auto rows = upload.pattern.rows();
      out.append(": b").append(
          code_literal({reinterpret_cast<const char*>(rows.data()), rows.size()}));
      out.append(",  # ").append(comment_text(to_utf8(upload.character))) += '\n';
    }
    out += "    },\n";
  }
  out += "})\n";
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

}  // namespace lcdglyph::detail
