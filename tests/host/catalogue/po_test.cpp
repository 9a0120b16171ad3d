#include "host/catalogue/catalogue.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

const std::string polish_header = R"(msgid ""
msgstr ""
"Language: pl\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;\n"

)";

Catalogue po(const std::string& bytes, const CatalogueOptions& options = {}) {
  Diagnostics warnings;
  return decode_catalogue(bytes, "x.po", options, warnings);
}

Message only_entry(const std::string& entry, const CatalogueOptions& options = {}) {
  const Catalogue catalogue = po(polish_header + entry, options);
  REQUIRE(catalogue.messages.size() == 1);
  return catalogue.messages.front();
}

std::string polish(const Message& message, int form = 0) {
  return message.translations.at("pl").at(form).text;
}

}  // namespace

TEST_CASE("a PO entry has a context, limits, a name and strings of several lines") {
  const Message message = only_entry(R"(#. MSG_OPEN_DOOR c=18 r=2
#: door.cpp:12
msgctxt "door"
msgid ""
"Open "
"it"
msgstr "Otwórz \"je\"\n"
  "\\ \x41\102"
)");
  CHECK(message.hint == "MSG_OPEN_DOOR");
  CHECK(message.room.columns == 18);
  CHECK(message.room.rows == 2);
  CHECK(message.context == "door");
  CHECK(message.source.front().text == "Open it");
  CHECK(polish(message) == "Otwórz \"je\"\n\\ AB");
  CHECK(message.translations.at("pl").front().place.line == 12);
}

TEST_CASE("a limit of 0 in a comment is no limit") {
  CHECK_FALSE(only_entry("#. c=0 r=0\nmsgid \"a\"\nmsgstr \"b\"").room.columns);
}

TEST_CASE("a letter and its accent are composed across lines and escapes") {
  CHECK(polish(only_entry("msgid \"a\"\nmsgstr \"o\"\n\"\\314\\201\"")) == "ó");
}

TEST_CASE("a fuzzy or empty translation is none") {
  const std::string fuzzy = "#, c-format, fuzzy\n#| msgid \"Old\"\nmsgid \"a\"\nmsgstr \"b\"\n";
  CHECK(only_entry(fuzzy).translations.empty());
  CHECK(only_entry(fuzzy).is_format == true);
  CHECK(polish(only_entry(fuzzy, {.fuzzy = true})) == "b");
  CHECK(only_entry("msgid \"a\"\nmsgstr \"\"").translations.empty());
}

TEST_CASE("an obsolete entry leaves nothing to the entry after it") {
  const Message message = only_entry(R"(#. c=3
#, fuzzy
#~ msgid "Gone"
#~ msgstr "Nie ma"
msgid "Here"
msgstr "Tu"
)");
  CHECK(polish(message) == "Tu");
  CHECK_FALSE(message.room.columns);
}

TEST_CASE("a plural has the forms that the header promises") {
  const std::string start = "msgid \"file\"\nmsgid_plural \"files\"\nmsgstr[0] \"plik\"\n";
  const Message message = only_entry(start + "msgstr[1] \"pliki\"\nmsgstr[2] \"plików\"");
  CHECK(message.plural());
  CHECK(polish(message, 2) == "plików");
  CHECK(only_entry(start + "msgstr[1] \"\"\nmsgstr[2] \"plików\"").translations.empty());
  CHECK_THROWS_WITH(only_entry(start), has("x.po:8:11: error: Plural-Forms has nplurals=3"));
  CHECK_THROWS_WITH(only_entry(start + "msgstr[2] \"x\""), has("expected msgstr[1]"));
}

TEST_CASE("a template needs no language and no plural rule") {
  const Catalogue catalogue = po(R"(#, fuzzy
msgid ""
msgstr "Language: \nContent-Type: text/plain; charset=CHARSET\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"

msgid "file"
msgid_plural "files"
msgstr[0] ""
msgstr[1] ""
)");
  CHECK(catalogue.languages.empty());
  CHECK(catalogue.messages.size() == 1);
}

TEST_CASE("the language is the project's, the header's, or the file's name") {
  const std::string entry = "msgid \"a\"\nmsgstr \"b\"\n";
  Diagnostics warnings;
  CHECK(po(polish_header + entry, {.language = "cs"}).languages.at(0) == "cs");
  CHECK(decode_catalogue(entry, "po/pt_BR.PO", {}, warnings).languages.at(0) == "pt-BR");
  CHECK_THROWS_WITH(po(entry), has("names no Language"));
}

TEST_CASE("a PO file is read in the charset that it declares") {
  const auto translated = [](const std::string& charset, const std::string& bytes) {
    return polish(
        po("msgid \"\"\nmsgstr \"Language: pl\\n\"\n\"Content-Type: text/plain; charset=" +
           charset + "\\n\"\nmsgid \"a\"\nmsgstr \"" + bytes + "\"\n")
            .messages.at(0));
  };
  CHECK(translated("ISO-8859-2", "\xB3\xB1ka") == "łąka");
  CHECK(translated("KOI8-R", "\xE4\xC1") == "Да");
  CHECK(translated("Shift_JIS", "\x83\x5C") == "ソ");  // Its second byte is a backslash.
  CHECK(translated("ISO-8859-2", "łąka") == "łąka");   // Saved again, but not declared again.
  CHECK_THROWS_WITH(translated("UTF-8", "\xB3\xB1ka"), has("x.po:5:9: error: invalid UTF-8"));
}

TEST_CASE("a broken PO file is refused at its place") {
  const auto [entry, error] = GENERATE(Catch::Generators::table<std::string, std::string>({
      {"msgid \"a\nmsgstr \"b\"", "6:7: error: the string is not closed"},
      {"msgid \"a\\", "6:7: error: the string is not closed"},
      {"msgid \"a\"\n\nmsgid \"b\"\nmsgstr \"\"", "6:7: error: this msgid has no msgstr"},
      {"msgid \"a\"", "6:7: error: this msgid has no msgstr"},
      {"msgstr \"a\"", "6:1: error: expected msgid"},
      {"msgid \"a\"\nmsgtsr \"b\"", "did you mean \"msgstr\"?"},
      {"msgid \"a\"\nmsgstr \"b\"c\"", "7:11: error: text after the string"},
      {"msgid \"a\"\nmsgstr \"\\q\"", "7:9: error: unknown escape"},
      {"msgid \"a\"\nmsgstr \"\\777\"", "7:9: error: unknown escape"},
      {"msgid \"a\"\nmsgstr \"\\xE4\"", "do not make valid UTF-8"},
      {"msgid \"a\"\nmsgstr \"\\0\"", "control character U+0000"},
      {"msgid \"a\"\nmsgstr b", "7:8: error: expected a string"},
      {"msgctxt \"a\"", "this msgctxt has no msgid"},
      {"<<<<<<< HEAD", "unknown keyword"},
      {"msgid \"\"\nmsgstr \"\"", "comes first and once"},
      {"msgid \"" + std::string(4001, 'a') + "\"\nmsgstr \"\"", "limit of 4000 bytes"},
  }));
  CHECK_THROWS_WITH(po(polish_header + entry), has(error));
}

}  // namespace lcdglyph::detail
