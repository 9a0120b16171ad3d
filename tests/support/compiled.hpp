// A charset compiled on the spot, for tests of what reads one.
#pragma once

#include <random>
#include <string>

#include "host/charset/compiler.hpp"

namespace lcdglyph::detail {

/// Takes decomposed text too, as a generated charset does.
struct Compiled {
  Compiled(const LadderOptions& options, std::string_view characters)
      : ladders(options), tables(ladders, characters_of(characters), Spellings::any) {}
  Compiled(const std::string& rom, std::string_view characters)
      : Compiled(LadderOptions{load_rom(rom)}, characters) {}

  const Charset& charset() const { return tables.charset(); }

  Ladders ladders;
  CompiledCharset tables;
};

/// `length` characters drawn from `alphabet`, the earlier ones more often, as in real text.
std::string random_text(std::mt19937& random, std::u32string_view alphabet, int length);

}  // namespace lcdglyph::detail
