// How real menus fare on a ROM: the share of letters on each rung, and of screens that are exact.
//
//     bench_rungs CORPUS [ROM]
//
// CORPUS is a file with a string on each line, or a folder of such .txt files. A screen is four
// consecutive strings of at most 20 characters, and every such window counts.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "host/system/input.hpp"
#include "host/text/screen_encoding.hpp"
#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::size_t screen_rows = 4;
constexpr std::size_t longest_string = 20;

using RungCounts = std::array<long, 6>;

double exact_share(const RungCounts& counts) {
  const auto end = counts.begin() + static_cast<int>(How::cgram) + 1;
  return 100.0 * std::accumulate(counts.begin(), end, 0L) /
         std::accumulate(counts.begin(), counts.end(), 0L);
}

void measure(const std::filesystem::path& file, Ladders& ladders) {
  const Source source = clean_text(file.string(), read_bytes(file));
  const CompiledCharset compiled(ladders, source.text);
  std::vector<TextRow> strings;
  for (const std::string_view line : split_lines(source.text)) {
    if (!line.empty() && length(line) <= longest_string) strings.push_back({line});
  }
  RungCounts letters{};
  RungCounts screens{};  // By their worst character.
  EncodedScreen screen;
  for (std::size_t first = 0; first + screen_rows <= strings.size(); ++first) {
    encode_screen(compiled, std::span(strings).subspan(first, screen_rows), {}, Align::left,
                  screen);
    How worst = How::rom;
    for (const EncodedRow& row : screen.rows) {
      for (const Shown& shown : row.characters) {
        worst = std::max(worst, shown.how);
        if (is_letter(to_utf32(shown.text).front())) ++letters[static_cast<int>(shown.how)];
      }
    }
    ++screens[static_cast<int>(worst)];
  }
  fmt::print("{:<20}", file.stem().string());
  const long total = std::accumulate(letters.begin(), letters.end(), 0L);
  for (const long count : letters) fmt::print("{:>10.2f}", 100.0 * count / total);
  fmt::print("{:>10.1f}{:>10.1f}\n", exact_share(letters), exact_share(screens));
}

void measure_corpus(const std::filesystem::path& corpus, const std::string& rom) {
  std::set<std::filesystem::path> files;
  if (std::filesystem::is_directory(corpus)) {
    for (const auto& entry : std::filesystem::directory_iterator(corpus)) {
      if (entry.path().extension() == ".txt") files.insert(entry.path());
    }
  } else {
    files.insert(corpus);
  }
  fmt::print("{:<20}{:^70}{:^12}\n{:<20}", "ROM " + rom, "% of letters", "% of screens", "");
  for (int rung = 0; rung < std::ssize(RungCounts{}); ++rung) {
    fmt::print("{:>10}", how_name(static_cast<How>(rung)));
  }
  fmt::print("{:>10}{:>10}\n", "exact", "exact");
  Ladders ladders({load_rom(rom)});
  for (const auto& file : files) measure(file, ladders);
}

}  // namespace
}  // namespace lcdglyph::detail

int main(int argc, char** argv) {
  if (argc < 2 || argc > 3) {
    std::fputs("usage: bench_rungs CORPUS [ROM]\n", stderr);
    return 2;
  }
  try {
    lcdglyph::detail::measure_corpus(argv[1], argc > 2 ? argv[2] : "a00");
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
