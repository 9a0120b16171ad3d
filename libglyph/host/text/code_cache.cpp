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

CodeCache::Progress CodeCache::spell_known(std::string_view text) {
  scratch_.resize(std::max(scratch_.size(), text.size() * sizeof(Entry)));
  const Entry* const entries = entries_.data();
  const auto* const begin = reinterpret_cast<const std::uint8_t*>(text.data());
  const std::uint8_t* in = begin;
  std::uint8_t* out = scratch_.data();
  for (const std::uint8_t* const end = begin + text.size(); in != end;) {
    unsigned character = *in;
    int size = 1;
    if (character >= 0x80) {
      if (character >= 0xF0) break;
      size = character >= 0xE0 ? 3 : 2;
      character = (character & 0x1F) << 6 | (in[1] & 0x3F);
      if (size == 3) character = character << 6 | (in[2] & 0x3F);
    }
    const Entry& entry = entries[character];
    const std::uint8_t count = entry.count;
    if (count == 0) break;
    std::memcpy(out, &entry, sizeof entry);
    out += count;
    in += size;
  }
  return {static_cast<std::size_t>(in - begin), static_cast<std::size_t>(out - scratch_.data())};
}

bool CodeCache::take_known_lines(std::string_view& text, Codes& codes) {
  const Progress known = spell_known(text);
  const std::size_t whole_lines = text.substr(0, known.bytes).rfind('\n') + 1;
  if (whole_lines == 0) return false;
  codes.assign(scratch_.data(), scratch_.data() + known.codes);
  const Progress unfinished = spell_known(text.substr(whole_lines, known.bytes - whole_lines));
  codes.resize(known.codes - unfinished.codes - 1);  // And without the last line feed.
  text.remove_prefix(whole_lines);
  return true;
}

}  // namespace lcdglyph::detail
