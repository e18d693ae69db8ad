// Runs the JVM, and finds its classes: in the first download, or else on the site.
import { downloadNow } from "./downloads.js";
import { boot, grade, warmUp, runScript } from "./jvm/jvm.js";
import { linesOf, unpack } from "./packs.js";
import { report, serve } from "./remote.js";
import { load } from "./teavm.js";

serve(async ({ translator, jdk, library, index, warmsUp }) => {
  const { read, gunzip } = (await load(translator)).exports;
  const first = new Map([...unpack(jdk), ...unpack(library)]);
  /** @type {Map<string, string>} */
  const packOf = new Map();
  for (const line of [...unpack(index).values()].flatMap(linesOf)) {
    const [pack, ...paths] = line.split(" ");
    paths.forEach((path) => packOf.set(path, pack));
  }
  /** @type {Map<string, Map<string, Int8Array>>} */
  const packs = new Map();
  /** @type {string[]} */
  const fetched = [];
  let compiled = new Map();

  /** @param {string} path */
  function fetchFile(path) {
    const pack = packOf.get(path);
    if (!pack) return undefined;
    if (!packs.has(pack)) packs.set(pack, unpack(gunzip(downloadNow(pack))));
    fetched.push(path);
    return packs.get(pack)?.get(path);
  }

  await boot({
    read,
    resource: (path) => first.get(path) ?? fetchFile(path),
    compiled: (name) => compiled.get(name),
    report,
  });
  if (warmsUp) await warmUp();

  return async ({ request, classes }) => {
    compiled = classes;
    report({ phase: "checking", done: 0, total: 1, label: request.files[0].name });
    const json = JSON.stringify({ ...request, classes: [...classes.keys()] });
    const outcome = await (request.kind === "run" ? runScript(json) : grade(json));
    return { ...outcome, fetched: fetched.splice(0) };
  };
});
