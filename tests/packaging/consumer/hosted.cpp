#include <cstdio>
#include <lcdglyph/host.hpp>

int main() { std::printf("%02X\n", lcdglyph::host::encode("ä").value[0].rows[0][0]); }
