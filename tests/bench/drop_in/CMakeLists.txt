add_executable(bench_drop_in main.cpp)
lcdglyph_compile_options(bench_drop_in)
target_link_libraries(bench_drop_in PRIVATE test_harness)
if(TARGET arduino-zip)
  add_dependencies(bench_drop_in arduino-zip)
endif()
# It needs the same tools as the Arduino tests.
set_target_properties(bench_drop_in PROPERTIES
  EXCLUDE_FROM_ALL "$<NOT:$<TARGET_EXISTS:test_arduino>>")
