#include "host/format/bdf.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <set>
#include <utility>

#include "host/base/error.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/base/source_text.hpp"
#include "host/format/codecs.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view our_foundry = "lcdglyph";
constexpr int largest_bdf_size = 4096;
constexpr int largest_bdf_count = 1 << 30;

class BdfParser {
 public:
  BdfParser(const Source& source, Diagnostics& warnings)
      : source_(source), warnings_(warnings), rest_(source.text), line_(source.first_line - 1) {}

  BdfFont parse() {
    if (next() != "STARTFONT") fail("a BDF font starts with STARTFONT");
    while (!next().empty() && keyword() != "ENDFONT") {
      if (keyword() == "STARTCHAR") {
        read_glyph();
      } else if (font_.glyphs.empty()) {
        read_property();
      } else {
        fail("expected STARTCHAR or ENDFONT");
      }
    }
    check_whole();
    return std::move(font_);
  }

 private:
  std::string_view keyword() const { return words_.empty() ? "" : words_[0]; }

  [[noreturn]] void fail_at_end() const {
    throw Error({source_.name, line_}, "this BDF file is damaged or cut short");
  }

  [[noreturn]] void fail(const std::string& message) const {
    if (words_.empty()) fail_at_end();
    throw Error(source_.place(keyword()), message);
  }

  /// Moves to the next line that says something, and returns its first word; nothing at the end.
  std::string_view next() {
    while (!rest_.empty()) {
      words_ = split_words(take_line(rest_));
      ++line_;
      if (!words_.empty() && keyword() != "COMMENT") return keyword();
    }
    words_.clear();
    return "";
  }

  std::string value() const {
    const std::string_view text = trim({words_.front().end(), words_.back().end()});
    return std::string(text.size() >= 2 && text.starts_with('"') ? text.substr(1, text.size() - 2)
                                                                 : text);
  }

  int number(std::size_t index, int limit = largest_bdf_size) const {
    const auto parsed = index < words_.size() ? parse_int(words_[index]) : std::nullopt;
    if (!parsed || *parsed < -limit || *parsed > limit) {
      fail(fmt::format("{} takes whole numbers, up to {}", keyword(), limit));
    }
    return *parsed;
  }

  BdfBox box() const {
    const BdfBox read{number(1), number(2), number(3), number(4)};
    if (read.width < 0 || read.height < 0) fail("a box cannot have a negative size");
    return read;
  }

  void read_property() {
    // Some editors say it again among the properties, in quotes.
    if (keyword() == "FONTBOUNDINGBOX" && !std::exchange(has_bounds_, true)) font_.bounds = box();
    if (keyword() == "SIZE" && words_.size() > 4) font_.bits_per_dot = std::clamp(number(4), 1, 8);
    if (keyword() == "CHARS") count_ = number(1, largest_bdf_count);
    if (keyword() == "FOUNDRY") font_.foundry = value();
    if (keyword() == "FAMILY_NAME") font_.family = value();
    if (keyword() == "CHARSET_REGISTRY") font_.registry = value();
    if (keyword() == "CHARSET_ENCODING") font_.encoding = value();
  }

  void read_glyph() {
    if (!has_bounds_) fail("the font has no FONTBOUNDINGBOX");
    BdfChar glyph{.name = value(), .box = font_.bounds, .line = line_};
    while (next() != "BITMAP") {
      if (words_.empty() || keyword() == "ENDCHAR" || keyword() == "STARTCHAR") {
        fail("expected BITMAP");
      }
      if (keyword() == "BBX") glyph.box = box();
      if (keyword() != "ENCODING") continue;
      glyph.encoding = number(1, largest_bdf_count);
      if (glyph.encoding < 0 && words_.size() > 2) glyph.encoding = number(2, largest_bdf_count);
    }
    int rows = 0;
    for (; next() != "ENDCHAR"; ++rows) glyph.bitmap += row(glyph.box.width);
    // An empty box often comes with a row of zeros, and a blank glyph with no rows at all.
    if (rows == 0 || glyph.box.height == 0 || glyph.box.width == 0) {
      glyph.box = {};
      glyph.bitmap.clear();
    } else if (rows != glyph.box.height) {
      fail(fmt::format("BBX gives this glyph {} rows, but it has {}", glyph.box.height, rows));
    }
    font_.glyphs.push_back(std::move(glyph));
  }

  std::string row(int width) const {
    const int bits = width * font_.bits_per_dot;
    const int digits = (bits + 7) / 8 * 2;
    std::string hex(keyword());
    if (words_.size() != 1 || std::ssize(hex) * 4 < bits ||
        hex.find_first_not_of("0123456789ABCDEFabcdef") != std::string::npos) {
      fail(fmt::format("expected a row of {} hex digits", digits));
    }
    hex.resize(digits, '0');
    return hex + '\n';
  }

  void check_whole() const {
    const auto found = std::ssize(font_.glyphs);
    const bool ended = !words_.empty();
    if (!ended && found < count_.value_or(1)) fail_at_end();
    if (ended && count_ == found) return;
    const std::string lack = count_ ? "ENDFONT" : ended ? "CHARS" : "CHARS and no ENDFONT";
    const std::string message =
        count_ && *count_ != found
            ? fmt::format("CHARS says {} glyphs, but there are {}", *count_, found)
            : fmt::format("the font has no {}; read the {} {} there", lack, found,
                          found == 1 ? "glyph that is" : "glyphs that are");
    warnings_.push_back({Severity::warning, {source_.name}, message});
  }

  const Source& source_;
  Diagnostics& warnings_;
  std::string_view rest_;
  int line_;
  std::vector<std::string_view> words_;
  BdfFont font_;
  std::optional<int> count_;
  bool has_bounds_ = false;
};

std::string box_text(const BdfBox& box) {
  return fmt::format("{} {} {} {}", box.width, box.height, box.left, box.bottom);
}

bool has_unicode_codes(const BdfFont& font) {
  const std::string registry = ascii_lower(font.registry);
  return registry.empty() || registry.starts_with("iso10646") ||
         (registry == "iso8859" && (font.encoding.empty() || font.encoding == "1"));
}

bool stands_for_character(char32_t code) { return is_scalar_value(code) && !is_private_use(code); }

}  // namespace

bool is_bdf(std::string_view bytes) {
  std::string start(bytes.substr(0, 64));
  std::erase_if(start, [](unsigned char byte) { return byte <= ' ' || byte > '~'; });
  return start.starts_with("STARTFONT");
}

BdfFont parse_bdf(const Source& source, Diagnostics& warnings) {
  return BdfParser(source, warnings).parse();
}

std::string to_bdf(const BdfFont& font, std::string_view comments) {
  constexpr std::string_view header = R"(STARTFONT 2.1
{comments}FONT -{foundry}-{family}-Medium-R-Normal--{height}-{height}0-72-72-C-{advance}0-{registry}-{encoding}
SIZE {height} 72 72{depth}
FONTBOUNDINGBOX {bounds}
STARTPROPERTIES 8
FOUNDRY "{foundry}"
FAMILY_NAME "{family}"
PIXEL_SIZE {height}
SPACING "C"
CHARSET_REGISTRY "{registry}"
CHARSET_ENCODING "{encoding}"
FONT_ASCENT {ascent}
FONT_DESCENT {descent}
ENDPROPERTIES
CHARS {count}
)";
  const int height = std::max(1, font.bounds.height);
  const int advance = font.bounds.width + 1;
  std::string text = fmt::format(
      fmt::runtime(header), fmt::arg("comments", comments), fmt::arg("foundry", our_foundry),
      fmt::arg("family", identifier(font.family)), fmt::arg("height", height),
      fmt::arg("advance", advance), fmt::arg("registry", font.registry),
      fmt::arg("encoding", font.encoding), fmt::arg("bounds", box_text(font.bounds)),
      fmt::arg("depth", font.bits_per_dot > 1 ? fmt::format(" {}", font.bits_per_dot) : ""),
      fmt::arg("ascent", font.bounds.top()), fmt::arg("descent", -font.bounds.bottom),
      fmt::arg("count", font.glyphs.size()));
  for (const BdfChar& glyph : font.glyphs) {
    text += fmt::format(
        "STARTCHAR {}\nENCODING {}\nSWIDTH {} 0\nDWIDTH {} 0\nBBX {}\nBITMAP\n{}ENDCHAR\n",
        pattern_name(glyph.name), std::max(glyph.encoding, -1), 1000 * advance / height, advance,
        box_text(glyph.box), glyph.bitmap);
  }
  return text + "ENDFONT\n";
}

BdfFont cell_font(std::string family, std::string registry, int baseline) {
  constexpr int height = row_count(Cell::dots_5x8);
  return {std::string(our_foundry),
          std::move(family),
          std::move(registry),
          "1",
          {cell_width, height, 0, baseline + 1 - height}};
}

void add_pattern(const NamedPattern& named, int encoding, BdfFont& font) {
  const int height = named.pattern.height();
  BdfChar glyph{named.name, encoding, {cell_width, height, 0, font.bounds.top() - height}};
  for (const std::uint8_t row : named.pattern.rows()) {
    glyph.bitmap += fmt::format("{:02X}\n", row << (8 - cell_width));
  }
  if (height > font.bounds.height) font.bounds = glyph.box;
  font.glyphs.push_back(std::move(glyph));
}

Pattern cell_pattern(const BdfFont& font, const BdfChar& glyph, const std::string& file) {
  const auto refuse = [&](std::string_view why) {
    throw WrongJobError(
        {file, glyph.line, 1},
        fmt::format("{} has {}, so the font must be fitted or clipped", in_quotes(glyph.name), why),
        WrongJobError::Job::font);
  };
  if (font.bits_per_dot > 1) refuse("shades of grey");
  // Our own fonts may mix the two cells, and box each glyph as its whole cell.
  const int rows = font.foundry == our_foundry ? glyph.box.height : font.bounds.height;
  Pattern pattern(rows > row_count(Cell::dots_5x8) ? Cell::dots_5x10 : Cell::dots_5x8);
  int y = font.bounds.top() - glyph.box.top();
  for (const std::string_view hex : split_lines(glyph.bitmap)) {
    for (int i = 0; i < glyph.box.width; ++i) {
      int nibble = 0;
      std::from_chars(&hex[i / 4], &hex[i / 4] + 1, nibble, 16);
      if ((nibble & 8 >> i % 4) == 0) continue;
      pattern.set(glyph.box.left + i, y);
      if (!pattern.dot(glyph.box.left + i, y)) refuse("a dot outside the cell");
    }
    ++y;
  }
  return pattern;
}

std::string write_bdf(const Patterns& patterns, const CellCodes& codes) {
  // Programs drop a glyph that has no code of its own, so those get one for private use.
  constexpr char32_t first_private = 0xE000;
  std::set<char32_t> characters;
  for (const NamedPattern& named : patterns)
    characters.insert(parse_code_point(named.name).value_or(0));
  BdfFont font = cell_font("Patterns", "ISO10646", usual_baseline);
  std::set<char32_t> given;
  char32_t spare = first_private;
  for (const NamedPattern& named : patterns) {
    const auto character = parse_code_point(named.name);
    while (characters.contains(spare) || stands_for_character(spare)) ++spare;
    const char32_t code = character && given.insert(*character).second ? *character : spare++;
    add_pattern(named, static_cast<int>(code), font);
  }
  return to_bdf(font, cell_codes_comment(codes, "COMMENT"));
}

Patterns read_bdf(const Source& source, const ReadOptions& options) {
  Diagnostics unheard;
  const BdfFont font = parse_bdf(source, options.warnings != nullptr ? *options.warnings : unheard);
  const bool unicode = has_unicode_codes(font);
  Patterns patterns;
  for (const BdfChar& glyph : font.glyphs) {
    const bool is_character = unicode && stands_for_character(glyph.encoding);
    patterns.push_back({is_character ? code_point_name(glyph.encoding) : glyph.name,
                        cell_pattern(font, glyph, source.name)});
  }
  return patterns;
}

}  // namespace lcdglyph::detail
