# Firmware that is built for a real processor and run on a simulator.

find_program(AVR_CXX avr-g++)
find_path(SIMAVR_INCLUDE_DIR sim_avr.h PATH_SUFFIXES simavr)
find_library(SIMAVR_LIBRARY simavr)
find_path(ELF_INCLUDE_DIR libelf.h)
lcdglyph_test_needs(have_avr "the tests on AVR" "gcc-avr avr-libc libsimavr-dev libelf-dev"
                    AVR_CXX SIMAVR_INCLUDE_DIR SIMAVR_LIBRARY ELF_INCLUDE_DIR)

if(have_avr)
  add_library(test_harness STATIC)
  lcdglyph_compile_options(test_harness)
  lcdglyph_add_folder(test_harness harness)
  target_include_directories(test_harness SYSTEM PRIVATE "${SIMAVR_INCLUDE_DIR}")
  target_link_libraries(test_harness PUBLIC test_support PRIVATE "${SIMAVR_LIBRARY}")

  lcdglyph_add_tests(avr .)
  target_link_libraries(test_avr PRIVATE test_harness)

  find_program(ARDUINO_BUILDER arduino-builder)
  find_path(ARDUINO_HARDWARE arduino/avr/boards.txt PATH_SUFFIXES share/arduino/hardware)
  find_path(ARDUINO_BUILDER_HARDWARE platform.keys.rewrite.txt PATH_SUFFIXES share/arduino-builder)
  lcdglyph_test_needs(have_arduino "the Arduino tests" "arduino-builder arduino-core-avr"
                      ARDUINO_BUILDER ARDUINO_HARDWARE ARDUINO_BUILDER_HARDWARE)
  target_compile_definitions(test_harness PRIVATE "CMAKE_PROGRAM=\"${CMAKE_COMMAND}\""
    "ARDUINO_HARDWARE=\"${ARDUINO_HARDWARE}\""
    "ARDUINO_BUILDER_HARDWARE=\"${ARDUINO_BUILDER_HARDWARE}\"")
endif()

if(have_arduino AND TARGET arduino-zip)
  lcdglyph_add_tests(arduino arduino)
  target_link_libraries(test_arduino PRIVATE test_harness)
  add_dependencies(test_arduino arduino-zip)
  add_subdirectory(page)
endif()

find_program(ARM_CXX arm-none-eabi-g++)
find_program(QEMU_ARM qemu-system-arm)
lcdglyph_test_needs(have_arm "the tests on Cortex-M0"
                    "gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm" ARM_CXX QEMU_ARM)
if(have_arm)
  lcdglyph_add_tests(cortex_m0 cortex_m0)
endif()
