add_executable(bench_font)
lcdglyph_compile_options(bench_font)
lcdglyph_add_folder(bench_font .)
target_link_libraries(bench_font PRIVATE lcdglyph::host Freetype::Freetype fmt::fmt)
