#include "host/unicode/bidi.hpp"

#include <unicode/ubidi.h>
#include <unicode/uloc.h>
#include <unicode/unistr.h>

#include <stdexcept>

namespace lcdglyph::detail {
namespace {

/// ICU would start a new paragraph at a control such as U+2029, where a display has only a blank.
icu::UnicodeString one_paragraph(std::u32string_view text) {
  icu::UnicodeString units;
  for (const char32_t each : text) {
    const auto character = static_cast<UChar32>(each);
    const UCharDirection kind = u_charDirection(character);
    units.append(kind == U_BLOCK_SEPARATOR || kind == U_SEGMENT_SEPARATOR ? ' ' : character);
  }
  return units;
}

}  // namespace

bool is_right_to_left(char32_t character) {
  const UCharDirection kind = u_charDirection(static_cast<UChar32>(character));
  return kind == U_RIGHT_TO_LEFT || kind == U_RIGHT_TO_LEFT_ARABIC;
}

bool is_bidi_control(char32_t character) {
  return u_hasBinaryProperty(static_cast<UChar32>(character), UCHAR_BIDI_CONTROL) != 0;
}

bool is_right_to_left_language(const std::string& tag) {
  return !tag.empty() && uloc_isRightToLeft(tag.c_str()) != 0;
}

bool starts_right_to_left(std::u32string_view paragraph) {
  const icu::UnicodeString units = one_paragraph(paragraph);
  return ubidi_getBaseDirection(units.getBuffer(), units.length()) == UBIDI_RTL;
}

std::vector<std::uint8_t> bidi_levels(std::u32string_view paragraph, bool right_to_left) {
  const icu::UnicodeString units = one_paragraph(paragraph);
  const icu::LocalUBiDiPointer bidi(ubidi_open());
  UErrorCode status = U_ZERO_ERROR;
  ubidi_setPara(bidi.getAlias(), units.getBuffer(), units.length(), right_to_left ? 1 : 0, nullptr,
                &status);
  if (U_FAILURE(status)) throw std::runtime_error(u_errorName(status));
  std::vector<std::uint8_t> levels;
  for (std::int32_t unit = 0; unit < units.length(); unit = units.moveIndex32(unit, 1)) {
    levels.push_back(ubidi_getLevelAt(bidi.getAlias(), unit));
  }
  return levels;
}

std::vector<std::int32_t> visual_order(std::span<const std::uint8_t> levels) {
  std::vector<std::int32_t> order(levels.size());
  ubidi_reorderVisual(levels.data(), static_cast<std::int32_t>(levels.size()), order.data());
  return order;
}

}  // namespace lcdglyph::detail
