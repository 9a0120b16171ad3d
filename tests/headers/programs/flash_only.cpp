// Reaches every table of a header, and has no data of its own.
#include "menu.hpp"

lcdglyph::Text greeting_from_elsewhere();

int main(int argc, char**) {
  const auto language = static_cast<menu::Language>(argc);
  const lcdglyph::Charset* volatile charset = &menu::charset;
  return (charset != nullptr) + greeting_from_elsewhere()[0] +
         menu::text(menu::Plural::files, argc, language)[0];
}
