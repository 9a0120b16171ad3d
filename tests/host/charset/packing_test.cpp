#include <random>

#include <lcdglyph/detail/speller.hpp>
#include "host/charset/dot_table.hpp"
#include "host/charset/runs.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("packed runs give back every value, and nothing for the code points between") {
  const char32_t start = GENERATE(U'\u0400', U'\u3FC0', U'\uFFC0');
  std::mt19937 random(7);
  std::vector<RunEntry> entries;
  std::uint16_t value = 0x41;
  for (char32_t character = start; character < start + 600; ++character) {
    const std::uint16_t others[] = {
        0x21, 0x41, 0xA0, table::glyph(1), table::glyph(62), table::sequence(3)};
    value = random() % 3 == 0 ? others[random() % 6] : value + (value < table::first_sequence);
    if (random() % 8 != 0) entries.push_back({character, value});
  }
  const PackedRuns packed = pack_runs(entries);
  Charset charset{};
  charset.runs = packed.runs.data();
  charset.run_count = packed.runs.size();
  charset.lists = packed.lists.data();
  auto next = entries.begin();
  for (char32_t character = start - 1; character <= start + 600; ++character) {
    const bool is_known = next != entries.end() && next->character == character;
    const CodePoint point{static_cast<std::uint16_t>(character),
                          static_cast<std::uint8_t>(character >> 16)};
    REQUIRE(look_up(charset, point).only_token() == (is_known ? next++->value : table::glyph(0)));
  }
}

TEST_CASE("scattered codes take a byte each, and consecutive ones none") {
  const PackedRuns scattered = pack_runs({{{U'А', 0x41}, {U'Б', table::glyph(1)}, {U'Г', 0x80}}});
  CHECK(scattered.runs.size() == 1);
  CHECK(scattered.lists == hex("41 01 00 80"));
  const PackedRuns consecutive = pack_runs({{{U'А', 0x41}, {U'Б', 0x42}, {U'В', 0x43}}});
  CHECK(consecutive.runs.size() == 1);
  CHECK(consecutive.lists.empty());
}

TEST_CASE("patterns share the rows that one ends and another begins with") {
  const std::vector<Pattern> patterns = {{Cell::dots_5x8, hex("06 07 08 09 0A 0B 0C 01")},
                                         {Cell::dots_5x8, hex("01 02 03 04 05 06 07 08")},
                                         {Cell::dots_5x8, hex("1F 1F 1F 1F 1F 1F 1F 1F")}};
  const DotTable table = pack_dots(patterns);
  CHECK(table.rows == 21);  // The longer overlap is taken; both would make a ring.
  REQUIRE(table.entries.size() == 3);
  CHECK((table.entries[0].pattern == 1 && table.entries[0].offset == 0));
  CHECK((table.entries[1].pattern == 0 && table.entries[1].offset == 5));
  CHECK((table.entries[2].pattern == 2 && table.entries[2].offset == 13));
}

}  // namespace
}  // namespace lcdglyph::detail
