// Making elements. Data only ever becomes text, never markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** `element("p.note", {title: "…"}, "text")`. Names with a hyphen are attributes. */
export function element(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...present(children));
  return made;
}

export function fill(parent, ...children) {
  parent.replaceChildren(...present(children));
}

export const button = (label, onclick, kind = "") =>
  element(`button${kind}`, { type: "button", onclick }, label);

/** Puts the children in order without touching those that stay, so focus and caret do too. */
export function arrange(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index]);
  });
}

const drawn = new WeakMap();

/** Whether `data` differs from what `owner` was last drawn from. */
export function isNew(owner, data) {
  const text = JSON.stringify(data);
  if (drawn.get(owner) === text) return false;
  drawn.set(owner, text);
  return true;
}

function symbol({ prefix, base, marks, subscript }) {
  const index = subscript && element("sub", {}, subscript);
  return element("span.symbol", {}, prefix && `${prefix} `, element("i", {}, base), marks, index);
}

const spelled = ({ base, subscript }) => (subscript ? `${base}_${subscript}` : base);

/** Text with typeset symbols. */
export const rich = (spans) => spans.map((span) => (span.base ? symbol(span) : span));

export const plain = (spans) => spans.map((span) => (span.base ? spelled(span) : span)).join("");

export const counted = (count, one, several) => `${count} ${count === 1 ? one : several}`;

/** A refusal in German, at the input `shownAt` if any. What calcdoc can only say in English is folded away below it. */
export function refusal({ text, detail, name, place }, shownAt) {
  const where = place && name !== shownAt ? `${place}: ` : "";
  const original = [element("summary", {}, "Meldung im Wortlaut"), element("pre", {}, detail)];
  return [element("p", {}, where, text), detail && element("details", {}, original)];
}

/**
 * A modal dialog. Each action is `[label, work]`, and the last is the main one. The dialog closes
 * once the work is done, or shows the refusal that the work returns.
 */
export function dialog(title, content, actions = []) {
  const problem = element("div.problem", { role: "alert" });
  const run = async (work) => {
    if (!form.reportValidity() || box.ariaBusy === "true") return;
    box.ariaBusy = "true";
    fill(problem);
    const refused = await work();
    box.ariaBusy = "false";
    problem.classList.toggle("calm", Boolean(refused?.calm));
    if (refused) fill(problem, refusal(refused));
    else box.close();
  };
  const others = actions.slice(0, -1).map(([label, work]) => button(label, () => run(work)));
  const [label, work] = actions.at(-1) ?? [];
  const form = element(
    "form",
    { onsubmit: (event) => (event.preventDefault(), run(work)) },
    element("h2", {}, title),
    content,
    problem,
    element(
      "footer",
      {},
      element("span.waiting", {}, "Bitte warten …"),
      button(work ? "Abbrechen" : "Schließen", () => box.close()),
      others,
      work && element("button.primary", {}, label),
    ),
  );
  const box = element("dialog", { "aria-label": title, onclose: () => box.remove() }, form);
  document.body.append(box);
  box.showModal();
}
