// The inputs by position, with their search.

import { arrange, button, byId, counted, dialog, element, fill, isNew, rich } from "./dom.js";
import { removal, send } from "./editing.js";
import { Field } from "./field.js";
import { goTo } from "./pages.js";

const MOST_NAMED = 3;

const form = byId("form");
const search = byId("search");
const onlyChanged = byId("changed");
const groups = new Map();
const fields = new Map();
let savedIn = "";
let isDue = false;

/** The fields whose text is not what is saved. */
export const unsaved = () => [...fields.values()].filter((field) => field.draft);

function failures(checks) {
  const count = checks.length > MOST_NAMED + 1 ? MOST_NAMED : checks.length;
  const named = checks
    .slice(0, count)
    .map(({ title, used }, index) => [index > 0 && "; ", rich(title), used && ` (${used})`]);
  const more = checks.length > count && ` und ${checks.length - count} weitere`;
  return [element("strong", {}, "Nicht erfüllt: "), named, more];
}

class Group {
  fields = [];
  head = element("header");
  failed = element("p.failed");
  body = element("div");
  node = element("section.group", {}, this.head, this.failed, this.body);

  update({ key, name, title, failed, fields: listed }) {
    this.words = `${name} ${title}`;
    if (isNew(this, [name, title, failed])) {
      const heading = element("h2", {}, name && element("span.key", {}, name), title);
      const link = button("zur Seite", () => goTo(key), ".link");
      Object.assign(link, { ariaLabel: `Zur Seite: ${name} ${title}`, tabIndex: -1 });
      fill(this.head, heading, link);
      fill(this.failed, failed.length > 0 && failures(failed));
    }
    const shown = listed.map(fieldFor);
    // A field that has gone stays for as long as something typed is in it.
    const left = this.fields.filter((field) => field.draft && !shown.includes(field));
    this.fields = [...shown, ...left];
    arrange(
      this.body,
      this.fields.map((field) => field.node),
    );
  }
}

function fieldFor(data) {
  const id = `${data.kind} ${data.name}`;
  if (fields.has(id)) fields.get(id).update(data);
  else fields.set(id, new Field(data, refreshSoon));
  return fields.get(id);
}

export function showForm(sheet, file) {
  savedIn = file;
  const earlier = new Map(groups);
  groups.clear();
  for (const data of sheet.groups) {
    groups.set(data.key, earlier.get(data.key) ?? new Group());
    groups.get(data.key).update(data);
  }
  for (const [key, group] of earlier) {
    if (!groups.has(key) && group.fields.some((field) => field.draft)) groups.set(key, group);
  }
  const shown = new Set([...groups.values()].flatMap((group) => group.fields));
  for (const [id, field] of fields) if (!shown.has(field)) fields.delete(id);
  arrange(
    form,
    [...groups.values()].map((group) => group.node),
  );
  refresh();
}

/** Brings a position's fields into sight; with `focus`, the caret goes there too. */
export function reveal(key, focus) {
  const group = groups.get(key);
  if (!group?.fields.length) return;
  if (group.node.hidden) {
    search.value = "";
    onlyChanged.checked = false;
    refresh();
  }
  form.scrollTop = group.node.offsetTop;
  if (focus)
    group.fields.find((field) => !field.node.hidden).control.focus({ preventScroll: true });
}

function refreshSoon() {
  if (isDue) return;
  isDue = true;
  queueMicrotask(refresh);
}

const isChanged = (field) => field.data.saved !== null;

function refresh() {
  isDue = false;
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const isAll = !words.length && !onlyChanged.checked;
  for (const group of groups.values()) {
    for (const field of group.fields) {
      const text = `${group.words} ${field.words}`.toLowerCase();
      const fits = words.every((word) => text.includes(word));
      const isInUse = field.draft || field.node.contains(document.activeElement);
      field.node.hidden = !(isInUse || (fits && (isChanged(field) || !onlyChanged.checked)));
    }
    const warns = isAll && group.failed.hasChildNodes();
    group.node.hidden = !warns && group.fields.every((field) => field.node.hidden);
  }
  byId("nothing").hidden = isAll || [...groups.values()].some((group) => !group.node.hidden);
  byId("changed-count").textContent = [...fields.values()].filter(isChanged).length;
  showFoot();
}

function showFoot() {
  const foot = byId("form-foot");
  const refused = unsaved().filter((field) => field.refused);
  const resettable = changedInputs().length > 1;
  if (!isNew(foot, [refused.length, resettable, savedIn])) return;
  form.dispatchEvent(new Event("refusals"));
  foot.classList.toggle("bad", refused.length > 0);
  if (refused.length) {
    const text = `${counted(refused.length, "Eingabe ist", "Eingaben sind")} nicht gespeichert.`;
    const first = () =>
      unsaved()
        .find((field) => field.refused)
        .control.focus();
    const together = refused.length > 1 && button("Gemeinsam übernehmen", sendTogether, ".link");
    fill(foot, element("span", {}, text), button("Zeigen", first, ".link"), together);
  } else {
    const reset = resettable && button("Alle zurücksetzen …", resetAll, ".link");
    fill(
      foot,
      element("span", { title: `in ${savedIn}` }, "Die Eingabetaste speichert."),
      reset,
    );
  }
}

/** Some values only hold together, such as two lists of one length. */
function sendTogether() {
  const refused = unsaved().filter((field) => field.refused);
  const sending = send(refused.map((field) => field.change));
  for (const field of refused) field.follow(sending);
}

function changedInputs() {
  const all = [...fields.values()].filter(isChanged).map((field) => field.data);
  return all.filter((data) => data.kind !== "text" && !data.locked);
}

function resetAll() {
  const changed = changedInputs();
  const text = `${changed.length} Eingaben erhalten wieder den Wert des Projekts. Das Titelblatt bleibt.`;
  const reset = ["Zurücksetzen", () => send(changed.map(removal))];
  dialog("Alle Änderungen zurücksetzen", element("p", {}, text), [reset]);
}

search.oninput = onlyChanged.onchange = () => {
  refresh();
  form.scrollTop = 0;
};
search.onkeydown = (event) => {
  if (event.key !== "Enter") return;
  form.querySelector(".field:not([hidden]) :is(input, select)")?.focus();
  event.preventDefault();
};
addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.key !== "k") return;
  event.preventDefault();
  search.focus();
  search.select();
});
addEventListener("beforeunload", (event) => unsaved().length && event.preventDefault());
