if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  return()
endif()

lcdglyph_add_tests(i2c_dev .)

# Not sanitized, since it is loaded ahead of the sanitizers' library.
add_library(i2c_dev_preload MODULE preload/preload.cpp)
set_target_properties(i2c_dev_preload PROPERTIES CXX_STANDARD 20)
target_compile_options(i2c_dev_preload PRIVATE -Wall -Wextra -fno-sanitize=all)

# The manual's two programs, with the stand-in for their device.
set(page "${PROJECT_SOURCE_DIR}/docs/linux.md")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${page}")
file(READ "${page}" text)
string(REPLACE /dev/i2c-1 i2c-1 text "${text}")
string(REGEX MATCH "```cpp\n([^`]*)```.*```cpp\n([^`]*)```" text "${text}")
file(CONFIGURE OUTPUT library_user.cpp CONTENT "${CMAKE_MATCH_1}" @ONLY)
file(CONFIGURE OUTPUT port_user.cpp CONTENT "${CMAKE_MATCH_2}" @ONLY)
foreach(program library_user port_user)
  add_executable(${program} "${CMAKE_CURRENT_BINARY_DIR}/${program}.cpp")
  lcdglyph_compile_options(${program})
  target_compile_options(${program} PRIVATE -O0)
endforeach()
target_link_libraries(library_user PRIVATE lcdglyph::host)
target_link_libraries(port_user PRIVATE lcdglyph::firmware)

add_dependencies(test_i2c_dev i2c_dev_preload library_user port_user)
target_link_libraries(test_i2c_dev PRIVATE Threads::Threads)
target_compile_definitions(test_i2c_dev PRIVATE
  "LCDGLYPH_PRELOAD=\"$<TARGET_FILE:i2c_dev_preload>\"")
