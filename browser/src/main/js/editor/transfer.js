// The buttons that export and import the reader's work.
import { pack, unpack } from "./archive.js";
import * as store from "./store.js";

const { make } = Book;
const ZIP = "workbook-answers.zip";
const MOST_PROBLEMS = 5;
const MOST_NAMED = 10;

/** @param {number} count */
const counted = (count) => `${count} ${count === 1 ? "answer" : "answers"}`;

async function exportAll() {
  const { zip, answers } = await pack();
  const href = URL.createObjectURL(zip);
  make("a", { href, download: ZIP }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return `Exported ${counted(answers)}. To grade them: ./jbang minitest check --answers ${ZIP}`;
}

/** @param {File[]} files */
async function importAll(files) {
  const { answers, problems } = await unpack(files);
  const named = answers.length > MOST_NAMED ? "" : ` (${answers.join(", ")})`;
  const outcome = `Imported ${counted(answers.length)}.` + (answers.length ? ` Whatever was in those boxes${named} is among their kept copies.` : "");
  const more = problems.length > MOST_PROBLEMS ? `And ${problems.length - MOST_PROBLEMS} more.` : "";
  return [outcome, ...problems.slice(0, MOST_PROBLEMS), more, store.trouble()].filter(Boolean).join("\n");
}

/** @param {HTMLElement[]} before other buttons for the same row */
export function transferControls(...before) {
  const status = make("p", { class: "status", role: "status" });
  const picker = make("input", { type: "file", accept: ".zip,.java,.txt", multiple: true, hidden: true });

  /** @param {Promise<string>} work */
  async function report(work) {
    status.textContent = "Working…";
    status.textContent = await work.catch((/** @type {Error} */ problem) => "That did not work. " + problem.message);
  }

  picker.onchange = () => report(importAll([...(picker.files ?? [])])).then(() => (picker.value = ""));
  const controls = make(
    "div",
    { class: "controls" },
    ...before,
    make("button", { type: "button", name: "export", onclick: () => report(exportAll()) }, "Export all answers"),
    make("button", { type: "button", name: "import", onclick: () => picker.click() }, "Import"),
    picker,
  );
  return make("div", { class: "transfer" }, controls, status);
}
