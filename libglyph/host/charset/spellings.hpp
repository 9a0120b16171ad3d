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
  /// Characters that are there only because the ROM has them. They show as it has them.
  std::set<char32_t> rom_only;
};

/// The wanted characters, and all else that it takes to read their spellings.
/// With `whole_rom`, also whatever else the ROM has a code for.
Repertoire repertoire_of(std::set<char32_t> wanted, Spellings spellings, const Rom& rom,
                         bool whole_rom);

}  // namespace lcdglyph::detail
