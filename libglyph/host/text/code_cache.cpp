#include "host/text/code_cache.hpp"

#include <algorithm>
#include <cstring>

#include "host/base/unicode.hpp"
#include "host/charset/character.hpp"

namespace lcdglyph::detail {

CodeCache::CodeCache(const Rom& rom) : joiners_(U"ﾞﾟ"), entries_(0x10000) {
  for (const RomGlyph& glyph : rom.glyphs) {
    if (glyph.text.size() > 1) joiners_ += glyph.text.back();
  }
  entries_['\n'] = {{'\n'}, 1};
}

void CodeCache::learn(const EncodedRow& row) {
  for (const Shown& shown : row.characters) {
    if (length(shown.text) != 1 || shown.width > sizeof(Entry::codes)) continue;
    const char32_t character = to_utf32(shown.text).front();
    if (character >= entries_.size() || entries_[character].count != 0) continue;
    if (is_zero_width(character) || joiners_.find(character) != std::u32string::npos) continue;
    const auto codes = row.codes_of(shown);
    std::copy(codes.begin(), codes.end(), entries_[character].codes.begin());
    entries_[character].count = shown.width;
  }
}

bool CodeCache::take_known_lines(std::string_view& text, Codes& codes) {
  scratch_.resize(std::max(scratch_.size(), text.size() * sizeof(Entry)));
  const Entry* const entries = entries_.data();
  const auto* const begin = reinterpret_cast<const std::uint8_t*>(text.data());
  const auto* const end = begin + text.size();
  const std::uint8_t* in = begin;
  const std::uint8_t* known_end = begin;  // After the last whole line.
  std::uint8_t* out = scratch_.data();
  std::uint8_t* known_out = out;
  while (in != end && *in < 0xF0) {
    unsigned character = *in++;
    if (character >= 0xE0) {
      character = (character & 0x0F) << 12 | (in[0] & 0x3F) << 6 | (in[1] & 0x3F);
      in += 2;
    } else if (character >= 0x80) {
      character = (character & 0x1F) << 6 | (*in++ & 0x3F);
    }
    const Entry entry = entries[character];
    if (entry.count == 0) break;
    std::memcpy(out, &entry, sizeof entry);
    known_out = character == '\n' ? out : known_out;
    known_end = character == '\n' ? in : known_end;
    out += entry.count;
  }
  codes.assign(scratch_.data(), known_out);
  text.remove_prefix(known_end - begin);
  return known_end != begin;
}

}  // namespace lcdglyph::detail
