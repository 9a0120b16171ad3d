// The screen for a state, by the firmware's own engine. engine.cpp is the other side.
import { charsets, engineBytes, roms } from "./data";
import { Drawing, Pattern, patternsOf, times } from "./drawing";
import { alignments, charsetOf, State } from "./state";

interface Exports {
  memory: WebAssembly.Memory;
  text_room(): number;
  text_capacity(): number;
  drawn_rows(index: number): number;
  print(charset: number, columns: number, rows: number, size: number, align: number, wrap: number): number;
  draw(column: number, row: number, index: number, fallback: number): void;
  flush(): void;
  cell_reports(): number;
}

/** Holds the place of a drawn cell in the text, and shows there if no slot is left. */
export const placeholder = "*";

const rungs = ["rom", "twin", "cgram", "similar", "romanized", "missing"];

export interface DrawnCell {
  name: string;
  pattern: Pattern;
}

export interface Cell {
  column: number;
  row: number;
  /** What was typed for it; empty for a blank. */
  text: string;
  code: number;
  how: string;
  isClean: boolean;
  inSlot: boolean;
  pattern: Pattern;
  drawn?: DrawnCell;
}

export interface Screen {
  /** With a placeholder for each drawn cell. */
  text: string;
  cells: Cell[];
  fits: boolean;
}

/** The cells that each {name} stands for, in rows. As in a project, "name_1" is the second row. */
export function namesOf(drawings: Drawing[]): Map<string, Pattern[][]> {
  const names = new Map<string, Pattern[][]>();
  for (const drawing of drawings.filter((each) => each.cellHeight === 8)) {
    const rows = patternsOf(drawing);
    if (rows.length > 1) rows.forEach((row, index) => names.set(`${drawing.name}_${index}`, [row]));
    names.set(drawing.name, rows);
  }
  return names;
}

/** The text for the engine, and the drawn cells by the offset of their byte in it. */
function expanded(state: State): [string, Map<number, DrawnCell>] {
  const names = namesOf(state.drawings);
  const places = new Map<number, DrawnCell>();
  const byDots = new Map<string, DrawnCell>();
  let text = "";
  for (const part of state.text.normalize("NFC").split(/(\{[^{}]+\})/)) {
    const name = part.slice(1, -1);
    const rows = part === `{${name}}` ? names.get(name) : undefined;
    if (!rows) text += part;
    rows?.forEach((row, index) => {
      if (index > 0) text += "\n";
      for (const pattern of row) {
        // Equal cells share a slot.
        const cell = byDots.get(String(pattern)) ?? { name, pattern };
        byDots.set(String(pattern), cell);
        places.set(new TextEncoder().encode(text).length, cell);
        text += placeholder;
      }
    });
  }
  return [text, places];
}

function screenOf(engine: Exports, state: State): Screen {
  const { columns, rows } = state;
  const memory = new Uint8Array(engine.memory.buffer);
  const room = memory.subarray(engine.text_room(), engine.text_room() + engine.text_capacity());
  const [text, places] = expanded(state);
  const { read = 0, written = 0 } = new TextEncoder().encodeInto(text, room);
  const charset = charsets.indexOf(charsetOf(state));
  const fits = engine.print(charset, columns, rows, written, alignments.indexOf(state.align), Number(state.wrap)) !== 0;

  const reports = () => {
    const fields = 6;
    const numbers = new Int32Array(memory.buffer, engine.cell_reports(), columns * rows * fields);
    return times(columns * rows, (index) => numbers.slice(index * fields, (index + 1) * fields));
  };
  const drawnAt = ([begin, end]: Int32Array) => (begin < end ? places.get(begin) : undefined);
  const placed: DrawnCell[] = [];
  reports().map(drawnAt).forEach((drawn, index) => {
    if (!drawn) return;
    if (!placed.includes(drawn)) placed.push(drawn);
    memory.set(drawn.pattern, engine.drawn_rows(placed.indexOf(drawn)));
    engine.draw(index % columns, Math.floor(index / columns), placed.indexOf(drawn), placeholder.charCodeAt(0));
  });

  engine.flush();
  const cells = reports().map((report, index): Cell => {
    const [begin, end, code, how, isClean, dots] = report;
    const drawn = drawnAt(report);
    return {
      column: index % columns,
      row: Math.floor(index / columns),
      text: drawn ? `{${drawn.name}}` : new TextDecoder().decode(room.subarray(begin, end)),
      code,
      how: rungs[how],
      isClean: isClean !== 0,
      inSlot: dots !== 0,
      pattern: dots !== 0 ? [...memory.subarray(dots, dots + 8)] : roms[charsetOf(state).rom][code].pattern,
      drawn,
    };
  });
  return { text: text.slice(0, read), cells, fits: fits && read === text.length };
}

export async function startEngine(): Promise<(state: State) => Screen> {
  const { instance } = await WebAssembly.instantiate(engineBytes);
  return (state) => screenOf(instance.exports as unknown as Exports, state);
}
