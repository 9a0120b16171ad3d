// What the command does, for C++ programs: link lcdglyph::host. Bad input throws `Error`.
#pragma once

#include <lcdglyph/host/convert.hpp>
#include <lcdglyph/host/project.hpp>
#include <lcdglyph/host/show.hpp>
#include <lcdglyph/host/text.hpp>
