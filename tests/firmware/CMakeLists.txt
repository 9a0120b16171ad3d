lcdglyph_add_tests(firmware .)
# The Arduino classes are tested here too, on a stand-in for a board that is not an AVR.
target_include_directories(test_firmware PRIVATE fake_arduino
                           "${PROJECT_SOURCE_DIR}/libglyph/arduino/src"
                           "${PROJECT_SOURCE_DIR}/libglyph/arduino/drop_in/src")
