# With lcdglyph installed:
#
#     cmake -S . -B build --toolchain atmega328p.cmake && cmake --build build
cmake_minimum_required(VERSION 3.21)
project(thermostat CXX)

find_package(lcdglyph REQUIRED)

add_executable(thermostat main.cpp)
lcdglyph_generate(thermostat PROJECT thermostat.toml)
