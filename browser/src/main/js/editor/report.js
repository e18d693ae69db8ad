// The runner's report, as text. A row that cites a line of the reader's files lights that line.

const { make } = Book;
const MOST_PRINTED = 200_000;
const [FEWEST_COLUMNS, USUAL_COLUMNS] = [36, 79];

/** Of a fixed-width font's size. */
const LETTER_WIDTH = 0.61;

/**
 * The place that each row cites, such as "Diner.java:14", if it is in one of these files.
 * @param {string[]} rows
 * @param {string[]} files the first is the one that the report quotes
 * @param {Set<string>} traced the places in the trace
 */
function citedPlaces(rows, files, traced) {
  // A table that is short of room gives bare numbers, under the heading "line".
  let column = -1;
  const places = rows.map((row) => {
    if (row.endsWith("  line")) column = row.length - "line".length;
    else if (!row) column = -1;
    const bare = column < 0 ? [] : files.map((file) => `${file}:${row.slice(column)}`).filter((place) => traced.has(place));
    const quoted = /^ +(\d+) \| /.exec(row);
    const inFull = [...row.matchAll(/([\w$]+\.java):\d+/g)].find(([, file]) => files.includes(file));
    return bare[0] ?? (quoted ? `${files[0]}:${quoted[1]}` : inFull?.[0]);
  });
  // In such a table, a wait or a race has its place on a row of its own, below.
  return places.map((place, i) => place ?? (rows[i].trim() && rows[i + 1]?.trim() === places[i + 1] ? places[i + 1] : undefined));
}

/** @param {any} json of a check or of an exploration */
function tracedPlaces(json) {
  /** @type {{ trace?: { steps: { line: string }[] } }[]} */
  const checks = json?.checks ?? [json ?? {}];
  return new Set(checks.flatMap((check) => check.trace?.steps ?? []).map((step) => step.line));
}

export class Report {
  element = make("pre", { class: "terminal report", tabindex: 0, role: "group", hidden: true });
  prints = make("details", { class: "prints", hidden: true }, make("summary", {}, "What it printed"));
  #printsText = this.prints.appendChild(make("pre", { class: "terminal", tabindex: 0 }));
  #editors;
  #printed = 0;

  /** @param {import("./draft.js").Draft[]} drafts */
  constructor(drafts) {
    this.#editors = new Map(drafts.map(({ name, editor }) => [name, editor]));
    this.element.setAttribute("aria-label", "Report on " + drafts[0].name);
    this.element.addEventListener("keydown", (event) => this.#step(event));
  }

  /**
   * How wide its sentences may be, if that is less than usual.
   * @param {number} pixels
   */
  columnsIn(pixels) {
    const { fontSize, paddingLeft } = getComputedStyle(this.element);
    const columns = Math.floor((pixels - 2 * parseFloat(paddingLeft)) / (LETTER_WIDTH * parseFloat(fontSize)));
    return columns < USUAL_COLUMNS ? Math.max(FEWEST_COLUMNS, columns) : undefined;
  }

  /** The last report stays in its place, so that the page does not jump. */
  expectAnother() {
    this.#printed = 0;
    this.element.setAttribute("aria-busy", "true");
  }

  /** @param {string} piece more of what a running script prints */
  print(piece) {
    if (!this.#printed) this.#fill([]);
    if (this.#printed < MOST_PRINTED) this.element.append(piece.slice(0, MOST_PRINTED - this.#printed));
    this.#printed += piece.length;
    requestAnimationFrame(() => (this.element.scrollTop = this.element.scrollHeight));
  }

  /** After a stop, what the script has printed is still worth seeing. */
  abandon() {
    if (!this.#printed) this.element.hidden = true;
  }

  /** @param {string} command */
  showCommand(command) {
    this.#fill([make("span", { class: "command" }, command)]);
  }

  /**
   * @param {string} text
   * @param {unknown} json
   * @param {string} [prints]
   */
  show(text, json, prints = "") {
    const rest = text.length > MOST_PRINTED ? "\n[The rest is not shown.]" : "";
    const rows = (text.slice(0, MOST_PRINTED).trimEnd() + rest).split("\n");
    const places = citedPlaces(rows, [...this.#editors.keys()], tracedPlaces(json));
    this.#fill(rows.flatMap((row, i) => [places[i] ? this.#citing(row, places[i]) : row, "\n"]));
    this.element.hidden = !text.trim();
    this.#printsText.textContent = prints;
    this.prints.hidden = !prints;
    this.element.querySelector(".row")?.setAttribute("tabindex", "0");
  }

  /** @param {(Node | string)[]} parts */
  #fill(parts) {
    this.element.replaceChildren();
    parts.forEach((part) => this.element.append(part));
    this.element.normalize();
    this.element.removeAttribute("aria-busy");
    this.element.hidden = false;
    this.prints.hidden = true;
  }

  /**
   * @param {string} row
   * @param {string} place
   */
  #citing(row, place) {
    const [file, number] = place.split(":");
    const line = Number(number);
    const light = () => this.#editors.forEach((editor, name) => editor.light(name === file ? line : 0));
    const goThere = () => {
      light();
      this.#editors.get(file)?.goTo(line);
    };
    const listeners = {
      onpointermove: light,
      onfocus: light,
      onclick: () => String(getSelection()) || goThere(),
      onkeydown: (/** @type {KeyboardEvent} */ event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        goThere();
      },
    };
    return make("span", { class: "row", role: "button", tabindex: -1, "data-line": line, ...listeners }, row);
  }

  /**
   * The rows are one stop for Tab, however many they are, and the arrows move among them.
   * @param {KeyboardEvent} event
   */
  #step(event) {
    const rows = [...this.element.querySelectorAll("span[role=button]")];
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const from = rows.indexOf(/** @type {Element} */ (event.target));
    const next = step && from >= 0 && rows[from + step];
    if (!(next instanceof HTMLElement)) return;
    event.preventDefault();
    rows.forEach((row) => row.setAttribute("tabindex", row === next ? "0" : "-1"));
    next.focus();
  }
}
