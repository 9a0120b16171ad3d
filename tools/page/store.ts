// Keeps the state, the address and all that shows them in step.
import { byId } from "./dom";
import { Screen } from "./engine";
import { firstState, fromLink, State, toLink } from "./state";

type Watcher = (state: State, screen: Screen) => void;

export class Store {
  state = firstState;
  private watchers: Watcher[] = [];

  constructor(readonly screenOf: (state: State) => Screen) {
    window.addEventListener("hashchange", () => this.open());
  }

  watch(watcher: Watcher): void {
    this.watchers.push(watcher);
  }

  /** Takes the state from the address. A damaged one stays there until something is changed. */
  open(): void {
    const linked = location.hash.length > 1 ? fromLink(location.hash.slice(1)) : this.state;
    byId("damaged").hidden = linked !== undefined;
    this.show(linked ?? {});
  }

  /** Without a new address, as in the middle of a stroke. */
  show(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    const screen = this.screenOf(this.state);
    for (const watcher of this.watchers) watcher(this.state, screen);
  }

  change(changes: Partial<State>): void {
    this.show(changes);
    byId("damaged").hidden = true;
    this.save();
  }

  private save(): void {
    try {
      history.replaceState(null, "", `#${toLink(this.state)}`);
    } catch {
      setTimeout(() => this.save(), 1000); // Safari allows only so many a minute.
    }
  }
}
