// The table of methods that JavaScript stands in for. browser.build.JdkCompatibility reads the calls of `replace` in
// ../natives, to see that the JDK has each method, so keep to their layout.
/** @import { Code } from "../types.d.ts" */
/** @import { Method } from "./model.js" */
import { unavailable } from "../unavailable.js";
import { ABSTRACT, NATIVE } from "./model.js";

/** @type {Map<string, Map<string, Code>>} */
const replacements = new Map();

/** @type {[RegExp, string][]} */
const LACKING = [
  [/^(java\/net|sun\/net|sun\/nio\/ch|jdk\/net)\//, "real sockets"],
  [/^(java\/io\/.*File|sun\/nio\/fs)/, "files"],
  [/^java\/lang\/Process/, "other processes"],
  [/^java\/util\/zip/, "compression"],
  [/^java\/lang\/invoke/, "method handles"],
];

export const nothing = () => {};
export const none = () => null;
export const no = () => 0;
export const yes = () => 1;

/**
 * @param {string} className
 * @param {Record<string, Code>} methods by name, or by name and descriptor
 */
export function replace(className, methods) {
  replacements.set(className, new Map([...(replacements.get(className) ?? []), ...Object.entries(methods)]));
}

/**
 * @param {Method} method
 * @returns {Code | undefined}
 */
export function nativeFor({ owner, name, descriptor, access }) {
  const table = owner.loader === null ? replacements.get(owner.name) : undefined;
  const code = table?.get(name + descriptor) ?? table?.get(name);
  if (code || !(access & (NATIVE | ABSTRACT))) return code;
  if (/^(registerNatives|initIDs|initNative)$/.test(name)) return nothing;
  return () => unavailable(LACKING.find(([owners]) => owners.test(owner.name))?.[1] ?? `${owner.binaryName}.${name}`);
}
