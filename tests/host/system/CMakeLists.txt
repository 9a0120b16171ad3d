# tools/cross also builds these for Windows, and runs them under Wine.
lcdglyph_add_tests(system .)

add_executable(system_echo echo/main.cpp)
lcdglyph_compile_options(system_echo)
target_link_libraries(system_echo PRIVATE lcdglyph::host)
add_dependencies(test_system system_echo)
target_compile_definitions(test_system PRIVATE "LCDGLYPH_ECHO=\"$<TARGET_FILE:system_echo>\"")
