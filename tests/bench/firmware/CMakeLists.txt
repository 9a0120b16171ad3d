add_executable(bench_firmware main.cpp)
lcdglyph_compile_options(bench_firmware)
target_link_libraries(bench_firmware PRIVATE test_harness)
if(TARGET arduino-zip)
  add_dependencies(bench_firmware arduino-zip)
endif()
# It needs the same tools as the Arduino tests.
set_target_properties(bench_firmware PROPERTIES
  EXCLUDE_FROM_ALL "$<NOT:$<TARGET_EXISTS:test_arduino>>")
