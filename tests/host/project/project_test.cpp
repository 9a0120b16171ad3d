// Reading a project file.
#include "host/charset/builtin_font.hpp"
#include "host/image/picture.hpp"
#include "host/project/markup.hpp"
#include "host/unicode/utf.hpp"
#include "support/notation.hpp"
#include "trial.hpp"

namespace lcdglyph::detail {
namespace {

std::string png_with_dots(int width, std::initializer_list<int> lit_in_top_row) {
  Picture picture(width, 8, {255, 255, 255});
  for (const int x : lit_in_top_row) picture.at(x, 0) = {0, 0, 0};
  return to_png(picture);
}

std::string names_of(const Project& project) {
  std::string names;
  for (const Enumerator& member : contents_of(project).strings) names += member.identifier + ' ';
  return names;
}

const std::string one_glyph_bdf = R"(STARTFONT 2.1
FONT test
SIZE 8 75 75
FONTBOUNDINGBOX 5 8 0 -1
STARTPROPERTIES 4
FONT_ASCENT 7
FONT_DESCENT 1
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
ENDPROPERTIES
CHARS 1
STARTCHAR zhe
ENCODING 1046
SWIDTH 750 0
DWIDTH 6 0
BBX 5 7 0 0
BITMAP
F8
88
88
88
88
88
F8
ENDCHAR
ENDFONT
)";

}  // namespace

TEST_CASE_METHOD(Trial, "an empty project is for the Japanese ROM") {
  const Project project = read_toml("");
  CHECK(project.display.rom.name == "a00");
  CHECK(project.header.scope == std::vector<std::string>{"p"});
}

TEST_CASE_METHOD(Trial, "names ignore case, and a size has several spellings") {
  for (const std::string size : {"\"20x4\"", "\"20X4\"", "\"2004\"", "2004"}) {
    const Project project = read_toml("[display]\nrom = 'A02'\nsize = " + size);
    CHECK(project.display.rom.name == "a02");
    CHECK(project.display.size == Size{20, 4});
  }
  const Project project = read_toml("display.module = 'wh1602b-jp'\ntext.languages = 'PL'");
  CHECK(project.display.size == Size{16, 2});
  CHECK(project.languages.at(0).tag == "pl");
}

TEST_CASE_METHOD(Trial, "a bad project file is refused at its place") {
  const auto [toml, error] = GENERATE(Catch::Generators::table<std::string, std::string>({
      {"[dispaly]", R"(1:2: error: unknown key "dispaly"; did you mean "display"?)"},
      {"[display]\nsise = '20x4'", R"(2:1: error: unknown key "sise"; did you mean "size"?)"},
      {"[display]\nrom = 'a0'", R"(2:7: error: unknown ROM "a0"; did you mean "a00"?)"},
      {"[display]\nrom = 5", "2:7: error: \"rom\" takes text"},
      {"display = 5", "\"display\" takes a table"},
      {"[display]\nslots = 9", "a whole number from 0 to 8"},
      {"[display]\nsize = '16x2'\ncell = '5x10'", "3:8: error: 5x10 needs one-line mode"},
      {"[display]\nmodule = 'WH1602B-JP'\nrom = 'a00'", "not both"},
      {"[display]\nmodule = 'WH1602B-JP'\nsize = '20x4'", "WH1602B-JP is 16x2"},
      {"[display]\ncatalogues = ['pl.po']", "belongs above the first [table]"},
      {"[strings]\ncatalogues = ['pl.po']", "belongs above the first [table]"},
      {"[strings]\nformat = 1", "belongs above the first [table]"},
      {"[strings]\nfonts = {file = 'a.ttf'}", "belongs above the first [table]"},
      {"[strings.a]\ntext = 'x'\nfonts = 'a.ttf'", "belongs above the first [table]"},
      {"[screens]\ncatalogues = ['pl.po']", "belongs above the first [table]"},
      {"[substitutes]\nfonts = 'a.ttf'", "belongs above the first [table]"},
      {"[icons]\nencoding = 'cp1251'", "belongs above the first [table]"},
      {"[[fonts]]\nfile = 'a.ttf'\ncatalogues = 'a.po'", "belongs above the first [table]"},
      {"strings.a = {text = 'x', max = '3'}", "choose from text, plural, context, columns, rows"},
      {"strings.a = {text = 'x', de_note = 'y'}", "unknown key \"de_note\""},
      {"strings.a = {text = 'x', polsh = 'y'}", "did you mean \"polish\"?"},
      {"[strings]\nдом = 'x'", "2:1: error: U+0434 д must be inside straight quotation marks"},
      {"strings.a = “x”", "1:13: error: U+201C"},
      {"icons.a = \"art\\x.png\"", "in 'single quotes' a backslash is text"},
      {"format = 2\nnovelty = 1", "for a newer lcdglyph"},
      {"encoding = 'klingon'", "1:12: error: "},
      {"[strings]\na = \"open", "p.toml:2:"},
      {"[strings]\na = 'x'\na = 'y'", "p.toml:3:"},
      {"[strings]\na = \"\\u0000\"", "control character U+0000"},
      {"[strings]\na = {text = 'x', colums = 3}", "did you mean \"columns\"?"},
      {"[strings]\na = {text = 'x', cz = 'y'}", "did you mean \"cs\"?"},
      {"[strings]\na = {columns = 3}", "\"a\" lacks the key \"text\""},
      {"[strings]\nwi-fi = 'x'\nwi_fi = 'y'", "would both be wi_fi"},
      {"[text]\nlanguages = ['pl', 'xx']", "2:20: error: unknown language"},
      {"[text]\ncharacters = 'U+0420-0410'", "is not a range"},
      {"[text]\nreplacement = 'Ж'", "the ROM lacks U+0416"},
      {"text.languages = ['pl']\nheader.fixed = true", "no engine"},
      {"header.namespace = 'a::class'", "\"class\" is not free"},
      {"header.charset = 'text'", "its own use"},
      {"check.lowest_rung = 'simlar'", "did you mean \"similar\"?"},
      {"icons.a = 'none.png'", "1:11: error: cannot read \"none.png\""},
      {"icons.a = ['#####', '####']", "in line 2 of this art: this row is 4 dots wide"},
      {"icons.a = {art = '#####', image = 'a.png'}", "not both"},
      {"icons.a = {character = '漢'}", "the built-in font lacks U+6F22"},
      {"icons.a = {art = '#####', fallback = 'ab'}", "a fallback is one character"},
      {"glyphs.ab = '#####'", "is not one character"},
      {"glyphs.a = '##### #####'", "a glyph is one cell"},
      {"strings.title = 'x'\nscreens.a = ['{titel}']", "did you mean \"title\"?"},
      {"a = " + std::string(100, '['), "nested deeper than the limit of 16"},
      {"[a.b.c.d.e.f.g.h.i.j.k.l.m.n.o.p.q]", "nested deeper than the limit of 16"},
      {"a = [" + std::string(250'000, ',') + "]", "limit of 250000 keys and values"},
  }));
  CHECK_THROWS_WITH(compile(toml), has(error));
}

TEST_CASE_METHOD(Trial, "a setting that has slipped under a table is told from a label") {
  for (const std::string line :
       {"catalogues = 'x.csv'", "fonts = 'a/x.ttf'", "encoding = 'KOI8-R'"}) {
    for (const std::string table : {"[strings]\n", "[screens]\n"}) {
      CHECK_THAT(problems(table + line), has("2:1: warning: ") && has("belongs above the first"));
    }
  }
  CHECK(
      problems("[strings]\nfonts = 'Fonts...'\nformat = 'Format'\nencoding = 'Encoding'").empty());
}

TEST_CASE_METHOD(Trial, "a key that may not be meant as a language is reported") {
  CHECK_THAT(problems("strings.ok = {text = 'OK', id = 'btn_ok'}"),
             has("1:28: warning: \"id\" is read as the language Indonesian"));
  CHECK_THAT(problems("strings.ok = {text = 'OK', no = '12'}"), has("it holds a number"));
  CHECK(problems("text.source_language = 'id'\nstrings.yes = {id = 'Ya'}").empty());
  const std::string meant = "strings.yes = {text = 'Yes', Indonesian = 'Ya', no = 'Ja'}";
  CHECK(problems(meant).empty());
  CHECK(read_toml(meant).messages.at(0).translations.at("id").front().text == "Ya");
}

TEST_CASE_METHOD(Trial, "brackets and dots in strings and comments are not nesting") {
  const std::string many = std::string(20, '[') + std::string(20, '.');
  CHECK(read_toml("# " + many + "\n[strings]\na = \"\\\"" + many + "\"\nb = '''\n'" + many +
                  "''''\nc = '\\'\nd = '" + many + "'")
            .messages.size() == 4);
}

TEST_CASE_METHOD(Trial, "icons come from art, pictures and fonts") {
  write("art/wide.png", png_with_dots(10, {0, 9}));
  write("box.bdf", one_glyph_bdf);
  const Project project = read_toml(R"([icons]
dot = ["#....", ".#..."]
wide = { image = "art/wide.png", cells = "2x1" }
box = { font = "box.bdf", character = "U+0416" }
zhe = { character = "Ж" }
tall = """
  #####

  ....#
"""
)");
  const auto cell = [&](int n) { return project.ladder.glyphs.at(first_icon_cell + n); };
  CHECK(cell(0) == dots("#.... .#..."));
  CHECK(cell(1) == dots("#...."));
  CHECK(cell(2) == dots("....#"));
  CHECK(cell(3) == dots("##### #...# #...# #...# #...# #...# #####"));
  CHECK(cell(4) == builtin_font(Cell::dots_5x8, usual_baseline).at(U'Ж'));
  REQUIRE(project.icons.size() == 7);
  CHECK(project.icons[4].cells.text == "\U00100005\n\U00100006");
  CHECK(project.icons[6].name == "tall_1");
}

TEST_CASE_METHOD(Trial, "a font goes ahead of the built-in one, and must have what it is for") {
  write("box.bdf", one_glyph_bdf);
  const CompiledProject with_font = compile("fonts = ['box.bdf']\nstrings.a = 'Ж'");
  CHECK(item_named(with_font, 0, "a").pages.at(0).at(0, 0) ==
        dots("##### #...# #...# #...# #...# #...# #####"));
  CHECK_THROWS_WITH(read_toml("[[fonts]]\nfile = 'box.bdf'\ncharacters = 'ЖЯ'"),
                    has("3:14: error: \"box.bdf\" lacks U+042F Я"));
}

TEST_CASE_METHOD(Trial, "a file is found however its name is spelt on disk") {
  const std::string name = "мои значки/йод é.png";
  const std::string on_disk = GENERATE_COPY(as<std::string>{}, name, nfd(name));
  const std::string written =
      GENERATE_COPY(as<std::string>{}, name, nfd(name), "мои значки\\йод é.png");
  write(on_disk, png_with_dots(5, {1}));
  CHECK(read_toml("icons.a = '" + written + "'").ladder.glyphs.at(first_icon_cell) ==
        dots(".#..."));
}

TEST_CASE("only braces around a known name are markup") {
  const auto expanded = [](std::string_view text) {
    return expand_names(text,
                        [](std::string_view name, bool) {
                          return name == "bell" ? std::optional<std::string>("B") : std::nullopt;
                        })
        .text;
  };
  CHECK(expanded("{bell}{bell} a") == "BB a");
  CHECK(expanded("{{bell}}") == "{bell}");
  CHECK(expanded("{{bell} {bell}}") == "{B B}");
  CHECK(expanded("{0} {} {{x}} }{ {bell") == "{0} {} {{x}} }{ {bell");
}

TEST_CASE_METHOD(Trial, "a catalogue translates the project's strings and adds its own") {
  write("pl.po", po_for("pl") + R"(#. c=5
msgid "Open"
msgstr "Otwórz"
msgctxt "state"
msgid "Open"
msgstr "Otwarte"
#. MSG_GO_BACK
msgid "Back"
msgstr "Wstecz"
)");
  write("de.csv", "id,de\nopen,Öffnen\n");
  const Project project = read_toml(R"(catalogues = ["pl.po", "de.csv"]
strings.open = { text = "Open", columns = 8, cs = "Otevřít" }
)");
  CHECK(names_of(project) == "open state_open msg_go_back ");
  const Message& open = project.messages.front();
  CHECK(open.room.columns == 8);
  CHECK(open.translations.at("pl").front().text == "Otwórz");
  CHECK(open.translations.at("de").front().text == "Öffnen");
  CHECK(open.translations.at("cs").front().text == "Otevřít");
}

TEST_CASE_METHOD(Trial, "catalogues that disagree are refused") {
  write("a.csv", "id,en,pl\nyes,Yes,Tak\n");
  write("b.csv", "id,en,pl\nyes,Yes,Owszem\n");
  write("c.csv", "id,en\nyes,Aye\n");
  write("d.csv", "id,pl\nno,Nie\n");
  CHECK_THROWS_WITH(read_toml("catalogues = ['a.csv', 'b.csv']"),
                    has("b.csv:2:9: error: \"Yes\" has another translation at") && has("a.csv:2"));
  CHECK_THROWS_WITH(read_toml("catalogues = ['a.csv', 'c.csv']"), has("another source text"));
  CHECK_THROWS_WITH(read_toml("catalogues = ['d.csv']"), has("source_language in [text]"));
  CHECK_THROWS_WITH(read_toml("catalogues = 'd.csv'\nstrings.noo = 'No'"),
                    has("no string is called \"no\"") && has("did you mean \"noo\"?"));
}

TEST_CASE_METHOD(Trial, "entries without a name translate all the strings with their source") {
  const std::string rows = "id,en,de,pl,c\na,OK\nb,OK\n,OK,Gut,,9\n,OK,,Tak,7\n,OK,Gut\n";
  write("a.csv", rows);
  const Project project = read_toml("catalogues = 'a.csv'");
  REQUIRE(project.messages.size() == 2);
  for (const Message& message : project.messages) {
    CHECK(message.translations.at("de").front().text == "Gut");
    CHECK(message.translations.at("pl").front().text == "Tak");
    CHECK(message.room.columns == 7);
  }
  for (const std::string last : {",OK,Ja", "b,OK,Ja"}) {
    write("a.csv", rows + last);
    CHECK_THROWS_WITH(read_toml("catalogues = 'a.csv'"), has("has another translation"));
  }
}

TEST_CASE_METHOD(Trial, "any name becomes an identifier") {
  CHECK(
      names_of(read_toml("[strings]\nclass = ''\n2nd = ''\n'żółw' = ''\n'дом' = ''\n'a b' = ''")) ==
      "class_ n2nd zolw dom a_b ");
}

TEST_CASE_METHOD(Trial, "a name made from a text never passes to another text") {
  const auto names_for = [&](const std::string& rows) {
    write("a.csv", "en,pl\n" + rows);
    return names_of(read_toml("catalogues = 'a.csv'"));
  };
  CHECK(names_for("Go on,\n") == "go_on ");
  const std::string both = names_for("Go on!,\nGo on,\n");
  CHECK_THAT(both, !has("go_on "));
  CHECK(names_for("Go on,\nGo on!,\n") ==
        both.substr(both.size() / 2) + both.substr(0, both.size() / 2));
}

}  // namespace lcdglyph::detail
