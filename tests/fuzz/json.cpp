// JSON catalogues.
#include "host/catalogue/catalogue.hpp"
#include "target.hpp"

void lcdglyph::detail::exercise(std::string_view bytes) {
  Diagnostics warnings;
  decode_catalogue(bytes, "pl.json", {}, warnings);
}
