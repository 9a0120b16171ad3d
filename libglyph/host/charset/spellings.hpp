// The other ways in which a text may spell the characters of a charset.
#pragma once

#include <lcdglyph/charset.hpp>
#include <map>
#include <set>
#include <vector>

#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

/// Which text a charset is for.
enum class Spellings {
  composed,  ///< Text that passed through the tool, which composes it.
  any,       ///< Text that arrives at run time: decomposed and half-width forms too.
};

struct Repertoire {
  std::set<char32_t> characters;
  std::vector<table::Composition> compositions;
  /// Where one ROM glyph is two code points, such as x̄, they compose to a noncharacter.
  std::map<char32_t, std::uint8_t> rom_pairs;
};

/// The wanted characters, and all else that it takes to read their spellings.
Repertoire repertoire_of(std::set<char32_t> wanted, Spellings spellings, const Rom& rom);

}  // namespace lcdglyph::detail
