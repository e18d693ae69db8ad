// Runs javac. Its class files stay on this side, in a store: see browser.javac.ClassStore.
/** @import { Job } from "./types.d.ts" */
import { linesOf, unpack } from "./packs.js";
import { report, serve } from "./remote.js";
import { load } from "./teavm.js";
import { unavailable } from "./unavailable.js";

const LIBRARY = /(?<=^\/\/DEPS.* )[\w.-]+:[\w.-]+/gm;
const JSPECIFY = "org.jspecify";
const WARM_UP = `void main() { csp.Csp.run(() -> List.of(1).forEach(one -> IO.println("" + one))); }`;

class ClassStore {
  /** @type {Map<string, Int8Array>} */
  written = new Map();
  /** @type {Set<string>} The packages that javac has looked for in vain. */
  missed = new Set();
  /** @type {string[]} What the script's DEPS lines ask for. Of those there is only JSpecify. */
  libraries = [];
  /** @type {Map<string, Int8Array>} */
  #classes = new Map();
  /** @type {Map<string, string[]>} */
  #packages = new Map();

  /**
   * @param {string} path "base/" or "path/", and then the path of a class file
   * @param {Int8Array} bytes
   */
  add(path, bytes) {
    const dotted = path.slice(0, -".class".length).replaceAll("/", ".");
    const name = dotted.slice(dotted.indexOf(".") + 1);
    const place = dotted.slice(0, dotted.lastIndexOf("."));
    this.#classes.set(name, bytes);
    if (!this.#packages.get(place)?.push(name)) this.#packages.set(place, [name]);
  }

  /**
   * @param {boolean} inBase
   * @param {string} packageName
   */
  list(inBase, packageName) {
    if (packageName.startsWith(JSPECIFY) && !this.libraries.some((name) => name.startsWith(JSPECIFY))) return [];
    const names = this.#packages.get(`${inBase ? "base" : "path"}.${packageName}`);
    if (!names && !inBase) this.missed.add(packageName);
    return names ?? [];
  }

  /** @param {string} name */
  read(name) {
    return this.#classes.get(name);
  }

  /**
   * @param {string} name
   * @param {Int8Array} classFile
   */
  write(name, classFile) {
    this.written.set(name, classFile.slice());
  }
}

serve(async ({ compiler, signatures, library }) => {
  const store = new ClassStore();
  const jdk = unpack(signatures);
  const leftOut = new Set(linesOf(jdk.get("left-out.txt")));
  jdk.delete("left-out.txt");
  jdk.forEach((bytes, path) => store.add(path, bytes));
  unpack(library).forEach((bytes, path) => store.add(`path/${path}`, bytes));
  const javac = (await load(compiler)).exports;

  /** @param {Required<Job>} job */
  function compile({ files, starter }) {
    const names = files.map((file) => file.name);
    const texts = files.map((file) => file.text);
    try {
      return JSON.parse(javac.compile(store, names, texts, starter));
    } catch (cause) {
      if (/call stack size|too much recursion/.test(String(cause))) unavailable("a deeper stack to be compiled");
      throw new Error(`The compiler gave up on ${names[0]}. Is something in it nested thousands deep?`, { cause });
    }
  }

  // Unless a job is waiting already, there is time to read java.base and to get up to speed.
  const warmUp = setTimeout(() => javac.compile(store, ["WarmUp.java"], [WARM_UP], ""), 100);

  return (/** @type {Required<Job>} */ job) => {
    clearTimeout(warmUp);
    report({ phase: "compiling", done: 0, total: 1, label: job.files[0].name });
    store.written = new Map();
    store.missed.clear();
    store.libraries = job.kind === "run" ? job.files.flatMap(({ text }) => text.match(LIBRARY) ?? []) : [];
    const compiled = compile(job);
    const library = store.libraries.find((name) => !name.startsWith(JSPECIFY));
    if (library && compiled.errors.length > 0) unavailable(`the library ${library}`);
    // An error that the runner would not make is no verdict.
    for (const { code, message, file, line } of compiled.errors) {
      const named = /not\.found|doesnt\.exist/.test(code) ? message.match(/[\w.]+/g) : [...store.missed];
      const lacking = named.find((/** @type {string} */ name) => leftOut.has(name));
      if (lacking) unavailable(lacking, `If you can do without it, take it out of line ${line} of ${job.files[file]?.name}.`);
    }
    return { classes: store.written, compiled };
  };
});
