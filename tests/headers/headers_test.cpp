// Generated headers, through real compilers.
#include "support/catch.hpp"
#include "support/paths.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

const std::string avr = "avr-g++ -mmcu=atmega2560 -Os";
const std::string cortex = "arm-none-eabi-g++ -mcpu=cortex-m0 -mthumb -Os";

/// Holds programs/ and the headers that they include.
struct Programs : Sandbox {
  Programs() {
    std::filesystem::copy(source_dir() / "tests/headers/programs", path());
    succeed(R"(lcdglyph generate menu.toml -o menu.hpp
      lcdglyph generate other.toml -o other.hpp
      printf '[header]\nfixed = true\n' >> menu.toml
      lcdglyph generate menu.toml -o menu.h)");
  }

  /// Runs a script in which $STRICT is the compilers' flags.
  Outcome attempt(const std::string& script) const {
    return run("set -e; ln -sfn " + shell_word(source_dir().string()) +
               " root\n"
               "STRICT='-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wundef -Werror "
               "-Iroot/libglyph/firmware -Iroot/generated'\n" +
               script);
  }

  std::string succeed(const std::string& script) const {
    const Outcome outcome = attempt(script);
    INFO(script << '\n' << outcome.err);
    REQUIRE(outcome.status == 0);
    return outcome.out;
  }
};

}  // namespace

TEST_CASE_METHOD(Programs, "two headers serve one program of several translation units") {
  for (const std::string compiler :
       {"g++ -std=c++11", "g++ -std=c++20 -O2", "clang++ -std=c++11", "clang++ -std=c++20"}) {
    succeed(compiler + " $STRICT main.cpp elsewhere.cpp -o program; ./program");
  }
}

TEST_CASE_METHOD(Programs, "headers compile for microcontrollers") {
  for (const std::string& compiler : {avr + " -std=c++11", avr + " -std=gnu++14",
                                      cortex + " -std=c++11", cortex + " -std=c++20"}) {
    succeed(compiler + " $STRICT -c flash_only.cpp -x c++ fixed.c");
    succeed(compiler + " $STRICT -Wno-conversion -c main.cpp");
  }
}

TEST_CASE_METHOD(Programs, "all ready-made charsets compile together") {
  succeed(
      "for each in root/generated/lcdglyph/charsets/*; do echo \"#include \\\"$each\\\"\"; done > "
      "all.cpp");
  for (const std::string& compiler : {std::string("g++"), std::string("clang++"), avr, cortex}) {
    succeed(compiler + " -std=c++11 $STRICT -c all.cpp");
  }
}

TEST_CASE_METHOD(Programs, "a fixed header is plain C") {
  for (const std::string compiler :
       {"gcc -std=c99", "clang -std=c11", "g++ -x c++ -std=c++11", "clang++ -x c++"}) {
    succeed(compiler + " $STRICT fixed.c -o program; ./program");
  }
  succeed("arm-none-eabi-gcc -std=c99 $STRICT -c fixed.c");
}

TEST_CASE_METHOD(Programs, "on AVR no table takes RAM, and each is in flash once") {
  const std::string ram = "; avr-size program | awk 'NR == 2 { print $2 + $3 }'";
  const std::string link = " -std=gnu++11 $STRICT flash_only.cpp elsewhere.cpp -o program" + ram;
  for (const std::string& compiler : {avr, avr + " -O2", avr + " -flto"}) {
    CHECK(succeed(compiler + link) == "0\n");
    CHECK(succeed("grep -ao Hello program | wc -l") == "1\n");
  }
  CHECK(succeed("avr-gcc -mmcu=atmega328p -Os -std=c99 $STRICT fixed.c -o program" + ram) == "0\n");
}

TEST_CASE_METHOD(Programs, "on AVR the strings may pass the 32 KB of one object, but not 64 KB") {
  write("big.toml", "catalogues = 'big.csv'");
  write("big.cpp",
        "#include \"big.hpp\"\nint main(int n, char**) { return big::text(big::Id(n))[0]; }");
  const auto build = [](int strings) {
    return "{ echo id,en; for i in $(seq " + std::to_string(strings) +
           "); do printf 's%d,%0999d\\n' $i $i; done; } > big.csv\n"
           "lcdglyph generate big.toml -o big.hpp; " +
           avr + " -std=c++11 $STRICT big.cpp";
  };
  succeed(build(50));
  CHECK_THAT(attempt(build(70)).err, has("these tables are too large for AVR"));
}

TEST_CASE_METHOD(Programs, "headers of one name in two translation units keep their own strings") {
  succeed(R"(for word in one two; do
      mkdir $word; echo "strings.a = '$word'" > $word/p.toml
      lcdglyph generate $word/p.toml -o $word/p.hpp
      printf '#include "p.hpp"\nchar %s() { return *p::text(p::Id::a).data(); }\n' $word > $word/p.cpp
    done
    echo "char one(), two(); int main() { return one() != 'o' || two() != 't'; }" > both.cpp
    g++ $STRICT both.cpp one/p.cpp two/p.cpp -o program; ./program)");
}

TEST_CASE_METHOD(Programs, "the language es-419 is not taken for string 419 of es") {
  write("es.toml", "catalogues = 'es.csv'");
  write("es.cpp", R"(#include "es.hpp"
char first(es::Language language) { return *es::text(es::Id::s419, language).data(); }
int main() { return first(es::Language::es) != 'a' || first(es::Language::es_419) != 'b'; }
)");
  succeed(
      R"({ echo id,en,es,es-419; for i in $(seq 0 419); do echo s$i,e$i,a$i,b$i; done; } > es.csv
    lcdglyph generate es.toml -o es.hpp; g++ $STRICT es.cpp -o program; ./program)");
}

TEST_CASE_METHOD(Programs, "a string may have the name of any macro") {
  write("board.h", "#include <avr/io.h>\n#define F_CPU 16000000\n#define LED_BUILTIN 13\n");
  write("names.cpp", R"(#include "board.h"
#include "names.hpp"
using names::Id;
static_assert(LED_BUILTIN == 13 && SPE == 6, "the macros are as they were");
static_assert(int(Id::MSG_DONE) == 0 && Id::MSG_DONE_ == Id::MSG_DONE, "");
static_assert(int(Id::OK) == 1 && int(Id::OK_) == 2 && Id::LED_BUILTIN_ != Id::SPE_, "");
)");
  succeed(R"(printf '[strings]\nMSG_DONE = ""\nOK = ""\nOK_ = ""\nSIG_ADC = ""\n' > names.toml
    avr-gcc -mmcu=atmega2560 -dM -E board.h | awk '$2 ~ /^[A-Z][A-Za-z0-9_]*$/ { print $2 "=\"\"" }' >> names.toml
    lcdglyph generate names.toml -o names.hpp
    )" + avr +
          " -std=gnu++11 $STRICT -c names.cpp");
}

TEST_CASE_METHOD(Programs, "a header for another table format says so") {
  CHECK_THAT(
      attempt("sed -i 's/reads_format(2)/reads_format(3)/' menu.hpp; g++ $STRICT -c elsewhere.cpp")
          .err,
      has("this header is for another version of lcdglyph; generate it again"));
}

}  // namespace lcdglyph::detail
