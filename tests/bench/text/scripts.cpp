// How real strings fare on the Japanese ROM, in a script that goes by whole words.
//
//     bench_scripts LANGUAGE FILE
//
// The file has a string on each line. The first figure is the share of their characters, blanks
// aside, that are missing. The others are for the strings without a percent sign that fit a 16x2
// screen when wrapped: the share of screens, and of words, that stay in their own script.
#include <fmt/core.h>

#include <algorithm>

#include "host/system/input.hpp"
#include "host/system/mecab.hpp"
#include "host/text/encoder.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

struct Share {
  std::size_t part = 0;
  std::size_t all = 0;

  void add(bool counts, std::size_t times = 1) {
    part += counts ? times : 0;
    all += times;
  }
  std::string text() const {
    return fmt::format("{:.2f}% of {}", 100.0 * part / std::max<std::size_t>(all, 1), all);
  }
};

Share missing_characters(const Source& source, Ladders& ladders, const RespellOptions& options) {
  Share missing;
  const auto count = [&](const EncodedScreen& screen) {
    for (const Shown& shown : screen.rows.front().characters) {
      if (shown.text != " ") missing.add(shown.how == How::missing, length(shown.text));
    }
  };
  Encoder(ladders, {.respell = options}, {{count}}).feed(source);
  return missing;
}

void measure_screens(const Source& source, Ladders& ladders, const RespellOptions& options) {
  constexpr Size size = {16, 2};
  GrowingCharset charset(ladders);
  Typesetter typesetter(ladders, charset, options);
  Share screens;
  Share words;
  for (const std::string_view string : split_lines(source.text)) {
    if (string.find('%') != std::string_view::npos || length(string) > 4 * size.columns) continue;
    Line line = typesetter.read(string);
    std::string unspelt;  // With every word in its own script, which decides whether it fits.
    for (const Word& word : line.words) unspelt += word.text();
    for (const char32_t character : to_utf32(unspelt)) charset.add(character);
    const auto rows = break_line(charset.compiled(), unspelt, size.columns, Overflow::wrap);
    if (std::ssize(rows) > size.rows) continue;
    typesetter.set(std::array{&line}, {});
    Share own;
    for (const Word& word : line.words) {
      const bool is_word = word.form == Word::Form::drawn || word.form == Word::Form::romanized;
      if (is_word) own.add(word.wants_slots());
    }
    if (own.all != 0) screens.add(own.part == own.all);
    words = {words.part + own.part, words.all + own.all};
  }
  fmt::print("screens in their own script: {}\nwords in their own script:   {}\n", screens.text(),
             words.text());
}

}  // namespace
}  // namespace lcdglyph::detail

int main(int argc, char** argv) try {
  using namespace lcdglyph::detail;
  if (argc != 3) {
    std::fputs("usage: bench_scripts LANGUAGE FILE\n", stderr);
    return 2;
  }
  const Source source = clean_text(argv[2], read_bytes(argv[2]));
  const RespellOptions options{.language = argv[1], .analyser = mecab_analyser()};
  Ladders ladders({.rom = load_rom("a00")});
  fmt::print("characters missing:          {}\n",
             missing_characters(source, ladders, options).text());
  measure_screens(source, ladders, options);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
