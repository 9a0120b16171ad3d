// The part of the page in which one draws.
import { builtIn, Glyph, roms } from "./data";
import { button, byId, element, onInput, setValue } from "./dom";
import {
  artOf, cellsAcross, cellsDown, cellWidth, Drawing, isLit, isName, pasted, redrawn, resized, shifted, times, widthOf,
} from "./drawing";
import { thumbnail } from "./picture";
import { State } from "./state";
import { Store } from "./store";
import { codeLabel, glyphButton, insert } from "./typing";

type Drawings = Pick<State, "drawings" | "selected">;

const blank = (name: string): Drawing => ({ name, cellHeight: 8, dots: times(8, () => artOf(0)) });

const tools: Record<string, (drawing: Drawing) => Drawing> = {
  invert: (drawing) => redrawn(drawing, (x, y) => !isLit(drawing, x, y)),
  mirror: (drawing) => redrawn(drawing, (x, y) => isLit(drawing, widthOf(drawing) - 1 - x, y)),
  flip: (drawing) => redrawn(drawing, (x, y) => isLit(drawing, x, drawing.dots.length - 1 - y)),
  clear: (drawing) => redrawn(drawing, () => false),
  left: (drawing) => shifted(drawing, -1, 0),
  right: (drawing) => shifted(drawing, 1, 0),
  up: (drawing) => shifted(drawing, 0, -1),
  down: (drawing) => shifted(drawing, 0, 1),
};

const arrows: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1],
};

export class Editor {
  private done: Drawings[] = [];
  private undone: Drawings[] = [];
  /** Whether the stroke under way lights dots; nothing between strokes. */
  private lighting?: boolean;
  private readonly grid = byId("grid");

  constructor(private readonly store: Store) {
    this.listenToGrid();
    this.listenToTools();
    this.listenToSources();
    store.watch((state) => this.show(state));
  }

  private get drawing(): Drawing {
    return this.store.state.drawings[this.store.state.selected];
  }

  private get dots(): HTMLElement[] {
    return [...this.grid.children] as HTMLElement[];
  }

  private replaced(drawing: Drawing): Drawings {
    const { drawings, selected } = this.store.state;
    return { drawings: drawings.map((each, index) => (index === selected ? drawing : each)), selected };
  }

  private remember(): void {
    const { drawings, selected } = this.store.state;
    this.done.push({ drawings, selected });
    this.undone = [];
  }

  private edit(changes: Drawings): void {
    this.remember();
    this.store.change(changes);
  }

  private travel(from: Drawings[], to: Drawings[]): void {
    const next = from.pop();
    if (!next) return;
    const { drawings, selected } = this.store.state;
    to.push({ drawings, selected });
    this.store.change(next);
  }

  private placeOf(dot: Element | null): [number, number] | undefined {
    const index = this.dots.indexOf(dot as HTMLElement);
    return index < 0 ? undefined : [index % widthOf(this.drawing), Math.floor(index / widthOf(this.drawing))];
  }

  private withDot([column, row]: [number, number], lit: boolean): Drawings {
    const drawing = this.drawing;
    return this.replaced(redrawn(drawing, (x, y) => (x === column && y === row ? lit : isLit(drawing, x, y))));
  }

  private listenToGrid(): void {
    const paint = (event: PointerEvent) => {
      const place = this.placeOf(document.elementFromPoint(event.clientX, event.clientY));
      if (place && this.lighting !== undefined) this.store.show(this.withDot(place, this.lighting));
    };
    this.grid.addEventListener("pointerdown", (event) => {
      const place = this.placeOf(event.target as Element);
      if (!place || event.button !== 0) return;
      this.remember();
      this.lighting = !isLit(this.drawing, ...place);
      paint(event);
    });
    this.grid.addEventListener("pointermove", paint);
    for (const end of ["pointerup", "pointercancel"]) {
      window.addEventListener(end, () => {
        if (this.lighting !== undefined) this.store.change({});
        this.lighting = undefined;
      });
    }
    this.grid.addEventListener("click", (event) => {
      const place = this.placeOf(event.target as Element);
      const byKeyboard = event.detail === 0;
      if (place && byKeyboard) this.edit(this.withDot(place, !isLit(this.drawing, ...place)));
    });
    this.grid.addEventListener("keydown", (event) => {
      const [place, step] = [this.placeOf(event.target as Element), arrows[event.key]];
      if (!place || !step) return;
      event.preventDefault();
      const x = Math.min(Math.max(place[0] + step[0], 0), widthOf(this.drawing) - 1);
      this.dots[(place[1] + step[1]) * widthOf(this.drawing) + x]?.focus();
    });
    // The grid is one stop for the Tab key.
    this.grid.addEventListener("focusin", (event) => {
      for (const dot of this.dots) dot.tabIndex = dot === event.target ? 0 : -1;
    });
  }

  private listenToTools(): void {
    const onClick = (id: string, act: () => void) => byId(id).addEventListener("click", act);
    for (const [id, tool] of Object.entries(tools)) onClick(id, () => this.edit(this.replaced(tool(this.drawing))));
    onClick("undo", () => this.travel(this.done, this.undone));
    onClick("redo", () => this.travel(this.undone, this.done));
    document.addEventListener("keydown", (event) => {
      const inField = (event.target as Element).matches("input, textarea");
      if (inField || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
      event.preventDefault();
      byId(event.shiftKey ? "redo" : "undo").click();
    });
    onClick("insert", () => insert(this.store, `{${this.drawing.name}}`));
    onClick("add", () => this.add(blank("")));
    onClick("remove", () => {
      const drawings = this.store.state.drawings.filter((each) => each !== this.drawing);
      this.edit({ drawings: drawings.length > 0 ? drawings : [blank("glyph1")], selected: 0 });
    });
    const number = (id: string) => Number(byId<HTMLSelectElement>(id).value);
    for (const id of ["across", "down-cells", "cell"]) {
      onInput(id, () => this.edit(this.replaced(resized(this.drawing, number("across"), number("down-cells"), number("cell")))));
    }
    byId("name").addEventListener("change", () => this.rename(byId<HTMLInputElement>("name").value.trim().normalize("NFC")));
  }

  private listenToSources(): void {
    const sources = new Map<string, Glyph[]>(Object.entries(roms).map(([name, glyphs]) => [`ROM ${name}`, glyphs]));
    for (const [name, glyphs] of builtIn) sources.set(`Built-in: ${name}`, glyphs);
    byId("source").append(...[...sources.keys()].map((name) => element("option", {}, name)));
    const showSource = (name: string) => {
      const choices = (sources.get(name) ?? []).flatMap((glyph, code) => {
        const label = name.startsWith("ROM") ? codeLabel(glyph, code) : glyph.text;
        const start = () => this.add({ name: "", cellHeight: 8, dots: glyph.pattern.map(artOf) });
        return glyph.pattern.some((row) => row !== 0) ? [glyphButton(glyph, label, start)] : [];
      });
      byId("source-chart").replaceChildren(...choices);
    };
    onInput("source", showSource);
    setValue("source", "Built-in: icons");
    showSource("Built-in: icons");

    byId("take-rows").addEventListener("click", () => {
      try {
        this.add(pasted("", byId<HTMLTextAreaElement>("rows").value));
        byId("rows-problem").textContent = "";
      } catch (error) {
        byId("rows-problem").textContent = (error as Error).message;
      }
    });
  }

  private isFree(name: string): boolean {
    return this.store.state.drawings.every((each) => each.name !== name);
  }

  /** As a new drawing, under the first name that is free. */
  private add(drawing: Drawing): void {
    const { drawings } = this.store.state;
    const name = times(drawings.length + 1, (index) => `glyph${index + 1}`).filter((each) => this.isFree(each))[0];
    this.edit({ drawings: [...drawings, { ...drawing, name }], selected: drawings.length });
  }

  private rename(name: string): void {
    const old = this.drawing.name;
    const problem = !isName(name) ? "A name is 2 to 24 letters, digits, - or _, and starts with a letter."
      : name !== old && !this.isFree(name) ? "Another glyph has that name." : "";
    byId("name-problem").textContent = problem;
    if (problem !== "") return;
    const text = this.store.state.text.replace(new RegExp(`\\{${old}(_\\d)?\\}`, "gu"), `{${name}$1}`);
    // A name is not undone, or the text would lose its glyph.
    for (const { drawings } of [...this.done, ...this.undone]) {
      drawings.forEach((each, index) => each.name === old && (drawings[index] = { ...each, name }));
    }
    this.store.change({ ...this.replaced({ ...this.drawing, name }), text });
  }

  private showGrid(drawing: Drawing): void {
    const [width, height] = [widthOf(drawing), drawing.dots.length];
    if (this.grid.dataset.size !== `${width}x${height}`) {
      this.grid.dataset.size = `${width}x${height}`;
      this.grid.style.setProperty("--width", String(width));
      const dots = times(width * height, (index) => {
        const [x, y] = [index % width, Math.floor(index / width)];
        const edges = [x > 0 && x % cellWidth === 0 ? "new-column" : "", y > 0 && y % drawing.cellHeight === 0 ? "new-row" : ""];
        const label = `Row ${y + 1}, column ${x + 1}`;
        return element("button", { type: "button", class: edges.join(" "), "aria-label": label, tabindex: index === 0 ? "0" : "-1" });
      });
      this.grid.replaceChildren(...dots);
    }
    const all = drawing.dots.join("");
    this.dots.forEach((dot, index) => dot.setAttribute("aria-pressed", String(all[index] === "#")));
  }

  private show(state: State): void {
    const drawing = this.drawing;
    this.showGrid(drawing);
    setValue("name", drawing.name);
    setValue("across", String(cellsAcross(drawing)));
    setValue("down-cells", String(cellsDown(drawing)));
    setValue("cell", String(drawing.cellHeight));
    byId("undo").setAttribute("aria-disabled", String(this.done.length === 0));
    byId("redo").setAttribute("aria-disabled", String(this.undone.length === 0));

    const list = byId("drawings");
    const hadFocus = list.contains(document.activeElement);
    list.replaceChildren(...state.drawings.map((each, selected) =>
      button({ "aria-pressed": String(each === drawing) }, () => this.store.change({ selected }), thumbnail(each.dots), each.name)
    ));
    if (hadFocus) (list.children[state.selected] as HTMLElement).focus();
  }
}
