// A folder's questions, settings and tables, each with the means to answer or to put it right.

import { element, snippetRows } from "./answer.js";

/**
 * @typedef {{key: string, place: string, text: string, choices: [string, string][], is_free: boolean,
 *   is_open: boolean, proposed: string | null, value: string | null}} Asked
 * @typedef {{kind: Asked, columns: Asked[], snippet: import("./answer.js").Snippet}} Table
 * @typedef {{title: string, tables: Table[], others: Asked[]}} Sheet
 * @typedef {{questions: Asked[], settings: Asked[], sheets: Sheet[]}} Reading
 * @typedef {{answers: Map<string, string>, opened: Set<string>}} Memory What outlasts a new reading of the folder.
 */

/** @type {(reading: Reading, memory: Memory, send: () => void, words: import("./answer.js").Words) => HTMLElement} */
export function shownReading({ questions, settings, sheets }, { answers, opened }, send, words) {
  const whole = element("div", { className: "reading" });
  /** @type {Map<string, string>} */
  const changes = new Map();
  const apply = element("button", { className: "apply", disabled: true, onclick: send }, words["web-apply"]);

  /** Like files share their answers, so one change shows in all of them. @type {(key: string, value: string) => void} */
  function set(key, value) {
    for (const all of [answers, changes]) all.set(key, value);
    for (const own of whole.querySelectorAll("select, input")) {
      if ((own instanceof HTMLSelectElement || own instanceof HTMLInputElement) && own.name === key) own.value = value;
    }
    apply.disabled = false;
  }

  /** @type {(asked: Asked, id: string | null) => string} */
  const inWords = ({ choices }, id) => choices.find(([own]) => own === id)?.[1] ?? id ?? "";

  /** @type {(asked: Asked) => HTMLElement} */
  function control(asked) {
    const { key, text, choices, is_free, is_open } = asked;
    const value = changes.get(key) ?? asked.value ?? "";
    const own = { name: key, ariaLabel: text, className: is_open ? "open" : "" };
    if (is_free) {
      const list = element("datalist", { id: `list-${Math.random()}` });
      list.append(...choices.map(([, shown]) => element("option", { value: shown })));
      const input = element("input", { ...own, value: inWords(asked, value), autocomplete: "off" });
      input.setAttribute("list", list.id);
      input.oninput = () => set(key, input.value);
      return element("span", {}, input, list);
    }
    const options = [["", ""], ...choices].map(([id, shown]) => element("option", { value: id }, shown));
    const select = Object.assign(element("select", own, ...options), { value });
    select.onchange = () => set(key, select.value);
    return select;
  }

  /** @type {(asked: Asked, isPlaced?: boolean) => HTMLElement} */
  function line(asked, isPlaced = false) {
    const place = isPlaced ? element("small", {}, asked.place) : "";
    const proposal = asked.is_open && asked.proposed !== null ? inWords(asked, asked.proposed) : "";
    const onclick = () => set(asked.key, asked.is_free ? proposal : (asked.proposed ?? ""));
    const offer =
      proposal && element("button", { className: "offer", onclick }, `${words["web-proposal"]}: ${proposal}`);
    const answer = element("div", {}, control(asked), offer);
    return element("div", { className: "asked" }, element("div", {}, asked.text, place), answer);
  }

  /** Its parts are made when it is first opened. @type {(title: string, parts: () => Node[]) => HTMLElement} */
  function folded(title, parts) {
    const details = element("details", { open: opened.has(title) }, element("summary", {}, title));
    details.ontoggle = () => {
      if (details.open && details.children.length === 1) details.append(...parts());
      opened[details.open ? "add" : "delete"](title);
    };
    return details;
  }

  /** @type {(table: Table) => HTMLElement[]} */
  function table({ kind, columns, snippet }) {
    const controls = columns.map((column) => element("th", {}, control(column)));
    const over = controls.length ? element("tr", {}, element("th", {}), ...controls) : "";
    const grid = element("table", {}, over, ...snippetRows(snippet, null));
    return [line(kind), element("div", { className: "grid" }, grid)];
  }

  const open = questions.filter((asked) => asked.is_open);
  const proposed = open.filter((asked) => asked.proposed !== null);
  const accept = () => {
    for (const { key, proposed: id } of proposed) if (!changes.get(key)) answers.set(key, id ?? "");
    send();
  };
  const answered = questions.filter((asked) => !asked.is_open && !settings.some(({ key }) => key === asked.key));
  /** @type {(all: Asked[]) => HTMLElement[]} */
  const placedLines = (all) => all.map((asked) => line(asked, true));
  /** @type {(sheet: Sheet) => HTMLElement} */
  const sheet = ({ title, tables, others }) =>
    folded(title, () => [...tables.flatMap(table), ...others.map((asked) => line(asked))]);
  whole.append(
    ...placedLines(open),
    answered.length ? folded(words["web-answered"], () => placedLines(answered)) : "",
    folded(words["web-settings"], () => settings.map((asked) => line(asked))),
    folded(words["web-tables"], () => sheets.map(sheet)),
    element(
      "div",
      { className: "row actions" },
      apply,
      proposed.length ? element("button", { className: "accept", onclick: accept }, words["web-accept"]) : "",
    ),
  );
  return whole;
}
