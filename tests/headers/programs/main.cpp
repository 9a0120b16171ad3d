// Uses two generated headers and a ready-made one. Exits with the line of a check that fails.
#include <string.h>

#include <lcdglyph/charsets/a00_ru.hpp>
#include <lcdglyph/engine.hpp>

#include "menu.hpp"
#include "other.hpp"

#define EXPECT(condition) \
  if (!(condition)) return __LINE__

lcdglyph::Text greeting_from_elsewhere();

static bool says(const lcdglyph::Text& text, const char* words) {
  return text.size() == strlen(words) && strcmp(text.data(), words) == 0;
}

int main() {
  using menu::Id;
  using menu::Language;
  using menu::Plural;
  EXPECT(says(menu::text(Id::class_), "say \"*/ /* ?\?/ \\"));
  EXPECT(says(menu::text(Id::n2nd), "two\nrows"));
  EXPECT(says(menu::text(Id::zolw), "\u00A0\u200B1"));
  EXPECT(says(menu::text(Id::EOF_), ""));
  EXPECT(says(menu::text(Id::escape, Language::pl), "Açe"));
  EXPECT(says(menu::text(Id::escape, static_cast<Language>(99)), "Açe"));
  EXPECT(says(menu::text(static_cast<Id>(99)), ""));
  EXPECT(says(other::text(other::Id::greeting), "Привет"));
  EXPECT(greeting_from_elsewhere().data() == menu::text(Id::greeting).data());

  EXPECT(says(menu::text(Plural::files, 1), "%d file"));
  EXPECT(says(menu::text(Plural::files, 0), "%d files"));
  EXPECT(says(menu::text(Plural::files, 22, Language::pl), "%d pliki"));
  EXPECT(says(menu::text(Plural::files, 112, Language::pl), "%d plików"));
  EXPECT(says(menu::text(Plural::files, 0, Language::ar), "%d zero"));
  EXPECT(says(menu::text(Plural::files, 2, Language::ar), "%d two"));
  EXPECT(says(menu::text(Plural::files, 11, Language::ar), "%d many"));
  EXPECT(says(menu::text(Plural::files, 102, Language::ar), "%d other"));
  EXPECT(says(menu::text(Plural::cups, 1, Language::ar), "a cup"));
  EXPECT(says(menu::text(Plural::cups, 5, Language::pl), "%d cups"));

  EXPECT(lcdglyph::width_of(menu::charset, menu::text(Id::escape)) == 3);
  EXPECT(lcdglyph::width_of(lcdglyph::charsets::a00_ru, other::text(other::Id::greeting)) == 6);
  lcdglyph::Engine engine(menu::charset);
  uint8_t codes[7];
  uint8_t rows[8];
  EXPECT(engine.encode(menu::text(Id::greeting, Language::pl), codes, 7, 1).uploads == 0x07);
  EXPECT(engine.pattern(codes[0], rows) && memcmp(rows, "\x04\x0E\x1F\0\0\0\0", 8) == 0);
  EXPECT(engine.encode(menu::text(menu::Icon::bell), codes, 1, 1).uploads == 0);
  return 0;
}
