/* Uses a fixed header, as C or as C++. Exits with the line of a check that fails. */
#include "menu.h"

#define EXPECT(condition) \
  if (!(condition)) return __LINE__

int main(void) {
  const char* greeting = menu_text(menu_id_greeting, menu_language_pl);
  const char* escape = menu_text(menu_id_escape, menu_language_en);
  const unsigned bell = menu_code(greeting) % 8u;
  EXPECT(menu_code(greeting) != 0 && menu_code(greeting) <= 8 && menu_code(greeting + 2) == 'C');
  EXPECT(menu_code(menu_text_icon(menu_icon_bell, menu_language_pl)) == menu_code(greeting));
  EXPECT(menu_cgram(menu_language_pl, 8 * bell + 1) == 0x0E);
  EXPECT(menu_cgram(menu_language_pl, menu_cgram_size) == 0);
  EXPECT(menu_code(escape + 2) == 'e' && menu_code(escape + 3) == 0);
  EXPECT(menu_code(menu_text(menu_id_n2nd, menu_language_ar) + 3) == '\n');
  EXPECT(menu_code(menu_text_plural(menu_plural_files, 3, menu_language_pl) + 7) == 'i');
  return 0;
}
