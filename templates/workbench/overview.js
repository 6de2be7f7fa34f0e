// The results beside the form: what is open, the positions, and what the last edit changed.

import { arrange, button, byId, counted, element, fill, isNew, plain, rich } from "./dom.js";
import { undoButton } from "./editing.js";
import { reveal } from "./form.js";
import { goTo } from "./pages.js";

const rows = new Map();
let beingRead = "";

/** A click that the keyboard made has no count, and takes the caret along. */
const jump = (key) => (event) => {
  goTo(key);
  reveal(key, event.detail === 0);
};

/** What is open, each as `{kind, text, items}`. */
export function findings(sheet) {
  const failed = sheet.groups.flatMap(({ key, name, title, failed }) =>
    failed.map((check) => ({ key, text: [`${name || title}: `, ...check.title] })),
  );
  const finding = (kind, items, one, several) => ({
    kind,
    items,
    text: counted(items.length, one, several),
  });
  return [
    finding("bad", failed, "Nachweis nicht erfüllt", "Nachweise nicht erfüllt"),
    finding("warn", sheet.open_forces, "Lagerkraft offen", "Lagerkräfte offen"),
    finding("warn", sheet.unconfirmed, "Regel unbestätigt", "Regeln unbestätigt"),
    finding("warn", sheet.warnings, "Warnung zum Büroordner", "Warnungen zum Büroordner"),
    finding("plain", sheet.not_checked, "Punkt nicht nachgewiesen", "Punkte nicht nachgewiesen"),
  ].filter(({ items }) => items.length);
}

function showFindings(sheet) {
  const box = byId("findings");
  const found = findings(sheet);
  if (!isNew(box, [found, sheet.checks])) return;
  const opened = [...box.querySelectorAll("details[open]")].map((one) => one.dataset.topic);
  const folded = ({ kind, text, items }) => {
    const topic = text.split(" ").at(-1);
    const lines = items.map((one) =>
      element("li", {}, button(rich(one.text), jump(one.key), ".link")),
    );
    const content = [element("summary", {}, text), element("ul", {}, lines)];
    return element(
      `details.finding.${kind}`,
      { "data-topic": topic, open: opened.includes(topic) },
      content,
    );
  };
  const verdict = sheet.checks
    ? element("p.finding.good", {}, `${counted(sheet.checks, "Nachweis", "Nachweise")} erfüllt`)
    : element("p.finding.plain", {}, "Keine Nachweise");
  fill(box, found[0]?.kind !== "bad" && verdict, found.map(folded));
}

function drawRow(row, { key, name, title, chosen, used, share, failed }) {
  const bar = used && element("span.gauge", {}, element("span"));
  if (bar) bar.firstChild.style.width = `${100 * Math.min(share, 1)}%`;
  row.classList.toggle("fails", failed.length > 0);
  row.classList.toggle("chapter", !name);
  row.title = plain(chosen);
  fill(
    row,
    element("span.key", {}, name && key),
    element("span.title", {}, title),
    element("span.used", { title: "höchste Ausnutzung" }, used),
    chosen.length > 0 && element("span.chosen", {}, rich(chosen)),
    bar,
    failed.length > 0 && element("span.verdict", {}, "nicht erfüllt"),
  );
}

export function showOverview(sheet) {
  showFindings(sheet);
  const earlier = new Map(rows);
  rows.clear();
  for (const { fields, ...group } of sheet.groups) {
    const { key } = group;
    const row = earlier.get(key) ?? button("", jump(key), ".position");
    row.dataset.key = key;
    if (isNew(row, group)) drawRow(row, group);
    rows.set(key, row);
  }
  const items = [...rows.values()].map((row) => row.parentNode ?? element("li", {}, row));
  arrange(byId("positions"), items);
  markReading();
}

function markReading() {
  for (const [key, row] of rows) row.ariaCurrent = key === beingRead ? "page" : null;
}

function changeLine({ label, old, new: now, fails }) {
  const side = (text) => (text.length ? rich(text) : "–");
  const values = [element("span.old", {}, side(old)), " → ", element("strong", {}, side(now))];
  const content = [element("span", {}, rich(label)), element("span.values", {}, values)];
  return element(fails ? "li.fails" : "li", {}, content);
}

export function showChanges(changes) {
  const box = byId("changes");
  box.hidden = !changes;
  if (!changes) return;
  const position = ({ key, heading, lines }) => [
    element("h3", {}, button(heading, jump(key), ".link")),
    element("ul", {}, lines.map(changeLine)),
  ];
  const title = changes.undo.length ? "Letzte Änderung" : "In den Dateien geändert";
  const same = element("p", {}, "Querschnitte und Ausnutzungen bleiben gleich.");
  fill(
    box,
    element(
      "header",
      {},
      element("h2", {}, title),
      changes.undo.length > 0 && undoButton(changes.undo),
    ),
    element(
      "div.scrolling",
      {},
      element("ul.edited", {}, changes.inputs.map(changeLine)),
      changes.positions.length ? changes.positions.map(position) : same,
    ),
  );
}

byId("pages").addEventListener("reading", ({ detail: key }) => {
  if (beingRead !== (beingRead = key)) markReading();
});
byId("positions").onkeydown = (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const all = [...rows.values()];
  const next = step && all[all.indexOf(event.target) + step];
  if (!next) return;
  event.preventDefault();
  next.focus();
  goTo(next.dataset.key);
  reveal(next.dataset.key, false);
};
