#include "host/image/picture.hpp"

#include "host/image/binary.hpp"
#include "host/image/container.hpp"
#include "host/image/drawing.hpp"
#include "host/image/tiles.hpp"
#include "host/system/input.hpp"
#include "support/catch.hpp"
#include "support/paths.hpp"

namespace lcdglyph::detail {
namespace {

using namespace drawing;
using namespace std::string_literals;

std::string big(std::uint32_t value, int size = 4) {
  return number_bytes(value, size, Endian::big);
}
std::string little(std::uint32_t value, int size = 4) {
  return number_bytes(value, size, Endian::little);
}

std::string raw(std::string_view hex_text) {
  const auto bytes = hex(hex_text);
  return {bytes.begin(), bytes.end()};
}

/// A zlib stream of one stored block.
std::string stored(const std::string& data) {
  std::uint32_t low = 1;
  std::uint32_t high = 0;
  for (const unsigned char byte : data) high = (high + (low = (low + byte) % 65521)) % 65521;
  return raw("78 01 01") + little(data.size(), 2) + little(~data.size(), 2) + data +
         big(high << 16 | low);
}

struct PngKind {
  int colour_type;
  int depth;
  std::vector<int> ink;  ///< A pixel's samples.
  std::vector<int> ground;
  std::string chunks;
};

std::string png_start(Extent size, int depth, int colour_type, bool interlaced = false) {
  return "\x89PNG\r\n\x1A\n" +
         png_chunk("IHDR", big(size.width) + big(size.height) + big(depth, 1) +
                               big(colour_type, 1) + big(interlaced ? 1 : 0, 3));
}

std::string png_row(const Pattern& pattern, const PngKind& kind, int y, int left, int step) {
  std::string row(1, '\0');
  int bits = 0;
  for (int x = left; x < cell_width; x += step) {
    for (const int sample : pattern.dot(x, y) ? kind.ink : kind.ground) {
      for (int bit = kind.depth - 1; bit >= 0; --bit, ++bits) {
        if (bits % 8 == 0) row += '\0';
        row.back() |= (sample >> bit & 1) << (7 - bits % 8);
      }
    }
  }
  return row;
}

std::string png_of(const Pattern& pattern, const PngKind& kind, bool interlaced = false) {
  using Passes = std::vector<std::array<int, 4>>;
  const Passes adam7 = {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4},
                        {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
  std::string rows;
  for (const auto& [left, top, across, down] : interlaced ? adam7 : Passes{{0, 0, 1, 1}}) {
    for (int y = top; y < 8; y += down) rows += png_row(pattern, kind, y, left, across);
  }
  return png_start({5, 8}, kind.depth, kind.colour_type, interlaced) + kind.chunks +
         png_chunk("IDAT", stored(rows)) + png_chunk("IEND", "");
}

/// With a Windows header and, below 24 bits, a palette of white and black.
std::string bmp_of(Extent size, int depth, int compression, const std::string& pixels) {
  const std::string palette = depth < 24 ? raw("FF FF FF 00 00 00 00 00") : "";
  const int start = 54 + palette.size();
  return "BM" + little(start + pixels.size()) + little(0) + little(start) + little(40) +
         little(size.width) + little(size.height) + little(1, 2) + little(depth, 2) +
         little(compression) + std::string(12, '\0') + little(palette.size() / 4) + little(0) +
         palette + pixels;
}

/// 16x8 and white, with its top left quarter black.
std::string corner_jpeg() { return read_bytes(source_dir() / "tests/host/image/corner.jpg"); }

Pattern pattern_in(const std::string& file) {
  Diagnostics warnings;
  return cut_tiles(decode_picture(file, "p"), {}, {"p"}, warnings).patterns.at(0);
}

TEST_CASE("every kind of PNG gives the same dots") {
  const std::string palette = png_chunk("PLTE", raw("FF FF FF 00 00 80"));
  std::vector<PngKind> kinds;
  for (const int depth : {1, 2, 4, 8, 16}) {
    const int full = (1 << depth) - 1;
    kinds.push_back({0, depth, {0}, {full}});
    kinds.push_back({0, depth, {full}, {0}, png_chunk("tRNS", big(0, 2))});
    if (depth <= 8) kinds.push_back({3, depth, {1}, {0}, palette});
    if (depth < 8) continue;
    kinds.push_back({2, depth, {full, 0, 0}, {full, full, full}});
    kinds.push_back({2, depth, {full, full, 0}, {0, 0, 0}, png_chunk("tRNS", std::string(6, 0))});
    kinds.push_back({4, depth, {full, full}, {full, 0}});
    kinds.push_back({6, depth, {0, 0, 0, full}, {0, 0, 0, 0}});
  }
  for (const PngKind& kind : kinds) {
    CAPTURE(kind.colour_type, kind.depth);
    CHECK(pattern_in(png_of(flag(), kind)) == flag());
    CHECK(pattern_in(png_of(flag(), kind, true)) == flag());
  }
}

TEST_CASE("transparent black is ground, in a palette as in RGBA") {
  const std::string chunks = png_chunk("PLTE", std::string(6, '\0')) + png_chunk("tRNS", "\0"s);
  const Pattern expected(Cell::dots_5x8, hex("10 00 00 00 00 00 00 00"));
  CHECK(pattern_in(png_of(speck(), {3, 8, {1}, {0}, chunks})) == expected);
  CHECK(pattern_in(png_of(speck(), {6, 8, {0, 0, 0, 255}, {0, 0, 0, 0}})) == expected);
}

TEST_CASE("a picture that was written reads back") {
  const Picture picture = drawn(flag(), {.ink = {1, 2, 3, 200}, .ground = clear, .scale = 3});
  CHECK(decode_picture(to_png(picture), "p") == picture);
}

TEST_CASE("a BMP in true colour may have a colour table, or any version of the header") {
  const auto [header_bytes, between] =
      GENERATE(table<int, int>({{40, 1200}, {40, 2}, {52, 0}, {56, 0}, {124, 16}}));
  std::string file = bmp_of({2, 1}, 24, 0, raw("01 02 03 04 05 06 00 00"));
  file.insert(54, header_bytes - 40 + between, '\0');
  file.replace(10, 8, little(14 + header_bytes + between) + little(header_bytes));
  CHECK(decode_picture(file, "p").values() == std::vector<Colour>{{3, 2, 1}, {6, 5, 4}});
}

TEST_CASE("a BMP is read from the bottom or the top, plain or run-length coded") {
  Picture expected(5, 2, white);
  expected.fill(0, 0, 2, 1, black);
  expected.at(4, 1) = black;
  const std::string file =
      GENERATE(bmp_of({5, 2}, 1, 0, raw("08 00 00 00 C0 00 00 00")),
               bmp_of({5, -2}, 1, 0, raw("C0 00 00 00 08 00 00 00")),
               bmp_of({5, 2}, 8, 1, raw("00 05 00 00 00 00 01 00 00 00 02 01 03 00 00 01")),
               bmp_of({5, 2}, 4, 2, raw("00 02 04 00 01 10 00 00 00 03 11 00 00 01")));
  CHECK(decode_picture(file, "p") == expected);
}

TEST_CASE("a JPEG is turned as its EXIF block says") {
  // Where the stored top left corner is seen, for orientations 1 to 8.
  const std::array<std::string, 8> corners = {"top left",     "top right",  "bottom right",
                                              "bottom left",  "top left",   "top right",
                                              "bottom right", "bottom left"};
  for (int orientation = 1; orientation <= 8; ++orientation) {
    const auto number = orientation % 2 == 0 ? big : little;
    const std::string exif = "Exif\0\0"s + (orientation % 2 == 0 ? "MM" : "II") + number(42, 2) +
                             number(8, 4) + number(1, 2) + number(0x112, 2) + number(3, 2) +
                             number(1, 4) + number(orientation, 2) + std::string(6, '\0');
    const std::string file = corner_jpeg().insert(2, "\xFF\xE1" + big(exif.size() + 2, 2) + exif);
    const Picture picture = decode_picture(file, "p");
    CAPTURE(orientation);
    CHECK(picture.extent() == (orientation <= 4 ? Extent{16, 8} : Extent{8, 16}));
    const std::string& corner = corners[orientation - 1];
    CHECK(luma(picture.at(corner.ends_with("left") ? 0 : picture.width() - 1,
                          corner.starts_with("top") ? 0 : picture.height() - 1)) < 32);
  }
}

TEST_CASE("a file that is cut short anywhere is refused") {
  const std::string file =
      GENERATE(to_png(drawn(heart())), corner_jpeg(), bmp_of({1, 2}, 24, 0, std::string(8, '\0')),
               bmp_of({5, 1}, 8, 1, raw("05 01 00 01")));
  CHECK_NOTHROW(decode_picture(file, "p"));
  for (std::size_t size = 0; size < file.size(); ++size) {
    CHECK_THROWS_AS(decode_picture(file.substr(0, size), "p"), Error);
  }
}

TEST_CASE("a PNG with any byte changed is refused") {
  const std::string file = png_of(heart(), {0, 1, {0}, {1}});
  for (std::size_t at = 0; at < file.size(); ++at) {
    std::string changed = file;
    changed[at] ^= 0x10;
    CHECK_THROWS_AS(decode_picture(changed, "p"), Error);
  }
}

TEST_CASE("a JPEG whose Huffman table claims too many codes is refused") {
  std::string file = corner_jpeg();
  file.replace(file.find("\xFF\xC4") + 5, 2, "\xFE\xFE");
  CHECK_THROWS_WITH(decode_picture(file, "p"), has("a bad Huffman table"));
}

TEST_CASE("a picture over the limits is refused before it is decoded") {
  const auto claiming = [](Extent size) { return png_start(size, 8, 6) + png_chunk("IEND", ""); };
  CHECK_THROWS_WITH(decode_picture(claiming({16385, 1}), "p"), has("limit of 16384 pixels a side"));
  CHECK_THROWS_WITH(decode_picture(claiming({6000, 6000}), "p"), has("limit of 25 million"));
  CHECK_THROWS_WITH(decode_picture(bmp_of({9000, 9000}, 8, 1, raw("00 01")), "p"),
                    has("limit of 25 million"));
}

TEST_CASE("a small PNG cannot inflate to more than its size calls for") {
  // One block of fixed codes: a zero, then "258 more of the same" over and over.
  std::string bits =
      "110"
      "00110000";
  for (int i = 0; i < 20'000; ++i)
    bits +=
        "11000101"
        "00000";
  bits += "0000000";
  std::string stream = raw("78 01") + std::string(bits.size() / 8 + 5, '\0');
  for (std::size_t i = 0; i < bits.size(); ++i) stream[2 + i / 8] |= (bits[i] - '0') << i % 8;
  const std::string file =
      png_start({5, 8}, 8, 0) + png_chunk("IDAT", stream) + png_chunk("IEND", "");
  CHECK_THROWS_WITH(decode_picture(file, "p"), has("more data than 5x8 pixels hold"));
}

TEST_CASE("a file of another type is named") {
  CHECK_THROWS_WITH(decode_picture("GIF89a..", "a.png"),
                    has("a.png: error: this is a GIF picture"));
  CHECK_THROWS_WITH(decode_picture("RIFF....WEBPVP8 ", "p"), has("a WebP picture"));
  CHECK_THROWS_WITH(decode_picture("<?xml?>\n<svg>", "p"), has("an SVG picture"));
  CHECK_THROWS_WITH(decode_picture("BMW parts, a long list", "p"), has("not a PNG, BMP or JPEG"));
  CHECK_THROWS_WITH(decode_picture("", "p"), has("the file is empty"));
}

}  // namespace
}  // namespace lcdglyph::detail
