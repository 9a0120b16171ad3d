#include "host/catalogue/po_entries.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/catalogue/plural_rule.hpp"

namespace lcdglyph::detail {
namespace {

/// Of one entry; any more are only passed over.
constexpr std::size_t most_po_remarks = 1000;

class PoScanner {
 public:
  PoScanner(const Source& source, const std::function<void(const PoEntry&)>& take)
      : source_(source), take_(take), line_number_(source.first_line - 1) {}

  void scan() {
    for (std::string_view rest = source_.text; !rest.empty();) {
      line_ = take_line(rest);
      ++line_number_;
      const std::string_view text = trim(line_);
      if (text.starts_with('#')) {
        comment(text);
      } else if (text.starts_with('"')) {
        append(text);
      } else if (!text.empty()) {
        keyword(text);
      }
    }
    end_entry();
  }

 private:
  Place place(std::string_view part) const {
    const auto before = static_cast<int>(length(line_.substr(0, part.data() - line_.data())));
    return {source_.name, line_number_, before + 1};
  }

  void comment(std::string_view text) {
    if (!entry_.translations.empty()) end_entry();
    if (entry_.comments.size() + entry_.flags.size() > most_po_remarks) return;
    if (text.starts_with("#~")) {
      if (!entry_.id) entry_ = {};  // The comments so far were the obsolete entry's.
      open_ = nullptr;
    } else if (text.starts_with("#,")) {
      for (const auto flag : split_words(text.substr(2), ", \t")) entry_.flags.push_back(flag);
    } else if (text.starts_with("#.") || text.starts_with("# ")) {
      entry_.comments.push_back({std::string(text.substr(2)), place(text)});
    }
  }

  void keyword(std::string_view text) {
    const std::string_view word = text.substr(0, text.find_first_of(" \t\""));
    const std::string_view value = trim(text.substr(word.size()));
    open_ = &field(word);
    if (!value.starts_with('"')) throw Error(place(value), "expected a string in quotation marks");
    open_->place = place(value);
    append(value);
  }

  /// Where the strings after a keyword belong, if it may stand here.
  PoString& field(std::string_view word) {
    if (word == "msgctxt" || word == "msgid") {
      if (entry_.id || (entry_.context && word == "msgctxt")) end_entry();
      return (word == "msgid" ? entry_.id : entry_.context).emplace();
    }
    if (word != "msgid_plural" && word != "msgstr" && !word.starts_with("msgstr[")) {
      throw Error(place(word),
                  unknown_name("keyword", word, {"msgctxt", "msgid", "msgid_plural", "msgstr"}));
    }
    const bool after_id = entry_.id && !entry_.plural_id && entry_.translations.empty();
    if (after_id && word == "msgid_plural") return entry_.plural_id.emplace();
    const bool may_go_on = entry_.plural_id && entry_.translations.size() < limits::plural_forms;
    const std::string expected = may_go_on  ? fmt::format("msgstr[{}]", entry_.translations.size())
                                 : after_id ? "msgstr"
                                            : "msgid";
    if (word != expected) {
      throw Error(place(word), fmt::format("expected {}, not {}", expected, in_quotes(word)));
    }
    return entry_.translations.emplace_back();
  }

  void append(std::string_view text) {
    if (open_ == nullptr) throw Error(place(text), "this string follows no msgid or msgstr");
    while (text.starts_with('"')) {
      const std::string_view start = text;
      for (text.remove_prefix(1); !text.starts_with('"');) {
        if (text.empty() || text == "\\") throw Error(place(start), "the string is not closed");
        open_->bytes += take_byte(text);
      }
      text = trim(text.substr(1));
    }
    if (!text.empty() && !text.starts_with('#')) {
      throw Error(place(text), "text after the string; a quotation mark inside one is \\\"");
    }
  }

  char take_byte(std::string_view& text) const {
    constexpr std::string_view letters = "ntrabfv\\\"'?";
    constexpr std::string_view meanings = "\n\t\r\a\b\f\v\\\"'?";
    const std::string_view start = text;
    text.remove_prefix(1);
    if (start.front() != '\\') return start.front();
    if (const std::size_t at = letters.find(text.front()); at != std::string_view::npos) {
      text.remove_prefix(1);
      return meanings[at];
    }
    const bool is_hex = text.starts_with('x');
    const std::string_view digits = is_hex ? text.substr(1, 2) : text.substr(0, 3);
    unsigned char byte = 0;
    const auto [end, error] =
        std::from_chars(digits.data(), digits.data() + digits.size(), byte, is_hex ? 16 : 8);
    if (error != std::errc{}) throw Error(place(start), "unknown escape; a backslash is \\\\");
    text.remove_prefix(end - text.data());
    return static_cast<char>(byte);
  }

  void end_entry() {
    if (entry_.id && entry_.translations.empty()) {
      throw Error(entry_.id->place, "this msgid has no msgstr");
    }
    if (entry_.context && !entry_.id)
      throw Error(entry_.context->place, "this msgctxt has no msgid");
    if (entry_.id) take_(entry_);
    entry_ = {};
    open_ = nullptr;
  }

  const Source& source_;
  const std::function<void(const PoEntry&)>& take_;
  std::string_view line_;
  int line_number_;
  PoEntry entry_;
  PoString* open_ = nullptr;  ///< What a line that is only a string continues.
};

}  // namespace

void read_po_entries(const Source& source, const std::function<void(const PoEntry&)>& take) {
  PoScanner(source, take).scan();
}

}  // namespace lcdglyph::detail
