// Shows an answer. Whatever came from a workbook enters the page as text, never as markup.

/**
 * @typedef {Record<string, string>} Words
 * @typedef {{columns: string[], rows: [number, string[]][]}} Snippet
 * @typedef {{severity: string, heading: string, cell: string | null, message: string, hint: string,
 *   snippet: Snippet | null}} Problem
 * @typedef {{workbook: string, is_good: boolean, text: string}} Outcome
 * @typedef {{is_good: boolean, verdict: string, notes: string[], problems: {title: string, problems: Problem[]}[],
 *   workbooks: Outcome[], downloads: {label: string, name: string}[], page_count: number,
 *   is_corrected: boolean, can_sign: boolean,
 *   reading: import("./folder.js").Reading | null}} Answer
 */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @type {(text: string, isGood: boolean) => HTMLElement} */
export const verdict = (text, isGood) => element("p", { className: isGood ? "verdict" : "verdict bad" }, text);

/** @type {(headings: string[]) => HTMLElement} */
const headingRow = (headings) => element("tr", {}, ...headings.map((text) => element("th", {}, text)));

/** @type {(snippet: Snippet, at: string | null) => HTMLElement[]} */
export function snippetRows({ columns, rows }, at) {
  const body = rows.map(([number, texts]) => {
    const cells = texts.map((text, index) =>
      element("td", { className: columns[index] + number === at ? "at" : "" }, text),
    );
    return element("tr", {}, element("th", {}, String(number)), ...cells);
  });
  return [headingRow(["", ...columns]), ...body];
}

/** @type {(problem: Problem) => HTMLElement} */
function problem({ severity, heading, cell, message, hint, snippet }) {
  return element(
    "div",
    { className: `problem ${severity}` },
    element("p", {}, element("strong", {}, cell ? `${heading}, ${cell}. ` : `${heading}. `), message),
    element("p", { className: "hint" }, hint),
    snippet ? element("table", {}, ...snippetRows(snippet, cell)) : "",
  );
}

/** @type {(outcomes: Outcome[], words: Words) => HTMLElement} */
function workbooks(outcomes, words) {
  const rows = outcomes.map(({ workbook, is_good, text }) =>
    element("tr", { className: is_good ? "" : "bad" }, element("td", {}, workbook), element("td", {}, text)),
  );
  return element("table", {}, headingRow([words["web-workbook"], words["web-outcome"]]), ...rows);
}

/** @type {(job: string, count: number, words: Words) => HTMLElement} */
function pager(job, count, words) {
  const sheet = element("img", { className: "sheet" });
  const number = element("input", { type: "number", min: "1", max: String(count) });
  const back = element("button", { onclick: () => turnTo(number.valueAsNumber - 1) }, words["web-earlier-page"]);
  const next = element("button", { onclick: () => turnTo(number.valueAsNumber + 1) }, words["web-later-page"]);
  /** @type {(wanted: number) => void} */
  function turnTo(wanted) {
    const page = Math.min(Math.max(Math.round(wanted) || 1, 1), count);
    number.valueAsNumber = page;
    Object.assign(sheet, { src: `${job}/pages/${page - 1}`, alt: `${words["web-page"]} ${page}` });
    back.disabled = page === 1;
    next.disabled = page === count;
  }
  number.onchange = () => turnTo(number.valueAsNumber);
  turnTo(1);
  const place = element("label", {}, `${words["web-page"]} `, number, ` ${words["web-page-of"]} ${count}`);
  return element("div", {}, element("div", { className: "row pager" }, back, place, next), sheet);
}

/** A button for each PDF. @type {(answer: Answer, job: string, words: Words) => HTMLElement} */
function signing(answer, job, words) {
  const said = element("p", {});
  const buttons = answer.downloads.flatMap(({ name }, index) => {
    if (!name.endsWith(".pdf")) return [];
    const button = element("button", { type: "button" }, `${words["web-sign"]} ${name}`);
    button.onclick = async () => {
      button.disabled = true;
      said.textContent = words["web-signing"];
      const address = `${job}/files/${index}/signed/${document.documentElement.lang}`;
      const response = await fetch(address, { method: "POST" }).catch(() => null);
      button.disabled = false;
      said.textContent = response?.ok ? "" : (await response?.text()) || words["web-unreachable"];
      if (!response?.ok) return;
      const file = await response.blob();
      const download = file.type === "application/zip" ? `${name}.zip` : name;
      element("a", { href: URL.createObjectURL(file), download }).click();
    };
    return [button];
  });
  return element("div", {}, element("div", { className: "row" }, ...buttons), said);
}

/** @type {(answer: Answer, job: string, words: Words, reading: Node | string) => (Node | string)[]} */
export function shown(answer, job, words, reading) {
  const buttons = answer.downloads.map(({ label, name }, index) =>
    element(
      "a",
      {
        className: index || (answer.reading && !answer.is_good) ? "button" : "button main",
        href: `${job}/files/${index}`,
        download: name,
      },
      words[label],
    ),
  );
  const count = answer.problems.reduce((sum, sheet) => sum + sheet.problems.length, 0);
  const problems = answer.problems.flatMap((sheet) => [element("h3", {}, sheet.title), ...sheet.problems.map(problem)]);
  // Many warnings would push the report out of sight.
  const isOpen = count <= 2 || !(answer.is_good || answer.reading?.questions.some((asked) => asked.is_open));
  const title = element("summary", {}, `${words["web-problems"]}: ${count}`);
  return [
    answer.is_corrected
      ? element("p", { className: "verdict corrected" }, answer.verdict)
      : verdict(answer.verdict, answer.is_good),
    element("div", { className: "row" }, ...buttons),
    answer.can_sign ? signing(answer, job, words) : "",
    answer.notes.length ? element("ul", {}, ...answer.notes.map((note) => element("li", {}, note))) : "",
    reading,
    count ? element("details", { open: isOpen }, title, ...problems) : "",
    answer.workbooks.length ? workbooks(answer.workbooks, words) : "",
    answer.page_count ? pager(job, answer.page_count, words) : "",
  ];
}
