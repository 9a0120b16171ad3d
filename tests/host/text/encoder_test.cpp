#include "host/text/encoder.hpp"

#include "host/text/decoder.hpp"
#include "host/unicode/utf.hpp"
#include "support/catch.hpp"
#include "support/compiled.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::u32string_view many_scripts = U"a иИйЙжЖдлпяЯщыłŁżŻąęếệưđĐηήωλΓγßœ€…№ガぱｶ漢🔔\\~";

/// Calls `check` with the one screen that a line gives.
template <class Check>
void with_screen(Ladders& ladders, const std::string& line, Check check) {
  Encoder(ladders, {}, {{check}}).feed({"t", line});
}

TEST_CASE("every cell shows its own character or its own substitute") {
  Ladders ladders(
      {load_rom(GENERATE("a00", "a02", "cyrillic")), GENERATE(Cell::dots_5x8, Cell::dots_5x10)});
  std::mt19937 random(4);
  for (int round = 0; round < 10; ++round) {
    with_screen(ladders, random_text(random, many_scripts, 40), [&](const EncodedScreen& screen) {
      for (const Shown& shown : screen.rows[0].characters) {
        CAPTURE(screen.rows[0].text, shown.text);
        const Ladder& ladder = ladders.of(to_utf32(shown.text).front());
        const auto codes = screen.rows[0].codes_of(shown);
        const Upload* upload = screen.upload_at(0, codes.front());
        if (upload == nullptr) {
          CHECK(Codes(codes.begin(), codes.end()) == ladder.codes);
          CHECK(shown.how == ladder.how);
        } else if (shown.how == How::cgram) {
          CHECK(upload->pattern == ladder.pattern);
        } else {
          CHECK(shown.how == How::similar);
          CHECK(ladder.stand_ins.find(upload->character) != std::u32string::npos);
        }
      }
    });
  }
}

TEST_CASE("width does not depend on how many slots there are to win") {
  std::set<std::vector<std::uint32_t>> layouts;
  for (const int slots : {1, 2, 5, 8}) {
    Ladders ladders({.rom = load_rom("a00"), .slots = slots});
    with_screen(ladders, to_utf8(many_scripts), [&](const EncodedScreen& screen) {
      std::vector<std::uint32_t> widths;
      for (const Shown& shown : screen.rows[0].characters) widths.push_back(shown.width);
      layouts.insert(widths);
    });
  }
  CHECK(layouts.size() == 1);
}

TEST_CASE("each character of each ROM survives encoding and decoding, with no slot") {
  const Rom rom = load_rom(GENERATE(from_range(rom_names())));
  Ladders ladders({rom, GENERATE(Cell::dots_5x8, Cell::dots_5x10)});
  std::string text;
  for (const RomGlyph& glyph : rom.glyphs) {
    // A lone ゜ is the degree sign.
    if (glyph.cgram || glyph.avoid || glyph.text.empty() || glyph.text == U"゜") continue;
    text += to_utf8(glyph.text) + ' ';
  }
  with_screen(ladders, text, [&](const EncodedScreen& screen) {
    Diagnostics warnings;
    CHECK(Decoder(rom).decode({{}, screen.rows[0].codes}, warnings) == text);
    CHECK(screen.cgram.empty());
  });
}

TEST_CASE("in a line far longer than any display, the most frequent letter still wins") {
  Ladders ladders({.rom = load_rom("a00"), .slots = 1});
  with_screen(ladders, to_utf8(std::u32string(300, U'ł') + std::u32string(400, U'ż')),
              [](const EncodedScreen& screen) { CHECK(screen.cgram.at(0).character == U'ż'); });
}

TEST_CASE("a screen may span two pieces of the input") {
  Ladders ladders({load_rom("a00")});
  std::vector<Codes> rows;
  const auto take = [&](const EncodedScreen& screen) {
    for (const EncodedRow& row : screen.rows) rows.push_back(row.codes);
  };
  Encoder encoder(ladders, {.size = Size{1, 2}}, {{take}});
  encoder.feed({"t", "ł\n"});
  encoder.feed({"t", "ą\n", 2});
  CHECK(rows == std::vector<Codes>{{0}, {1}});
}

/// The screens of a text that comes in pieces, and then what was said of them.
std::string transcript(const std::vector<Source>& pieces, const EncoderOptions& options,
                       std::size_t sink_count) {
  Ladders ladders({.rom = load_rom("a00"), .slots = 3});
  std::string all;
  std::vector<std::string> batches(sink_count);
  std::vector<ScreenSink> sinks;
  for (std::string& batch : batches) {
    const auto take = [&](const EncodedScreen& screen) {
      batch += std::to_string(screen.number);
      for (const EncodedRow& row : screen.rows) batch += ' ' + hex_bytes(row.codes) + '\n';
      for (const Upload& upload : screen.cgram) batch += to_utf8(upload.character);
    };
    sinks.push_back({take, [&] { all += std::exchange(batch, ""); }});
  }
  Encoder encoder(ladders, options, sinks);
  for (const Source& piece : pieces) encoder.feed(piece);
  encoder.finish();
  for (const Diagnostic& each : encoder.take_diagnostics()) all += to_string(each) + '\n';
  return all;
}

TEST_CASE("batches that are encoded side by side come out, and are reported on, in order") {
  const EncoderOptions options =
      GENERATE(EncoderOptions{.way_to_capitals = "capitals"}, EncoderOptions{.size = Size{9, 4}},
               EncoderOptions{.size = Size{8, 2}, .overflow = Overflow::wrap});
  const std::u32string letters = std::u32string(many_scripts) + GENERATE(U"\n\n\n", U"שלום\n\n\n");
  std::mt19937 random(11);
  std::vector<Source> pieces;
  for (int line = 1; pieces.size() < 20; line += std::ranges::count(pieces.back().text, '\n')) {
    pieces.push_back({"t", random_text(random, letters, 60) + '\n', line});
  }
  const std::string in_turn = transcript(pieces, options, 1);
  CHECK_THAT(in_turn, has("warning"));
  CHECK(transcript(pieces, options, 3) == in_turn);
}

TEST_CASE("a loss is reported at its first place, however many screens come before or after") {
  std::string text;
  for (int line = 0; line < 10'000; ++line) text += line < 6000 ? "ok\n" : "o🦓\n";
  const std::string all = transcript({{"t", text}}, {}, 3);
  CHECK_THAT(all,
             has("\n6000 6F 6B\n6001 6F 3F\n") && has("\n10000 6F 3F\nt:6001:2: warning: U+1F993"));
  CHECK(all.find("warning") == all.rfind("warning"));
}

}  // namespace
}  // namespace lcdglyph::detail
