#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

struct TwoLanguages : Sandbox {
  TwoLanguages() {
    write("menu.toml", "catalogues = ['menu.csv']\n[display]\nsize = '8x2'\n");
    write("menu.csv",
          "id,en,pl\nopen,Open,Otwórz\nquote,\"<b>\"\"&\",\nclose,Close,Zamknij drzwi\n");
  }
};

const std::string too_wide_line =
    "menu.csv:4:13: error: \"Zamknij drzwi\" is 13 cells wide; the display has 8\n";

}  // namespace

TEST_CASE_METHOD(TwoLanguages, "check reports problems, and sums up each language") {
  const Outcome outcome = run("lcdglyph check menu.toml");
  CHECK(outcome.status == 1);
  CHECK(outcome.err == too_wide_line);
  // Each language has its texts with their NULs, and four pointers. The charset has 39 bytes of
  // its own, two records of 8, a pattern of 8 and a run of 6.
  CHECK(outcome.out ==
        "language  translated  clean       worst screen            flash\n"
        "en        3/3 (100%)  3/3 (100%)  open: 0 slots, rom   25 bytes\n"
        "pl        2/3 (66%)   3/3 (100%)  open: 1 slot, cgram  30 bytes\n"
        "charset                                                69 bytes\n"
        "1 error, 0 warnings; 124 bytes of flash in all\n");
}

TEST_CASE_METHOD(TwoLanguages, "check passes a project that has only warnings") {
  const Outcome outcome =
      run("printf '[check]\\ntoo_wide = \"warning\"' >> menu.toml; lcdglyph check menu.toml");
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.err, has("menu.csv:4:13: warning: "));
}

TEST_CASE_METHOD(Sandbox, "check counts clean screens, and says where capitals would be clean") {
  // As typed, "wide" has ten letters that need slots; in capitals it has four.
  const std::string screens = "[screens]\nshort = ['Да']\nwide = ['Давление', 'кнопки ритма']\n";
  write("typed.toml", "[text]\nsource_language = 'ru'\n" + screens);
  const Outcome typed = run("lcdglyph check typed.toml");
  CHECK_THAT(typed.out, has(" 1/2 (50%) "));
  CHECK_THAT(typed.err, has("typed.toml:5:1: warning: in ru, \"wide\" is not clean as typed, but "
                            "would be in capitals; give case = \"auto\" under [text]\n"));

  write("auto.toml", "[text]\nsource_language = 'ru'\ncase = 'auto'\n" + screens);
  const Outcome automatic = run("lcdglyph check auto.toml --format json");
  const auto report = nlohmann::json::parse(automatic.out);
  CHECK(automatic.err.empty());
  CHECK(report["languages"][0]["clean"] == 2);
  CHECK(report["items"][1]["slots"] == 4);

  CHECK_THAT(run("echo 'text.case = \"caps\"' > bad.toml; lcdglyph check bad.toml").err,
             has("choose from typed, upper, auto"));
}

TEST_CASE_METHOD(Sandbox, "a fixed header's format does not mislead beside its number") {
  write("fixed.toml", "display.slots = 0\nheader.fixed = true\nstrings.left = '%dч'\n");
  const Outcome outcome = run("lcdglyph generate fixed.toml");
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.out, has("\"%d?\"") || has("\"%d\\?\""));
  CHECK_THAT(outcome.err, has("would mislead here"));
}

TEST_CASE_METHOD(TwoLanguages, "check gives JSON") {
  const auto report = nlohmann::json::parse(run("lcdglyph check menu.toml --format JSON").out);
  CHECK(report["passed"] == false);
  CHECK(report["languages"][1]["translated"] == 2);
  CHECK(report["problems"][0]["line"] == 4);
  CHECK(report["problems"][0]["file"] == "menu.csv");
  CHECK(report["items"][1]["text"] == "<b>\"&");
  CHECK(report["items"][4]["translated"] == false);
  CHECK(report["items"][5]["width"] == 13);
  CHECK(report["items"][5]["max_width"] == 8);

  const Outcome empty = run(": > empty.toml; lcdglyph check empty.toml -o r.json && cat r.json");
  CHECK(nlohmann::json::parse(empty.out)["items"].empty());
}

TEST_CASE_METHOD(TwoLanguages, "check writes the page even when it fails") {
  const Outcome outcome = run("lcdglyph check menu.toml -o page.html");
  CHECK(outcome.status == 1);
  CHECK(outcome.err == too_wide_line);
  CHECK_THAT(read("page.html"), has("<!DOCTYPE html>") && has("&lt;b&gt;&quot;&amp;"));
}

}  // namespace lcdglyph::detail
