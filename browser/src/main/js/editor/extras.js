// What stands under an editor and its report: the help, the other files, and the buttons that are seldom wanted.
import { Draft } from "./draft.js";
import * as store from "./store.js";
import { transferControls } from "./transfer.js";

/** @typedef {{ name: string, text: string }} SourceFile */

const { make } = Book;
const MOST_FILES_LISTED = 3;

let helpLines = 0;

/** @param {string} first what Ctrl-Enter does */
export function helpLine(first) {
  return make(
    "p",
    { class: "keys", id: `editor-keys-${++helpLines}` },
    `Ctrl-Enter ${first}s. Tab leaves the editor; Ctrl-] and Ctrl-[ indent. Your text is saved in this browser. `,
    make("a", { href: Book.root + "docs/editor.html" }, "More about the editor"),
    " · ",
    make("a", { href: Book.root + "notices.txt" }, "Licences"),
  );
}

/**
 * Reset comes after the help's links: a reader who presses Tab to indent, and types on, must not land on it.
 * @param {HTMLElement} help
 * @param {Draft} main
 * @param {HTMLElement[]} files
 */
export function extrasOf(help, main, files) {
  const many = make("details", { class: "files" }, make("summary", {}, `${files.length} other files`));
  const listed = files.length > MOST_FILES_LISTED ? [many] : files;
  if (listed !== files) many.append(...files);
  return make("div", { class: "extras" }, help, ...listed, main.copies, transferControls(main.reset));
}

/**
 * An exercise's checks, or code that it is given.
 * @param {SourceFile} file
 */
export function fileToRead({ name, text }) {
  const code = make("code", { class: "language-java" }, text);
  const summary = make("summary", {}, name.endsWith("Checks.java") ? `The checks, ${name}` : `You are given ${name}`);
  const folded = make("details", { class: "given" }, summary, make("pre", { tabindex: 0 }, code));
  folded.addEventListener("toggle", () => window.Prism?.highlightElement(code), { once: true });
  return folded;
}

/**
 * A file that a script uses. An edit to it is for that script alone.
 * @param {string} key
 * @param {SourceFile} file
 * @param {ConstructorParameters<typeof Draft>[3]} hooks
 */
export function fileToEdit(key, file, hooks) {
  const summary = make("summary");
  const place = make("div");
  const folded = make("details", { class: "used" }, summary, place);
  const draft = new Draft(key, file, place, hooks);
  summary.after(make("div", { class: "controls" }, draft.reset));
  folded.append(draft.copies);
  const label = () => (summary.textContent = `It uses ${file.name}` + (draft.isEdited ? ", which you have edited" : ""));
  store.watch(label);
  label();
  return { draft, folded };
}
