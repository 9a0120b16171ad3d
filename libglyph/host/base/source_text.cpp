#include "host/base/source_text.hpp"

#include <fmt/core.h>

#include <algorithm>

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

bool is_ascii_digit(char32_t symbol) { return symbol >= '0' && symbol <= '9'; }

bool is_ascii_letter_or_digit(char32_t symbol) {
  return is_ascii_digit(symbol) || ((symbol | 0x20) >= 'a' && (symbol | 0x20) <= 'z');
}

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

/// Removes the first character from `bytes`, or one byte if they do not start with valid UTF-8.
std::string_view take_character(std::string_view& bytes) {
  std::size_t size = 1;
  while (size < 4 && valid_utf8_prefix(bytes.substr(0, size)) == 0) ++size;
  size = std::max<std::size_t>(1, valid_utf8_prefix(bytes.substr(0, size)));
  const std::string_view character = bytes.substr(0, size);
  bytes.remove_prefix(size);
  return character;
}

bool shows_as_itself(std::string_view character) {
  if (character == " ") return true;
  return valid_utf8_prefix(character) > 0 && is_visible(to_utf32(character).front());
}

/// A letter's base in ASCII, or its number; "_" for punctuation; nothing for a mark.
std::string spelt_in_ascii(char32_t character) {
  constexpr std::u32string_view undecomposed = U"łŁøØđĐıß";
  constexpr std::string_view bases[] = {"l", "L", "o", "O", "d", "D", "i", "ss"};
  if (const auto at = undecomposed.find(character); at < undecomposed.size()) {
    return std::string(bases[at]);
  }
  const char32_t base = to_utf32(nfd(to_utf8(character))).front();
  if (is_ascii_letter_or_digit(base)) return to_utf8(base);
  if (character < 0x80) return "_";
  return fmt::format("u{:04X}", static_cast<std::uint32_t>(character));
}

}  // namespace

std::string string_literal(std::string_view bytes) {
  std::string literal = "\"";
  while (!bytes.empty()) {
    const std::string_view character = take_character(bytes);
    if (character == "\"" || character == "\\" || (character == "?" && literal.back() == '?')) {
      literal.append("\\").append(character);
    } else if (character == "\n") {
      literal += "\\n";
    } else if (shows_as_itself(character)) {
      literal += character;
    } else {
      for (const unsigned char byte : character) literal += fmt::format("\\{:03o}", byte);
    }
  }
  return literal + '"';
}

std::string code_literal(std::string_view codes) {
  std::string literal = "\"";
  for (const unsigned char code : codes) {
    const bool ends_trigraph = code == '?' && literal.back() == '?';
    if (code == '"' || code == '\\') literal += '\\';
    literal += code == '\n'                                   ? "\\n"
               : code >= ' ' && code <= '~' && !ends_trigraph ? std::string(1, code)
                                                              : fmt::format("\\{:03o}", code);
  }
  return literal + '"';
}

std::string comment_text(std::string_view text) {
  std::string comment;
  for (const char32_t character : to_utf32(text)) {
    const std::string_view before = comment;
    const bool joins = (character == '/' && (before.ends_with('*') || before.ends_with("??"))) ||
                       (character == '*' && before.ends_with('/'));
    if (joins) comment += ' ';
    if (character == '\n') {
      comment += "\\n";
    } else if (character == ' ' || is_visible(character)) {
      comment += to_utf8(character);
    } else {
      comment += '<' + code_point_name(character) + '>';
    }
  }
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
