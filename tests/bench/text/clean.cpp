// How many Cyrillic and Greek screens are clean on the Japanese ROM, and how many mislead.
//
//     bench_clean FILE...
//
// A file has a string on each line. Short strings are shown in groups, as a menu, and each long one
// is wrapped. Strings with a percent sign and mostly Latin screens are left out. Every screen is
// tried for misleading as it is, and again with each of some readings as its last row.
#include <fmt/core.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/charset/context.hpp"
#include "host/system/input.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"
#include "support/screen_judge.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view readings[] = {"Файл 512Б", "2ч 15мин", "5 мВт 3 мкА", "47 кОм 6дБ",
                                         "1 з 3",     "64 КиБ",   "5 μA 10kΩ"};

using Rows = std::vector<TextRow>;

bool is_mostly_judged(const Rows& rows) {
  std::ptrdiff_t balance = 0;
  for (const TextRow& row : rows) {
    const std::u32string text = to_utf32(row.text);
    balance += 2 * std::ranges::count_if(text, is_cyrillic_or_greek) -
               std::ranges::count_if(text, is_letter);
  }
  return balance > 0;
}

std::vector<Rows> screens_of(std::string_view strings, const CompiledCharset& charset, Size size) {
  std::vector<Rows> screens;
  Rows menu;
  for (std::string_view line : split_lines(strings)) {
    line = trim(line);
    if (line.empty() || line.find('%') != std::string_view::npos) continue;
    Rows rows = break_line(charset, line, size.columns, Overflow::wrap);
    if (rows.size() > 1) {
      rows.resize(size.rows);
      screens.push_back(rows);
    } else {
      menu.push_back(rows.front());
      if (std::ssize(menu) == size.rows) screens.push_back(std::exchange(menu, {}));
    }
  }
  std::erase_if(screens, [](const Rows& rows) { return !is_mostly_judged(rows); });
  return screens;
}

void measure(const Source& source, Size size) {
  std::set<char32_t> characters = characters_of(source.text);
  for (const std::string_view reading : readings) characters.merge(characters_of(reading));
  std::string shares;
  std::size_t count = 0;
  int misleading = 0;
  for (const Case letter_case : {Case::typed, Case::upper, Case::automatic}) {
    Ladders ladders({.rom = load_rom("a00"), .letter_case = letter_case});
    const CompiledCharset compiled(ladders, characters, Spellings::composed);
    EncodedScreen screen;
    const auto verdict_on = [&](const Rows& rows) {
      encode_screen(compiled, rows, size, Align::left, screen);
      const Verdict verdict = judge(screen, ladders);
      misleading += verdict.misleads ? 1 : 0;
      return verdict;
    };
    std::vector<Rows> screens = screens_of(source.text, compiled, size);
    count = screens.size();
    int clean = 0;
    for (Rows& rows : screens) {
      clean += verdict_on(rows).clean ? 1 : 0;
      for (const std::string_view reading : readings) {
        rows.back() = {reading};
        verdict_on(rows);
      }
    }
    shares += fmt::format("{:>8.1f}", 100.0 * clean / std::max<std::size_t>(count, 1));
  }
  fmt::print("{:<20}{:>6}{:>9}{}{:>12}\n", std::filesystem::path(source.name).stem().string(),
             size_name(size), count, shares, misleading);
}

}  // namespace
}  // namespace lcdglyph::detail

int main(int argc, char** argv) try {
  using namespace lcdglyph::detail;
  if (argc < 2) {
    std::fputs("usage: bench_clean FILE...\n", stderr);
    return 2;
  }
  fmt::print("{:<26}{:>9}{:>8}{:>8}{:>8}{:>12}\n", "% clean", "screens", "typed", "upper", "auto",
             "misleading");
  for (const char* file : std::span(argv + 1, argv + argc)) {
    for (const Size size : {Size{20, 4}, Size{16, 2}})
      measure(clean_text(file, read_bytes(file)), size);
  }
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
