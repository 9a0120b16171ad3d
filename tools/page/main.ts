// Starts the engine, and then the three parts of the page.
import { startCopying } from "./copying";
import { byId } from "./dom";
import { Editor } from "./editor";
import { startEngine } from "./engine";
import { Store } from "./store";
import { startTyping } from "./typing";

startEngine().then((screenOf) => {
  const store = new Store(screenOf);
  startTyping(store);
  new Editor(store);
  startCopying(store);
  store.open();
  byId("unstarted").hidden = true;
});
