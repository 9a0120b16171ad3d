// What `build` put in the page: the charsets, their ROMs, the modules and the built-in font.
import { byId } from "./dom";
import { Pattern } from "./drawing";

export interface Charset {
  name: string;
  rom: string;
  summary: string;
}

export interface Module {
  name: string;
  rom: string;
  columns: number;
  rows: number;
  split: boolean;
  controller: string;
  glass: string;
}

export interface Glyph {
  /** Empty if it stands for no character. */
  text: string;
  pattern: Pattern;
}

function lines(block: string): string[] {
  const text = byId(block).textContent ?? "";
  return text.replace(/&lt;/g, "<").replace(/&amp;/g, "&").split("\n").slice(1, -1);
}

const patternOf = (hex: string): Pattern => hex.split(" ").map((row) => parseInt(row, 16));

/** In the order in which the engine numbers them. */
export const charsets: Charset[] = lines("charsets").map((line) => {
  const [name, rom, summary] = line.split("\t");
  return { name, rom, summary };
});

export const modules: Module[] = lines("modules")
  .filter((line) => line !== "")
  .map((line) => {
    const [names, rom, size, wiring, controller, glass] = line.split(/\s+/);
    const [columns, rows] = size.split("x").map(Number);
    return { name: names.split(",")[0], rom, columns, rows, split: wiring === "split", controller, glass };
  })
  .filter((module) => charsets.some((charset) => charset.rom === module.rom));

/** Each ROM's glyphs, by code. */
export const roms: Record<string, Glyph[]> = {};
for (const { rom } of charsets) {
  const characters = lines(`characters-${rom}`);
  roms[rom] = lines(`dots-${rom}`).map((hex, code) => ({
    text: characters[code].replace("\uFFFD", ""),
    pattern: patternOf(hex),
  }));
}

/** The built-in font, by the name of each of its parts. */
export const builtIn = new Map<string, Glyph[]>();
for (const line of lines("built-in")) {
  const [part, name, hex] = line.split("\t");
  const text = name.startsWith("U+") ? String.fromCodePoint(parseInt(name.slice(2), 16)) : name;
  builtIn.set(part, [...(builtIn.get(part) ?? []), { text, pattern: patternOf(hex) }]);
}

export const engineBytes = Uint8Array.from(atob(lines("engine").join("")), (byte) => byte.charCodeAt(0));
