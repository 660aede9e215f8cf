// The tabs, the language, and sending files to the program.

import { element, shown, verdict } from "./answer.js";
import { shownReading } from "./folder.js";

/**
 * @typedef {{name: string, title: string, use: string, has_example: boolean}} Method
 * @typedef {{files: [string, File][], job: string, isBusy: boolean, isStale: boolean}} Work
 *   Files are held with their paths. It is stale if they or the options have changed since it was sent.
 */

const LANGUAGES = ["ru", "uk", "en"];
const POLL_MS = 250;
const TABLES = /\.(xls[xmb]?|f?ods|[ct]sv|txt|prn|dat|log|asc|rep|html?|xml|dbf)$/i;
const JOB_NAME = "teplotest-job.xlsx";

/** @type {<T extends Element>(selector: string, kind: new () => T) => T} */
function find(selector, kind) {
  const found = document.querySelector(selector);
  if (!(found instanceof kind)) throw new Error(selector);
  return found;
}

const language = find("#language", HTMLSelectElement);
const method = find("#method", HTMLSelectElement);
const options = find("#options", HTMLFormElement);
/** @type {import("./answer.js").Words} */
let words = {};
/** @type {Map<string, Work>} */
const works = new Map(
  ["book", "folder", "district", "verify"].map((tab) => [tab, { files: [], job: "", isBusy: false, isStale: false }]),
);
/** @type {import("./folder.js").Memory} */
const memory = { answers: new Map(), opened: new Set() };

/** @type {() => string} */
const currentTab = () => (works.has(location.hash.slice(1)) ? location.hash.slice(1) : "forms");

/** @type {() => void} */
function showTab() {
  for (const part of document.querySelectorAll("[data-tabs]")) {
    part.toggleAttribute("hidden", !part.getAttribute("data-tabs")?.split(" ").includes(currentTab()));
  }
  for (const link of document.querySelectorAll("nav a")) {
    link.setAttribute("aria-current", String(link.getAttribute("href") === `#${currentTab()}`));
  }
}

/** @type {(method: Method) => HTMLElement} */
function methodCard({ name, title, use, has_example }) {
  const buttons = (has_example ? ["blank", "example"] : ["blank"]).map((filling) => {
    const stem = name === "profile" ? "teplotest-profile" : filling === "blank" ? name : `${name}-example`;
    const href = `/workbooks/${language.value}/${name}/${filling}`;
    return element("a", { className: "button", href, download: `${stem}.xlsx` }, words[`web-${filling}`]);
  });
  const row = element("div", { className: "row" }, ...buttons);
  return element("li", {}, element("h3", {}, title), element("p", { className: "use" }, use), row);
}

/** @type {() => Promise<void>} */
async function showWords() {
  /** @type {{words: import("./answer.js").Words, methods: Method[]}} */
  const all = await (await fetch(`/words/${language.value}`)).json();
  words = all.words;
  for (const part of document.querySelectorAll("[data-word]")) {
    part.textContent = words[part.getAttribute("data-word") ?? ""];
  }
  document.documentElement.lang = language.value;
  document.title = words["web-title"];
  language.ariaLabel = words["web-language"];
  find("#methods", HTMLElement).replaceChildren(...all.methods.map(methodCard));
  const [chosen, tests] = [method.value, all.methods.filter(({ has_example }) => has_example)];
  method.replaceChildren(new Option(), ...tests.map(({ name, title }) => new Option(title, name)));
  method.value = chosen;
}

/** @type {(tab: string, work: Work) => FormData} */
function upload(tab, work) {
  const body = new FormData();
  for (const [name, value] of tab === "verify" ? [] : new FormData(options)) {
    const isOfOneBook = ["roughness", "previous", "ratios"].includes(name);
    if ((value instanceof File ? value.name : value) && (tab !== "district" || !isOfOneBook)) body.append(name, value);
  }
  // A form with no part at all cannot be read.
  if (!body.has("language")) body.append("language", "");
  if (tab === "folder") body.append("answers", JSON.stringify(Object.fromEntries(memory.answers)));
  if (tab === "folder" && method.value) body.append("method", method.value);
  // A job's photographs are only named. A picture beside a profile may be its logo.
  const profiles = work.files.filter(([path]) => /teplotest-profile\.xlsx$/i.test(path));
  /** @type {(path: string) => string} */
  const folderOf = (path) => path.replace(/[^/]*$/, "");
  for (const [path, file] of work.files) {
    const isLogo = /\.(png|jpe?g|svg)$/i.test(path) && profiles.some(([own]) => folderOf(own) === folderOf(path));
    const isRead = TABLES.test(path) || isLogo || (tab !== "folder" && !path.includes("/"));
    body.append("file", isRead ? file : new Blob(), path);
  }
  return body;
}

/** A tab has one job at a time, and then sends what is newest. @type {(tab: string) => Promise<void>} */
async function refresh(tab) {
  const work = works.get(tab);
  if (!work?.isStale || work.isBusy) return;
  Object.assign(work, { isBusy: true, isStale: false });
  await run(tab, work);
  work.isBusy = false;
  await refresh(tab);
}

/** @type {() => void} */
function optionsChanged() {
  for (const work of works.values()) work.isStale ||= work.files.length > 0;
  refresh(currentTab());
}

/** @type {(tab: string, work: Work) => Promise<void>} */
async function run(tab, work) {
  const [bar, count] = [element("progress", {}), element("span", {})];
  const title = element(
    "h2",
    {},
    work.files.length === 1 ? work.files[0][0] : tab === "folder" ? rootOf(work.files) : "",
  );
  /** @type {(...parts: (Node | string)[]) => void} */
  const show = (...parts) => {
    if (!work.isStale) document.querySelector(`#${tab}-answer`)?.replaceChildren(title, ...parts);
  };
  show(element("p", {}, `${words["web-working"]} `, count), bar);
  try {
    if (work.job) await fetch(work.job, { method: "DELETE" });
    const task = find("#task :checked", HTMLInputElement).value;
    const kind = tab === "book" ? task : tab === "folder" && task === "plan" ? "folder-plan" : tab;
    /** @type {{id?: string, progress?: number[], answer?: import("./answer.js").Answer}} */
    let state = await (
      await fetch(`/work/${language.value}/${kind}`, { method: "POST", body: upload(tab, work) })
    ).json();
    const job = `/jobs/${state.id}`;
    work.job = state.id ? job : "";
    while (!state.answer) {
      await new Promise((wake) => setTimeout(wake, POLL_MS));
      state = await (await fetch(job)).json();
      const [done, total] = state.progress ?? [];
      if (total) {
        Object.assign(bar, { max: total, value: done });
        count.textContent = `${done} ${words["web-page-of"]} ${total}`;
      }
    }
    const { reading } = state.answer;
    const questions = reading ? shownReading(reading, memory, () => send(tab), words) : "";
    show(...shown(state.answer, job, words, questions));
  } catch {
    // A browser also refuses to send a file that has been saved again since it was chosen.
    const isAlive = await fetch("/").then(
      () => true,
      () => false,
    );
    show(verdict(words[isAlive ? "web-choose-again" : "web-unreachable"], false));
  }
}

/** @type {(files: [string, File][]) => string} */
const rootOf = (files) => files[0]?.[0].match(/^([^/]*)\//)?.[1] ?? "";

/** @type {(tab: string) => void} */
function send(tab) {
  const work = works.get(tab);
  if (work?.files.length) work.isStale = true;
  refresh(tab);
}

/** @type {(tab: string, files: [string, File][]) => void} */
function take(tab, files) {
  // The same folder, mended, keeps its answers, unless it brings its own.
  const isSame = rootOf(files) && rootOf(files) === rootOf(works.get(tab)?.files ?? []);
  if (tab === "folder" && (!isSame || files.some(([path]) => path.endsWith(JOB_NAME)))) memory.answers.clear();
  const isWanted = tab !== "book" ? /./ : /^[^/]*$|\.(xls[xmb]?|ods|csv|png|jpe?g|svg)$/i;
  Object.assign(works.get(tab) ?? {}, { files: files.filter(([path]) => isWanted.test(path)), isStale: true });
  location.hash = tab;
  refresh(tab);
}

/** A dropped file, or all the files below a dropped folder. @type {(entry: FileSystemEntry) => Promise<[string, File][]>} */
async function filesOf(entry) {
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((got, failed) => /** @type {FileSystemFileEntry} */ (entry).file(got, failed));
    return [[entry.fullPath.slice(1), file]];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {[string, File][]} */
  const all = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((got, failed) => reader.readEntries(got, failed));
    if (!some.length) return all;
    all.push(...(await Promise.all(some.map(filesOf))).flat());
  }
}

/** @type {(files: Iterable<File>) => [string, File][]} */
const named = (files) => Array.from(files, (file) => [file.webkitRelativePath || file.name, file]);

/** @type {(event: DragEvent) => Promise<void>} */
async function drop(event) {
  document.body.classList.remove("dragging");
  // An option's own field takes its file itself.
  if (event.target instanceof Element && event.target.matches("#options input[type=file]")) return;
  event.preventDefault();
  const entries = Array.from(event.dataTransfer?.items ?? []).flatMap((item) => item.webkitGetAsEntry() ?? []);
  const files = entries.length
    ? (await Promise.all(entries.map(filesOf))).flat()
    : named(event.dataTransfer?.files ?? []);
  if (!files.length && !entries.length) return;
  const isReport = files.length === 1 && /\.pdf$/i.test(files[0][0]);
  const tables = files.map(([path]) => path).filter((path) => TABLES.test(path) && !/teplotest-profile/i.test(path));
  const isJob = rootOf(files) && tables.length > 1 && !tables.every((path) => /\.csv$/i.test(path));
  const tab = ["folder", "district"].includes(currentTab()) ? currentTab() : isJob ? "folder" : "book";
  take(isReport ? "verify" : tab, files);
}

for (const tab of works.keys()) {
  const input = find(`#${tab}-files`, HTMLInputElement);
  input.onchange = () => {
    take(tab, named(input.files ?? []));
    // So that the same file can be chosen again after it is mended.
    input.value = "";
  };
}
document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondrop = drop;
window.onhashchange = () => {
  showTab();
  refresh(currentTab());
};
find("#task", HTMLElement).onchange = optionsChanged;
method.onchange = () => {
  memory.answers.clear();
  send("folder");
};
options.onchange = optionsChanged;
options.onreset = () => setTimeout(optionsChanged);
language.onchange = () => {
  history.replaceState(null, "", `?lang=${language.value}${location.hash}`);
  showWords().then(optionsChanged);
};
find("#quit", HTMLElement).onclick = async () => {
  await fetch("/stop", { method: "POST" }).catch(() => {});
  document.body.replaceChildren(element("main", {}, verdict(words["web-stopped"], true)));
};

const wanted = [new URLSearchParams(location.search).get("lang") ?? "", ...navigator.languages];
language.value = wanted.map((name) => name.slice(0, 2)).find((code) => LANGUAGES.includes(code)) ?? "en";
showTab();
await showWords();
