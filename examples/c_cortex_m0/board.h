// What the display needs of the board.
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>
#include <stdint.h>

void board_delay_us(void* user, uint16_t us);
bool board_i2c_write(void* user, uint8_t address, const uint8_t* bytes, uint8_t count);

#endif
