// The report as pictures of its pages. It stays at the page being read.

import { arrange, byId, element } from "./dom.js";
import { address, ask } from "./server.js";

const ZOOMS = [0.5, 0.67, 0.8, 1, 1.25, 1.5, 2];
const UNKNOWN = [{ label: "", width: 595, height: 842 }];
const GAP = 12;

const view = byId("pages");
const sheets = new Map(); // by part and page
let zoom = ZOOMS.indexOf(1);
let place = null;
let placedAt = 0;
let told = "";
let isDrawing = false;

class Sheet {
  shown = { digest: "", width: 0 };
  node = element("div.page");

  constructor(key, index) {
    Object.assign(this, { key, index });
    Object.assign(this.node.dataset, { key, page: index + 1 });
  }

  update(part, page) {
    Object.assign(this, { part, page });
    this.node.style.aspectRatio = `${page.width} / ${page.height}`;
    this.mark();
  }

  mark() {
    const isCurrent = this.part.current && this.shown.digest === this.part.digest;
    this.node.dataset.state = isCurrent ? "current" : this.shown.digest ? "old" : "blank";
  }

  /** One pixel of the picture for each of the screen. */
  get wanted() {
    const width = Math.round(this.node.getBoundingClientRect().width * devicePixelRatio);
    return { digest: this.part.digest, width };
  }

  get lacksPicture() {
    const { digest, width } = this.wanted;
    const isOther = digest !== this.shown.digest || width !== this.shown.width;
    return digest && isOther && this.failed !== digest;
  }

  /** The old picture stays until the new one is ready, so nothing flickers. */
  async draw() {
    const wanted = this.wanted;
    const src = address("page", { ...wanted, index: this.index });
    const picture = element("img", { src, alt: `${this.part.name}, Seite ${this.page.label}` });
    try {
      await picture.decode();
    } catch {
      this.failed = wanted.digest;
      return;
    }
    this.node.replaceChildren(picture);
    this.shown = wanted;
    this.mark();
  }

  /** How much of the view it fills; negative by its distance if it lies outside. */
  get overlap() {
    const { offsetTop: top, offsetHeight: height } = this.node;
    return (
      Math.min(top + height, view.scrollTop + view.clientHeight) - Math.max(top, view.scrollTop)
    );
  }
}

/** The most visible first. */
function near(distance = view.clientHeight) {
  const measured = [...sheets.values()].map((sheet) => [sheet.overlap, sheet]);
  const close = measured.filter(([overlap]) => overlap > -distance);
  return close.sort((a, b) => b[0] - a[0]).map(([, sheet]) => sheet);
}

/** The keys of the parts in sight. */
export const reading = () => [...new Set(near(0).map((sheet) => sheet.key))];

async function draw() {
  if (isDrawing) return;
  isDrawing = true;
  for (let next; (next = near().find((sheet) => sheet.lacksPicture));) await next.draw();
  isDrawing = false;
}

function look() {
  const [first] = near();
  byId("page-number").textContent = first?.page.label ? `Seite ${first.page.label}` : "";
  const keys = reading();
  if (told !== (told = keys.join())) ask("reading", { keys });
  view.dispatchEvent(new CustomEvent("reading", { detail: first?.key }));
  draw();
}

function remember() {
  const [sheet] = near();
  if (!sheet) return;
  const share = (view.scrollTop - sheet.node.offsetTop) / sheet.node.offsetHeight;
  place = { key: sheet.key, index: sheet.index, share };
}

/** If the part has become shorter, its last page stands in. */
function restore() {
  const own = [...sheets.values()].filter((sheet) => sheet.key === place?.key);
  const { node } = own[Math.min(place?.index, own.length - 1)] ?? {};
  if (node) view.scrollTop = node.offsetTop + place.share * node.offsetHeight;
  placedAt = view.scrollTop;
  look();
}

function follow() {
  if (view.scrollTop === placedAt) return;
  placedAt = view.scrollTop;
  remember();
}

export function showParts(parts) {
  follow();
  const earlier = new Map(sheets);
  sheets.clear();
  for (const part of parts) {
    (part.pages.length ? part.pages : UNKNOWN).forEach((page, index) => {
      const id = `${part.key} ${index}`;
      sheets.set(id, earlier.get(id) ?? new Sheet(part.key, index));
      sheets.get(id).update(part, page);
    });
  }
  arrange(
    view,
    [...sheets.values()].map((sheet) => sheet.node),
  );
  restore();
}

export function goTo(key) {
  place = { key, index: 0, share: -GAP / (view.firstElementChild?.offsetHeight ?? Infinity) };
  restore();
}

function zoomTo(step) {
  zoom = Math.max(0, Math.min(step, ZOOMS.length - 1));
  view.style.setProperty("--zoom", ZOOMS[zoom]);
  byId("fit").textContent = `${Math.round(100 * ZOOMS[zoom])} %`;
  restore();
}

view.addEventListener("scroll", () => (follow(), look()), { passive: true });
new ResizeObserver(restore).observe(view);
byId("smaller").onclick = () => zoomTo(zoom - 1);
byId("larger").onclick = () => zoomTo(zoom + 1);
byId("fit").onclick = () => zoomTo(ZOOMS.indexOf(1));
