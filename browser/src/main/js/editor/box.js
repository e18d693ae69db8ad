// One exercise or script that is open for editing: it joins its files, the grader and the report.
import { Draft } from "./draft.js";
import { loadEditor } from "./editor.js";
import { extrasOf, fileToEdit, fileToRead, helpLine } from "./extras.js";
import { grader, jobOf, submit } from "./jobs.js";
import { Report } from "./report.js";
import { sourcesOf } from "./sources.js";
import * as store from "./store.js";

const { make } = Book;
const NEW_STARTER = "The book's version of this file has changed since you began. Yours is as you left it; Reset gives the new one.";
const NOTHING_FOUND = "Passed: no deadlock, race, leak or exception in the schedules that were tried.";
/** @type {Record<string, string>} */
const PHASES = { loading: "Loading Java", compiling: "Compiling", check: "Checking", explore: "Exploring", run: "Running" };

/**
 * @param {HTMLElement} element
 * @param {HTMLElement} controls
 * @param {HTMLElement} status
 */
export async function open(element, controls, status) {
  grader();
  const [sources] = await Promise.all([sourcesOf(element.dataset.key ?? ""), loadEditor()]);
  return new Box(element, controls, status, sources);
}

export class Box {
  #element;
  #status;
  #sources;
  /** @type {Draft[]} the answer; or the script, and the files that it uses */
  #drafts;
  #report;
  #stop = make("button", { type: "button", name: "stop", hidden: true, onclick: () => this.#running?.abort() }, "Stop");
  #progress = make("progress", { hidden: true, "aria-label": "Progress" });
  #trouble = make("p", { class: "trouble", role: "alert" });
  #arguments = make("input", { type: "text", name: "arguments", spellcheck: "false", autocapitalize: "off" });
  #argumentsField = make("label", {}, "Arguments ", this.#arguments);
  /** @type {AbortController | undefined} */
  #running;
  /** @type {string[]} the texts that the report is about: at first the book's, of which the front page prints one */
  #reported;
  /** The texts when the box last looked, as one string. */
  #noticed = "";

  /**
   * @param {HTMLElement} element
   * @param {HTMLElement} controls
   * @param {HTMLElement} status
   * @param {import("./sources.js").Sources} sources
   */
  constructor(element, controls, status, sources) {
    const { key = "", first = "check", args = "" } = element.dataset;
    const [own, ...others] = sources.files;
    this.#element = element;
    this.#status = status;
    this.#sources = sources;

    const help = helpLine(first);
    const hooks = {
      describedBy: help.id,
      onEdit: () => void grader().prepare(),
      onSubmit: () => void this.perform(first),
      say: (/** @type {string} */ words) => this.#say(words),
    };
    const main = new Draft(key, own, /** @type {Element} */ (element.firstElementChild), hooks);
    const used = first === "check" ? [] : others.map((file) => fileToEdit(`${key}+${file.name}`, file, hooks));
    this.#drafts = [main, ...used.map(({ draft }) => draft)];
    this.#reported = sources.files.map((file) => file.text);
    this.editor = main.editor;
    this.#report = new Report(this.#drafts);

    controls.querySelector("[name=edit]")?.replaceWith(this.#stop, this.#progress);
    this.#arguments.value = args;
    if (first !== "check") controls.append(this.#argumentsField);
    status.after(this.#trouble);
    const files = first === "check" ? others.map(fileToRead) : used.map(({ folded }) => folded);
    element.append(this.#report.element, this.#report.steps, this.#report.prints, extrasOf(help, main, files));

    store.watch(() => this.#noticeChanges());
    this.#noticeChanges();
    if (main.isFromAnotherStarter) this.#say(NEW_STARTER);
  }

  /** @param {string} kind "check", "explore" or "run". It takes the place of any that this box has under way. */
  async perform(kind) {
    this.#running?.abort();
    const running = (this.#running = new AbortController());
    const job = this.#job(kind);
    this.#drafts.forEach((draft) => draft.editor.pinLines());
    this.#report.expectAnother();
    this.#say("Waiting for its turn…");
    this.#showBusy(true);
    this.#status.scrollIntoView({ block: "nearest" });
    try {
      const result = await submit(job, (progress) => running.signal.aborted || this.#showProgress(kind, progress), running.signal);
      this.#showResult(job, result);
    } catch (problem) {
      if (running === this.#running) this.#showProblem(/** @type {Error} */ (problem), job.command ?? "");
    }
    if (running === this.#running) this.#showBusy(false);
  }

  /** @param {string} kind */
  #job(kind) {
    const job = { ...jobOf(kind, this.#sources, this.#texts()), width: this.#report.columnsIn(this.#status.clientWidth) };
    const { schedules } = this.#element.dataset;
    const args = this.#arguments.value.split(" ").filter(Boolean);
    if (kind === "run") return { ...job, args, command: [job.command, ...args].join(" ") };
    return schedules ? { ...job, schedules: Number(schedules), command: `${job.command} --schedules ${schedules}` } : job;
  }

  #texts() {
    return this.#drafts.map((draft) => draft.editor.text);
  }

  #isStale() {
    return this.#texts().some((text, i) => text !== this.#reported[i]);
  }

  /** Whether typed here, in another tab, or brought by Reset or Import. */
  #noticeChanges() {
    if (this.#trouble.textContent !== store.trouble()) this.#trouble.textContent = store.trouble();
    const texts = JSON.stringify(this.#texts());
    if (texts === this.#noticed) return;
    this.#noticed = texts;
    this.#argumentsField.hidden = !/\bmain\s*\(\s*(final\s+)?String/.test(this.editor.text);
    const hasReport = !this.#report.element.hidden || this.#element.querySelector(".printed");
    this.#element.classList.toggle("stale", this.#isStale());
    if (this.#stop.hidden) this.#say(hasReport && this.#isStale() ? "Edited since this report." : "");
  }

  /** @param {boolean} isBusy */
  #showBusy(isBusy) {
    if (!isBusy && document.activeElement === this.#stop) this.#element.querySelector(/** @type {"button"} */ (".primary"))?.focus();
    this.#stop.hidden = this.#progress.hidden = !isBusy;
    this.#progress.removeAttribute("value");
  }

  /**
   * @param {string} kind
   * @param {import("./jobs.js").Progress} progress
   */
  #showProgress(kind, { phase, done = 0, total = 0, label, printed }) {
    if (printed) this.#report.print(printed);
    if (done && total) this.#progress.value = done / total;
    else this.#progress.removeAttribute("value");
    this.#say(`${PHASES[phase] ?? PHASES[kind]}…` + (phase === "checking" && kind === "check" && label ? " " + label : ""));
  }

  /**
   * @param {import("./jobs.js").Job} job
   * @param {import("./jobs.js").Result} result
   */
  #showResult({ kind, files }, result) {
    const { json, text, failure, errors } = result;
    // The front page prints a report of its own, until there is a real one.
    this.#element.querySelector(".printed")?.remove();
    this.#report.show(result);
    this.#reported = files.map((file) => file.text);
    this.#element.classList.toggle("stale", this.#isStale());
    this.#drafts.forEach(({ name, editor }) => editor.showErrors(errors.filter((error) => error.file === name)));
    const verdict = json?.verdict ?? (errors.length ? "compile-error" : "");
    const since = this.#isStale() ? " You have edited it since." : "";
    if (verdict === "passed" && kind === "check") store.tick(this.#sources.id);
    if (verdict === "passed") this.#say((kind === "check" ? "Passed." : NOTHING_FOUND) + since, "good");
    else if (verdict) this.#say(`${kind === "check" ? "Not yet" : "Verdict"}: ${verdict}.${since}`, "bad");
    else if (failure) this.#say(failure, "bad");
    else this.#say(text.trim() ? "It has ended." : "It has ended, and printed nothing.");
  }

  /**
   * @param {Error} problem
   * @param {string} command
   */
  #showProblem(problem, command) {
    if (problem.name === "NotSupportedError") {
      this.#report.showCommand(command);
      this.#say(`${problem.message} This command does it in `);
      this.#status.append(make("a", { href: Book.root + "docs/installing.html" }, "a workbook of your own"), ":");
    } else {
      this.#report.abandon();
      this.#say(problem.name === "AbortError" ? "Stopped." : problem.message);
    }
  }

  /**
   * @param {string} words
   * @param {"good" | "bad" | ""} [tone]
   */
  #say(words, tone = "") {
    if (this.#status.textContent !== words) this.#status.textContent = words;
    this.#status.dataset.tone = tone;
  }
}
