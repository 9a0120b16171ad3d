// The nRF51 of QEMU's `microbit`, which has no display. So this board reports by semihosting what
// a real one would do: a line in hex for each I2C transaction, and for each delay.
#include "board.h"

// Semihosting's operations, and its reasons for stopping.
enum { write_string = 0x04, stop = 0x18, application_exit = 0x20026, run_time_error = 0x20023 };

static void semihost(int operation, uintptr_t argument) {
  __asm__ volatile("mov r0, %0; mov r1, %1; bkpt 0xAB"
                   :
                   : "r"(operation), "r"(argument)
                   : "r0", "r1", "memory");
}

static void report(const char* text) { semihost(write_string, (uintptr_t)text); }

static void report_byte(unsigned byte) {
  const char* digits = "0123456789ABCDEF";
  const char text[] = {' ', digits[byte >> 4], digits[byte & 0x0F], 0};
  report(text);
}

void board_delay_us(void* user, uint16_t us) {
  (void)user;
  report("wait");
  report_byte(us >> 8);
  report_byte(us & 0xFF);
  report("\n");
}

bool board_i2c_write(void* user, uint8_t address, const uint8_t* bytes, uint8_t count) {
  (void)user;
  report("send");
  report_byte(address);
  for (uint8_t i = 0; i < count; ++i) report_byte(bytes[i]);
  report("\n");
  return true;
}

int main(void);

static void reset(void) { semihost(stop, main() == 0 ? application_exit : run_time_error); }

__attribute__((section(".vectors"), used)) static const struct {
  uint32_t stack_top;
  void (*reset)(void);
} vectors = {0x20004000, reset};
