#!/bin/bash
# speed.sh LCDGLYPH [FONT]: the whole process for 200 glyphs, fitted and plain, and for one glyph.
# Needs hyperfine.
set -euo pipefail

command="'$1' font '${2:-/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf}' --format hex"
glyphs="--range U+0021-007E,U+00D6-00FF,U+0410-044F"

hyperfine --shell none --warmup 3 --runs 30 \
  --command-name "200 glyphs, fitted" "$command $glyphs" \
  --command-name "200 glyphs, plain" "$command $glyphs --plain" \
  --command-name "1 glyph with the most rivals" "$command --range U+044F"
