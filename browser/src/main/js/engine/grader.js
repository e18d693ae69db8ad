// The page's side of the engine. javac and the JVM have a worker each, so that they start side by side, and so that
// an accident costs only the JVM.
/** @import { Job, Progress, Result } from "./types.d.ts" */
import { download } from "./downloads.js";
import { Remote } from "./remote.js";

const FOR_COMPILER = ["compiler", "signatures", "library"];
const FOR_JVM = ["translator", "jdk", "library", "index"];

/** Under TeaVM, javac never lets go of about 3 MB for each. */
const MOST_COMPILATIONS = 60;

/** A module that declares one struct type. */
const USES_WASM_GC = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 3, 1, 95, 0]);

/** Why this browser cannot run the engine; empty if it can. */
export function missing() {
  if (location.protocol === "file:") return "A page that is opened from a file may not start a worker.";
  if (typeof Worker === "undefined") return "This browser has no web workers.";
  if (typeof WebAssembly === "undefined" || !WebAssembly.validate(USES_WASM_GC)) {
    return "This browser lacks WebAssembly with garbage collection, which the compiler needs.";
  }
  return typeof DecompressionStream === "undefined" ? "This browser cannot unpack the download." : "";
}

/** It does one job at a time, and stays usable whatever becomes of one. */
export function createGrader() {
  return new Grader();
}

class Grader {
  /** @type {Map<string, Promise<Uint8Array>>} */
  #downloads = new Map();
  #downloaded = 0;
  /** @type {Remote | undefined} */
  #compiler;
  #compilations = 0;
  /** @type {Remote | undefined} */
  #jvm;
  /** @type {AbortController | undefined} */
  #job;
  /** @type {(progress: Progress) => void} */
  #onLoading = () => {};

  /**
   * Starts loading before there is a job. A failure shows when there is one.
   * @param {(progress: Progress) => void} [onProgress]
   */
  async prepare(onProgress) {
    if (!this.#job && onProgress) this.#onLoading = onProgress;
    await Promise.allSettled([this.#liveCompiler().ready, this.#liveJvm().ready]);
  }

  /**
   * Rejects with an AbortError if it is stopped, and with a NotSupportedError if the code needs what a browser lacks.
   * @param {Job} job
   * @param {(progress: Progress) => void} [onProgress]
   * @returns {Promise<Result>}
   */
  async run(job, onProgress = () => {}) {
    if (this.#job) throw new DOMException("Another job is under way.", "InvalidStateError");
    const { signal } = (this.#job = new AbortController());
    this.#onLoading = onProgress;
    // A live run leaves threads behind, so it has a JVM of its own.
    const jvm = job.kind === "run" ? this.#newJvm(false) : this.#liveJvm();
    try {
      return await this.#perform(job, jvm, signal, onProgress);
    } finally {
      if (job.kind === "run") jvm.end();
      else this.#liveJvmSoon(jvm);
      if (++this.#compilations % MOST_COMPILATIONS === 0) this.#renewCompiler();
      this.#job = undefined;
      this.#onLoading = () => {};
    }
  }

  stop() {
    this.#job?.abort();
  }

  /**
   * @param {Job} job
   * @param {Remote} jvm
   * @param {AbortSignal} signal
   * @param {(progress: Progress) => void} onProgress
   */
  async #perform(job, jvm, signal, onProgress) {
    const files = job.files.map(({ name, text }) => ({ name, text: asSaved(text) }));
    const compiler = this.#liveCompiler();
    const { kind, id, args = [], starter = "", schedules, width } = job;
    const { classes, compiled } = await compiler.ask({ kind, files, starter }, signal, onProgress);
    const command = job.command ?? `./jbang minitest ${job.kind} ${job.id}`;
    const request = { kind, id, args, schedules, width, command, files, compiled };
    const { json, reusable, ...rest } = await jvm.ask({ request, classes }, signal, onProgress);
    if (!reusable) jvm.end();
    const errors = compiled.errors.map((/** @type {any} */ { file, line, column, message }) => ({
      file: files[file]?.name ?? "",
      line,
      column,
      message,
    }));
    return { ...rest, json: JSON.parse(json), errors };
  }

  #liveCompiler() {
    if (!this.#compiler?.alive) this.#compiler = new Remote("compiler-worker.js", this.#setup(FOR_COMPILER));
    return this.#compiler;
  }

  #renewCompiler() {
    this.#compiler?.end();
    this.#liveCompiler();
  }

  #liveJvm() {
    if (!this.#jvm?.alive) this.#jvm = this.#newJvm(true);
    return this.#jvm;
  }

  /**
   * Replaces a JVM that an accident has ended, while the reader reads the verdict.
   * @param {Remote} used
   */
  #liveJvmSoon(used) {
    if (used.started) this.#liveJvm();
  }

  /** @param {boolean} warmsUp */
  #newJvm(warmsUp) {
    return new Remote(
      "jvm-worker.js",
      this.#setup(FOR_JVM).then((parts) => ({ ...parts, warmsUp })),
    );
  }

  /** @param {string[]} names */
  async #setup(names) {
    return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await this.#part(name)])));
  }

  /** @param {string} name */
  #part(name) {
    let part = this.#downloads.get(name);
    if (!part) {
      part = download(`${name}.bin`);
      this.#downloads.set(name, part);
      this.#reportLoading();
      part.then(
        () => this.#reportLoading(1),
        () => this.#downloads.delete(name),
      );
    }
    return part;
  }

  #reportLoading(more = 0) {
    this.#downloaded += more;
    const total = new Set([...FOR_COMPILER, ...FOR_JVM]).size;
    this.#onLoading({ phase: "loading", done: this.#downloaded, total, label: "Java" });
  }
}

/**
 * As the runner reads a file.
 * @param {string} text
 */
function asSaved(text) {
  return text.replace(/^\uFEFF/, "").replace(/\r+\n?/g, "\n");
}
