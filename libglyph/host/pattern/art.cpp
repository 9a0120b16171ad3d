#include "host/pattern/art.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/limits.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

using Words = std::vector<std::string_view>;

constexpr std::string_view lit_symbols = "#*Xx1@";
constexpr std::string_view dark_symbols = ".0_- ";

/// The lit symbol and the dark one that draw the most rows of the text; ours if none draws more.
std::string symbols_of(std::string_view text) {
  if (text.find("#..") != std::string_view::npos) return "#.";
  std::map<std::string, int> rows;
  while (!text.empty()) {
    for (const std::string_view word : split_fields(take_line(text))) {
      if (word.size() != cell_width || !drawn_row(word)) continue;
      for (const char lit : lit_symbols) {
        for (const char dark : dark_symbols) {
          const std::string pair{lit, dark};
          if (word.find_first_not_of(pair) == std::string_view::npos) ++rows[pair];
        }
      }
    }
  }
  std::string best = "#.";
  int most = rows[best];
  for (const auto& [pair, count] : rows) {
    if (count > most) std::tie(best, most) = std::pair(pair, count);
  }
  return best;
}

/// "title:", but neither ":" nor a ROM's "3A=:", which are names.
bool is_key(std::string_view word) {
  return word.size() > 1 && word.ends_with(':') && !word.ends_with("=:");
}

class ArtParser {
 public:
  ArtParser(const Source& source, const std::vector<std::string>& known_properties)
      : source_(source), known_properties_(known_properties), symbols_(symbols_of(source.text)) {}

  Art parse() {
    for (std::string_view rest = source_.text; !rest.empty();) {
      const std::string_view line = take_line(rest);
      const Words words = split_fields(line);
      if (words.empty()) {
        if (trim(line).empty() && height_ > 0) end_block();
      } else if (looks_like_dots(words.front())) {
        add_row(words);
      } else if (is_key(words.front()) && at_top()) {
        add_property(words);
      } else {
        end_block();
        names_ = words;
      }
    }
    end_block();
    return std::move(art_);
  }

 private:
  /// Mostly dots, so that a slip in a row is reported as one and not taken for a name.
  bool looks_like_dots(std::string_view word) const {
    const auto dots = std::ranges::count(word, symbols_[0]) + std::ranges::count(word, symbols_[1]);
    return dots >= (symbols_ == "#." ? 2 : 4) && dots * 2 > std::ssize(word);
  }

  bool at_top() const { return art_.drawings.empty() && names_.empty() && height_ == 0; }

  [[noreturn]] void fail(std::string_view where, const std::string& message) const {
    throw Error(source_.place(where), message);
  }

  void add_property(const Words& words) {
    const std::string_view key = words.front().substr(0, words.front().size() - 1);
    if (std::count(known_properties_.begin(), known_properties_.end(), key) == 0) {
      fail(key, unknown_name("property", key, known_properties_));
    }
    const std::string_view value(words.front().end(), words.back().end());
    if (!art_.properties.emplace(key, trim(value)).second) {
      fail(key, fmt::format("{} is given twice", in_quotes(key)));
    }
  }

  void add_row(const Words& words) {
    if (height_ == 0) {
      const std::size_t count = names_.empty() ? words.size() : names_.size();
      if (art_.drawings.size() + count > limits::patterns) {
        fail(words.front(), too_many_patterns());
      }
      columns_.assign(count, Pattern(Cell::dots_5x10));
    }
    if (words.size() != columns_.size()) {
      fail(words.front(), fmt::format("this row has {} patterns, but its block has {}",
                                      words.size(), columns_.size()));
    }
    if (height_ == tallest_cell) {
      fail(words.front(), "a pattern has at most 11 rows; leave a blank line before the next");
    }
    for (std::size_t i = 0; i < words.size(); ++i) read_dots(words[i], columns_[i]);
    ++height_;
  }

  void read_dots(std::string_view word, Pattern& pattern) const {
    if (const auto bad = word.find_first_not_of(symbols_); bad != std::string_view::npos) {
      fail(word.substr(bad),
           fmt::format("a dot is '{}' (lit) or '{}' (dark)", symbols_[0], symbols_[1]));
    }
    if (word.size() != cell_width) {
      fail(word, fmt::format("this row is {} dots wide; a cell has 5", word.size()));
    }
    for (int x = 0; x < cell_width; ++x) pattern.set(x, height_, word[x] == symbols_[0]);
  }

  void end_block() {
    if (height_ == 0 && !names_.empty()) {
      fail(names_.front(),
           fmt::format("expected rows of '#' and '.' under {}", in_quotes(names_.front())));
    }
    const Cell cell = height_ > row_count(Cell::dots_5x8) ? Cell::dots_5x10 : Cell::dots_5x8;
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      art_.drawings.push_back({names_.empty() ? "" : names_[i], columns_[i].in_cell(cell)});
    }
    names_.clear();
    columns_.clear();
    height_ = 0;
  }

  const Source& source_;
  const std::vector<std::string>& known_properties_;
  std::string symbols_;  ///< Lit and dark.
  Art art_;
  Words names_;
  std::vector<Pattern> columns_;
  int height_ = 0;
};

}  // namespace

Art parse_art(const Source& source, const std::vector<std::string>& known_properties) {
  return ArtParser(source, known_properties).parse();
}

Patterns named_patterns(const Art& art) {
  Patterns patterns;
  for (const auto& [word, pattern] : art.drawings) {
    std::string name(word);
    if (word.empty()) name = numbered_name(patterns.size());
    if (const auto character = parse_character(word)) name = code_point_name(*character);
    patterns.push_back({name, pattern});
  }
  return patterns;
}

std::optional<std::uint8_t> drawn_row(std::string_view dots) {
  if (dots.size() == 8 && dots.starts_with("000")) dots.remove_prefix(3);
  if (dots.size() != cell_width) return std::nullopt;
  std::uint8_t row = 0;
  for (const char dot : dots) {
    const bool lit = lit_symbols.find(dot) != std::string_view::npos;
    if (!lit && dark_symbols.find(dot) == std::string_view::npos) return std::nullopt;
    row = row << 1 | (lit ? 1 : 0);
  }
  return row;
}

std::string art_row(std::uint8_t row) {
  std::string dots;
  for (int bit = cell_width - 1; bit >= 0; --bit) dots += (row >> bit & 1) != 0 ? '#' : '.';
  return dots;
}

std::string art_block(std::span<const NamedPattern> patterns, int rows) {
  std::size_t pitch = cell_width;
  int tallest = 0;
  for (const auto& [name, pattern] : patterns) {
    pitch = std::max(pitch, terminal_width(name));
    tallest = std::max(tallest, pattern.height());
  }
  std::string block;
  for (int y = -1; y < (rows > 0 ? rows : tallest); ++y) {
    std::string line;
    for (const auto& [name, pattern] : patterns) {
      const std::string word = y < 0 ? name : art_row(pattern.in_cell(Cell::dots_5x10).rows()[y]);
      line += word + std::string(pitch + 2 - terminal_width(word), ' ');
    }
    block += std::string(trim(line)) + '\n';
  }
  return block;
}

std::string dot_rows(const Pattern& pattern, Radix radix, std::string_view indent,
                     std::string_view comment) {
  std::string lines;
  for (const std::uint8_t row : pattern.rows()) {
    const std::string number =
        radix == Radix::binary ? fmt::format("0b{:05b}", row) : fmt::format("0x{:02X}", row);
    lines += fmt::format("{}{},  {} {}\n", indent, number, comment, art_row(row));
  }
  return lines;
}

}  // namespace lcdglyph::detail
