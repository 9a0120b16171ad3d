#include "host/unicode/encoding.hpp"

#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <map>

#include "host/unicode/character.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

/// How much two neighbours, at least one of them not ASCII, look like part of a word.
int pair_score(char32_t left, char32_t right) {
  if (!is_letter(left) || !is_letter(right)) return is_letter(left) && right > 0x7F ? -1 : 0;
  const auto is_kana = [](char32_t character) { return character >= 0x3041 && character < 0x3100; };
  if (is_kana(left) || is_kana(right)) return 6;  // Two bytes each, and unlikely by chance.
  if (script_name(left) != script_name(right)) return -2;
  if (is_lower_case(left) && is_upper_case(right)) return -2;
  if (script_name(left) == "Latin") return left > 0x7F && right > 0x7F ? -1 : 2;
  // The two Cyrillic code pages swap the cases, so only the letters' frequencies part them.
  constexpr std::u32string_view frequent = U"оеаинтсрвлкмдпу";
  return frequent.find(lower_case(right)) != std::u32string_view::npos ? 3 : 0;
}

int text_score(std::string_view text) {
  int score = 0;
  char32_t previous = U' ';
  for (const char32_t character : to_utf32(text)) {
    if (previous > 0x7F || character > 0x7F) score += pair_score(previous, character);
    if (character > 0x7F && !is_visible(character)) score -= 4;
    previous = character;
  }
  return score;
}

}  // namespace

std::string marked_encoding(std::string_view first_bytes) {
  using namespace std::string_view_literals;
  if (first_bytes.starts_with("\xEF\xBB\xBF")) return "UTF-8";
  if (first_bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (first_bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (first_bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (first_bytes.starts_with("\xFE\xFF")) return "UTF-16BE";

  // The high bytes of UTF-16 in an alphabet are values that other text never holds.
  const std::string_view sample = first_bytes.substr(0, 256);
  std::size_t low_values[2] = {};
  for (std::size_t i = 0; i < sample.size(); ++i) {
    if (static_cast<unsigned char>(sample[i]) < '\t') ++low_values[i % 2];
  }
  const auto [fewer, more] = std::minmax(low_values[0], low_values[1]);
  if (sample.size() % 2 != 0 || more * 3 <= sample.size() || fewer * 4 > more) return "";
  return low_values[1] > low_values[0] ? "UTF-16LE" : "UTF-16BE";
}

std::vector<EncodingGuess> guess_encodings(std::string_view bytes) {
  std::multimap<int, EncodingGuess, std::greater<>> by_score;
  for (const char* encoding : usual_encodings) {
    std::string text;
    if (!Converter(encoding).convert(bytes.substr(0, 4096), false, text)) continue;
    const std::size_t odd =
        std::ranges::find_if(text, [](char byte) { return byte & 0x80; }) - text.begin();
    if (odd == text.size()) continue;
    const std::size_t start = text.find_last_of(" \t\n", odd) + 1;
    const std::string word = text.substr(start, text.find_first_of(" \t\n", odd) - start);
    by_score.emplace(text_score(text), EncodingGuess{encoding, word});
  }
  std::vector<EncodingGuess> guesses;
  for (const auto& [score, guess] : by_score) {
    if (guesses.empty() || (guesses.size() == 1 && guess.word != guesses[0].word))
      guesses.push_back(guess);
  }
  if (guesses.empty()) guesses.push_back({usual_encodings[0], ""});
  return guesses;
}

bool is_known_encoding(const std::string& name) {
  UErrorCode status = U_ZERO_ERROR;
  return name.empty() || icu::LocalUConverterPointer(ucnv_open(name.c_str(), &status)).isValid();
}

Converter::Converter(const std::string& encoding) : handle_(nullptr, ucnv_close) {
  if (encoding.empty() || ucnv_compareNames(encoding.c_str(), "utf-8") == 0) return;
  UErrorCode status = U_ZERO_ERROR;
  handle_.reset(ucnv_open(encoding.c_str(), &status));
  ucnv_setToUCallBack(handle_.get(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
}

bool Converter::convert(std::string_view bytes, bool last, std::string& text) {
  if (!handle_) {
    text += bytes;
    return true;
  }
  const char* next = bytes.empty() ? "" : bytes.data();
  const char* const end = next + bytes.size();
  UErrorCode status = U_ZERO_ERROR;
  do {
    status = U_ZERO_ERROR;
    char16_t block[4096];
    char16_t* filled = block;
    ucnv_toUnicode(handle_.get(), &filled, std::end(block), &next, end, nullptr,
                   static_cast<UBool>(last), &status);
    units_.append(block, filled);
    const std::size_t whole = units_.size() - (!units_.empty() && U16_IS_LEAD(units_.back()));
    icu::UnicodeString(units_.data(), static_cast<std::int32_t>(whole)).toUTF8String(text);
    units_.erase(0, whole);
  } while (status == U_BUFFER_OVERFLOW_ERROR);
  return U_SUCCESS(status);
}

}  // namespace lcdglyph::detail
