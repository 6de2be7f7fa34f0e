// Talking to calcdoc. Addresses are relative, since the page's own holds the secret.

export const project = new URLSearchParams(location.search).get("project") ?? "";
const GONE = { text: "calcdoc antwortet nicht. Starten Sie „calcdoc watch“ neu." };

export const address = (path, query = {}) =>
  `${path}?${new URLSearchParams({ project, ...query })}`;

/** The answer, or `{refused}`. With `data`, it is a command. */
export async function ask(path, data) {
  const sent = data && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(data),
  };
  try {
    const response = await fetch(address(path), sent);
    if (!response.ok) return { refused: await response.json() };
    const name = /filename\*=UTF-8''(.+)/.exec(response.headers.get("Content-Disposition"));
    if (!name) return await response.json();
    return { file: await response.blob(), name: decodeURIComponent(name[1]) };
  } catch {
    return { refused: GONE };
  }
}

/** Hands a file to the browser. Returns the refusal, if there is one. */
export async function download(path, data) {
  const { file, name, refused } = await ask(path, data);
  if (refused) return refused;
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(file);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

let version = 0;
let show = () => {};

async function news(query, signal) {
  const response = await fetch(address("state", { after: version, ...query }), { signal });
  if (!response.ok) throw new Error(response.statusText);
  const topics = await response.json();
  if (topics.version <= version) return;
  version = topics.version;
  show(topics);
}

/** Resolves once the page shows all that the server had said up to that version. */
export async function caughtUp(wanted) {
  if (version < wanted) await news({}).catch(() => {});
}

const once = (type) => new Promise((done) => document.addEventListener(type, done, { once: true }));

/** A browser has six connections to a server, so tabs that are out of sight hold none. */
export async function follow(onNews, onConnection) {
  show = onNews;
  let leaving = new AbortController();
  document.addEventListener("visibilitychange", () => document.hidden && leaving.abort());
  for (let wait = false; ;) {
    if (document.hidden && wait) await once("visibilitychange");
    leaving = new AbortController();
    try {
      await news(wait ? { wait } : {}, leaving.signal);
      wait = true;
      onConnection(true);
    } catch {
      if (leaving.signal.aborted) continue;
      wait = false;
      onConnection(false);
      await new Promise((done) => setTimeout(done, 2000));
    }
  }
}
