// Overruling the compiler in the few places where the benchmarks show that it pays.
#pragma once

#ifdef __GNUC__
#define LCDGLYPH_INLINE inline __attribute__((always_inline))
#define LCDGLYPH_INLINE_LAMBDA __attribute__((always_inline))
#else
#define LCDGLYPH_INLINE inline
#define LCDGLYPH_INLINE_LAMBDA
#endif

// This one saves bytes, so a build for speed goes without it.
#if defined(__GNUC__) && (defined(__OPTIMIZE_SIZE__) || defined(__AVR__))
#define LCDGLYPH_NOINLINE __attribute__((noinline))
#else
#define LCDGLYPH_NOINLINE
#endif

// Like LCDGLYPH_NOINLINE, and its callers pass `this`, where GCC would have each load its members.
#if defined(__GNUC__) && !defined(__clang__)
#define LCDGLYPH_NOCLONE __attribute__((noinline, noclone))
#else
#define LCDGLYPH_NOCLONE LCDGLYPH_NOINLINE
#endif

// For a function that only optional code calls. It gets a section that the linker can drop.
#ifdef __GNUC__
#define LCDGLYPH_OPTIONAL __attribute__((noinline, cold))
#else
#define LCDGLYPH_OPTIONAL
#endif

// Keeps a pointer out of an AVR's X register, through which each member costs three instructions.
#ifdef __AVR__
#define LCDGLYPH_BASE_POINTER(pointer) asm("" : "+b"(pointer))
#else
#define LCDGLYPH_BASE_POINTER(pointer)
#endif
