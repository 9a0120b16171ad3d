#include "host/catalogue/catalogue.hpp"
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

/// "name language=text|" for each string, and then the warnings.
std::string json_digest(const std::string& bytes, const std::string& file = "pl.json") {
  Diagnostics warnings;
  std::string digest;
  for (const Message& message : decode_catalogue(bytes, file, {}, warnings).messages) {
    const auto& [language, forms] = *message.translations.begin();
    digest += message.name + ' ' + language + '=' + forms.front().text + '|';
  }
  for (const Diagnostic& warning : warnings) digest += to_string(warning);
  return digest;
}

TEST_CASE("a JSON catalogue may be flat or nested") {
  const std::string bytes =
      GENERATE(R"({"menu.open": "Otw\u00f3rz", "menu.shut": "", "menu.lock": null})",
               R"({"$schema": "x", /* Doors. */ "menu": {"open": "Otwórz"}})",
               R"({"pl": {"menu": {"open": "Otwórz"}}})",
               R"({"menu.open": {"message": "Otwórz", "description": "A door."}})");
  CHECK(json_digest(bytes) == "menu.open pl=Otwórz|");
  CHECK(json_digest(R"({"days": ["Pn", null, "Śr"]})") == "days.0 pl=Pn|days.2 pl=Śr|");
}

TEST_CASE("a text beside an object of the same key is not taken for a message object") {
  CHECK(json_digest(R"({"message": "Tak", "message": {"message": "Nie"}})") ==
        "message pl=Tak|message.message pl=Nie|");
}

TEST_CASE("a catalogue's language is in its name or its folder's") {
  const auto [file, language] = GENERATE(table<std::string, std::string>({
      {"pt_BR.json", "pt-BR"},
      {"menu.de.json", "de"},
      {"lang_uk.json", "uk"},
      {"Polish.json", "pl"},
      {"locales/cs/nav.json", "cs"},
  }));
  CHECK(json_digest(R"({"a": "b"})", file) == "a " + language + "=b|");
  CHECK_THROWS_WITH(json_digest(R"({"a": "b"})", "strings.json"), has("language = \"pl\""));
}

TEST_CASE("a slip in a JSON catalogue is reported at its place") {
  CHECK_THAT(json_digest("{\"ż\": \"\\\"\",\n \"n\": 5, \"ż\": \"b\"}"),
             has("ż pl=b|") && has("pl.json:2:2: warning: \"n\" is left out") &&
                 has("pl.json:2:15: warning: \"ż\" is given twice"));
  CHECK_THROWS_WITH(json_digest("{\"a\": \"b\",\n}"), has("pl.json:2:1: error: invalid JSON"));
  CHECK_THROWS_WITH(json_digest(R"({"a": "\u0001"})"), has("pl.json:1:7: error: the control"));
  CHECK_THROWS_WITH(json_digest(R"(["a"])"), has("a catalogue is a JSON object"));
  CHECK_THROWS_WITH(json_digest("{\"a\":" + std::string(100, '[')), has("limit of 16"));
}

TEST_CASE("a key is the name of a string or its text, whatever the order of the files") {
  const Sandbox sandbox;
  sandbox.write("de.json",
                R"({"menu": {"open": "Auf"}, "Hello": "Hallo", "bye": "Ade", "old": "Alt"})");
  sandbox.write("en.json", R"({"menu": {"open": "Open"}})");
  sandbox.write("p.toml",
                "catalogues = ['de.json', 'en.json']\n[strings]\nhi = 'Hello'\nbye = 'Bye'");
  const Outcome outcome = sandbox.run("lcdglyph check p.toml && lcdglyph generate p.toml");
  CHECK_THAT(outcome.out,
             has("de        3/3") && has("menu_open") && has("\"Open\"") && !has("Alt"));
  CHECK_THAT(outcome.err, has("de.json:1:66: warning: \"old\" is left out"));

  sandbox.write("p.toml", "catalogues = 'de.json'");
  CHECK_THAT(sandbox.run("lcdglyph check p.toml").out, has("de        4/4"));
}

}  // namespace
}  // namespace lcdglyph::detail
