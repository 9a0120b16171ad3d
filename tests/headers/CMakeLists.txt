find_program(HOST_GXX g++)
find_program(HOST_CLANGXX clang++)
find_program(AVR_GXX avr-g++)
find_program(ARM_GXX arm-none-eabi-g++)
lcdglyph_test_needs(have_compilers "the tests of generated headers"
  "g++ clang gcc-avr avr-libc gcc-arm-none-eabi libnewlib-arm-none-eabi"
  HOST_GXX HOST_CLANGXX AVR_GXX ARM_GXX)
if(have_compilers)
  lcdglyph_add_tests(headers "${CMAKE_CURRENT_SOURCE_DIR}")
endif()
