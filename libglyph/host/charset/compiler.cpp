#include "host/charset/compiler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <lcdglyph/rules.hpp>
#include <limits>
#include <numeric>
#include <tuple>

#include "host/charset/ordered.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {

class CompiledCharset::Builder {
 public:
  Builder(Ladders& ladders, Repertoire repertoire, CompiledCharset& out)
      : ladders_(ladders), repertoire_(std::move(repertoire)), out_(out) {}

  void build() {
    out_.compositions_ = repertoire_.compositions;
    for (const table::Composition& each : out_.compositions_) marks_.insert(each.mark);
    mark_plain_ascii();
    token_without_slot(U'\uFFFD', ladders_.missing(), 0);
    add_contenders();
    add_runs();
    add_capitals();
    fill_in_charset();
    spell_ahead();
  }

 private:
  const Ladder& ladder_of(char32_t character) {
    if (!repertoire_.rom_only.contains(character)) return ladders_.of(character);
    return rom_only_.try_emplace(character, ladders_.rom_only(character)).first->second;
  }

  void mark_plain_ascii() {
    for (std::uint8_t code = ' '; code <= '~'; ++code) {
      const char32_t character = code;
      const bool in_place = ladders_.rom().code_of({&character, 1}, ladders_.cell()).has_value();
      if (!in_place || marks_.contains(code)) continue;
      const Ladder& ladder = ladders_.of(character);
      if (ladder.how == How::rom && ladder.codes == Codes{code}) {
        out_.charset_.plain[code % 16] |= 1 << (code / 16);
        repertoire_.characters.erase(character);
      } else {
        repertoire_.characters.insert(character);
        repertoire_.rom_only.erase(character);
      }
    }
  }

  /// Characters with equal ladders share a record, and so a slot.
  void add_contenders() {
    std::vector<char32_t> contenders;
    for (const char32_t character : repertoire_.characters) {
      const Ladder& ladder = ladder_of(character);
      if (ladder.pattern && contender_index_.emplace(ladder, contenders.size()).second) {
        contenders.push_back(character);
      }
    }
    // Code point order makes the longest runs, but a stand-in must be within a byte's reach.
    if (!stand_ins_are_in_reach(contenders)) gather_families(contenders);
    for (const char32_t character : contenders) {
      const Ladder& ladder = ladders_.of(character);
      table::Glyph glyph{nullptr, ladder.codes.front(), ladder.harm, {}, ladder.traits};
      std::int8_t* next = glyph.stand_ins;
      for (const int distance : stand_in_distances(character)) {
        if (in_reach(distance)) *next++ = static_cast<std::int8_t>(distance);
      }
      add_glyph(glyph, {character, ladder.pattern});
    }
  }

  static bool in_reach(int distance) {
    return std::abs(distance) <= std::numeric_limits<std::int8_t>::max();
  }

  std::vector<int> stand_in_distances(char32_t character) {
    const Ladder& ladder = ladders_.of(character);
    const int own = contender_index_.at(ladder);
    std::vector<int> distances;
    for (const char32_t stand_in : ladder.stand_ins) {
      const auto other = contender_index_.find(ladders_.of(stand_in));
      if (other != contender_index_.end() && other->second != own) {
        distances.push_back(other->second - own);
      }
    }
    return distances;
  }

  bool stand_ins_are_in_reach(const std::vector<char32_t>& contenders) {
    return std::all_of(contenders.begin(), contenders.end(), [&](char32_t character) {
      const std::vector<int> distances = stand_in_distances(character);
      return std::all_of(distances.begin(), distances.end(), in_reach);
    });
  }

  /// Reorders the contenders so that those which lend to each other are neighbours.
  void gather_families(std::vector<char32_t>& contenders) {
    std::vector<int> parent(contenders.size());
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&](int index) {
      while (parent[index] != index) index = parent[index];
      return index;
    };
    for (int i = 0; i < std::ssize(contenders); ++i) {
      for (const int distance : stand_in_distances(contenders[i])) {
        parent[root(i + distance)] = root(i);
      }
    }
    std::vector<std::pair<int, char32_t>> by_family;
    for (const char32_t each : contenders) by_family.emplace_back(root(by_family.size()), each);
    std::sort(by_family.begin(), by_family.end());
    for (int i = 0; i < std::ssize(contenders); ++i) {
      contenders[i] = by_family[i].second;
      contender_index_[ladders_.of(contenders[i])] = i;
    }
  }

  table::Token add_glyph(const table::Glyph& glyph, const GlyphOrigin& origin) {
    if (table::glyph(out_.glyphs_.size()) == table::first_sequence) {
      throw Error(fmt::format("the text needs more than the limit of {} different glyphs",
                              out_.glyphs_.size()));
    }
    out_.glyphs_.push_back(glyph);
    out_.origins_.push_back(origin);
    out_.origins_.back().character = unordered(origin.character);
    return table::glyph(out_.glyphs_.size() - 1);
  }

  /// An exact code needs no record, unless the rules for capitals cannot tell what letter it is.
  bool is_bare_code(const Ladder& ladder) const {
    if (ladder.harm != 0 || ladder.capital != 0) return false;
    return ladders_.letter_case() == Case::typed || (ladder.traits & table::trait::letter) == 0 ||
           ladder.codes.front() < 0x80;
  }

  /// A degraded cell has a record even if it wants no slot, so that firmware can tell.
  table::Token token_without_slot(char32_t character, const Ladder& ladder, std::size_t cell) {
    const std::uint8_t code = ladder.codes[cell];
    if (is_bare_code(ladder)) return code;
    const auto [entry, is_new] = slotless_tokens_.try_emplace(
        {code, ladder.harm, ladder.traits, ladder.capital, ladder.capital != 0 ? cell : 0});
    if (is_new) {
      entry->second =
          add_glyph({nullptr, code, ladder.harm, {}, ladder.traits}, {character, std::nullopt});
    }
    return entry->second;
  }

  std::vector<table::Token> tokens_of(char32_t character) {
    if (repertoire_.rom_pairs.contains(character)) return {repertoire_.rom_pairs.at(character)};
    const Ladder& ladder = ladder_of(character);
    if (ladder.harm == 0 && ladder.how != How::rom) {
      out_.unseen_rungs_.resize(std::max<std::size_t>(out_.unseen_rungs_.size(), character + 1));
      out_.unseen_rungs_[character] = ladder.how;
    }
    if (ladder.pattern) return {table::glyph(1 + contender_index_.at(ladder))};
    std::vector<table::Token> tokens;
    for (const char32_t part : ladder.parts)
      std::ranges::copy(tokens_of(part), std::back_inserter(tokens));
    if (!tokens.empty()) return tokens;
    for (std::size_t cell = 0; cell < ladder.codes.size(); ++cell) {
      tokens.push_back(token_without_slot(character, ladder, cell));
    }
    return tokens;
  }

  std::uint16_t value_of(char32_t character) {
    const std::vector<table::Token> tokens = tokens_of(character);
    if (tokens.size() == 1 && !marks_.contains(character)) return tokens.front();
    const auto [entry, is_new] = sequence_offsets_.try_emplace(tokens, out_.sequences_.size());
    if (is_new) {
      out_.sequences_.insert(out_.sequences_.end(), tokens.begin(), tokens.end());
      out_.sequences_.push_back(0);
    }
    constexpr std::size_t most_cells = 0x10000 - table::first_sequence;
    if (out_.sequences_.size() > most_cells) {
      throw Error(fmt::format("the text's substitutes pass the limit of {} cells", most_cells));
    }
    return table::sequence(entry->second);
  }

  void add_runs() {
    std::vector<RunEntry> entries;
    for (const char32_t character : repertoire_.characters) {
      const std::uint16_t value = value_of(character);
      if (value != table::glyph(0)) entries.push_back({character, value});
    }
    out_.runs_ = pack_runs(entries);
  }

  /// The table reaches from the first glyph that changes to the last.
  void add_capitals() {
    std::map<table::Token, table::Token> changes;
    for (const char32_t character : repertoire_.characters) {
      const char32_t capital = ladder_of(character).capital;
      if (capital == 0) continue;
      const std::vector<table::Token> typed = tokens_of(character);
      const std::vector<table::Token> capitals = tokens_of(capital);
      for (std::size_t cell = 0; cell < typed.size(); ++cell) {
        changes[typed[cell]] = capitals[cell];
        out_.origins_[typed[cell] - table::first_glyph].capital_rung =
            ladder_of(capital).how == How::twin ? How::twin : How::rom;
      }
    }
    if (changes.empty()) return;
    out_.capitals_.first = changes.begin()->first;
    for (table::Token token = changes.begin()->first; token <= changes.rbegin()->first; ++token) {
      out_.capital_tokens_.push_back(changes.contains(token) ? changes.at(token) : token);
    }
  }

  table::Rules rules() const {
    const bool symbols = out_.has_symbols();
    if (ladders_.letter_case() != Case::typed) {
      return symbols ? table::rules<true, true> : table::rules<true, false>;
    }
    return symbols ? table::rules<false, true> : nullptr;
  }

  void fill_in_charset() {
    for (std::size_t i = 0; i < out_.glyphs_.size(); ++i) {
      const std::optional<Pattern>& pattern = out_.origins_[i].pattern;
      if (pattern) out_.glyphs_[i].dots = pattern->rows().data();
    }
    Charset& charset = out_.charset_;
    charset.cell = ladders_.cell();
    charset.slots = ladders_.slots();
    charset.runs = out_.runs_.runs.data();
    charset.run_count = out_.runs_.runs.size();
    charset.glyphs = out_.glyphs_.data();
    charset.glyph_count = out_.glyphs_.size();
    charset.sequences = out_.sequences_.data();
    charset.compositions = out_.compositions_.data();
    charset.composition_count = out_.compositions_.size();
    charset.page = ladders_.rom().page;
    charset.lists = out_.runs_.lists.data();
    charset.rules = rules();
    if (ladders_.letter_case() == Case::typed) return;
    out_.capitals_.count = out_.capital_tokens_.size();
    out_.capitals_.tokens = out_.capital_tokens_.data();
    out_.capitals_.is_clean = ladders_.letter_case() == Case::automatic ? table::is_clean : nullptr;
    charset.capitals = &out_.capitals_;
  }

  void spell_ahead() {
    for (char32_t ascii = U' '; ascii <= U'~'; ++ascii) repertoire_.characters.insert(ascii);
    for (const char32_t character : repertoire_.characters) {
      if (character > 0xFFFF || marks_.contains(character)) continue;
      const Spelling spelling = look_up(out_.charset_, {static_cast<std::uint16_t>(character), 0});
      out_.spelt_.resize(character + 1);
      out_.spelt_[character] = {spelling, spelling.width(out_.charset_),
                                out_.best_rung(to_utf8(character))};
    }
  }

  Ladders& ladders_;
  Repertoire repertoire_;
  CompiledCharset& out_;
  std::set<char32_t> marks_;
  std::map<Ladder, int> contender_index_;
  std::map<char32_t, Ladder> rom_only_;
  /// By code, harm, traits, and the capital and which cell of it.
  std::map<std::tuple<int, int, int, char32_t, std::size_t>, table::Token> slotless_tokens_;
  std::map<std::vector<table::Token>, std::size_t> sequence_offsets_;
};

CompiledCharset::CompiledCharset(Ladders& ladders, std::set<char32_t> wanted, Spellings spellings) {
  for (const char32_t character : std::set(wanted)) {
    const Ladder& ladder = ladders.of(character);
    if (ladder.capital != 0) wanted.insert(ladder.capital);
    wanted.insert(ladder.parts.begin(), ladder.parts.end());
  }
  Builder(ladders,
          repertoire_of(std::move(wanted), spellings, ladders.rom(), ladders.options().whole_rom),
          *this)
      .build();
}

CompiledCharset::CompiledCharset(Ladders& ladders, std::string_view text)
    : CompiledCharset(ladders, characters_of(text), Spellings::composed) {}

bool CompiledCharset::has_symbols() const {
  return std::ranges::any_of(
      glyphs_, [](const Glyph& glyph) { return glyph.dots != nullptr && glyph.harm == 0; });
}

How CompiledCharset::best_rung(std::string_view cluster) const {
  Speller speller;
  How best = How::rom;
  for (std::size_t offset = 0; offset < cluster.size();) {
    const bool is_first = offset == 0;
    const char32_t character = next_character(cluster, offset);
    const CodePoint parts{static_cast<std::uint16_t>(character),
                          static_cast<std::uint8_t>(character >> 16)};
    const bool is_alone = is_first && offset == cluster.size();
    const bool joined = !is_alone && speller.spell(charset_, parts).taken_back != 0;
    const How rung = character < unseen_rungs_.size() ? unseen_rungs_[character] : How::rom;
    if (joined) {
      best = How::rom;
    } else if (is_first || rung > How::twin) {
      best = std::max(best, rung);
    }
  }
  return best;
}

DotTable CompiledCharset::dot_table() const {
  // The glyphs that have patterns all follow glyph 0.
  std::vector<Pattern> patterns;
  for (const GlyphOrigin& origin : origins_) {
    if (origin.pattern) patterns.push_back(*origin.pattern);
  }
  DotTable table = pack_dots(patterns);
  for (DotTable::Entry& entry : table.entries) ++entry.pattern;
  return table;
}

std::size_t CompiledCharset::flash_bytes() const {
  constexpr std::size_t pointer_bytes = 2;
  constexpr std::size_t charset_bytes = 3 + sizeof charset_.plain + 7 * pointer_bytes + 3 * 2;
  constexpr std::size_t glyph_bytes = pointer_bytes + 3 + table::stand_in_count;
  constexpr std::size_t capitals_bytes = 2 * 2 + 2 * pointer_bytes;
  return charset_bytes + dot_table().rows + glyphs_.size() * glyph_bytes +
         runs_.runs.size() * sizeof(table::Run) + runs_.lists.size() +
         (sequences_.size() + capital_tokens_.size()) * sizeof(table::Token) +
         (charset_.capitals != nullptr ? capitals_bytes : 0) +
         compositions_.size() * sizeof(table::Composition);
}

std::set<char32_t> characters_of(std::string_view text) {
  const std::u32string all = to_utf32(text);
  std::set<char32_t> characters(all.begin(), all.end());
  characters.erase(U'\n');
  return characters;
}

}  // namespace lcdglyph::detail
