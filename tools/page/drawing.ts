// A glyph of the user's own, of one cell or several, and what can be done to its dots.

/** CGRAM rows: top first, bit 4 leftmost. */
export type Pattern = number[];

export const cellWidth = 5;
export const mostAcross = 5;
export const mostDown = 4;

export interface Drawing {
  name: string;
  /** Rows in a cell: 8, or 11 at 5x10. */
  cellHeight: number;
  /** A string of "#" and "." for each row of dots, across all cells. */
  dots: string[];
}

export const widthOf = (drawing: Drawing): number => drawing.dots[0].length;
export const cellsAcross = (drawing: Drawing): number => widthOf(drawing) / cellWidth;
export const cellsDown = (drawing: Drawing): number => drawing.dots.length / drawing.cellHeight;
export const isLit = (drawing: Drawing, x: number, y: number): boolean => drawing.dots[y]?.[x] === "#";

/** A word that text art, a project file and `{name}` all take. One letter would mean a character. */
export const isName = (name: string): boolean => /^\p{L}[\p{L}\p{N}_-]{1,23}$/u.test(name);

export function times<Item>(count: number, item: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => item(index));
}

function dotsOf(width: number, height: number, lit: (x: number, y: number) => boolean): string[] {
  return times(height, (y) => times(width, (x) => (lit(x, y) ? "#" : ".")).join(""));
}

export function redrawn(drawing: Drawing, lit: (x: number, y: number) => boolean): Drawing {
  return { ...drawing, dots: dotsOf(widthOf(drawing), drawing.dots.length, lit) };
}

/** Each cell keeps its dots, as far as there is room. */
export function resized(drawing: Drawing, across: number, down: number, cellHeight: number): Drawing {
  const lit = (x: number, y: number) =>
    y % cellHeight < drawing.cellHeight &&
    isLit(drawing, x, Math.floor(y / cellHeight) * drawing.cellHeight + (y % cellHeight));
  return { name: drawing.name, cellHeight, dots: dotsOf(across * cellWidth, down * cellHeight, lit) };
}

/** What leaves at one edge comes in at the other, so that no dot is lost. */
export function shifted(drawing: Drawing, right: number, down: number): Drawing {
  const [width, height] = [widthOf(drawing), drawing.dots.length];
  return redrawn(drawing, (x, y) => isLit(drawing, (x - right + width) % width, (y - down + height) % height));
}

export const artOf = (row: number): string => dotsOf(cellWidth, 1, (x) => (row & (0x10 >> x)) !== 0)[0];

/** Its cells, row by row. */
export function patternsOf(drawing: Drawing): Pattern[][] {
  const rowAt = (left: number, y: number) =>
    times(cellWidth, (x) => (isLit(drawing, left + x, y) ? 0x10 >> x : 0)).reduce((a, b) => a | b);
  return times(cellsDown(drawing), (down) =>
    times(cellsAcross(drawing), (across) =>
      times(drawing.cellHeight, (y) => rowAt(across * cellWidth, down * drawing.cellHeight + y))
    )
  );
}

function pastedRows(pasted: string): Pattern {
  const art = pasted.trim().split(/\s+/);
  if (art.every((word) => /^[#*X.]{5}$/.test(word))) {
    return art.map((word) => parseInt(word.replace(/[^.]/g, "1").replace(/\./g, "0"), 2));
  }
  const bare = pasted.replace(/\/\/.*|#.*|\/\*[^]*?\*\//g, "");
  const words = bare.slice(bare.lastIndexOf("=") + 1).replace(/bytes|bytearray/, "").match(/\w+/g) ?? [];
  // Bare numbers are binary if all have five digits, and hex if all have two and one is no decimal.
  const isBinary = words.every((word) => /^[01]{5}$/.test(word));
  const isHex = words.every((word) => word.length === 2) && words.some((word) => /^0|[a-f]/i.test(word));
  return words.map((word) => {
    const row = Number(isBinary ? `0b${word}` : isHex ? `0x${word}` : word.replace(/^B/, "0b"));
    if (!(row >= 0 && row < 1 << cellWidth)) throw new Error(`"${word}" is not a row of five dots.`);
    return row;
  });
}

/** One cell from text art, or from numbers as C, Python or `lcdglyph` write them. Throws if it is not. */
export function pasted(name: string, text: string): Drawing {
  const rows = pastedRows(text);
  if (![7, 8, 10, 11].includes(rows.length)) {
    throw new Error(`That has ${rows.length} rows. A glyph has 7 or 8, or at 5x10 10 or 11.`);
  }
  const cellHeight = rows.length > 8 ? 11 : 8;
  return { name, cellHeight, dots: times(cellHeight, (y) => artOf(rows[y] ?? 0)) };
}
