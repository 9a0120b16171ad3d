// system_echo FILE [WORD...]: copies standard input to the file, and says each word on standard
// error. The file "interrupted" is broken off as if by Ctrl-C.
#include <csignal>

#include "host/base/paths.hpp"
#include "host/system/input.hpp"
#include "host/system/output.hpp"
#include "host/system/process.hpp"

int main(int argc, char** argv) {
  using namespace lcdglyph::detail;
  try {
    static OutputGuard guard{{"-"}};
    catch_ending_signals([](int signal) {
      guard.remove_draft();
      end_by_signal(signal);
    });
    const std::vector<std::string> words = utf8_arguments(argc, argv);
    for (std::size_t i = 2; i < words.size(); ++i) write_message(words[i] + '\n');
    Output output(to_path(words.at(1)), guard);
    output.write(read_bytes("-"));
    if (words[1] == "interrupted") std::raise(SIGTERM);
    output.commit();
  } catch (const std::exception& error) {
    write_message(error.what());
    return 1;
  }
}
