/* There is no start-up code, so the firmware must need none: no variables, and no constructors. */
SECTIONS {
  .text 0 : { KEEP(*(.vectors)) *(.text*) *(.rodata*) }
  .data 0x20000000 : { *(.data*) *(.bss*) *(.init_array*) }
}
ASSERT(SIZEOF(.data) == 0, "the firmware has static state")
