// What is installed beside the command, made from its definition.
#pragma once

#include <string>

#include "command/command.hpp"

namespace lcdglyph::detail {

std::string man_page(const Command& program);
std::string bash_completion(const Command& program);

}  // namespace lcdglyph::detail
