#include "host/base/source_text.hpp"

#include "host/pattern/art.hpp"
#include "support/catch.hpp"
#include "support/notation.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

using namespace std::string_literals;

TEST_CASE("a literal keeps visible text readable, and escapes the rest") {
  CHECK(string_literal("Açe") == "\"Açe\"");
  CHECK(string_literal("A\xE7"
                       "e") == R"("A\347e")");
  CHECK(string_literal("a\0"
                       "1\n\"\\"s) == R"("a\0001\n\"\\")");
  CHECK(string_literal("?\?\?/") == R"("?\?\?/")");
  CHECK(string_literal("\xE2\x80\xAE") == R"("\342\200\256")");  // NOLINT: a direction override.
}

TEST_CASE("a comment can neither end early nor run on") {
  CHECK(comment_text("a */ b /* c") == "a * / b / * c");
  CHECK(comment_text("one\ntwo\r") == "one\\ntwo<U+000D>");
  CHECK(comment_text("C:\\ ") == "C:\\ (backslash)");
  CHECK(comment_text("Ж\xD0 \xE2\x82") == "Ж\uFFFD \uFFFD");
  CHECK(comment_text("what?\?/") == "what?? /");
}

TEST_CASE("a compiler finds in a literal the bytes that went in") {
  std::string bytes = "?\?/ */ Açe Ж \xF0\x9F\x94 \\";
  for (int byte = 0; byte < 256; ++byte) bytes.append({static_cast<char>(byte), '7', 'e'});
  const Sandbox sandbox;
  sandbox.write("a.c", "#include <stdio.h>\n// " + comment_text(bytes + '\\') +
                           "\nconst char text[] = " + string_literal(bytes) + "; /* " +
                           comment_text(bytes) +
                           " */\nint main(void) { fwrite(text, 1, sizeof text - 1, stdout); }\n");
  const Outcome outcome = sandbox.run("cc -std=c99 -Wall -Wpedantic -Werror a.c && ./a.out");
  CHECK(outcome.err.empty());
  CHECK(outcome.out == bytes);
}

TEST_CASE("any name becomes an identifier") {
  const auto [name, expected] = GENERATE(table<std::string, std::string>({
      {"heart", "heart"},
      {"U+0416", "u0416"},
      {"wi-fi  on", "wi_fi_on"},
      {"żółw", "zolw"},
      {"Жук", "u0416u0443u043A"},
      {"2nd", "n2nd"},
      {"class", "class_"},
      {"lambda", "lambda_"},
      {"HIGH", "HIGH_"},
      {"B01", "B01_"},
      {"SIG_ADC", "SIG_ADC_"},
      {"INT0_vect", "INT0_vect_"},
      {"size_t", "size_t_"},
      {"__LINE__", "LINE_"},
      {"?!", "unnamed"},
  }));
  CHECK(identifier(name) == expected);
}

TEST_CASE("names that collide are numbered") {
  Identifiers scope;
  CHECK(scope.add("a-b") == "a_b");
  CHECK(scope.add("a_b_2") == "a_b_2");
  CHECK(scope.add("a b") == "a_b_3");
}

TEST_CASE("rows show their dots") {
  CHECK(dot_rows(dots("#.#.# .###."), Radix::binary)
            .starts_with("  0b10101,  // #.#.#\n  0b01110,  // .###.\n"));
}

}  // namespace
}  // namespace lcdglyph::detail
