lcdglyph_add_tests(c .)
# Compiled here again, so that it gets the project's warnings and sanitizers.
target_sources(test_c PRIVATE "${PROJECT_SOURCE_DIR}/libglyph/c/lcdglyph.cpp")
target_include_directories(test_c PRIVATE "${PROJECT_SOURCE_DIR}/libglyph/c")
target_include_directories(test_c SYSTEM PRIVATE ../stored)
