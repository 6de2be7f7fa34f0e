// The folder's projects, and the starters for a new one.

import { byId, dialog, element, fill, refusal } from "./dom.js";
import { address, ask } from "./server.js";

const benchOf = (project) => address("./", { project });

function project({ name, title }) {
  const content = [element("strong", {}, title), element("span", {}, `${name}.py`)];
  return element("li", {}, element("a.card.project", { href: benchOf(name) }, content));
}

function begin(starter) {
  const name = element("input", { value: starter.file, required: true, maxLength: 60 });
  const create = async () => {
    const answer = await ask("create", { starter: starter.name, name: name.value });
    if (!answer.refused) location.assign(benchOf(answer.name));
    return answer.refused;
  };
  const content = [
    element("p", {}, "Die Vorlage wird in diesen Ordner kopiert. Danach ändern Sie ihre Werte."),
    element("label.stacked", {}, "Name des Projekts", name),
  ];
  dialog(starter.title, content, [["Anlegen", create]]);
  name.select();
}

function card(starter) {
  const content = [
    element("img", { src: `starters/${starter.name}.png`, alt: "", loading: "lazy" }),
    element("strong", {}, starter.title),
    element("span", {}, starter.subtitle),
  ];
  return element("li", {}, element("button.card", { onclick: () => begin(starter) }, content));
}

const shelf = (title, note, cards) =>
  element(
    "section",
    {},
    element("h2", {}, title),
    element("p", {}, note),
    element("ul", {}, cards),
  );

const { folder, projects, shelves, refused } = await ask("folder");
if (refused) {
  fill(byId("start"), refusal(refused));
} else {
  byId("folder").textContent = folder;
  fill(
    byId("start"),
    projects.length > 0 && shelf("In diesem Ordner", "Ein Projekt öffnen.", projects.map(project)),
    shelves.map(({ title, note, starters }) => shelf(title, note, starters.map(card))),
  );
}
