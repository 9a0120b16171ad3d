#include "host/pattern/art.hpp"

#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

Patterns art_patterns(const std::string& text) {
  const Source source{"a.txt", text};
  return named_patterns(parse_art(source, {"baseline"}));
}

TEST_CASE("drawings stand side by side under their names") {
  const Patterns patterns = art_patterns("Ж  heart  u+41 // three\n#.#.# ..... ....#\n");
  CHECK(patterns == Patterns{{"U+0416", Pattern(Cell::dots_5x8, hex("15"))},
                             {"heart", Pattern(Cell::dots_5x8)},
                             {"U+0041", Pattern(Cell::dots_5x8, hex("01"))}});
}

TEST_CASE("no-break spaces part drawings as spaces do") {
  CHECK(art_patterns("a\u00A0 b\n#....\u00A0\u00A0.#...\n") == art_patterns("a b\n#.... .#...\n"));
}

TEST_CASE("blocks without names are numbered") {
  const Patterns patterns = art_patterns("#....\n\n.#...\n");
  CHECK(patterns == Patterns{{"glyph0", dots("#....")}, {"glyph1", dots(".#...")}});
}

TEST_CASE("a block of more than eight rows is 5x10") {
  const Pattern tall = dots("..... ..... ..... ..... ..... ..... ..... ..... #####");
  CHECK(tall == Pattern(Cell::dots_5x10, hex("00 00 00 00 00 00 00 00 1F")));
}

TEST_CASE("art that was written reads back") {
  const Patterns patterns = {{"U+0023", dots(".#.#. #####")}, {"a_long_name", dots("#...#")}};
  CHECK(art_patterns(art_block(patterns)) == patterns);
}

TEST_CASE("a slip in art is reported at its place") {
  CHECK_THROWS_WITH(art_patterns("a\n####\n"), has("a.txt:2:1: error: this row is 4 dots wide"));
  CHECK_THROWS_WITH(art_patterns("a\n##o##\n"), has("a.txt:2:3: error: a dot is"));
  CHECK_THROWS_WITH(art_patterns("a b\n#####\n"), has("a.txt:2:1: error: this row has 1"));
  CHECK_THROWS_WITH(art_patterns("a\nb\n#####\n"), has("a.txt:1:1: error: expected rows"));
  CHECK_THROWS_WITH(art_patterns("baselin: 7\n"), has("did you mean \"baseline\""));
}

}  // namespace
}  // namespace lcdglyph::detail
