// Finding and making elements.

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Children that are strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(attributes: Record<string, string>, act: () => void, ...children: (Node | string)[]) {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", act);
  return made;
}

/** Sets a field, unless it has that value: someone may be typing in it. */
export function setValue(id: string, value: string): void {
  const field = byId<HTMLInputElement>(id);
  if (field.value !== value) field.value = value;
}

/** Calls `act` with a field's value whenever that changes. */
export function onInput(id: string, act: (value: string) => void): void {
  const field = byId<HTMLInputElement>(id);
  field.addEventListener(field instanceof HTMLSelectElement ? "change" : "input", () => act(field.value));
}
