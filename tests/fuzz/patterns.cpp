// Text art, hex, JSON, BDF and pasted arrays. What is read must survive being written.
#include "host/format/formats.hpp"
#include "target.hpp"

void lcdglyph::detail::exercise(std::string_view bytes) {
  const Patterns patterns = parse_patterns(clean_text("fuzz", bytes));
  const std::string again = format_patterns(patterns, "hex");
  expect(parse_patterns({"again", again}, {.format = "hex"}) == patterns);
}
