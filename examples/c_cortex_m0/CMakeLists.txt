# With lcdglyph installed:
#
#     cmake -S . -B build --toolchain cortex-m0.cmake && cmake --build build
cmake_minimum_required(VERSION 3.21)
project(boiler C CXX)

find_package(lcdglyph REQUIRED)

add_executable(boiler main.c board.c)
lcdglyph_generate(boiler PROJECT boiler.toml FORMAT c)
target_link_options(boiler PRIVATE -nostartfiles "-T${CMAKE_CURRENT_SOURCE_DIR}/nrf51.ld")
