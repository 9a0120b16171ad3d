// bench_font [--plain] [FONT...]: the legibility of fonts at 5x8, and each character at fault.
//
// Without fonts it scores those that the fitter was not tuned on, and then some that it was.
// `tools/dev bench` installs them, and the reference fonts.
#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "host/font/font.hpp"
#include "host/unicode/utf.hpp"
#include "legibility.hpp"

namespace lcdglyph::detail {
namespace {

using Paths = std::vector<std::filesystem::path>;

/// The eight families, given how DejaVu Sans, DejaVu Serif and the rest name one style.
Paths families(const std::string& sans, const std::string& serif, const std::string& style) {
  const std::string root = "/usr/share/fonts/truetype/";
  return {root + "dejavu/DejaVuSans" + sans + ".ttf",
          root + "dejavu/DejaVuSansMono" + sans + ".ttf",
          root + "dejavu/DejaVuSerif" + serif + ".ttf",
          root + "liberation2/LiberationSans-" + style + ".ttf",
          root + "liberation2/LiberationMono-" + style + ".ttf",
          root + "liberation2/LiberationSerif-" + style + ".ttf",
          root + "noto/NotoSans-" + style + ".ttf",
          root + "roboto/unhinted/RobotoTTF/Roboto-" + style + ".ttf"};
}

/// The fair measure of the fitter: none of these was looked at while it was tuned. Whoever tunes
/// it on them must choose ten others.
Paths unseen_fonts() {
  const std::string root = "/usr/share/fonts/";
  return {root + "truetype/anonymous-pro/Anonymous Pro.ttf",
          root + "opentype/cantarell/Cantarell-Regular.otf",
          root + "truetype/crosextra/Carlito-Regular.ttf",
          root + "truetype/charis/CharisSIL-Regular.ttf",
          root + "truetype/clear-sans/ClearSans-Regular.ttf",
          root + "truetype/gentiumplus/GentiumPlus-Regular.ttf",
          root + "truetype/manrope/Manrope-Regular.ttf",
          root + "opentype/urw-base35/P052-Roman.otf",
          root + "truetype/paratype/PTS55F.ttf",
          root + "truetype/paratype/PTF55F.ttf"};
}

std::string fault_of(const Verdict& verdict) {
  if (verdict.misread_as != 0) return ">" + to_utf8(verdict.misread_as);
  return verdict.blank      ? ":blank"
         : verdict.collides ? ":collides"
         : verdict.broken   ? ":broken"
                            : ":blotted";
}

/// Prints the font's line, and returns its percentage of clean characters.
double score_font(const std::filesystem::path& path, const FontOptions& options,
                  const Judge& judge) {
  const std::u32string characters = scored_characters();
  Diagnostics ignored;
  const std::vector<Pattern> patterns =
      Font(host::read_file(path), options).draw(characters, ignored);
  Shapes shapes;
  for (std::size_t i = 0; i < characters.size(); ++i) shapes[characters[i]] = shape_of(patterns[i]);

  int clean = 0;
  int colliding = 0;
  std::string faults;
  for (const char32_t character : characters) {
    const Verdict verdict = judge.verdict(character, shapes);
    clean += verdict.clean();
    colliding += verdict.collides;
    if (!verdict.clean()) faults += " " + to_utf8(character) + fault_of(verdict);
  }
  const double score = 100.0 * clean / characters.size();
  fmt::print("{:28} {:5.1f}  {} collide {}\n", path.stem().string(), score, colliding, faults);
  return score;
}

void score_fonts(const Paths& paths, const FontOptions& options, const Judge& judge) {
  std::vector<double> scores;
  for (const auto& path : paths) scores.push_back(score_font(path, options, judge));
  const double mean = std::accumulate(scores.begin(), scores.end(), 0.0) / scores.size();
  fmt::print("{:28} {:5.1f}  lowest {:.1f}\n\n", "mean", mean, std::ranges::min(scores));
}

void run_benchmark(Paths paths) {
  const FontOptions options{.plain = std::erase(paths, "--plain") > 0};
  const Judge judge;
  if (!paths.empty()) return score_fonts(paths, options, judge);
  score_fonts(unseen_fonts(), options, judge);
  score_fonts(families("", "", "Regular"), options, judge);
  score_fonts(families("-Bold", "-Bold", "Bold"), options, judge);
  score_fonts(families("-Oblique", "-Italic", "Italic"), options, judge);
  score_fonts(families("-BoldOblique", "-BoldItalic", "BoldItalic"), options, judge);
}

}  // namespace
}  // namespace lcdglyph::detail

int main(int argc, char** argv) {
  try {
    lcdglyph::detail::run_benchmark({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
