// The runner's report, as text. A row that cites a line of the reader's files lights that line.
import { checksIn, citedPlaces } from "./citations.js";

const { make } = Book;
const MOST_PRINTED = 200_000;
const IN_THE_BOOK = "  In the book: ";
const [FEWEST_COLUMNS, USUAL_COLUMNS] = [36, 79];

/** Of a fixed-width font's size. */
const LETTER_WIDTH = 0.61;

/**
 * The row that gives the address of a cause's section gets a link in its place.
 * @param {string} row
 * @param {import("./citations.js").Check[]} checks
 */
function linked(row, checks) {
  const cause = checks.map((check) => check.diagnosis).find((one) => one?.section && row === IN_THE_BOOK + one.section);
  return cause ? [IN_THE_BOOK, make("a", { href: Book.root + cause.section }, cause.kind.replaceAll("-", " "))] : [row];
}

/**
 * @param {HTMLElement} element
 * @param {(Node | string)[]} parts
 */
function replaceText(element, parts) {
  element.replaceChildren();
  parts.forEach((part) => element.append(part));
  element.normalize();
  element.querySelector(".row")?.setAttribute("tabindex", "0");
}

export class Report {
  element = make("pre", { class: "terminal report", tabindex: 0, role: "group", hidden: true });
  steps = make("details", { class: "all-steps", hidden: true }, make("summary", {}, "All the steps"));
  #stepsText = this.steps.appendChild(make("pre", { class: "terminal report", tabindex: 0, role: "group" }));
  prints = make("details", { class: "prints", hidden: true }, make("summary", {}, "What it printed"));
  #printsText = this.prints.appendChild(make("pre", { class: "terminal", tabindex: 0 }));
  #editors;
  #printed = 0;

  /** @param {import("./draft.js").Draft[]} drafts */
  constructor(drafts) {
    this.#editors = new Map(drafts.map(({ name, editor }) => [name, editor]));
    this.element.setAttribute("aria-label", "Report on " + drafts[0].name);
    this.#stepsText.setAttribute("aria-label", "All the steps of " + drafts[0].name);
    for (const text of [this.element, this.#stepsText]) text.addEventListener("keydown", (event) => this.#step(text, event));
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
    if (!this.#printed) this.element.hidden = this.steps.hidden = true;
  }

  /** @param {string} command */
  showCommand(command) {
    this.#fill([make("span", { class: "command" }, command)]);
  }

  /** @param {import("./jobs.js").Result} result */
  show({ json, text, steps = "", prints = "" }) {
    const checks = checksIn(json);
    this.#fill(this.#rowsOf(text, checks));
    this.element.hidden = !text.trim();
    replaceText(this.#stepsText, this.#rowsOf(steps, checks));
    this.steps.hidden = !steps;
    this.#printsText.textContent = prints;
    this.prints.hidden = !prints;
  }

  /**
   * @param {string} text
   * @param {import("./citations.js").Check[]} checks
   */
  #rowsOf(text, checks) {
    const rest = text.length > MOST_PRINTED ? "\n[The rest is not shown.]" : "";
    const rows = (text.slice(0, MOST_PRINTED).trimEnd() + rest).split("\n");
    const places = citedPlaces(rows, [...this.#editors.keys()], checks);
    return rows.flatMap((row, i) => [...(places[i] ? [this.#citing(row, places[i])] : linked(row, checks)), "\n"]);
  }

  /** @param {(Node | string)[]} parts */
  #fill(parts) {
    replaceText(this.element, parts);
    this.element.removeAttribute("aria-busy");
    this.element.hidden = false;
    this.steps.hidden = this.prints.hidden = true;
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
   * @param {HTMLElement} text
   * @param {KeyboardEvent} event
   */
  #step(text, event) {
    const rows = [...text.querySelectorAll("span[role=button]")];
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const from = rows.indexOf(/** @type {Element} */ (event.target));
    const next = step && from >= 0 && rows[from + step];
    if (!(next instanceof HTMLElement)) return;
    event.preventDefault();
    rows.forEach((row) => row.setAttribute("tabindex", row === next ? "0" : "-1"));
    next.focus();
  }
}
