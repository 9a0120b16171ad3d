// Dots as a display shows them. The measures and colours are those of `lcdglyph preview`.
import { element } from "./dom";
import { cellWidth, Pattern } from "./drawing";

const colours: Record<string, { ground: string; dark: string; lit: string }> = {
  green: { ground: "#9cc624", dark: "#8fb722", lit: "#162610" },
  blue: { ground: "#244ee2", dark: "#1c3ec6", lit: "#ecf3ff" },
};
const bezelColour = "#1c1c1e";

// In tenths of a millimetre.
const dotPitch = { x: 6, y: 7 };
const dotGap = 1;
const cellGap = { x: 6, y: 4 };
const margin = 20;
const bezel = 10;

export function paintDisplay(canvas: HTMLCanvasElement, cells: Pattern[], columns: number, glass: string, scale: number): void {
  const pitch = { x: cellWidth * dotPitch.x + cellGap.x, y: cells[0].length * dotPitch.y + cellGap.y };
  const inset = bezel + margin;
  const width = 2 * inset + columns * pitch.x - cellGap.x - dotGap;
  const height = 2 * inset + (cells.length / columns) * pitch.y - cellGap.y - dotGap;
  canvas.width = width * scale;
  canvas.height = height * scale;
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const fill = (colour: string, x: number, y: number, across: number, down: number) => {
    pen.fillStyle = colour;
    pen.fillRect(x * scale, y * scale, across * scale, down * scale);
  };
  const { ground, dark, lit } = colours[glass];
  fill(bezelColour, 0, 0, width, height);
  fill(ground, bezel, bezel, width - 2 * bezel, height - 2 * bezel);
  cells.forEach((pattern, index) => {
    const [left, top] = [inset + (index % columns) * pitch.x, inset + Math.floor(index / columns) * pitch.y];
    pattern.forEach((row, y) => {
      for (let x = 0; x < cellWidth; ++x) {
        const colour = (row & (0x10 >> x)) !== 0 ? lit : dark;
        fill(colour, left + x * dotPitch.x, top + y * dotPitch.y, dotPitch.x - dotGap, dotPitch.y - dotGap);
      }
    });
  });
}

/** A small picture of rows of "#" and ".", in the colour of the text around it. */
export function thumbnail(dots: string[]): HTMLElement {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const path = document.createElementNS(svg.namespaceURI, "path");
  const squares = dots.map((row, y) => [...row].map((dot, x) => (dot === "#" ? `M${x} ${y}h.9v.9h-.9z` : "")).join(""));
  path.setAttribute("d", squares.join(""));
  svg.setAttribute("viewBox", `0 0 ${dots[0].length} ${dots.length}`);
  svg.append(path);
  return element("span", { class: "thumbnail", "aria-hidden": "true" }, svg);
}
