add_executable(bench_rungs rungs.cpp)
lcdglyph_compile_options(bench_rungs)
target_link_libraries(bench_rungs PRIVATE lcdglyph::host fmt::fmt)
set_target_properties(bench_rungs PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
