#include "host/catalogue/catalogue.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

/// "name=source pl=translation c=columns|" for each row.
std::string csv_digest(const std::string& bytes, const CatalogueOptions& options = {}) {
  Diagnostics warnings;
  std::string digest;
  for (const Message& message : decode_catalogue(bytes, "x.csv", options, warnings).messages) {
    digest += message.name + '=' + (message.source.empty() ? "" : message.source.front().text);
    for (const auto& [language, forms] : message.translations) {
      digest += ' ' + language + '=' + forms.front().text;
    }
    if (message.room.columns) digest += " c=" + std::to_string(*message.room.columns);
    digest += '|';
  }
  for (const Diagnostic& warning : warnings) digest += to_string(warning);
  return digest;
}

}  // namespace

TEST_CASE("a table is the same however a spreadsheet saves it") {
  const std::string bytes =
      GENERATE("id,en,pl,columns\nyes,\"Yes, sir\",Tak,9\nno,No,,\n",
               "id;en;pl;columns\r\nyes;Yes, sir;Tak;9,0\r\nno;No",
               "\xEF\xBB\xBFID\tEN\tPL\tMax width\nyes\tYes, sir\tTak\t9\nno\tNo\n",
               "sep=;\nKey;English;Polish;Width\nyes;Yes, sir;Tak;9\nno;No;;\n",
               "\"Menu, rev. 2\",,,\n,,,\nid,en,Polski (pl),c\n\nyes,\"Yes, "
               "sir\",Tak,9\n,,,\nno,No,,\n,,,\n",
               "\"id\",\"source\",\"pl\",\"note\"\n\"yes\",\"Yes, "
               "sir\",\"Tak\",\"c=9\"\n\"no\",\"No\",\"\",\"\"\n",
               "```csv\nid,en,pl,c\nyes,\"Yes, sir\",Tak,9\nno,No\n```\n",
               "id , en , pl , c\nyes , \"Yes, sir\" , Tak , 9\nno , No , , \n",
               ",pl,c,en_GB,id,,\n,Tak,9,\"Yes, sir\",yes,,\n,pl,c,en_GB,id,,\n,,,No,no,,\n");
  CHECK(csv_digest(bytes) == "yes=Yes, sir pl=Tak c=9|no=No|");
}

TEST_CASE("a cell keeps its spaces, line ends and quotation marks") {
  CHECK(csv_digest("id,en\na, b \nc,\"d\r\n\"\"e\"\"\"\nf,5\" disk\n") ==
        "a= b |c=d\n\"e\"|f=5\" disk|");
}

TEST_CASE("a second column called id is Indonesian") {
  CHECK(csv_digest("id,en,id\nyes,Yes,Ya\n") == "yes=Yes id=Ya|");
}

TEST_CASE("row numbers are no language, whatever their title") {
  CHECK(csv_digest("No;ID;English;German\n1;yes;Yes;Ja\n2.;one;One;1\n") ==
        "yes=Yes de=Ja|one=One de=1|"
        "x.csv:1:1: warning: the column \"No\" is left out: it holds only numbers");
  CHECK_THAT(csv_digest("No,key,id,en,Norwegian\n1,yes,7,Yes,Ja\n"), has("yes=Yes no=Ja|"));
  CHECK(csv_digest("id,en,No\none,One,1\nyes,Yes,Ja\n") == "one=One no=1|yes=Yes no=Ja|");
}

TEST_CASE("a column called id beside a key is Indonesian, with a warning") {
  CHECK_THAT(csv_digest("key,en,id\nyes,Yes,Ya\n"), has("yes=Yes id=Ya|x.csv:1:8: warning"));
  CHECK(csv_digest("key,en,Indonesian\nyes,Yes,Ya\n") == "yes=Yes id=Ya|");
}

TEST_CASE("a title that only mentions a language is not that language") {
  const auto digest = [](const std::string& title) {
    return csv_digest("id,en," + title + "\na,b,c\n");
  };
  for (const char* title : {"Comment (de)", "German (notes)"}) CHECK(digest(title) == "a=b|");
  for (const char* title :
       {"Status (de)", "Width (de)", "de (max)", "de_comment", "de_note", "No."}) {
    CHECK_THAT(digest(title), has("a=b|x.csv:1:7: warning"));
  }
  const auto [title, tag] = GENERATE(Catch::Generators::table<std::string, std::string>({
      {"Deutsch (de)", "de"},
      {"Text (de)", "de"},
      {"Русский (ru)", "ru"},
      {"Cestina (cs)", "cs"},
      {"Norsk (nb)", "nb"},
      {"简体中文 (zh-Hans)", "zh-Hans"},
      {"Portuguese (Brazil) (pt_BR)", "pt-BR"},
      {"Portuguese (BR)", "pt"},
      {"French (CA)", "fr"},
      {"es-419", "es-419"},
      {"sr@latin", "sr-Latn"},
  }));
  CHECK(digest(title) == "a=b " + tag + "=c|");
}

TEST_CASE("a heading may have any number of other columns") {
  CHECK_THAT(csv_digest("ID,Screen,Module,Owner,Status,Reviewed,Date,English,Polish\n"
                        "a,m,ui,QA,ok,yes,2024,Hi,Hej\n"),
             has("a=Hi pl=Hej|") && has("\"Screen\" is left out") && has("\"Date\" is left out"));
}

TEST_CASE("a column of targets is in the file's language") {
  const std::string bytes =
      "location,source,target,ID,fuzzy,context,translator_comments,developer_comments\n"
      "a.c:1,Yes,Tak,,False,,,c=9\na.c:2,No,Nie,,True,,,\n";
  CHECK(csv_digest(bytes, {.language = "pl"}) == "=Yes pl=Tak c=9|=No|");
  CHECK(csv_digest(bytes, {.language = "pl", .fuzzy = true}) == "=Yes pl=Tak c=9|=No pl=Nie|");
  CHECK(csv_digest("source,target\nyes,Yes\n", {.language = "en"}) == "=yes en=Yes|");
  CHECK_THROWS_WITH(csv_digest(bytes), has("language = \"pl\""));
  CHECK_THAT(csv_digest("id,en,target\na,b,c\n"), has("a=b|x.csv:1:7: warning"));
}

TEST_CASE("a comment that limits the columns and not the rows means one row") {
  const auto rows_for = [](std::string_view comment) {
    Message message;
    read_comment(comment, {}, message);
    return message.room.rows;
  };
  CHECK(rows_for("MSG_DONE c=18") == 1);
  CHECK(rows_for("r=3 c=18") == 3);
  CHECK(rows_for("MSG_DONE") == std::nullopt);
}

TEST_CASE("a country's code gets its language's as a hint") {
  CHECK_THAT(csv_digest("id,en,CZ,UA\n"),
             has("did you mean \"cs\"?") && has("did you mean \"uk\"?"));
}

TEST_CASE("what is left out of a table is reported") {
  CHECK_THAT(csv_digest("id,en,Polsh\na,b,c\n"),
             has("x.csv:1:7: warning: the column \"Polsh\" is left out"));
  CHECK_THAT(csv_digest("id,en\nMain menu,\n"), has("x.csv:2:1: warning: this row has no text"));
}

TEST_CASE("a table in a legacy encoding is read once that is named") {
  const std::string bytes = "id;en;ru\nyes;Yes;\xCF\xF0\xE8\xE2\xE5\xF2\n";
  CHECK(csv_digest(bytes, {.encoding = "windows-1251"}) == "yes=Yes ru=Привет|");
  CHECK(csv_digest(bytes, {.fallback_encoding = "cp1251"}) == "yes=Yes ru=Привет|");
  CHECK(csv_digest("id,ru\nyes,Да\n", {.fallback_encoding = "cp1251"}) == "yes= ru=Да|");
  CHECK_THROWS_WITH(csv_digest(bytes), has("x.csv:2:9: error") && has("encoding = \""));
}

TEST_CASE("a broken table is refused at its place") {
  const auto [bytes, error] = GENERATE(Catch::Generators::table<std::string, std::string>({
      {"", "no heading found"},
      {"hello,Hello,Cześć\n", "no heading found"},
      {"id,en\n\"x\ny\",ż\nb,\"open\n",
       "4:3: error: the quotation mark of this cell is not closed"},
      {"id,en\nż,\"b\"c\n", "2:6: error: text after the closing quotation mark"},
      {"id,en\na,Yes, sir\n", "2:7: error: this cell is under no heading"},
      {"id,pl,Polish\n", "1:7: error: a second column for the language pl"},
      {"id,en,c\na,b,wide\n", "2:5: error: \"wide\" is not a number of columns"},
      {"id,en,c\na,b,1.5\n", "is not a number of columns"},
      {"id,en\na" + std::string(300, ',') + "b\n", "limit of 256 columns"},
  }));
  CHECK_THROWS_WITH(csv_digest(bytes), has(error));
}

}  // namespace lcdglyph::detail
