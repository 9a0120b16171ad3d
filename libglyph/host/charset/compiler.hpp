// The charset compiler: ladders in, the engine's tables out.
#pragma once

#include <lcdglyph/detail/speller.hpp>
#include <set>
#include <span>
#include <string_view>
#include <vector>

#include "host/charset/dot_table.hpp"
#include "host/charset/ladder.hpp"
#include "host/charset/runs.hpp"
#include "host/charset/spellings.hpp"

namespace lcdglyph::detail {

/// Owns the tables that its `Charset` points to.
class CompiledCharset {
 public:
  /// The ASCII that the ROM has in place is always included, as it costs nothing.
  CompiledCharset(Ladders& ladders, std::set<char32_t> wanted, Spellings spellings);

  /// For the characters of one composed text.
  CompiledCharset(Ladders& ladders, std::string_view text);

  CompiledCharset(const CompiledCharset&) = delete;
  CompiledCharset& operator=(const CompiledCharset&) = delete;

  const Charset& charset() const { return charset_; }
  const std::vector<table::Token>& sequences() const { return sequences_; }
  const std::vector<std::uint8_t>& lists() const { return runs_.lists; }

  /// Whether it has letters that are exact without a slot, but better with one.
  bool has_symbols() const;

  /// What a record of `Charset::glyphs` stands for.
  struct GlyphOrigin {
    char32_t character;  ///< The first of those that share the record.
    std::optional<Pattern> pattern;
    How capital_rung = How::rom;  ///< `twin` if the ROM has its capital under another name.
  };
  const GlyphOrigin& origin(const table::Glyph& glyph) const {
    return origins_[&glyph - glyphs_.data()];
  }

  /// The best rung that a character with its marks can have, as far as the engine cannot tell:
  /// `twin` rather than `rom`, or `similar` where an accent has no letter to join.
  How best_rung(std::string_view cluster) const;

  /// What the engine makes of a character that never joins the one before it.
  struct Spelt {
    Spelling spelling;
    std::uint8_t width = 0;  ///< Zero for any other character.
    How best_rung = How::rom;
  };

  /// Found ahead of time, as a text has the same few characters over and over.
  Spelt spelt(std::size_t character) const {
    return character < spelt_.size() ? spelt_[character] : Spelt();
  }

  /// How a header stores the patterns. They are numbered as their glyphs are.
  DotTable dot_table() const;

  /// The size of the tables on AVR, where nothing is padded and a pointer is two bytes.
  std::size_t flash_bytes() const;

 private:
  class Builder;

  Charset charset_{};
  PackedRuns runs_;
  std::vector<table::Glyph> glyphs_;
  std::vector<GlyphOrigin> origins_;
  std::vector<table::Token> sequences_;
  std::vector<table::Composition> compositions_;
  std::vector<table::Token> capital_tokens_;
  table::Capitals capitals_{};
  /// By code point: the rung of a character that does no harm, which the engine takes for `rom`.
  std::vector<How> unseen_rungs_;
  std::vector<Spelt> spelt_;  ///< By code point, in plane 0.
};

/// The code points of a text, without line feeds.
std::set<char32_t> characters_of(std::string_view text);

}  // namespace lcdglyph::detail
