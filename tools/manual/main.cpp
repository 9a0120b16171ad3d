// lcdglyph_manual MAN_PAGE COMPLETION: a step of the build.
#include <cstdio>

#include "command/subcommands.hpp"
#include "host/system/output.hpp"
#include "manual.hpp"

int main(int argc, char** argv) {
  using namespace lcdglyph::detail;
  if (argc != 3) return 2;
  try {
    write_file(argv[1], man_page(program()));
    write_file(argv[2], bash_completion(program()));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
