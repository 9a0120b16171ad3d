// The headers of generated/, as firmware compiles them, against `--charset`.
#include <lcdglyph/charsets/a00.hpp>
#include <lcdglyph/charsets/a00_el.hpp>
#include <lcdglyph/charsets/a00_el_caps.hpp>
#include <lcdglyph/charsets/a00_latin.hpp>
#include <lcdglyph/charsets/a00_ru.hpp>
#include <lcdglyph/charsets/a00_ru_caps.hpp>
#include <lcdglyph/charsets/a00_uk.hpp>
#include <lcdglyph/charsets/a00_uk_caps.hpp>
#include <lcdglyph/charsets/a00_vi.hpp>
#include <lcdglyph/charsets/a02.hpp>
#include <lcdglyph/charsets/cyrillic.hpp>
#include <lcdglyph/engine.hpp>
#include <lcdglyph/host.hpp>

#include "host/base/data.hpp"
#include "host/charset/context.hpp"
#include "host/unicode/utf.hpp"
#include "support/catch.hpp"
#include "support/compiled.hpp"

namespace lcdglyph::detail {
namespace {

struct ReadyMade {
  std::string name;
  const Charset* charset;
  std::u32string letters;  ///< Some of its own.
};

const std::vector<ReadyMade>& ready_made() {
  const std::u32string greek = U"αοσβάεωΩλήμξψΆΐςγδ";
  const std::u32string russian = U"оеабзчмВитБЗЧклыяйЖюЁ";
  const std::u32string ukrainian = U"оіабзчмВиїєБЗЧклґяйЖ";
  static const std::vector<ReadyMade> all = {
      {"a00", &charsets::a00, U"アガｶﾞぱÄÖßäÜ€"},
      {"a00_el", &charsets::a00_el, greek},
      {"a00_el_caps", &charsets::a00_el_caps, greek},
      {"a00_latin", &charsets::a00_latin, U"aéłżőŠğåØçßîŵ"},
      {"a00_ru", &charsets::a00_ru, russian},
      {"a00_ru_caps", &charsets::a00_ru_caps, russian},
      {"a00_uk", &charsets::a00_uk, ukrainian},
      {"a00_uk_caps", &charsets::a00_uk_caps, ukrainian},
      {"a00_vi", &charsets::a00_vi, U"aếệưứđĐạảồộỹ"},
      {"a02", &charsets::a02, russian + U"éŒ"},
      {"cyrillic", &charsets::cyrillic, russian + U"їєђљњћџ"}};
  return all;
}

TEST_CASE("the preview with a ready-made charset is what firmware with it shows") {
  REQUIRE(ready_made().size() == data_names("charsets").size());
  const auto [name, charset, letters] = GENERATE(from_range(ready_made()));
  std::mt19937 random(6);
  std::vector<std::string> screens(12);
  std::string all;
  for (std::string& screen : screens) {
    for (int y = 0; y < 4; ++y)
      screen += random_text(random, U" 5" + letters + U"µ→~\\ŧ漢", 22) + '\n';
    all += screen;
  }
  const std::vector<host::Frame> frames =
      host::encode(all, {.size = "20x4"}, {.charset = name}).value;
  REQUIRE(frames.size() == screens.size());
  for (std::size_t i = 0; i < screens.size(); ++i) {
    CAPTURE(name, screens[i]);
    Engine engine(*charset);
    Codes codes(80);
    engine.encode(screens[i].c_str(), codes.data(), 20, 4);
    Codes previewed;
    for (const Codes& row : frames[i].rows)
      previewed.insert(previewed.end(), row.begin(), row.end());
    CHECK(codes == previewed);
    for (const host::Upload& upload : frames[i].cgram) {
      Codes rows(8);
      CHECK(engine.pattern(upload.code, rows.data()));
      CHECK(rows == upload.rows);
    }
  }
}

TEST_CASE("a ready-made charset has all that its ROM has") {
  const auto [name, charset, letters] = GENERATE(from_range(ready_made()));
  const Rom rom = load_rom(name.substr(0, name.find('_')));
  for (const RomGlyph& glyph : rom.glyphs) {
    if (glyph.text.empty() || glyph.cgram || glyph.avoid) continue;
    if (name == "a00_el_caps" && is_cyrillic_or_greek(glyph.text.front()) &&
        in_capitals(glyph.text.front()) != glyph.text.front()) {
      continue;
    }
    const std::string text = to_utf8(glyph.text);
    CAPTURE(name, text);
    std::uint8_t code = 0;
    Engine(*charset).encode(text.c_str(), &code, 1, 1);
    CHECK(rom.glyphs[code].text == glyph.text);
  }
}

}  // namespace
}  // namespace lcdglyph::detail
