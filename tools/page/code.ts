// What there is to copy: sketches, arrays, text art and a project file.
import { artOf, cellsAcross, Drawing, Pattern, patternsOf, times } from "./drawing";
import { Cell, DrawnCell, placeholder, Screen } from "./engine";
import { charsetOf, controllersOf, moduleOf, State } from "./state";

const hex = (byte: number): string => `0x${byte.toString(16).toUpperCase().padStart(2, "0")}`;
const unseen = /(?! )[\p{C}\p{Z}\p{M}]/gu;

/** A C++ string. What cannot be seen becomes octal, which cannot swallow the letter after it. */
function literal(text: string): string {
  const octal = (character: string) =>
    Array.from(new TextEncoder().encode(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  const escaped = text.replace(/["\\]/g, "\\$&").replace(/\?(?=\?)/g, "?\\").replace(/\n/g, "\\n");
  return `"${escaped.replace(unseen, octal)}"`;
}

/** In quotes, so that it cannot end in a backslash. */
const comment = (text: string): string => `// "${text.replace(unseen, " ").trimEnd()}"`;

/** Gives each name an identifier of its own. The prefix keeps it clear of the language's words. */
function identifiers(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    const wanted = ["glyph", ...(name.normalize("NFD").replace(/\p{M}/gu, "").match(/[A-Za-z0-9]+/g) ?? [])].join("_");
    let given = wanted;
    for (let number = 2; taken.has(given); ++number) given = `${wanted}_${number}`;
    taken.add(given);
    return given;
  };
}

function dotRows(pattern: Pattern): string {
  return pattern.map((row) => `  0b${row.toString(2).padStart(5, "0")},  // ${artOf(row)}\n`).join("");
}

/** The include, the class and the constructor's last arguments. */
function displayFor(state: State): { header: string; kind: string; chip: string; wiring: string; remark: string } {
  if (state.format === "pins") {
    const [pins, enables] = controllersOf(state) === 2 ? ["12, 11, 10", "E, E2"] : ["12, 11", "E"];
    const remark = `The pins are RS, ${enables} and D4 to D7. Tie R/W to ground.`;
    return { header: "LcdGlyph.h", kind: "ParallelLcd", chip: "", wiring: `${pins}, 5, 4, 3, 2`, remark };
  }
  if (moduleOf(state)?.controller === "rw1063") {
    const remark = "This module has I2C of its own, at an address from 0x3C to 0x3F.";
    return { header: "LcdGlyphI2C.h", kind: "I2cLcd", chip: ", lcdglyph::Rw1063", wiring: "0x3C", remark };
  }
  const remark = "A PCF8574 backpack. If it is not at 0x27, findAddress looks for it.";
  return { header: "LcdGlyphI2C.h", kind: "BackpackLcd", chip: "", wiring: "0x27", remark };
}

function sketch(state: State, screen: Screen): string {
  if (state.format === "backpack" && controllersOf(state) === 2) {
    return "// A display of this size has two E lines, which a usual backpack lacks. Use the sketch for pins.\n";
  }
  const identifier = identifiers();
  const icons = new Map<DrawnCell, string>();
  let definitions = "";
  let draws = "";
  for (const { drawn, column, row } of screen.cells) {
    if (!drawn) continue;
    if (!icons.has(drawn)) {
      icons.set(drawn, identifier(drawn.name));
      definitions += `\n${comment(drawn.name)}\nconst lcdglyph::Icon ${icons.get(drawn)} LCDGLYPH_FLASH = {\n`;
      definitions += `  '${placeholder}',      // Shown if no slot is left.\n${dotRows(drawn.pattern)}};\n`;
    }
    draws += `  lcd.draw(${column}, ${row}, ${icons.get(drawn)});\n`;
  }
  const options = [moduleOf(state)?.split ? "split" : "", icons.size > 0 ? "graphics" : ""].filter((each) => each !== "");
  const flags = options.length > 0 ? `, ${options.map((each) => `lcdglyph::option::${each}`).join(" | ")}` : "";
  const layout = state.wrap ? `, lcdglyph::Align::${state.align}, lcdglyph::Overflow::wrap`
    : state.align !== "left" ? `, lcdglyph::Align::${state.align}` : "";
  const { header, kind, chip, wiring, remark } = displayFor(state);
  const { charset, columns, rows } = state;
  return `// Needs the library LcdGlyph.zip: Sketch > Include Library > Add .ZIP Library.
#include <${header}>
#include <lcdglyph/charsets/${charset}.hpp>

// ${remark}
lcdglyph::${kind}<${columns}, ${rows}${chip}${flags}> lcd(
    lcdglyph::charsets::${charset}, ${wiring});
${definitions}
void setup() {
${kind === "BackpackLcd" ? "  lcd.findAddress();\n" : ""}  lcd.begin();
  lcd.hold();
  lcd.print({0, 0, ${columns}, ${rows}}, F(${literal(screen.text)})${layout});
${draws}  lcd.flush();
}

void loop() {}
`;
}

/** For each controller, the first cell that shows each slot, by slot; its own glyph's if it has one. */
export function slotHolders(state: State, screen: Screen): (Cell | undefined)[][] {
  return times(controllersOf(state), (controller) =>
    times(8, (slot) => {
      const showing = screen.cells.filter(
        (cell) => cell.inSlot && cell.code === slot && (controllersOf(state) === 1 || cell.row >> 1 === controller)
      );
      return showing.find((cell) => cell.how === "cgram") ?? showing[0];
    })
  );
}

/** Each cell of a drawing under a name of its own. */
function namedCells(drawing: Drawing): [string, Pattern][] {
  const patterns = patternsOf(drawing).flat();
  return patterns.map((pattern, index) => [patterns.length > 1 ? `${drawing.name}_${index}` : drawing.name, pattern]);
}

function arrays(state: State, screen: Screen): string {
  const array = (name: string, title: string, pattern: Pattern) =>
    `\n${comment(title)}\nuint8_t ${name}[${pattern.length}] = {\n${dotRows(pattern)}};\n`;
  let source = `// For any library, on a display with the ROM ${charsetOf(state).rom}.\n`;
  let uploads = "";
  slotHolders(state, screen).forEach((holders, controller) =>
    holders.forEach((cell, slot) => {
      if (!cell) return;
      const [name, display] = controller === 0 ? [`slot${slot}`, "lcd"] : [`lower_slot${slot}`, "lower_lcd"];
      source += array(name, cell.text, cell.pattern);
      uploads += `  ${display}.createChar(${slot}, ${name});\n`;
    })
  );
  source += `\nconst uint8_t codes[${state.rows}][${state.columns}] = {\n`;
  for (let row = 0; row < state.rows; ++row) {
    const cells = screen.cells.filter((cell) => cell.row === row);
    source += `  ${comment(cells.map((cell) => cell.text || " ").join(""))}\n`;
    source += `  {${cells.map((cell) => hex(cell.code)).join(", ")}},\n`;
  }
  const [which, line] = controllersOf(state) === 1 ? ["lcd", "row"] : ["(row < 2 ? lcd : lower_lcd)", "row % 2"];
  source += `};

void show() {
${uploads}  for (int row = 0; row < ${state.rows}; ++row) {
    ${which}.setCursor(0, ${line});
    for (uint8_t code : codes[row]) ${which}.write(code);
  }
}
`;
  const identifier = identifiers();
  const own = state.drawings.flatMap(namedCells).map(([name, pattern]) => array(identifier(name), name, pattern));
  return `${source}\n// Your glyphs, row by row, whether or not they are on the screen.\n${own.join("")}`;
}

function art(state: State): string {
  const block = ([name, pattern]: [string, Pattern]) => `${name}\n${pattern.map(artOf).join("\n")}\n`;
  return state.drawings.flatMap(namedCells).map(block).join("\n");
}

function project(state: State): string {
  const quoted = (text: string) => JSON.stringify(text).replace(/\x7F/g, "\\u007F");
  const icon = (drawing: Drawing) => {
    const rows = patternsOf(drawing).map((cells) =>
      times(drawing.cellHeight, (y) => times(cellsAcross(drawing), (x) => artOf(cells[x][y])).join(" ")).join("\n")
    );
    return `${quoted(drawing.name)} = { fallback = "${placeholder}", art = """\n${rows.join("\n\n")}\n""" }\n`;
  };
  const size = `size = "${state.columns}x${state.rows}"`;
  return `# lcdglyph generate screen.toml -o screen.hpp
[display]
${state.module !== "" ? `module = "${state.module}"` : `rom = "${charsetOf(state).rom}"\n${size}`}

[text]
case = "${state.charset.endsWith("_caps") ? "upper" : "typed"}"

[icons]
${state.drawings.filter((each) => each.cellHeight === 8).map(icon).join("")}
[strings]
screen = { text = ${quoted(state.text)}, printf = false${state.wrap ? `, rows = ${state.rows}` : ""} }
`;
}

export function codeFor(state: State, screen: Screen): string {
  if (state.format === "arrays") return arrays(state, screen);
  if (state.format === "art") return art(state);
  return state.format === "project" ? project(state) : sketch(state, screen);
}
