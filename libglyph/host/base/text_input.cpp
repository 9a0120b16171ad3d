#include "host/base/text_input.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/unicode/character.hpp"

namespace lcdglyph::detail {
namespace {

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// CRLF, a lone CR and the CR CR LF of a file converted twice all become LF.
void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t i = kept; i < text.size(); ++i) {
    const std::string_view rest = std::string_view(text).substr(i);
    if (rest.starts_with("\r\n") || rest.starts_with("\r\r\n")) continue;
    text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
}

/// The length of the lines that have surely ended: a CR near the end may yet be part of a CRLF.
std::size_t finished_size(std::string_view text) {
  const std::size_t last_other = text.find_last_not_of('\r');
  return text.substr(0, last_other + 1).find_last_of("\r\n") + 1;
}

/// A byte-order mark has up to four bytes, but a shorter line of a stream must not be held up.
bool tells_encoding(std::string_view first_bytes) {
  return first_bytes.size() >= 4 ||
         (first_bytes.ends_with('\n') && first_bytes.find('\0') == std::string_view::npos &&
          valid_utf8_prefix(first_bytes) == first_bytes.size());
}

/// Text is composed already if it has only characters below U+0300, which starts with the byte CC,
/// and the Cyrillic letters that start with D0 and D1.
bool may_hold_marks(std::string_view text) {
  unsigned char found = 0;
  for (const unsigned char byte : text) found |= byte >= 0xCC && (byte | 1) != 0xD1 ? 1 : 0;
  return found != 0;
}

void check_marks(const Source& lines) {
  for (std::string_view rest = lines.text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    if (line.size() <= 2 * limits::marks_in_a_row) continue;
    const std::u32string characters = to_utf32(line);
    for (std::size_t i = 0, marks = 0; i < characters.size(); ++i) {
      marks = is_mark(characters[i]) ? marks + 1 : 0;
      if (marks <= limits::marks_in_a_row) continue;
      throw Error(lines.place(line.substr(to_utf8(characters.substr(0, i)).size())),
                  fmt::format("more than the limit of {} combining marks in a row",
                              limits::marks_in_a_row));
    }
  }
}

Error line_too_long(const Place& place) {
  return {place, fmt::format("the line is longer than the limit of {} MiB",
                             limits::line_bytes / limits::mebibyte)};
}

}  // namespace

void check_encoding(const std::string& name, const Place& named_at) {
  if (is_known_encoding(name)) return;
  throw Error(named_at, unknown_name("encoding", name,
                                     {std::begin(usual_encodings), std::end(usual_encodings)}));
}

TextCleaner::TextCleaner(std::string name, Encoding encoding)
    : name_(std::move(name)), encoding_(std::move(encoding)) {
  check_encoding(encoding_.name, {name_});
}

Source TextCleaner::feed(std::string_view bytes, bool last) {
  Source lines{name_, "", line_};
  if (!converter_) {
    first_bytes_ += bytes;
    if (!last && !tells_encoding(first_bytes_)) return lines;
    bytes = first_bytes_;
    if (std::string marked = marked_encoding(bytes); !marked.empty()) encoding_.name = marked;
    converter_.emplace(encoding_.name);
  }
  const bool converted = converter_->convert(bytes, last, unfinished_);
  first_bytes_ = {};
  const std::size_t size = last || !converted ? unfinished_.size() : finished_size(unfinished_);
  lines.text = std::exchange(unfinished_, unfinished_.substr(size));
  lines.text.resize(size);
  while (line_ == 1 && lines.text.starts_with(byte_order_mark)) {
    lines.text.erase(0, byte_order_mark.size());
  }
  unify_line_ends(lines.text);
  check(lines, converted);
  if (may_hold_marks(lines.text)) {
    check_marks(lines);
    lines.text = nfc(lines.text);
  }
  line_ += static_cast<int>(std::count(lines.text.begin(), lines.text.end(), '\n'));
  if (unfinished_.size() > limits::line_bytes) throw line_too_long({name_, line_});
  return lines;
}

void TextCleaner::check(const Source& lines, bool converted) const {
  const std::string_view text = lines.text;
  if (const std::size_t nul = text.find('\0'); nul != std::string_view::npos) {
    throw Error(lines.place(nul), "a NUL byte: this is not a text file");
  }
  if (!converted) {
    throw Error(lines.place(text.size()), fmt::format("this is not valid {}", encoding_.name));
  }
  if (const std::size_t bad = valid_utf8_prefix(text); bad < text.size()) {
    const std::vector<EncodingGuess> guesses =
        guess_encodings(text.substr(text.rfind('\n', bad) + 1));
    const std::string& likely = guesses.front().encoding;
    std::vector<std::string> samples;
    for (const auto& [encoding, words] : guesses) {
      samples.push_back(fmt::format("{} reads {}", encoding, in_quotes(words)));
    }
    throw Error(
        lines.place(bad),
        fmt::format("invalid UTF-8 (byte {:02X}); if the text is {}, {} ({})",
                    static_cast<unsigned char>(text[bad]), likely,
                    fmt::format(fmt::runtime(encoding_.how_to_name), likely), join(samples)));
  }
  for (std::string_view rest = text; rest.size() > limits::line_bytes;) {
    const std::string_view line = take_line(rest);
    if (line.size() > limits::line_bytes) throw line_too_long(lines.place(line));
  }
}

Source clean_text(const std::string& name, std::string_view bytes, const Encoding& encoding) {
  const bool yields = encoding.yields_to_utf8 && valid_utf8_prefix(bytes) == bytes.size();
  return TextCleaner(name, yields ? Encoding{} : encoding).feed(bytes, true);
}

Source clean_text(const File& file, const Encoding& encoding) {
  check_file_size(file.name, file.bytes.size(), limits::text_file_bytes);
  return clean_text(file.name, file.bytes, encoding);
}

}  // namespace lcdglyph::detail
