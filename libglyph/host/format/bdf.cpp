#include "host/format/bdf.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <set>

#include "host/base/limits.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source_text.hpp"
#include "host/format/codecs.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view our_foundry = "lcdglyph";
constexpr int bdf_advance = cell_width + 1;

/// Width, height, and the lower left corner as seen from the origin.
struct BdfBox {
  int width = 0;
  int height = 0;
  int left = 0;
  int bottom = 0;
};

class BdfParser {
 public:
  explicit BdfParser(const Source& source) : source_(source), rest_(source.text) {}

  BdfFont parse() {
    if (next() != "STARTFONT") fail("a BDF font starts with STARTFONT");
    while (next() != "ENDFONT") {
      if (words_[0] == "STARTCHAR") {
        read_glyph();
      } else if (font_.glyphs.empty()) {
        read_property();
      } else {
        fail("expected STARTCHAR or ENDFONT");
      }
    }
    if (count_ && *count_ != std::ssize(font_.glyphs)) {
      fail(fmt::format("CHARS says {} glyphs, but there are {}", *count_, font_.glyphs.size()));
    }
    return std::move(font_);
  }

 private:
  [[noreturn]] void fail(const std::string& message) const {
    throw Error(source_.place(words_[0]), message);
  }

  /// Moves to the next line that says something, and returns its first word.
  std::string_view next() {
    do {
      if (rest_.empty()) throw Error(source_.place(rest_), "the font is cut short: no ENDFONT");
      words_ = split_words(take_line(rest_));
    } while (words_.empty() || words_[0] == "COMMENT");
    return words_[0];
  }

  std::string_view value() const {
    const std::string_view text = trim({words_.front().end(), words_.back().end()});
    return text.size() >= 2 && text.starts_with('"') ? text.substr(1, text.size() - 2) : text;
  }

  int number(std::size_t index, int limit = 4096) const {
    const auto parsed = index < words_.size() ? parse_int(words_[index]) : std::nullopt;
    if (!parsed || *parsed < -limit || *parsed > limit) {
      fail(fmt::format("{} takes whole numbers, up to {}", words_[0], limit));
    }
    return *parsed;
  }

  BdfBox box() const {
    const BdfBox read{number(1), number(2), number(3), number(4)};
    if (read.width < 0 || read.height < 0) fail("a box cannot have a negative size");
    return read;
  }

  void read_property() {
    const std::string_view key = words_[0];
    if (key == "FONTBOUNDINGBOX") {
      bounds_ = box();
      font_.baseline = bounds_->height + bounds_->bottom - 1;
    } else if (key == "CHARS") {
      count_ = number(1, 1 << 30);
    } else if (key == "FOUNDRY") {
      ours_ = value() == our_foundry;
    } else if (key == "FAMILY_NAME") {
      font_.family = value();
    } else if (key == "CHARSET_REGISTRY") {
      latin_ = ascii_lower(value()) == "iso8859";
      font_.unicode = latin_ || ascii_lower(value()).starts_with("iso10646");
    } else if (key == "CHARSET_ENCODING" && latin_) {
      font_.unicode = value() == "1";
    }
  }

  void read_glyph() {
    if (!bounds_) fail("the font has no FONTBOUNDINGBOX");
    if (font_.glyphs.size() == limits::patterns) fail(too_many_patterns());
    BdfGlyph glyph{std::string(value())};
    BdfBox extent = *bounds_;
    while (next() != "BITMAP") {
      if (words_[0] == "ENCODING") glyph.encoding = number(1, 1 << 30);
      if (words_[0] == "BBX") extent = box();
      if (words_[0] == "ENDCHAR" || words_[0] == "STARTCHAR") fail("expected BITMAP");
    }
    // Our own fonts may mix the two cells, and box each glyph as its whole cell.
    const int rows = ours_ ? extent.height : bounds_->height;
    glyph.pattern = Pattern(rows > row_count(Cell::dots_5x8) ? Cell::dots_5x10 : Cell::dots_5x8);
    const int top = font_.baseline + 1 - extent.bottom - extent.height;
    for (int y = 0; y < extent.height; ++y) read_row(extent, top + y, glyph);
    if (next() != "ENDCHAR") fail(fmt::format("expected ENDCHAR after {} rows", extent.height));
    font_.glyphs.push_back(std::move(glyph));
  }

  void read_row(const BdfBox& extent, int y, BdfGlyph& glyph) {
    const std::string_view digits = next();
    if (digits.find_first_not_of("0123456789ABCDEFabcdef") != std::string_view::npos ||
        std::ssize(digits) * 4 < extent.width || words_.size() > 1) {
      fail(fmt::format("expected a row of {} dots in hex", extent.width));
    }
    for (int i = 0; i < extent.width; ++i) {
      int nibble = 0;
      std::from_chars(&digits[i / 4], &digits[i / 4] + 1, nibble, 16);
      if ((nibble & 8 >> i % 4) == 0) continue;
      const int x = extent.left + i;
      if (x < 0 || x >= cell_width || y < 0 || y >= glyph.pattern.height()) {
        fail(fmt::format("{} has a dot outside the cell; `lcdglyph font` can fit or clip it",
                         in_quotes(glyph.name)));
      }
      glyph.pattern.set(x, y);
    }
  }

  const Source& source_;
  std::string_view rest_;
  std::vector<std::string_view> words_;
  BdfFont font_;
  std::optional<BdfBox> bounds_;
  std::optional<int> count_;
  bool ours_ = false;
  bool latin_ = false;
};

std::string bdf_header(const BdfFont& font, int height, std::string_view comments) {
  constexpr std::string_view layout = R"(STARTFONT 2.1
{comments}FONT -{foundry}-{family}-Medium-R-Normal--{height}-{height}0-72-72-C-{advance}0-{registry}-1
SIZE {height} 72 72
FONTBOUNDINGBOX 5 {height} 0 {bottom}
STARTPROPERTIES 8
FOUNDRY "{foundry}"
FAMILY_NAME "{family}"
PIXEL_SIZE {height}
SPACING "C"
CHARSET_REGISTRY "{registry}"
CHARSET_ENCODING "1"
FONT_ASCENT {ascent}
FONT_DESCENT {descent}
ENDPROPERTIES
CHARS {count}
)";
  const int ascent = font.baseline + 1;
  return fmt::format(fmt::runtime(layout), fmt::arg("comments", comments),
                     fmt::arg("foundry", our_foundry), fmt::arg("family", identifier(font.family)),
                     fmt::arg("height", height), fmt::arg("advance", bdf_advance),
                     fmt::arg("registry", font.unicode ? "ISO10646" : "HD44780"),
                     fmt::arg("bottom", ascent - height), fmt::arg("ascent", ascent),
                     fmt::arg("descent", height - ascent), fmt::arg("count", font.glyphs.size()));
}

}  // namespace

std::string to_bdf(const BdfFont& font, std::string_view comments) {
  int height = row_count(Cell::dots_5x8);
  for (const BdfGlyph& glyph : font.glyphs) height = std::max(height, glyph.pattern.height());
  std::string text = bdf_header(font, height, comments);
  for (const auto& [name, encoding, pattern] : font.glyphs) {
    text += fmt::format("STARTCHAR {}\nENCODING {}\nSWIDTH {} 0\nDWIDTH {} 0\n", pattern_name(name),
                        std::max(encoding, -1), 1000 * bdf_advance / height, bdf_advance);
    text += fmt::format("BBX 5 {} 0 {}\nBITMAP\n", pattern.height(),
                        font.baseline + 1 - pattern.height());
    for (const std::uint8_t row : pattern.rows()) text += fmt::format("{:02X}\n", row << 3);
    text += "ENDCHAR\n";
  }
  return text + "ENDFONT\n";
}

BdfFont parse_bdf(const Source& source) { return BdfParser(source).parse(); }

std::string write_bdf(const Patterns& patterns, const CellCodes& codes) {
  // Programs drop a glyph that has no code of its own, so those get one for private use.
  constexpr char32_t first_private = 0xE000;
  std::set<char32_t> characters;
  for (const NamedPattern& named : patterns)
    characters.insert(parse_code_point(named.name).value_or(0));
  BdfFont font;
  std::set<char32_t> given;
  char32_t spare = first_private;
  for (const auto& [name, pattern] : patterns) {
    const auto character = parse_code_point(name);
    while (characters.contains(spare)) ++spare;
    const char32_t code = character && given.insert(*character).second ? *character : spare++;
    if (spare == 0xF900) spare = 0xF0000;  // On from the first private use area to the second.
    font.glyphs.push_back({name, static_cast<int>(code), pattern});
  }
  return to_bdf(font, cell_codes_comment(codes, "COMMENT"));
}

Patterns read_bdf(const Source& source, const ReadOptions& /*options*/) {
  const BdfFont font = parse_bdf(source);
  Patterns patterns;
  for (const auto& [name, encoding, pattern] : font.glyphs) {
    const bool is_private = (encoding >= 0xE000 && encoding < 0xF900) || encoding >= 0xF0000;
    const bool is_character = font.unicode && encoding >= 0 && !is_private;
    patterns.push_back({is_character ? code_point_name(encoding) : name, pattern});
  }
  return patterns;
}

}  // namespace lcdglyph::detail
