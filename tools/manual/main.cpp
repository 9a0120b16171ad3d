// lcdglyph_manual MAN_PAGE COMPLETION: a step of the build.
#include "command/subcommands.hpp"
#include "host/base/paths.hpp"
#include "host/system/output.hpp"
#include "host/system/process.hpp"
#include "manual.hpp"

int main(int argc, char** argv) {
  using namespace lcdglyph::detail;
  if (argc != 3) return 2;
  try {
    const std::vector<std::string> words = utf8_arguments(argc, argv);
    write_file(to_path(words[1]), man_page(program()));
    write_file(to_path(words[2]), bash_completion(program()));
  } catch (const std::exception& error) {
    write_message(std::string(error.what()) + '\n');
    return 1;
  }
}
