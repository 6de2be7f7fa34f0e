// The buttons that hand the Statik out: PDF, Word, the submitted state and the Nachtrag.

import { button, byId, dialog, element, fill, plain, refusal } from "./dom.js";
import { settled } from "./editing.js";
import { unsaved } from "./form.js";
import { findings } from "./overview.js";
import { ask, download } from "./server.js";

const NEEDED = /^cover\.(site|client|author|date)$/;

// One for all dialogs, so that closing one loses no text.
const reason = element("textarea", { required: true, rows: 3, maxLength: 1000 });

const paragraph = (text) => element("p", {}, text);

function warnings(state) {
  const open = findings(state.sheet).filter(({ kind }) => kind !== "plain");
  const lines = open.map(({ kind, text }) => element(`p.finding.${kind}`, {}, text));
  const blank = state.sheet.groups[0].fields.filter(
    ({ name, value }) => !value && NEEDED.test(name),
  );
  const names = blank.map((field) => plain(field.description)).join(", ");
  const cover = names && element("p.finding.warn", {}, `Auf dem Titelblatt fehlt: ${names}`);
  return [lines, cover, leftOut()];
}

function leftOut() {
  const names = unsaved().map((field) => plain(field.data.description));
  const text = `Nicht gespeichert und daher nicht enthalten: ${names.join(", ")}`;
  return names.length > 0 && element("p.finding.bad", {}, text);
}

async function fetchFile(path) {
  const refused = await download(path);
  if (refused) dialog("Keine Datei erstellt", refusal(refused));
}

const fileButton = (submission, file) =>
  button(file.label, () => fetchFile(`submitted/${submission.number}/${file.kind}`), ".link");

function fileList(submission) {
  const files = submission.files.map((file) => element("li", {}, fileButton(submission, file)));
  return element("ul", {}, files);
}

async function give(path, state) {
  const last = state.submitted.at(-1);
  if (last?.is_addendum) {
    const text =
      "Diese Datei zeigt die jetzigen Eingaben, aber ohne die Buchstaben der Austauschseiten. " +
      "Sie passt nicht zu den abgegebenen Seiten. Neue Änderungen reichen Sie mit „Nachtrag“ ein.";
    const handed = paragraph(`Zuletzt abgegeben (${last.title}, ${last.date}):`);
    const content = [paragraph(text), handed, fileList(last), leftOut()];
    const action = ["Arbeitsstand erstellen", () => download(path)];
    return dialog("Arbeitsstand, nicht zum Einreichen", content, [action]);
  }
  if (!unsaved().length) return fetchFile(path);
  dialog("Eingaben fehlen", leftOut(), [["Ohne sie erstellen", () => download(path)]]);
}

function done(submission) {
  const advice = submission.is_addendum
    ? "Reichen Sie den Nachtrag ein. Die Gesamtfassung hat alle gültigen Seiten, für Ihre Akte."
    : "Reichen Sie genau dieses PDF ein.";
  dialog(`${submission.title} festgehalten`, [
    paragraph(advice),
    fileList(submission),
    paragraph("Der Stand wird nie überschrieben. Er liegt im Ordner"),
    element("pre", {}, submission.folder),
  ]);
}

async function handIn(path, data) {
  const answer = await ask(path, data);
  if (answer.refused) return answer.refused;
  reason.value = "";
  done(answer);
}

function freeze(state) {
  const { build } = state.status;
  const text = state.submitted.length
    ? "Es gibt schon einen abgegebenen Stand. Dieser hier gilt als vollständige Neufassung; " +
      "für einzelne Austauschseiten wählen Sie „Nachtrag“."
    : "PDF, Rechenprotokoll und Eingaben werden im Projektordner als abgegeben festgehalten. " +
      "Spätere Änderungen reichen Sie als Nachtrag dazu ein. Verschickt wird nichts.";
  const action = ["Als abgegeben festhalten", () => handIn("freeze", { build })];
  dialog("Stand abgeben", [paragraph(text), warnings(state)], [action]);
}

function amend(state) {
  const last = state.submitted.at(-1);
  if (!last) {
    const text = "Ein Nachtrag ändert einen abgegebenen Stand. Wählen Sie zuerst „Stand abgeben“.";
    return dialog("Nachtrag", paragraph(text));
  }
  const { build } = state.status;
  const brief = element("input", { type: "checkbox" });
  const order = () => ({ build, against: last.number, reason: reason.value, brief: brief.checked });
  const content = [
    paragraph(
      `Er enthält die Seiten, die sich seit der letzten Abgabe (${last.title}, ${last.date}) geändert haben.`,
    ),
    element("label.stacked", {}, "Anlass des Nachtrags", reason),
    element(
      "label.toggle",
      {},
      brief,
      " Kurzform: Positionen mit gleichen Bauteilen nur als Tabelle",
    ),
    warnings(state),
  ];
  const draft = async () =>
    (await download("addendum.pdf", order())) ?? {
      text: "Der Entwurf ist heruntergeladen.",
      calm: true,
    };
  dialog("Nachtrag", content, [
    ["Entwurf als PDF", draft],
    ["Als abgegeben festhalten", () => handIn("amend", order())],
  ]);
}

export function showSubmitted(submitted) {
  const line = (one) => {
    const name = element("span", { title: one.folder }, `${one.title}, ${one.date}`);
    return element(
      "li",
      {},
      name,
      one.files.map((file) => fileButton(one, file)),
    );
  };
  const list = [element("h2", {}, "Abgegeben"), element("ul", {}, submitted.map(line))];
  fill(byId("submitted"), submitted.length > 0 && list);
}

/** Each waits for the edits under way: a click beside a field is also what saves it. */
export function connectButtons(state) {
  const works = {
    pdf: () => give("report.pdf", state),
    word: () => give("report.docx", state),
    freeze: () => freeze(state),
    amend: () => amend(state),
  };
  for (const [id, work] of Object.entries(works)) {
    const pressed = byId(id);
    pressed.onclick = async () => {
      if (pressed.ariaBusy === "true") return;
      pressed.ariaBusy = "true";
      await settled();
      await work();
      pressed.ariaBusy = "false";
    };
  }
  return (isPossible) => Object.keys(works).forEach((id) => (byId(id).disabled = !isPossible));
}
