#include "host/unicode/joining.hpp"

#include <unicode/uchar.h>

#include <algorithm>
#include <map>

#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

/// The two blocks of presentation forms.
constexpr std::pair<char32_t, char32_t> presentation_forms[] = {{0xFB50, 0xFDFF}, {0xFE80, 0xFEFC}};

int joining_type(char32_t character) {
  return u_getIntPropertyValue(static_cast<UChar32>(character), UCHAR_JOINING_TYPE);
}

/// Such as `U_DT_INITIAL`.
int position_of(char32_t form) {
  return u_getIntPropertyValue(static_cast<UChar32>(form), UCHAR_DECOMPOSITION_TYPE);
}

bool joins_previous(char32_t character) {
  const int type = joining_type(character);
  return type == U_JT_DUAL_JOINING || type == U_JT_JOIN_CAUSING || type == U_JT_RIGHT_JOINING;
}

bool joins_next(char32_t character) {
  const int type = joining_type(character);
  return type == U_JT_DUAL_JOINING || type == U_JT_JOIN_CAUSING || type == U_JT_LEFT_JOINING;
}

std::optional<char32_t> form_of(const std::u32string& letters, int position) {
  static const auto forms = [] {
    std::map<std::pair<std::u32string, int>, char32_t> found;
    for (const auto& [first, last] : presentation_forms) {
      for (char32_t form = first; form <= last; ++form) {
        found.try_emplace({unjoined(form), position_of(form)}, form);
      }
    }
    return found;
  }();
  const auto form = forms.find({letters, position});
  return form != forms.end() ? std::optional(form->second) : std::nullopt;
}

}  // namespace

std::u32string joined(std::u32string_view word) {
  std::u32string forms(word);
  const auto is_opaque = [](char32_t each) { return joining_type(each) != U_JT_TRANSPARENT; };
  bool after_join = false;
  for (auto letter = std::ranges::find_if(forms, is_opaque); letter != forms.end();) {
    const auto next = std::find_if(letter + 1, forms.end(), is_opaque);
    const bool before_join = next != forms.end() && joins_next(*letter) && joins_previous(*next);
    const int position = after_join ? (before_join ? U_DT_MEDIAL : U_DT_FINAL)
                                    : (before_join ? U_DT_INITIAL : U_DT_ISOLATED);
    *letter = form_of({*letter}, position).value_or(*letter);
    after_join = before_join;
    letter = next;
  }
  return forms;
}

std::optional<char32_t> lam_alef(char32_t first, char32_t second) {
  constexpr char32_t initial_lam = 0xFEDF;
  constexpr char32_t medial_lam = 0xFEE0;
  if (first != initial_lam && first != medial_lam) return std::nullopt;
  const std::u32string alef = unjoined(second);
  if (u_getIntPropertyValue(static_cast<UChar32>(alef.front()), UCHAR_JOINING_GROUP) != U_JG_ALEF) {
    return std::nullopt;
  }
  return form_of(unjoined(first) + alef, first == initial_lam ? U_DT_ISOLATED : U_DT_FINAL);
}

std::u32string unjoined(char32_t form) {
  const int position = position_of(form);
  const bool is_form = position == U_DT_ISOLATED || position == U_DT_INITIAL ||
                       position == U_DT_MEDIAL || position == U_DT_FINAL;
  return is_form ? to_utf32(nfkc(to_utf8(form))) : std::u32string(1, form);
}

char32_t plain_letter(char32_t form) {
  const std::u32string letters = unjoined(form);
  return letters.size() == 1 ? letters.front() : form;
}

bool is_joining(char32_t character) {
  return joining_type(character) != U_JT_JOIN_CAUSING &&
         (joins_previous(character) || joins_next(character));
}

}  // namespace lcdglyph::detail
