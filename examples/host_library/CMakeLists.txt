cmake_minimum_required(VERSION 3.21)
project(host_library CXX)

find_package(lcdglyph REQUIRED COMPONENTS host)
add_executable(best_rom best_rom.cpp)
target_link_libraries(best_rom PRIVATE lcdglyph::host)
