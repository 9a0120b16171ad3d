// The part of the page in which one chooses a display and types.
import { charsets, Glyph, modules, roms } from "./data";
import { slotHolders } from "./code";
import { button, byId, element, onInput, setValue } from "./dom";
import { artOf } from "./drawing";
import { Screen } from "./engine";
import { paintDisplay, thumbnail } from "./picture";
import { charsetOf, State } from "./state";
import { Store } from "./store";

const usualSizes = ["8x1", "8x2", "16x1", "16x2", "16x4", "20x2", "20x4", "24x2", "40x2", "40x4"];

const option = (value: string, label = value) => element("option", { value }, label);

/** A button that shows a glyph's dots. */
export function glyphButton(glyph: Glyph, label: string, act: () => void): HTMLElement {
  return button({ title: label, "aria-label": label }, act, thumbnail(glyph.pattern.map(artOf)));
}

export const codeLabel = (glyph: Glyph, code: number): string =>
  `${code.toString(16).toUpperCase().padStart(2, "0")} ${glyph.text}`.trim();

/** Puts text in at the caret. */
export function insert(store: Store, text: string): void {
  const field = byId<HTMLTextAreaElement>("text");
  field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
  store.change({ text: field.value });
}

function withModule(state: State, name: string): Partial<State> {
  const module = modules.find((each) => each.name === name);
  if (!module) return { module: "" };
  const suited = [charsetOf(state), ...charsets].filter((each) => each.rom === module.rom)[0];
  return { module: name, charset: suited.name, columns: module.columns, rows: module.rows, glass: module.glass };
}

function showSlots(state: State, screen: Screen): void {
  const slots = slotHolders(state, screen).flat().map((cell, index) =>
    element("li", cell ? {} : { class: "free" },
      element("small", {}, String(index % 8)),
      thumbnail((cell?.pattern ?? Array(8).fill(0)).map(artOf)),
      element("span", {}, cell ? cell.text : "free"))
  );
  byId("slots").replaceChildren(...slots);
}

function showNotes(store: Store, state: State, screen: Screen): void {
  const note = (...parts: (Node | string)[]) => element("li", {}, ...parts);
  const notes = new Map<string, HTMLElement>();
  for (const cell of screen.cells.filter((each) => each.how !== "rom" && each.how !== "cgram")) {
    const cause = cell.drawn ? "no slot is left" : cell.how;
    const shown = thumbnail(cell.pattern.map(artOf));
    if (!notes.has(cell.text)) notes.set(cell.text, note(element("b", {}, cell.text), " shows as ", shown, ` ${cause}`));
  }
  const advice = screen.fits ? [] : [note("Some of the text does not fit.")];
  for (const { name } of state.drawings.filter((each) => each.cellHeight > 8 && state.text.includes(`{${each.name}}`))) {
    advice.push(note(`{${name}} is 5x10, and these charsets are 5x8. You can still copy its arrays.`));
  }

  const isClean = (shown: Screen) => shown.cells.every((cell) => cell.isClean);
  const isWhole = (shown: Screen) => shown.cells.every((cell) => cell.how !== "missing");
  const offer = (reason: string, label: string, charset: string) =>
    advice.push(note(reason, " ", button({ id: "offer" }, () => store.change({ charset }), label)));
  const trial = (charset: string) => store.screenOf({ ...state, charset });
  const others = charsets.filter((each) => each.rom === charsetOf(state).rom).map((each) => each.name);
  const capitals = `${state.charset}_caps`;
  const fuller = isWhole(screen) ? undefined : others.find((each) => isWhole(trial(each)));
  if (!isClean(screen) && others.includes(capitals) && isClean(trial(capitals)) && isWhole(trial(capitals))) {
    offer("In capitals this screen would be clean.", "Use capitals", capitals);
  } else if (fuller) {
    offer("Another charset has all of these characters.", `Use ${fuller}`, fuller);
  }
  const all = [...advice, ...notes.values()];
  byId("notes").replaceChildren(...(all.length > 0 ? all : [element("li", { class: "exact" }, "Every character is exact.")]));
}

export function startTyping(store: Store): void {
  byId("module").append(...modules.map((each) => option(each.name)));
  byId("charset").append(...charsets.map((each) => option(each.name)));
  byId("size").append(...usualSizes.map((each) => option(each)));

  onInput("module", (name) => store.change(withModule(store.state, name)));
  onInput("charset", (charset) => {
    const sameRom = charsetOf({ ...store.state, charset }).rom === charsetOf(store.state).rom;
    store.change({ charset, module: sameRom ? store.state.module : "" });
  });
  onInput("size", (size) => {
    const [columns, rows] = size.split("x").map(Number);
    store.change({ columns, rows, module: "" });
  });
  onInput("glass", (glass) => store.change({ glass }));
  onInput("align", (align) => store.change({ align }));
  onInput("overflow", (overflow) => store.change({ wrap: overflow === "wrap" }));
  onInput("text", (text) => store.change({ text }));

  let chartedRom = "";
  store.watch((state, screen) => {
    for (const id of ["module", "charset", "glass", "align", "text"] as const) setValue(id, state[id]);
    setValue("size", `${state.columns}x${state.rows}`);
    setValue("overflow", state.wrap ? "wrap" : "clip");
    const { rom, summary } = charsetOf(state);
    byId("summary").textContent = summary;
    document.body.dataset.glass = state.glass;

    const display = byId<HTMLCanvasElement>("display");
    paintDisplay(display, screen.cells.map((cell) => cell.pattern), state.columns, state.glass, 3);
    display.setAttribute("aria-label", `The display, showing: ${state.text}`);
    showSlots(state, screen);
    showNotes(store, state, screen);

    if (rom === chartedRom) return;
    chartedRom = rom;
    const chart = roms[rom].flatMap((glyph, code) =>
      glyph.text.trim() === "" ? [] : [glyphButton(glyph, codeLabel(glyph, code), () => insert(store, glyph.text))]
    );
    byId("chart").replaceChildren(...chart);
  });
}
