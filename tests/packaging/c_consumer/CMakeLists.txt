# A project in C alone. It adds the checkout FROM, or else finds the package.
cmake_minimum_required(VERSION 3.21)
project(c_consumer C)

if(FROM)
  add_subdirectory("${FROM}" lcdglyph)
else()
  find_package(lcdglyph 0.2 REQUIRED)
endif()

add_executable(in_c main.c)
lcdglyph_generate(in_c PROJECT menu.toml FORMAT c)
