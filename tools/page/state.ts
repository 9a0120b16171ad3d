// All that the page knows, and the address that holds it.
import { Charset, charsets, modules } from "./data";
import { cellsAcross, cellsDown, Drawing, isName, mostAcross, mostDown, times } from "./drawing";

export const alignments = ["left", "center", "right"];
export const formats = ["pins", "backpack", "arrays", "art", "project"];

export interface State {
  /** Empty unless one was chosen; it then settles the size and the ROM. */
  module: string;
  charset: string;
  columns: number;
  rows: number;
  glass: string;
  text: string;
  align: string;
  wrap: boolean;
  drawings: Drawing[];
  selected: number;
  format: string;
}

export const firstState: State = {
  module: "",
  charset: "a00_latin",
  columns: 16,
  rows: 2,
  glass: "green",
  text: "Dzień dobry {heart}\nAußen 21°C",
  align: "left",
  wrap: false,
  drawings: [
    { name: "heart", cellHeight: 8, dots: ".....  .#.#.  #####  #####  .###.  ..#..  .....  .....".split("  ") },
  ],
  selected: 0,
  format: "pins",
};

export const charsetOf = (state: State): Charset => charsets.filter((each) => each.name === state.charset)[0];
export const moduleOf = (state: State) => modules.find((each) => each.name === state.module);

/** A 40x4 has two, each with its own slots. */
export const controllersOf = (state: State): number => (state.rows > 2 && state.columns > 20 ? 2 : 1);

const isCount = (value: number, most: number): boolean => times(most, (index) => index + 1).includes(value);

function isDrawing(drawing: Drawing): boolean {
  return (
    typeof drawing.name === "string" &&
    isName(drawing.name) &&
    [8, 11].includes(drawing.cellHeight) &&
    drawing.dots.every((row) => /^[#.]+$/.test(row) && row.length === drawing.dots[0].length) &&
    isCount(cellsAcross(drawing), mostAcross) &&
    isCount(cellsDown(drawing), mostDown)
  );
}

function isState(state: State): boolean {
  return (
    Object.entries(firstState).every(([key, value]) => typeof state[key as keyof State] === typeof value) &&
    charsetOf(state) !== undefined &&
    (state.module === "" || moduleOf(state)?.rom === charsetOf(state).rom) &&
    isCount(state.columns, 40) &&
    isCount(state.rows, 4) &&
    ["green", "blue"].includes(state.glass) &&
    alignments.includes(state.align) &&
    formats.includes(state.format) &&
    state.drawings.every(isDrawing) &&
    isCount(state.selected + 1, state.drawings.length)
  );
}

/** The format's number, and a checksum that shows a link which was cut or changed. */
function headOf(body: string): string {
  const sum = [...body].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x01000193), 0x811c9dc5);
  return `1.${(sum >>> 0).toString(36)}.`;
}

export function toLink(state: State): string {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(state)), (byte) => String.fromCharCode(byte));
  const body = btoa(bytes.join("")).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
  return headOf(body) + body;
}

/** Nothing if the link is damaged. */
export function fromLink(link: string): State | undefined {
  const body = link.slice(link.lastIndexOf(".") + 1);
  if (link !== headOf(body) + body) return undefined;
  try {
    const bytes = Uint8Array.from(atob(body.replace(/-/g, "+").replace(/_/g, "/")), (byte) => byte.charCodeAt(0));
    const state: State = JSON.parse(new TextDecoder().decode(bytes));
    return isState(state) ? state : undefined;
  } catch {
    return undefined;
  }
}
