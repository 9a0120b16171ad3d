// best_rom TEXT PICTURE.png: finds the ROM on which a line needs the fewest slots, and draws it.
#include <fstream>
#include <iostream>
#include <lcdglyph/host.hpp>

namespace host = lcdglyph::host;

int main(int argc, char** argv) try {
  if (argc != 3) throw lcdglyph::Error("give a line of text, and a name for its picture");
  const std::string text = argv[1];

  host::Display best;
  std::optional<host::Frame> best_frame;
  for (const std::string& rom : host::rom_names()) {
    const auto [frames, losses] = host::encode(text, {.rom = rom});
    if (!losses.empty()) continue;
    if (best_frame && best_frame->cgram.size() <= frames.at(0).cgram.size()) continue;
    best.rom = rom;
    best_frame = frames.at(0);
  }
  if (!best_frame) throw lcdglyph::Error("no ROM shows that exactly");

  std::cout << best.rom << " shows " << host::decode_frames({*best_frame}, best).value << '\n';
  for (const host::Upload& upload : best_frame->cgram) {
    const host::NamedPattern slot{"slot" + std::to_string(upload.code), {best.cell, upload.rows}};
    std::cout << host::write_patterns({slot}, "hex");
  }
  std::ofstream(argv[2], std::ios::binary) << host::preview("png", text, best).value;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
