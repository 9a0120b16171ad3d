#include "host/catalogue/placeholders.hpp"

#include "support/catch.hpp"

namespace lcdglyph::detail {

TEST_CASE("a percent sign in prose is no placeholder") {
  for (const char* text : {"100% done", "Flow %", "%50 dolu", "50%off", "5 % each", "plain"}) {
    CHECK_FALSE(looks_like_format(text));
  }
  for (const char* text : {"%d", "T0%d", "%-3s", "100%%", "%2$s %1$lu", "%.1fmm", "%dmm"}) {
    CHECK(looks_like_format(text));
  }
}

TEST_CASE("a placeholder counts at its width") {
  CHECK(with_sample_values("%3d%%") == "000%");
  CHECK(with_sample_values("%d %c %s") == "0 x x");
  CHECK(with_sample_values("%5.1f|%.2f|%+.0f|%f") == "000.0|0.00|+0|0.000000");
  CHECK(with_sample_values("%-6s|%.4S|%2$02lX|%.3u") == "xxxxxx|xxxx|00|000");
}

TEST_CASE("a translation must take the arguments of its source") {
  const auto fault = [](const char* source, const char* translation) {
    return placeholder_fault(source, translation, false).value_or("none");
  };
  CHECK(fault("%d of %s", "%3i z %-8s 100%%") == "none");
  CHECK(fault("%d of %s", "%2$s: %1$d") == "none");
  CHECK(fault("%d of %s", "%s: %d") == "%s stands where \"%d of %s\" has %d");
  CHECK_THAT(fault("%d", "%ld"), has("stands where"));
  CHECK_THAT(fault("%s", "%S"), has("stands where"));
  CHECK_THAT(fault("%d", "%*d"), has("stands where"));
  CHECK_THAT(fault("%d", "%d %d"), has("one placeholder more"));
  CHECK_THAT(fault("%d %s", "%d"), has("%s of \"%d %s\" is left out"));
  CHECK_THAT(fault("%d %d", "%2$d"), has("leave out an argument"));
  CHECK_THAT(fault("%d %d", "%1$d %d"), has("number all"));
  CHECK_THAT(fault("%d", "%1$d %1$s"), has("disagree"));
  CHECK_THAT(fault("%d%%", "%d%"), has("a percent sign is %%"));
  CHECK_THAT(fault("%d", "%n"), has("does not start with a placeholder"));
  CHECK_FALSE(placeholder_fault("%d files", "one file", true));
}

}  // namespace lcdglyph::detail
