// The part of the page from which one copies.
import { codeFor } from "./code";
import { byId, element } from "./dom";
import { paintDisplay } from "./picture";
import { formats } from "./state";
import { Store } from "./store";

const fileNames: Record<string, string> = {
  pins: "screen.ino", backpack: "screen.ino", arrays: "screen.h", art: "glyphs.txt", project: "screen.toml",
};

function save(name: string, address: string): void {
  element("a", { download: name, href: address }).click();
}

async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A page that came by plain HTTP has only the old way.
    const field = document.body.appendChild(element("textarea", { class: "unseen" }, text));
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    if (!copied) what = "nothing: the browser refused";
  }
  byId("copied").textContent = `Copied ${what}.`;
}

export function startCopying(store: Store): void {
  const code = () => byId("code").textContent ?? "";
  for (const format of formats) byId(`format-${format}`).addEventListener("change", () => store.change({ format }));
  byId("copy").addEventListener("click", () => copy(code(), "the code"));
  byId("copy-link").addEventListener("click", () => {
    store.change({});
    copy(location.href, "the link");
  });
  byId("save").addEventListener("click", () =>
    save(fileNames[store.state.format], `data:application/octet-stream,${encodeURIComponent(code())}`)
  );
  byId("save-png").addEventListener("click", () => {
    const { state } = store;
    const canvas = element("canvas");
    paintDisplay(canvas, store.screenOf(state).cells.map((cell) => cell.pattern), state.columns, state.glass, 1);
    save("screen.png", canvas.toDataURL());
  });
  store.watch((state, screen) => {
    byId<HTMLInputElement>(`format-${state.format}`).checked = true;
    byId("code").textContent = codeFor(state, screen);
    byId("copied").textContent = "";
  });
}
