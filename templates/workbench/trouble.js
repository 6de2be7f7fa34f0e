// The way out when the saved state cannot be calculated.

import { arrange, button, byId, dialog, element, fill, isNew, refusal } from "./dom.js";
import { Field } from "./field.js";
import { ask } from "./server.js";

const box = byId("trouble");
const cause = element("div.problem", { role: "alert" });
const advice = element("div");
const list = element("div");
const foot = element("div");
const fields = new Map();
box.append(
  element("h2", {}, "Die Statik lässt sich so nicht erstellen"),
  cause,
  advice,
  list,
  foot,
);

function setAside(file) {
  const text = `${file} wird umbenannt und bleibt im Ordner. Es gelten wieder die Werte des Projekts.`;
  const rename = async () => {
    const { name, refused } = await ask("set-aside", {});
    if (!refused) dialog("Beiseitegelegt", element("p", {}, `Die Datei heißt jetzt ${name}.`));
    return refused;
  };
  dialog("Eingaben beiseitelegen", element("p", {}, text), [["Beiseitelegen", rename]]);
}

export function showTrouble(trouble) {
  box.hidden = !trouble;
  if (!trouble) return fields.clear();
  if (!isNew(box, trouble) && fields.size) return;
  const { file, content, entries, refusal: refused } = trouble;
  fill(cause, refusal(refused));
  fill(
    advice,
    entries.length > 0 &&
      element(
        "p",
        {},
        `In ${file} stehen diese Werte. Berichtigen oder entfernen Sie, was nicht passt.`,
      ),
    content && [element("p", {}, `In ${file} steht:`), element("pre", {}, content)],
    !content &&
      !entries.length &&
      element("p", {}, "Sobald die Ursache behoben ist, geht es hier weiter."),
  );
  const nodes = entries.map((data) => {
    if (fields.has(data.name)) fields.get(data.name).update(data);
    else fields.set(data.name, new Field(data, () => {}));
    const { node } = fields.get(data.name);
    node.classList.toggle("culprit", data.name === refused.name);
    return node;
  });
  arrange(list, nodes);
  fill(
    foot,
    (content || entries.length > 0) && button("Ganze Datei beiseitelegen …", () => setAside(file)),
  );
}
