// The reader's work as a zip. Each answer is a file that `check --answers` takes. All else is in one JSON
// file, where the runner cannot mistake a kept copy for a second answer.
import { decode } from "./decoding.js";
import { exercises, sourcesOf } from "./sources.js";
import * as store from "./store.js";

const VERSION = 1;
const EXTRAS = "browser.json";
const CATALOG = "jbang-catalog.json";
const EXERCISE = "exercise/";
const MOST_ZIP_BYTES = 100e6;
const MOST_FILE_BYTES = 16e6;

/** @typedef {{ path: string, read: () => Promise<Blob> }} Entry */

const loadZip = () => Book.load(Book.root + "editor/jszip.js").catch(() => Promise.reject(new Error("The zip library could not be downloaded.")));

/** @returns {Promise<{ zip: Blob, answers: number }>} */
export async function pack() {
  await loadZip();
  const zip = new JSZip();
  const others = [];
  for (const key of store.keys()) {
    const { file, text, starter } = /** @type {store.Answer} */ (store.read(key));
    if (key.startsWith(EXERCISE) && /^\w+\.java$/.test(file)) zip.file(file, text);
    else others.push({ key, file, text, starter });
  }
  const answers = Object.keys(zip.files).length;
  const copies = store.copies().map(({ key, text, saved }) => ({ key, text, saved }));
  zip.file(EXTRAS, JSON.stringify({ version: VERSION, ticks: store.ticks(), others, copies }, null, 2));
  return { zip: await zip.generateAsync({ type: "blob", compression: "DEFLATE" }), answers };
}

/**
 * Takes in zips and single answers. What an answer replaces is kept as a copy.
 * @param {File[]} files
 * @returns {Promise<{ answers: string[], problems: string[] }>}
 */
export async function unpack(files) {
  const ids = new Map((await exercises()).map(({ id, file }) => [file.toLowerCase(), id]));
  /** @type {Map<string, { path: string, text: string }>} by id */
  const imported = new Map();
  /** @type {string[]} */
  const problems = [];
  /** @param {string} path */
  const noting = (path) => (/** @type {Error} */ problem) => void problems.push(`${path}: ${problem.message}`);

  /** @type {(id: string, entry: Entry) => Promise<void>} */
  async function take(id, entry) {
    const text = await textOf(entry);
    if (!(await takeAnswer(id, text))) return;
    const rival = imported.get(id);
    if (rival && rival.text !== text) problems.push(`${rival.path}: ${entry.path} answers ${id} too, so this one is a kept copy.`);
    imported.set(id, { path: entry.path, text });
  }

  for (const file of files) {
    const entries = await entriesOf(file).catch(noting(file.name));
    let isOfUse = false;
    for (const entry of entries ?? []) {
      const name = entry.path.replace(/.*\//, "").toLowerCase().replace(/ ?\(\d+\)(?=\.)|(?<=\.java)\.txt$/g, "");
      const id = ids.get(name);
      if (id) await take(id, entry).catch(noting(entry.path));
      else if (name === EXTRAS) await textOf(entry).then(takeExtras).catch(noting(entry.path));
      isOfUse ||= Boolean(id) || name === EXTRAS;
    }
    if (entries && !isOfUse) problems.push(`${file.name}: no file has an exercise's name, such as LeapYear.java.`);
  }
  dispatchEvent(new Event("workbook-import"));
  return { answers: [...imported.keys()], problems };
}

/**
 * @param {File} file
 * @returns {Promise<Entry[]>}
 */
async function entriesOf(file) {
  if (file.size > MOST_ZIP_BYTES) throw new Error(`it is over ${MOST_ZIP_BYTES / 1e6} MB.`);
  if (/\.(java|txt)$/i.test(file.name)) return [{ path: file.name, read: async () => file }];
  await loadZip();
  const zip = await JSZip.loadAsync(file).catch(() => Promise.reject(new Error("it is not a zip that can be read.")));
  const all = Object.values(zip.files).map((entry) => ({ path: entry.name.replaceAll("\\", "/"), read: () => inflate(entry) }));
  // In a whole workbook, a chapter's script or a kept copy may be named like an exercise.
  const workbooks = all.filter(({ path }) => path.endsWith(CATALOG)).map(({ path }) => path.slice(0, -CATALOG.length));
  return all.filter(({ path }) => workbooks.every((root) => !path.startsWith(root) || path.startsWith(root + "exercises/")));
}

/**
 * Stops once it is too big, whatever size the zip claims for it.
 * @param {any} entry JSZip's types leave out its streams
 * @returns {Promise<Blob>}
 */
function inflate(entry) {
  /** @type {Uint8Array<ArrayBuffer>[]} */
  const pieces = [];
  let size = 0;
  return new Promise((resolve, reject) => {
    const stream = entry.internalStream("uint8array");
    stream.on("data", (/** @type {Uint8Array<ArrayBuffer>} */ piece) => {
      if (size > MOST_FILE_BYTES) return;
      pieces.push(piece);
      size += piece.length;
      if (size <= MOST_FILE_BYTES) return;
      stream.pause();
      resolve(new Blob(pieces));
    });
    stream.on("error", () => reject(new Error("it is damaged."))).on("end", () => resolve(new Blob(pieces))).resume();
  });
}

/** @param {Entry} entry */
async function textOf(entry) {
  const blob = await entry.read();
  if (blob.size > MOST_FILE_BYTES) throw new Error(`it is over ${MOST_FILE_BYTES / 1e6} MB.`);
  return decode(new Uint8Array(await blob.arrayBuffer()));
}

/**
 * An untouched starter, as in a zip of a whole workbook, replaces nothing.
 * @param {string} id
 * @param {string} text
 */
async function takeAnswer(id, text) {
  if (!text.trim()) throw new Error("it is empty.");
  const [own] = (await sourcesOf(EXERCISE + id)).files;
  if (text !== own.text) store.replace(EXERCISE + id, { file: own.name, text, starter: own.text });
  return text !== own.text;
}

/** @param {string} json */
function takeExtras(json) {
  const { version, ticks, others, copies } = JSON.parse(json) ?? {};
  if (version !== VERSION || ![ticks, others, copies].every(Array.isArray)) {
    throw new Error("this edition cannot read it, so ticks, scripts and kept copies were left out.");
  }
  /** @param {any} item */
  const isWhole = (item) => typeof item?.key === "string" && typeof item.text === "string";
  for (const id of ticks) store.tick(String(id));
  for (const copy of copies.filter(isWhole)) store.addCopy(copy);
  for (const { key, file, text, starter } of others.filter(isWhole)) store.replace(key, { file, text, starter });
}
