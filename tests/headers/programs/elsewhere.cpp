// A second translation unit with the same header.
#include "menu.hpp"

lcdglyph::Text greeting_from_elsewhere() { return menu::text(menu::Id::greeting); }
