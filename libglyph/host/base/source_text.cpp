#include "host/base/source_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <span>

#include "host/base/quoting.hpp"
#include "host/base/source.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view reserved_words =
    // C and C++
    "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t "
    "char8_t class co_await co_return co_yield compl concept const const_cast consteval constexpr "
    "constinit continue decltype default delete do double dynamic_cast else enum explicit export "
    "extern false float for friend goto if inline int long main mutable namespace new noexcept not "
    "not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires "
    "restrict return short signed sizeof static static_assert static_cast std struct switch "
    "template this thread_local throw true try typedef typeid typename typeof union unsigned using "
    "virtual void volatile wchar_t while xor xor_eq "
    // Python
    "False None True as assert async await bytes def del elif except finally from global import in "
    "is lambda nonlocal pass raise with yield "
    // The C library, and what compilers define
    "BUFSIZ EOF NAN NULL INFINITY AVR abort abs acos asin atan ceil clock cos div errno exit exp "
    "floor free gamma getc getchar i386 index linux log offsetof pause pow printf putc putchar "
    "puts "
    "rand random read remove rename round signal sin sleep sqrt square stderr stdin stdout system "
    "tan time trunc unix write y0 y1 j0 j1 "
    // Arduino and avr-libc
    "ADC ARDUINO BIN CHANGE DEC DEFAULT DISPLAY EEPROM EXTERNAL FALLING HEX HIGH INPUT INTERNAL "
    "ISR LOW MCUSR SPMCR OCT OUTPUT PI PROGMEM PSTR Print RISING SCK SCL SDA SERIAL SP SPI SS MISO "
    "MOSI SREG "
    "Serial Stream String Wire F SIGNAL bit boolean byte cli constrain degrees delay init "
    "interrupts lcd lcdglyph loop map max micros millis min radians sei setup sq tone word";

/// Whether the word is `prefix` and then some of `digits`.
bool is_numbered(std::string_view word, std::string_view prefix, std::string_view digits) {
  return word.starts_with(prefix) && word.size() > prefix.size() &&
         word.find_first_not_of(digits, prefix.size()) == std::string_view::npos;
}

/// Arduino's binary constants and analogue pins, the AVR's ports and interrupts (whose old names
/// avr-libc forbids outright), and the types of <stdint.h>.
bool is_in_reserved_series(std::string_view word) {
  for (const std::string_view port : {"PORT", "PIN", "DDR"}) {
    if (is_numbered(word, port, "ABCDEFGHJKL01234567")) return true;
  }
  const bool port_bit = word.size() == 3 && is_numbered(word, "P", "ABCDEFGHJKL01234567") &&
                        is_ascii_digit(word.back());
  return port_bit || is_numbered(word, "B", "01") || is_numbered(word, "A", "0123456789") ||
         word.ends_with("_t") || word.ends_with("_vect") ||
         (word.starts_with("SIG_") && !word.ends_with('_'));
}

/// By code point, and only as far as the alphabets go: whether it can be copied into a comment
/// whatever comes before it.
std::span<const bool> safe_in_comments() {
  static const auto safe = [] {
    std::array<bool, 0x800> all{};
    for (char32_t each = 0; each < all.size(); ++each) {
      all[each] = each == ' ' || (is_visible(each) && each != '/' && each != '*');
    }
    return all;
  }();
  return safe;
}

void append_octal_escape(unsigned char byte, std::string& literal) {
  literal += '\\';
  for (const int shift : {6, 3, 0}) literal += static_cast<char>('0' + (byte >> shift & 7));
}

/// A letter's base in ASCII, or its number; "_" for punctuation; nothing for a mark.
std::string spelt_in_ascii(char32_t character) {
  constexpr std::u32string_view undecomposed = U"łŁøØđĐıß";
  constexpr std::string_view bases[] = {"l", "L", "o", "O", "d", "D", "i", "ss"};
  if (const auto at = undecomposed.find(character); at < undecomposed.size()) {
    return std::string(bases[at]);
  }
  const char32_t base = decomposed(character).front();
  if (is_ascii_letter_or_digit(base)) return to_utf8(base);
  if (character < 0x80) return "_";
  return fmt::format("u{:04X}", static_cast<std::uint32_t>(character));
}

}  // namespace

std::string string_literal(std::string_view bytes) {
  std::string literal = "\"";
  for (std::size_t next = 0; next < bytes.size();) {
    const std::size_t at = next;
    const char32_t character = next_character(bytes, next);
    const std::string_view own = bytes.substr(at, next - at);
    if (character == '"' || character == '\\' || (character == '?' && literal.back() == '?')) {
      literal.append("\\").append(own);
    } else if (character == '\n') {
      literal += "\\n";
    } else if (character == ' ' || (is_visible(character) && valid_utf8_prefix(own) != 0)) {
      literal += own;
    } else {
      for (const unsigned char byte : own) append_octal_escape(byte, literal);
    }
  }
  return literal + '"';
}

std::string code_literal(std::string_view codes) {
  std::string literal = "\"";
  literal.reserve(4 * codes.size() + 2);
  for (const unsigned char code : codes) {
    const bool ends_trigraph = code == '?' && literal.back() == '?';
    if (code == '\n') {
      literal += "\\n";
    } else if (code < ' ' || code > '~' || ends_trigraph) {
      append_octal_escape(code, literal);
    } else {
      if (code == '"' || code == '\\') literal += '\\';
      literal += static_cast<char>(code);
    }
  }
  literal += '"';
  return literal;
}

std::string comment_text(std::string_view text) {
  const std::span<const bool> safe = safe_in_comments();
  std::string comment;
  std::size_t copied = 0;
  for (std::size_t next = 0; next < text.size();) {
    const std::size_t at = next;
    const char32_t character = next_character(text, next);
    if (character < safe.size() && safe[character]) continue;
    comment += text.substr(copied, at - copied);
    copied = next;
    const bool joins = (character == '/' && (comment.ends_with('*') || comment.ends_with("??"))) ||
                       (character == '*' && comment.ends_with('/'));
    if (joins) comment += ' ';
    comment += character == '\n'       ? "\\n"
               : is_visible(character) ? to_utf8(character)
                                       : '<' + code_point_name(character) + '>';
  }
  comment += text.substr(copied);
  comment.erase(comment.find_last_not_of(' ') + 1);
  if (comment.ends_with('\\')) comment += " (backslash)";
  return comment;
}

std::string markup_text(std::string_view text) {
  std::string markup;
  for (const char32_t each : to_utf32(text)) {
    constexpr std::u32string_view special = U"&<>\"'";
    constexpr std::string_view entities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    if (const auto at = special.find(each); at < special.size()) {
      markup += entities[at];
    } else {
      const bool allowed = (each >= U' ' || each == U'\n') && each != 0xFFFE && each != 0xFFFF;
      markup += to_utf8(allowed ? each : U'\uFFFD');
    }
  }
  return markup;
}

bool is_reserved_word(std::string_view word) {
  static const std::set<std::string_view> words = [] {
    const auto listed = split_words(reserved_words);
    return std::set(listed.begin(), listed.end());
  }();
  return words.contains(word) || is_in_reserved_series(word);
}

std::string identifier(std::string_view name) {
  if (const auto character = parse_code_point(name)) {
    return fmt::format("u{:04X}", static_cast<std::uint32_t>(*character));
  }
  std::string word;
  for (const char32_t character : to_utf32(nfc(name))) {
    const std::string spelt = spelt_in_ascii(character);
    // A leading or doubled underscore makes a name that belongs to the compiler.
    if (spelt != "_" || (!word.empty() && word.back() != '_')) word += spelt;
  }
  if (word.empty()) return "unnamed";
  if (is_ascii_digit(word.front())) word.insert(0, "n");
  return is_reserved_word(word) ? word + '_' : word;
}

std::string Identifiers::add(std::string_view name) {
  const std::string wanted = identifier(name);
  std::string given = wanted;
  while (!taken_.insert(given).second) {
    given = fmt::format("{}{}{}", wanted, wanted.ends_with('_') ? "" : "_", ++repeats_[wanted] + 1);
  }
  return given;
}

}  // namespace lcdglyph::detail
