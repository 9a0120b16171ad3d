# These build other projects against this one, which a sanitized library cannot be part of.
if(LCDGLYPH_SANITIZE)
  return()
endif()

find_program(GIT git)
find_program(NINJA ninja)
find_program(MAKE make)
find_program(MAN man)
find_program(DPKG_SHLIBDEPS dpkg-shlibdeps)
find_program(FILE_COMMAND file)
find_program(AVR_CXX avr-g++)
find_program(ARM_CXX arm-none-eabi-g++)
find_program(PYTHON python3)
lcdglyph_test_needs(have_tools "the packaging tests"
  "git ninja-build make man-db dpkg-dev file gcc-avr avr-libc gcc-arm-none-eabi python3"
  GIT NINJA MAKE MAN DPKG_SHLIBDEPS FILE_COMMAND AVR_CXX ARM_CXX PYTHON)
if(have_tools)
  lcdglyph_add_tests(packaging .)
  add_dependencies(test_packaging arduino-zip)
  set_tests_properties(packaging PROPERTIES COST 1000)  # The longest: start it first.
endif()
