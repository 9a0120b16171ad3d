// Overruling the compiler in the few places where the benchmarks show that it pays.
#pragma once

#ifdef __GNUC__
#define LCDGLYPH_INLINE inline __attribute__((always_inline))
#define LCDGLYPH_NOINLINE __attribute__((noinline))
#else
#define LCDGLYPH_INLINE inline
#define LCDGLYPH_NOINLINE
#endif
