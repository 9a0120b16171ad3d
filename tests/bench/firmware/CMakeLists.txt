# Needs the tools of the Arduino tests, which tests/simulators/ finds.
add_executable(bench_firmware EXCLUDE_FROM_ALL main.cpp)
lcdglyph_compile_options(bench_firmware)
target_link_libraries(bench_firmware PRIVATE test_harness)
if(TARGET arduino-zip)
  add_dependencies(bench_firmware arduino-zip)
endif()
