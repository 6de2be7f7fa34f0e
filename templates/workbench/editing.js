// Sending changes. Each says which saved value it replaces, so none overwrites another unseen.

import { button, dialog, element, refusal } from "./dom.js";
import { reading } from "./pages.js";
import { ask, caughtUp } from "./server.js";

const tab = crypto.randomUUID();
const underWay = new Set();
let serial = 0;

/** A change is `{name, value, base, unit}`; the value null resets. Returns the refusal, if any. */
export function send(changes) {
  const edit = { tab, serial: ++serial, changes, reading: reading() };
  const sending = ask("edit", edit).then(async ({ version, refused }) => {
    await caughtUp(version);
    underWay.delete(sending);
    return refused;
  });
  underWay.add(sending);
  return sending;
}

export async function settled() {
  while (underWay.size) await Promise.all(underWay);
}

export const removal = ({ name, saved }) => ({ name, value: null, base: saved });

/** The saved entries that stand in the way of a change. */
export function obstacles(entries) {
  const items = entries.map(({ label, saved }) => element("li", {}, `${label}: ${saved}`));
  return [element("p", {}, "Dafür müssen diese Änderungen entfallen:"), element("ul", {}, items)];
}

/** For changes that belong to no single field. */
export async function sendOrExplain(changes) {
  const refused = await send(changes);
  if (!refused) return;
  const entries = refused.obstacles ?? [];
  const again = ["Trotzdem übernehmen", () => send([...changes, ...entries.map(removal)])];
  const content = [refusal(refused), entries.length > 0 && obstacles(entries)];
  dialog("Nicht übernommen", content, entries.length ? [again] : []);
}

export const undoButton = (changes) => button("Rückgängig", () => sendOrExplain(changes), ".link");
