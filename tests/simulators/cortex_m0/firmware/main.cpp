// The scenario on a bare nRF51, with semihosting for its output and its end.
#include "scenario.hpp"

namespace {

void semihost(int operation, uintptr_t argument) {
  asm volatile("mov r0, %0; mov r1, %1; bkpt 0xAB"
               :
               : "r"(operation), "r"(argument)
               : "r0", "r1", "memory");
}

void reset() {
  const int write_string = 0x04, exit = 0x18, application_exit = 0x20026;
  scenario::run(
      [](const char* text) { semihost(write_string, reinterpret_cast<uintptr_t>(text)); });
  semihost(exit, application_exit);
}

struct Vectors {
  uint32_t stack_top;
  void (*reset)();
};

__attribute__((section(".vectors"), used)) const Vectors vectors = {0x20004000, reset};

}  // namespace
