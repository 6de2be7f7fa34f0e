// The workbench: it shows what the server says, topic by topic.

import { byId } from "./dom.js";
import { showForm, unsaved } from "./form.js";
import { connectButtons, showSubmitted } from "./handing.js";
import { showChanges, showOverview } from "./overview.js";
import { showParts } from "./pages.js";
import { follow, project } from "./server.js";
import { showTrouble } from "./trouble.js";

const PHASES = {
  calculating: "Wird berechnet",
  typesetting: "Statik aktuell",
  ready: "Statik aktuell",
  refused: "Nicht berechnet",
  gone: "Keine Verbindung",
};
const STALE = {
  refused: "Veraltet: Dieser Bericht passt nicht zu den gespeicherten Eingaben.",
  gone: "calcdoc läuft nicht mehr. Starten Sie „calcdoc watch“ neu; es öffnet eine neue Seite.",
};

const state = { status: { phase: "calculating" }, parts: [], submitted: [] };
const enableButtons = connectButtons(state);
let isConnected = true;

function say(id, text) {
  const node = byId(id);
  if (node.textContent !== text) node.textContent = text;
  node.hidden = !text;
}

/** A current report is not yet good news. */
function objection() {
  if (unsaved().some((field) => field.refused)) return "Eingabe nicht übernommen";
  return state.sheet?.groups.some(({ failed }) => failed.length) ? "Nachweis nicht erfüllt" : "";
}

function showStatus() {
  const { doing = "", share = 0, warning = "" } = isConnected ? state.status : {};
  const phase = isConnected ? state.status.phase : "gone";
  const isStale = phase === "gone" || (state.trouble && state.parts.length > 0);
  document.body.dataset.phase = phase;
  document.body.classList.toggle("stale", Boolean(isStale));
  const objected = ["typesetting", "ready"].includes(phase) && objection();
  say("status", objected || PHASES[phase]);
  byId("status").classList.toggle("bad", Boolean(objected) || phase in STALE);
  byId("status").dataset.doing = doing;
  byId("progress").style.width = `${100 * share}%`;
  say("stale", isStale ? (STALE[phase] ?? STALE.refused) : "");
  say("warning", warning);
  enableButtons(isConnected && Boolean(state.sheet) && !state.trouble);
}

function showProject({ file }) {
  byId("file").textContent = file;
  if (project) byId("home").href = "./";
  else byId("home").removeAttribute("title");
}

function showSheet(sheet) {
  byId("title").textContent = sheet.title;
  document.title = `${sheet.title} – calcdoc`;
  showForm(sheet, state.project.saved_in);
  showOverview(sheet);
}

// The pages come first: they are what the engineer is waiting for.
const VIEWS = {
  parts: showParts,
  project: showProject,
  sheet: showSheet,
  trouble: showTrouble,
  changes: showChanges,
  submitted: showSubmitted,
};

byId("form").addEventListener("refusals", showStatus);
follow(
  (topics) => {
    Object.assign(state, topics);
    for (const [topic, show] of Object.entries(VIEWS)) if (topic in topics) show(topics[topic]);
    showStatus();
  },
  (now) => isConnected !== (isConnected = now) && showStatus(),
);
