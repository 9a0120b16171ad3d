#include "host/catalogue/plural_rule.hpp"

#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

PluralRule rule_of(const std::string& expression) {
  return {"nplurals=6; plural=" + expression + ";", {"x.po", 2}};
}

std::string forms_for(const PluralRule& rule, std::initializer_list<std::uint32_t> numbers) {
  std::string forms;
  for (const std::uint32_t n : numbers) forms += std::to_string(rule.form(n));
  return forms;
}

}  // namespace

TEST_CASE("a plural rule chooses as the language's grammar does") {
  const PluralRule russian =
      rule_of("(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2)");
  CHECK(forms_for(russian, {0, 1, 2, 5, 11, 12, 21, 22, 111, 4000000001}) == "2012220120");
  CHECK_FALSE(russian.is_rare(0));
  CHECK(forms_for(PluralRule(), {0, 1, 2}) == "101");
  CHECK(PluralRule().is_rare(0));
  CHECK(PluralRule().is_usual());
  CHECK_FALSE(russian.is_usual());
  CHECK(PluralRule() == PluralRule(" nplurals = 2 ; plural = !(n==1)", {}));
}

TEST_CASE("a plural rule has the precedence of C") {
  CHECK(rule_of("1 + 2 * 2").form(0) == 5);
  CHECK(rule_of("5 - 2 - 1").form(0) == 2);
  CHECK(rule_of("1 || 0 && 0").form(0) == 1);
  CHECK(rule_of("2 == 1 < 2").form(0) == 0);
  CHECK(rule_of("!0 + 8 / 2 % 3").form(0) == 2);
}

TEST_CASE("a plural rule that cannot be trusted is refused") {
  const auto [expression, error] = GENERATE(Catch::Generators::table<std::string, std::string>({
      {"", "expected n or a number at the end"},
      {"(n == 1", "expected ')'"},
      {"n ? 1", "expected ':'"},
      {"n = 1", "expected an operator"},
      {"exit(1)", "expected n or a number"},
      {"99999999999", "expected n or a number"},
      {"1 % 0", "divide only by a number"},
      {"1 / n", "divide only by a number"},
      {"n", "chooses form 6 for 6"},
      {std::string(60, '(') + "0" + std::string(60, ')'), "limit of 50"},
      {std::string(2000, '!') + "0", "limit of 1000 bytes"},
  }));
  CHECK_THROWS_WITH(rule_of(expression), has("x.po:2: error: ") && has(error));
}

}  // namespace lcdglyph::detail
