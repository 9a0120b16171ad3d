#include "host/unicode/character.hpp"

#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <algorithm>

#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

int property(char32_t character, UProperty which) {
  return u_getIntPropertyValue(static_cast<UChar32>(character), which);
}

bool in_category(char32_t character, std::uint32_t mask) {
  return (U_GET_GC_MASK(static_cast<UChar32>(character)) & mask) != 0;
}

std::u32string normalized(std::string (*form)(std::string_view), std::u32string_view text) {
  return to_utf32(form(to_utf8(text)));
}

}  // namespace

bool is_visible(char32_t character) {
  return !in_category(character, U_GC_C_MASK | U_GC_Z_MASK | U_GC_M_MASK);
}

bool is_control(char32_t character) { return u_iscntrl(static_cast<UChar32>(character)) != 0; }
bool is_mark(char32_t character) { return in_category(character, U_GC_M_MASK); }

bool is_printable(char32_t character) {
  return !in_category(character, U_GC_CC_MASK | U_GC_CS_MASK | U_GC_CN_MASK);
}

bool is_ignorable(char32_t character) {
  return property(character, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0;
}

std::size_t terminal_width(std::string_view text) {
  std::size_t columns = 0;
  for (const char32_t character : to_utf32(text)) {
    if (in_category(character, U_GC_MN_MASK)) continue;
    const int width = property(character, UCHAR_EAST_ASIAN_WIDTH);
    columns += width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
  }
  return columns;
}

bool is_zero_width(char32_t character) {
  return is_accent(character) || is_ignorable(character) ||
         property(character, UCHAR_EMOJI_MODIFIER) != 0;
}

bool is_accent(char32_t character) {
  return in_category(character, U_GC_MN_MASK | U_GC_ME_MASK) && !is_ignorable(character);
}

bool is_space(char32_t character) {
  return character == U'\t' || in_category(character, U_GC_Z_MASK);
}

bool is_letter(char32_t character) { return in_category(character, U_GC_L_MASK); }
bool is_lower_case(char32_t character) { return in_category(character, U_GC_LL_MASK); }
bool is_upper_case(char32_t character) { return in_category(character, U_GC_LU_MASK); }

bool is_half_width(char32_t character) {
  return property(character, UCHAR_DECOMPOSITION_TYPE) == U_DT_NARROW;
}

bool is_decimal_digit(char32_t character) { return in_category(character, U_GC_ND_MASK); }

bool is_symbol(char32_t character) {
  return in_category(character, U_GC_SM_MASK | U_GC_SO_MASK | U_GC_CO_MASK);
}

bool is_mark_above(char32_t mark) {
  constexpr int above = 230;
  return property(mark, UCHAR_CANONICAL_COMBINING_CLASS) == above;
}

bool is_mark_below(char32_t mark) {
  constexpr int attached_below = 202;
  constexpr int below = 220;
  const int place = property(mark, UCHAR_CANONICAL_COMBINING_CLASS);
  return place == below || place == attached_below;
}

std::u32string decomposed(char32_t character) { return normalized(nfd, {&character, 1}); }
char32_t mirror_image(char32_t character) { return u_charMirror(static_cast<UChar32>(character)); }

bool needs_shaping(char32_t character) {
  const int direction = property(character, UCHAR_BIDI_CLASS);
  return is_letter(character) &&
         (direction == U_RIGHT_TO_LEFT || direction == U_RIGHT_TO_LEFT_ARABIC ||
          property(character, UCHAR_JOINING_TYPE) != U_JT_NON_JOINING ||
          property(character, UCHAR_INDIC_SYLLABIC_CATEGORY) != U_INSC_OTHER);
}

bool is_unspaced(char32_t character) {
  return property(character, UCHAR_LINE_BREAK) == U_LB_COMPLEX_CONTEXT;
}

bool is_private_use(char32_t character) { return in_category(character, U_GC_CO_MASK); }
char32_t ascii_digit(char32_t digit) {
  return U'0' + u_charDigitValue(static_cast<UChar32>(digit));
}

std::string script_name(char32_t character) {
  return uscript_getName(static_cast<UScriptCode>(property(character, UCHAR_SCRIPT)));
}

char32_t usual_form(char32_t character) {
  const int kind = property(character, UCHAR_DECOMPOSITION_TYPE);
  if (kind != U_DT_WIDE && kind != U_DT_NARROW && kind != U_DT_CANONICAL) return character;
  const std::u32string usual = normalized(kind == U_DT_CANONICAL ? nfc : nfkc, {&character, 1});
  return usual.size() == 1 ? usual.front() : character;
}

char32_t lower_case(char32_t character) { return u_tolower(static_cast<UChar32>(character)); }
char32_t upper_case(char32_t character) { return u_toupper(static_cast<UChar32>(character)); }

std::vector<Split> splits(char32_t character) {
  const std::u32string parts = decomposed(character);
  std::vector<Split> found;
  for (std::size_t i = 1; i < parts.size() && is_accent(parts[i]); ++i) {
    const std::u32string base = normalized(nfc, std::u32string(parts).erase(i, 1));
    if (base.size() == 1 && normalized(nfd, base + parts[i]) == parts) {
      found.push_back({base.front(), parts[i]});
    }
  }
  constexpr std::u32string_view letter_marks = U"\u0302\u0306\u031B";  // Circumflex, breve, horn.
  std::stable_partition(found.begin(), found.end(), [&](const Split& split) {
    return letter_marks.find(split.mark) == std::u32string_view::npos;
  });
  return found;
}

std::u32string plain_spelling(char32_t character) {
  const int kind = property(character, UCHAR_DECOMPOSITION_TYPE);
  if (kind == U_DT_NONE || kind == U_DT_CANONICAL) return {};
  // Without the space, 1½ would read as 11/2.
  return (kind == U_DT_FRACTION ? U" " : U"") + normalized(nfkc, {&character, 1});
}

}  // namespace lcdglyph::detail
