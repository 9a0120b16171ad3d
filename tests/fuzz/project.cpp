// Project files, through all their checks to a header and a page. The disk is never touched.
#include <lcdglyph/host/project.hpp>

#include "target.hpp"

void lcdglyph::detail::exercise(std::string_view bytes) {
  const host::Context context{
      .files = std::vector<host::File>{
          {"p.toml", std::string(bytes)},
          {"pl.po", "msgid \"\"\nmsgstr \"Language: pl\\n\"\n\nmsgid \"Yes\"\nmsgstr \"Tak\"\n"},
          {"art/letters.txt", "Ж\n#.#.#\n.###.\n#.#.#\n"}}};
  const auto [header, problems] = host::generate("p.toml", context);
  expect(header.empty() == has_errors(problems));
  host::check("p.toml", "html", context);
}
