// One input. What is typed stays in its field until it is saved or given up.

import { button, dialog, element, fill, isNew, plain, refusal, rich } from "./dom.js";
import { obstacles, removal, send } from "./editing.js";

const FREE = ""; // the option of a selection that leaves the choice to calcdoc
const OTHER = "…"; // and the one for a size that is not listed
const SIZE = /^\d+(\/\d+)*\scm$/;
const FEW = 3;
const HINTS = { list: "Werte mit ; trennen" };
let count = 0;

export class Field {
  /** `{value, base, unit}` from the first keystroke on; news do not touch it. */
  draft = null;
  refused = null;
  #unsent = false;
  #turn = 0;

  constructor(data, onChange) {
    const id = `field-${++count}`;
    this.onChange = onChange;
    this.isSelect = ["choice", "selection"].includes(data.kind);
    this.control = this.isSelect ? this.#select() : this.#input();
    Object.assign(this.control, { id, name: data.name });
    this.control.setAttribute("aria-describedby", `${id}-unit ${id}-hint ${id}-note ${id}-problem`);
    this.label = element("label", { htmlFor: id });
    this.hint = element("span.hint", { id: `${id}-hint` });
    this.symbol = element("span.sign");
    this.unit = element("span.unit", { id: `${id}-unit` });
    this.note = element("span.note", { id: `${id}-note` });
    this.action = button("", () => this.#act(), ".link");
    this.problem = element("div.problem", { id: `${id}-problem`, role: "alert" });
    const entry = element("span.entry", {}, this.control, this.unit);
    const below = element("div.below", {}, this.note, this.action);
    const about = element("div.about", {}, this.label, this.hint);
    this.node = element("div.field", {}, about, this.symbol, entry, below, this.problem);
    Object.assign(this.node.dataset, { kind: data.kind, name: data.name });
    this.update(data);
  }

  #input() {
    const input = element("input", { autocomplete: "off", spellcheck: false, maxLength: 2000 });
    input.oninput = () => this.#write(input.value);
    input.onkeydown = ({ key, isComposing }) => {
      if (key === "Enter" && this.draft && !isComposing) this.submit();
      if (key === "Escape") this.discard();
    };
    // Going to another window leaves the field active, and must not save half a number.
    input.onblur = () => this.#unsent && document.activeElement !== input && this.submit();
    return input;
  }

  #select() {
    const select = element("select");
    select.onchange = () => {
      if (select.value === OTHER) return this.#askForSize();
      this.#write(select.value === FREE ? null : select.value);
      this.submit();
    };
    return select;
  }

  /** Some members, such as footings, take any size and list only those that were tried. */
  #askForSize() {
    this.#draw();
    const { name, value, saved, description } = this.data;
    const size = element("input", { value, required: true, maxLength: 40 });
    const fix = () => send([{ name, value: size.value, base: saved }]);
    dialog(plain(description), element("label.stacked", {}, "Maß", size), [["Festlegen", fix]]);
    size.select();
  }

  #write(value) {
    this.draft = { base: this.data.saved, unit: this.data.unit, ...this.draft, value };
    this.#unsent = true;
    this.#turn++;
    this.node.ariaBusy = "false";
  }

  /** Resets a changed field, and fixes a free selection. */
  #act() {
    this.draft = null;
    this.#write(this.data.saved === null ? this.data.value : null);
    this.control.focus();
    this.submit();
  }

  get change() {
    return { name: this.data.name, ...this.draft };
  }

  submit(further = []) {
    if (this.draft.value === this.data.value && !this.isSelect && this.isUntouched) {
      return this.discard();
    }
    return this.follow(send([this.change, ...further]));
  }

  /** Nothing of this field is under way, so its text is what the server has. */
  get isUntouched() {
    return !this.underWay && this.draft.base === this.data.saved;
  }

  async follow(sending) {
    const turn = ++this.#turn;
    this.#unsent = false;
    this.underWay = sending;
    this.node.ariaBusy = "true";
    this.refused = null;
    this.#draw();
    const refused = await sending;
    if (this.underWay === sending) this.underWay = null;
    if (turn !== this.#turn) return;
    if (!refused) return this.discard();
    this.node.ariaBusy = "false";
    this.refused = refused;
    this.#draw();
    this.problem.scrollIntoView({ block: "nearest" });
  }

  discard() {
    if (this.problem.contains(document.activeElement)) this.control.focus();
    this.#turn++;
    this.#unsent = false;
    this.node.ariaBusy = "false";
    this.draft = this.refused = null;
    this.#draw();
  }

  update(data) {
    this.data = data;
    if (!isNew(this, data)) return;
    fill(this.label, rich(data.description));
    fill(this.symbol, rich(data.symbol));
    this.hint.textContent = [data.range, HINTS[data.kind]].filter(Boolean).join(" · ");
    this.label.title = data.name;
    this.words = `${plain(data.description)} ${plain(data.symbol)} ${data.name}`;
    if (this.isSelect) {
      const options = data.options.map((option) => new Option(option, option));
      const isSize = data.kind === "selection" && SIZE.test(data.value) && options.length <= FEW;
      const other = isSize && new Option("anderes Maß …", OTHER);
      const canFree = data.kind === "selection" && data.saved !== null;
      fill(this.control, canFree && new Option("calcdoc wählen lassen", FREE), options, other);
    }
    this.#draw();
  }

  #draw() {
    const { data, draft, control } = this;
    const text = draft?.value ?? data.value;
    if (control.value !== text) control.value = text;
    control[this.isSelect ? "disabled" : "readOnly"] = data.locked;
    if (!this.isSelect) control.placeholder = data.placeholder;
    control.title = data.value.length > 14 ? data.value : "";
    control.ariaInvalid = String(Boolean(this.refused));
    this.unit.textContent = draft?.unit ?? data.unit;
    this.note.textContent = this.#origin();
    this.action.textContent = this.#actionName();
    this.action.ariaLabel = `${this.action.textContent}: ${plain(data.description)}`;
    this.action.hidden = !this.action.textContent;
    this.node.classList.toggle("changed", data.saved !== null);
    this.node.classList.toggle("locked", data.locked);
    if (this.problem.contains(document.activeElement)) control.focus();
    fill(this.problem, this.refused && this.#explanation());
    this.onChange();
  }

  #origin() {
    const { kind, own, saved, locked } = this.data;
    if (locked) return "gesperrt: beim Start mit --set oder --inputs vorgegeben";
    if (kind === "selection") return saved === null ? "von calcdoc gewählt" : "festgelegt";
    return saved !== null && own ? `im Projekt: ${own}` : "";
  }

  #actionName() {
    const { kind, saved, locked } = this.data;
    if (locked) return "";
    if (kind === "selection") return saved === null ? "Festlegen" : "Freigeben";
    if (saved === null) return "";
    return kind === "entry" ? "Entfernen" : "Zurücksetzen";
  }

  #explanation() {
    const { conflict, obstacles: entries = [] } = this.refused;
    const insist = () => {
      this.draft.base = this.data.saved;
      this.submit();
    };
    return [
      refusal(this.refused, this.data.name),
      entries.length > 0 && obstacles(entries),
      element(
        "div.choices",
        {},
        element("span", {}, "Nicht gespeichert."),
        conflict && button("Meinen Wert speichern", insist),
        entries.length > 0 &&
          button("Trotzdem übernehmen", () => this.submit(entries.map(removal))),
        button("Verwerfen", () => this.discard()),
      ),
    ];
  }
}
