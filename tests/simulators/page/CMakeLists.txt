# The sanitizers cannot see into a browser.
if(LCDGLYPH_SANITIZE)
  return()
endif()

find_program(CHROMEDRIVER chromedriver)
find_program(WASM_LD NAMES wasm-ld wasm-ld-14)
find_program(TSC tsc)
find_program(ESLINT eslint)
find_program(ESBUILD esbuild)
# Debian's modules are for its own Python, which need not be first on the PATH.
find_program(DEBIAN_PYTHON python3 HINTS /usr/bin)
execute_process(COMMAND "${DEBIAN_PYTHON}" -c "import selenium; print(1)" OUTPUT_VARIABLE SELENIUM ERROR_QUIET)
lcdglyph_test_needs(have_page_tools "the tests of the page"
  "chromium-driver python3-selenium clang lld node-typescript eslint esbuild"
  CHROMEDRIVER SELENIUM WASM_LD TSC ESLINT ESBUILD)

if(have_page_tools)
  lcdglyph_add_tests(page .)
  target_link_libraries(test_page PRIVATE test_harness)
  target_compile_definitions(test_page PRIVATE "DEBIAN_PYTHON=\"${DEBIAN_PYTHON}\"")
  add_dependencies(test_page arduino-zip)
endif()
