#include "test_fonts.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/source.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

/// Big-endian 16-bit words.
std::string words(std::initializer_list<long> values) {
  std::string bytes;
  for (const long value : values)
    bytes += {static_cast<char>(value >> 8), static_cast<char>(value)};
  return bytes;
}

std::string longs(std::initializer_list<long> values) {
  std::string bytes;
  for (const long value : values) bytes += words({value >> 16, value});
  return bytes;
}

std::string zeros(std::size_t count) {
  std::string bytes(count, '\0');
  return bytes;
}

std::string glyph_record(const Outline& outline) {
  if (outline.empty()) return "";
  std::string ends;
  std::string flags;
  std::string across;
  std::string up;
  std::pair<int, int> last;
  for (const Polygon& polygon : outline) {
    for (const auto& corner : polygon) {
      flags += '\1';  // On the curve.
      across += words({corner.first - last.first});
      up += words({corner.second - last.second});
      last = corner;
    }
    ends += words({std::ssize(flags) - 1});
  }
  return words({std::ssize(outline), 0, 0, 0, 0}) + ends + words({0}) + flags + across + up;
}

/// Format 6: a dense array from the first character to the last.
std::string character_map(const TrueType& font) {
  const long first = font.glyphs.begin()->first;
  const long count = font.glyphs.rbegin()->first - first + 1;
  std::string indices = zeros(2 * count);
  long index = 0;
  for (const auto& entry : font.glyphs)
    indices.replace(2 * (entry.first - first), 2, words({++index}));
  return words({0, 1, 3, font.symbol ? 0 : 1, 0, 12, 6, 10 + 2 * count, 0, first, count}) + indices;
}

void add_strike(std::map<std::string, std::string>& tables, const std::vector<Pattern>& strike) {
  std::string& data = tables["EBDT"] = words({2, 0});
  std::string offsets = longs({0});
  for (const Pattern& pattern : strike) {
    data += {8, 5, 0, 7, 6};  // Height, width, left, top and advance.
    for (const std::uint8_t row : pattern.rows()) data += static_cast<char>(row << 3);
    offsets += longs({std::ssize(data) - 4});
  }
  const long count = std::ssize(strike);
  const std::string index = words({1, count, 0, 8, 1, 1, 0, 4}) + offsets;
  tables["EBLC"] = words({2, 0}) + longs({1, 56, std::ssize(index), 1, 0}) + zeros(24) +
                   words({1, count, 0x0808, 0x0101}) + index;
}

}  // namespace

File installed(const std::string& name) { return host::read_file("/usr/share/fonts/" + name); }

Pattern drawn(const Font& font, char32_t character) {
  Diagnostics ignored;
  return font.draw({&character, 1}, ignored).front();
}

std::string warnings_for(const Font& font, std::u32string_view characters) {
  Diagnostics warnings;
  font.draw(characters, warnings);
  std::string lines;
  for (const Diagnostic& warning : warnings) lines += warning.message + '\n';
  return lines;
}

Font font_of(std::string_view bytes, const FontOptions& options) {
  return {{"font", std::string(bytes)}, options};
}

std::string bdf_font(const std::vector<BdfGlyph>& glyphs, const std::string& registry,
                     const std::string& encoding) {
  std::string text = fmt::format(
      "STARTFONT 2.1\nFONT test\nSIZE 8 75 75\nFONTBOUNDINGBOX 8 8 0 -1\nSTARTPROPERTIES 4\n"
      "FONT_ASCENT 7\nFONT_DESCENT 1\nCHARSET_REGISTRY \"{}\"\nCHARSET_ENCODING \"{}\"\n"
      "ENDPROPERTIES\nCHARS {}\n",
      registry, encoding, glyphs.size());
  for (const auto& [code, box, rows] : glyphs) {
    text += fmt::format("STARTCHAR c{0}\nENCODING {0}\nSWIDTH 750 0\nDWIDTH 6 0\nBBX {1}\nBITMAP\n",
                        code, box);
    for (const std::string_view row : split_words(rows)) text += fmt::format("{}\n", row);
    text += "ENDCHAR\n";
  }
  return text + "ENDFONT\n";
}

Polygon block(int left, int bottom, int width, int height) {
  return {{left, bottom},
          {left, bottom + height},
          {left + width, bottom + height},
          {left + width, bottom}};
}

std::string TrueType::bytes() const {
  const long count = std::ssize(glyphs) + 1;
  std::map<std::string, std::string> tables = {
      {"cmap", character_map(*this)},
      {"head", words({1, 0}) + zeros(8) + longs({0x5F0F3CF5}) + words({0, 1000}) + zeros(30) +
                   words({1, 0})},
      {"hhea", words({1, 0, 800, -200}) + zeros(26) + words({1})},
      {"hmtx", words({1000}) + zeros(2 * count)},
      {"loca", longs({0, 0})},
      {"maxp", words({1, 0, count}) + zeros(26)}};
  for (const auto& entry : glyphs) {
    tables["glyf"] += glyph_record(entry.second);
    tables["loca"] += longs({std::ssize(tables["glyf"])});
  }
  if (!strike.empty()) add_strike(tables, strike);

  std::string directory = words({1, 0, std::ssize(tables), 0, 0, 0});
  std::string body;
  for (const auto& [tag, table] : tables) {
    directory +=
        tag + longs({0, 12 + 16 * std::ssize(tables) + std::ssize(body), std::ssize(table)});
    body += table + zeros(4 - table.size() % 4);
  }
  return directory + body;
}

}  // namespace lcdglyph::detail
