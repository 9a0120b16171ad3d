// What every subcommand has in common: errors, exit statuses, help, and care for files.
#include "support/catch.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("bad input is status 1, names its place and cause, and leaves the output alone") {
  const auto [arguments, message] = GENERATE(table<std::string, std::string>({
      {"encode -i absent.txt", "absent.txt: error: cannot read it: No such file"},
      {"encode -i .", ".: error: cannot read it: Is a directory"},
      {"encode --rom cyrilic a", "unknown ROM \"cyrilic\"; did you mean \"cyrillic\"?"},
      {"encode --module WH1602 a", "did you mean \"WH1602B-"},
      {"encode -i bad.txt", "bad.txt:2:3: error: invalid UTF-8"},
      {"encode --replacement Ж a", "no single code for the replacement character U+0416"},
      {"decode 4G", "<hex>:1:1: error: \"4G\" is not hex"},
      {"rom import bad.txt", "bad.txt:2:3: error:"},
  }));
  const Sandbox sandbox;
  sandbox.write("bad.txt", "fine\nЖЖ\xFF\n");
  sandbox.write("out", "old");
  const Outcome outcome = sandbox.run("lcdglyph " + arguments + " -o out");
  CHECK(outcome.status == 1);
  CHECK_THAT(outcome.err, has(message));
  CHECK(sandbox.run("ls -A; cat out").out == "bad.txt\nout\nold");
}

TEST_CASE("wrong usage is status 2, and says what was meant") {
  const auto [arguments, message] = GENERATE(table<std::string, std::string>({
      {"", "give a command"},
      {"encdoe a", "did you mean \"encode\"?"},
      {"encode --stirct a", "did you mean \"--strict\"?"},
      {"encode --format jsno a", "did you mean \"json\"?"},
      {"encode two words", "quote text that has spaces"},
      {"encode --slots 9 a", "from 0 to 8"},
      {"encode --size 20 a", "is not a size"},
      {"encode --size 16x2 --cell 5x10 a", "5x10 needs one-line mode"},
      {"encode --module WH1601L-CT --cell 5x10 a", "5x10 needs one-line mode"},
      {"encode a -i file", "not both"},
      {"rom export a00 -o a.svg", "here -o takes .txt, .bin, .bdf, .png"},
      {"rom show", "NAME is required"},
  }));
  const Outcome outcome = shell("lcdglyph " + arguments);
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, has(message));
  CHECK(outcome.out.empty());
}

TEST_CASE("each subcommand's help has an example of it") {
  const std::string name =
      GENERATE("encode", "decode", "preview", "show", "font", "image", "convert", "rom", "rom list",
               "rom show", "rom export", "rom import", "rom identify", "generate", "check");
  const Outcome outcome = shell("lcdglyph " + name + " --help");
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.out, has("Example:\n  lcdglyph " + name));
}

TEST_CASE("there is a version") {
  CHECK_THAT(shell("lcdglyph --version").out,
             Catch::Matchers::Matches("lcdglyph \\d+\\.\\d+\\.\\d+\n"));
}

TEST_CASE("text that looks like an option, a list or a command can still be encoded") {
  CHECK(shell("lcdglyph encode -- -a").out == "2D 61\n");
  CHECK(shell("lcdglyph encode -5").out == "2D 35\n");
  CHECK(shell("lcdglyph encode '[a,b]'").out == "5B 61 2C 62 5D\n");
  CHECK(shell("lcdglyph encode font").out == "66 6F 6E 74\n");
  CHECK(shell("lcdglyph encode --size 1x1 ''").out == "20\n");
}

TEST_CASE("the result does not depend on the locale") {
  const std::string locale = GENERATE("C", "tr_TR.UTF-8", "ru_RU.KOI8-R");
  CHECK(shell("LC_ALL=" + locale + " lcdglyph encode --rom CYRILLIC Ж").out == "A3\n");
}

TEST_CASE("an output that is also an input is refused") {
  const Sandbox sandbox;
  sandbox.write("текст 1.txt", "a");
  const std::string input = GENERATE("-i 'текст 1.txt'", "< 'текст 1.txt'");
  CHECK_THAT(sandbox.run("lcdglyph encode -o './текст 1.txt' " + input).err,
             has("it is also an input"));
  CHECK(sandbox.read("текст 1.txt") == "a");
}

TEST_CASE("a full disk or an interrupt leaves nothing half written") {
  const Sandbox sandbox;
  sandbox.write("out", "old");
  CHECK_THAT(sandbox.run("ulimit -f 1; seq 9999 | lcdglyph encode -o out").err,
             has("out: error: cannot write it"));
  sandbox.run(
      "mkfifo in; lcdglyph encode -i in -o out & exec 3> in; seq 99 >&3; kill $!; wait; rm in");
  CHECK(sandbox.run("ls -A; cat out").out == "out\nold");
}

TEST_CASE("encode streams, and stops quietly at a closed pipe") {
  const Outcome outcome = shell("yes | lcdglyph encode | head -n 1");
  CHECK(outcome.out == "79\n");
  CHECK(outcome.err.empty());
}

TEST_CASE("encode answers each line of a pipe before the next has come") {
  const Outcome outcome = shell(
      "mkfifo in out; lcdglyph encode < in > out & exec 3> in 4< out;"
      "for word in A B; do echo $word >&3; read -r codes <&4; echo $codes; done");
  CHECK(outcome.out == "41\n42\n");
}

TEST_CASE("a long file is encoded in order, up to the piece in which it goes bad") {
  Sandbox sandbox;
  sandbox.run("seq 100000 > good; { cat good; printf '\\377'; } > bad");
  CHECK(sandbox.run("lcdglyph encode --format raw -i good | cmp -n 588894 - good").status == 0);
  const Outcome outcome = sandbox.run("lcdglyph encode --format raw -i bad | tail -n 1");
  CHECK(outcome.out == "100000");
  CHECK_THAT(outcome.err, has("bad:100001:1: error: invalid UTF-8"));
}

TEST_CASE("colour is for terminals, unless NO_COLOR says otherwise") {
  const std::string on_terminal = "TERM=xterm script -qc 'lcdglyph encode 漢' /dev/null";
  CHECK_THAT(shell("NO_COLOR= " + on_terminal).out, has("\x1B[1;35m warning:"));
  CHECK_THAT(shell("NO_COLOR=1 " + on_terminal).out, has(": warning:"));
  CHECK_THAT(shell("lcdglyph encode 漢").err, has(": warning:"));
}

}  // namespace
}  // namespace lcdglyph::detail
