// In the Cyrillic ROM, Ж is A3, Д is E0 and Я is B1; in the Japanese one, ä is E1.
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "host/system/input.hpp"
#include "support/catch.hpp"
#include "support/paths.hpp"
#include "support/sandbox.hpp"

namespace lcdglyph::detail {
namespace {

/// Runs a script beside a copy of the consumer, and gives what it prints. `build` configures and
/// builds the consumer; $SOURCE and $BUILD are ours, and our command is not on the PATH.
std::string consume(const std::string& script) {
  const Outcome outcome =
      shell(fmt::format(R"(set -e; SOURCE={}; BUILD={}; PATH=${{PATH#*:}}
    cp -r "$SOURCE/tests/packaging/consumer" 'my project'
    install() {{ cmake --install "$BUILD" --prefix "$PWD/staged" >&2; mv staged prefix; }}
    build() {{ cmake -S 'my project' -B out "$@" >&2; cmake --build out >&2; }}
    {})",
                        shell_word(source_dir()), shell_word(binary_dir()), script));
  INFO(outcome.err);
  CHECK(outcome.status == 0);
  return outcome.out;
}

const std::string without_libraries =
    " -DCMAKE_DISABLE_FIND_PACKAGE_Freetype=ON -DCMAKE_DISABLE_FIND_PACKAGE_ICU=ON"
    " -DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON ";

TEST_CASE("find_package gives both libraries, and a header that follows its inputs") {
  const std::string generator = GENERATE("Ninja", "'Unix Makefiles'");
  CHECK(consume("install; build -G " + generator +
                R"( -DWAY=package -DGENERATE=ON -DCMAKE_PREFIX_PATH="$PWD/prefix"
    out/ready_made; out/hosted; out/generated
    sleep 1; sed -i s/Да/Я/ 'my project/my strings.csv'; cmake --build out >&2; out/generated
    cmake --build out | grep -c Generating || true)") == "A3\nE1\nE0\nB1\n0\n");
}

TEST_CASE("the installed package cross-compiles the examples, with the host's command") {
  CHECK_THAT(consume(R"(install; cp -r "$SOURCE/examples" .; cross() {
      cmake -S examples/$1 -B $1 --toolchain $2.cmake -DCMAKE_PREFIX_PATH="$PWD/prefix" >&2
      cmake --build $1 >&2; file $1/$3
    }
    cross thermostat atmega328p thermostat; cross c_cortex_m0 cortex-m0 boiler)"),
             has("AVR") && has("ARM"));
}

TEST_CASE("a project in C links no C++ run-time library, however it gets ours") {
  CHECK(consume(R"(install; in_c() {
      cmake -S "$SOURCE/tests/packaging/c_consumer" -B "$@" >&2; cmake --build $1 >&2
      $1/in_c; ldd $1/in_c | grep -c 'libstdc++' || true
    }
    in_c found -DCMAKE_PREFIX_PATH="$PWD/prefix"
    in_c added -DFROM="$SOURCE" -DLCDGLYPH_COMMAND="$BUILD/lcdglyph")" +
                without_libraries) == "E0 E1\n0\nE0 E1\n0\n");
}

TEST_CASE("the checkout registers itself as a component of ESP-IDF") {
  CHECK(consume(R"(cmake -S "$SOURCE/tests/packaging/esp_idf" -B out -DFROM="$SOURCE" \
      -DLCDGLYPH_COMMAND="$BUILD/lcdglyph" >&2
    cmake --build out >&2; out/in_c)") == "E0 E1\n");
}

TEST_CASE("PlatformIO's manifest has our version, and the folders that a program needs") {
  const auto manifest = nlohmann::json::parse(read_bytes(source_dir() / "library.json"));
  CHECK(shell("lcdglyph --version").out ==
        "lcdglyph " + manifest["version"].get<std::string>() + '\n');
  const auto& build = manifest["build"];
  std::string flags = fmt::format("-I {} -I {}", build["includeDir"].get<std::string>(),
                                  build["srcDir"].get<std::string>());
  for (const auto& flag : build["flags"]) flags += ' ' + flag.get<std::string>();
  consume(fmt::format(
      "cd \"$SOURCE\"; avr-g++ -mmcu=atmega328p -std=gnu++11 -fsyntax-only {} {}/*.cpp; test -f "
      "{}/LcdGlyph.h",
      flags, build["srcDir"].get<std::string>(), build["includeDir"].get<std::string>()));
}

TEST_CASE("the zips of generated/ are what the sources give, whoever packs them") {
  INFO("if they are stale, run tools/dev refresh");
  CHECK(consume(R"(for name in LcdGlyph LcdGlyphDropIn; do
      cmp "$BUILD/$name.zip" "$SOURCE/generated/$name.zip" || true
      cmake -E tar xf "$BUILD/$name.zip"; chmod -R go= $name; touch $name/*
      TZ=Asia/Tokyo python3 "$SOURCE/cmake/zip_folder.py" $name again.zip; cmp again.zip "$BUILD/$name.zip"
    done)")
            .empty());
}

TEST_CASE("add_subdirectory builds the command when a header needs it") {
  CHECK(
      consume(
          R"(build -G Ninja -DWAY=subdirectory -DFROM="$SOURCE" -DGENERATE=ON -DCMAKE_UNITY_BUILD=ON
    out/ready_made; out/hosted; out/generated)") == "A3\nE1\nE0\n");
}

TEST_CASE("FetchContent gives the firmware to a project that has none of the host's libraries") {
  CHECK(consume(R"(mkdir repository
    cp -r "$SOURCE"/{CMakeLists.txt,cmake,fonts,generated,libglyph,tools} repository
    git() { command git -C repository -c user.name=test -c user.email= -c commit.gpgsign=false "$@" >&2; }
    git init -b main; git add .; git commit -qm lcdglyph
    build -DWAY=fetch -DFROM="file://$PWD/repository" -DGENERATE=ON -DLCDGLYPH_COMMAND="$BUILD/lcdglyph")" +
                without_libraries + "\nout/ready_made; out/generated") == "A3\nE0\n");
}

TEST_CASE("the .deb holds a working package, a man page and completion") {
  const std::string printed = consume(R"(cpack --config "$BUILD/CPackConfig.cmake" -B . >&2
    dpkg-deb --extract lcdglyph_*.deb root
    build -DWAY=package -DGENERATE=ON -DCMAKE_PREFIX_PATH="$PWD/root/usr")" +
                                      without_libraries + R"(
    out/generated; root/usr/bin/lcdglyph encode ä
    source root/usr/share/bash-completion/completions/lcdglyph
    offer() { COMP_WORDS=(lcdglyph "$@"); COMP_CWORD=$#; _lcdglyph; echo "${COMPREPLY[*]}"; }
    offer enc; offer encode --rom cy; offer preview --wr; offer rom sh; offer rom show melt
    LC_ALL=C.UTF-8 man --warnings -l root/usr/share/man/man1/lcdglyph.1 2>&1
    dpkg-deb --field lcdglyph_*.deb Depends)");
  CHECK_THAT(printed, Catch::Matchers::StartsWith(
                          "E0\nE1\nencode\ncyrillic\n--wrap\nshow\nmelt-0 melt-1\nLCDGLYPH(1)"));
  CHECK_THAT(printed, has("lcdglyph encode --rom cyrillic \"Київ\"") && has("libfreetype6"));
}

TEST_CASE("a library that is missing is named by its package") {
  CHECK_THAT(consume("cmake -S \"$SOURCE\" -B out" + without_libraries + "2>&1 || true"),
             has("apt-get install libfreetype-dev libicu-dev libfmt-dev"));
}

}  // namespace
}  // namespace lcdglyph::detail
