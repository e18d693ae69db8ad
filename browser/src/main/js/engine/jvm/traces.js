/** @import { Frame, Value } from "../types.d.ts" */
/** @import { Method } from "./model.js" */
import { arrayOf } from "./arrays.js";
import { readyClass } from "./initializing.js";
import { classObjectOf } from "./classobjects.js";
import { allocate } from "./objects.js";
import { suspend } from "./stack.js";
import { intern } from "./strings.js";

const DEEPEST_TRACE = 1024;

/** A real JVM has no frames below a script's main. */
const LAUNCHER = new Set(["browser/guest/Running", "minitest/engine/MainMethod"]);

/** @typedef {{ method: Method, line: number }} Call */

/**
 * Innermost first.
 * @param {Frame[]} frames
 */
export function callsIn(frames, most = DEEPEST_TRACE) {
  /** @type {Call[]} */
  const calls = [];
  for (let i = frames.length - 1; i >= 0 && calls.length < most; i--) {
    const method = frames[i][0];
    if (method && !method.owner.hidden) calls.push({ method, line: method.lines[frames[i][1] - method.firstSite] });
  }
  return calls;
}

/**
 * For a native: acts on the class of the method that called it, or of one further out.
 * @param {number} depth
 * @param {(classObject: Value) => Value} then
 */
export function withCaller(depth, then) {
  return suspend((frames) => {
    const caller = callsIn(frames, depth + 1)[depth];
    return then(classObjectOf(caller?.method.owner ?? readyClass("java/lang/Object")));
  });
}

/** @type {WeakMap<Method, Value[]>} The strings of an element, which are the same for every line. */
const namesByMethod = new WeakMap();

/** @param {Call[]} calls */
export function elementsOf(calls) {
  const type = readyClass("java/lang/StackTraceElement");
  const shown = calls.filter(({ method }) => !LAUNCHER.has(method.owner.name));
  const elements = shown.map(({ method, line }) => {
    const element = allocate(type);
    [element.$declaringClass, element.$methodName, element.$fileName, element.$moduleName] = namesOf(method);
    element.$lineNumber = line;
    return element;
  });
  return arrayOf(type.descriptor, elements);
}

/** @param {Method} method */
function namesOf(method) {
  let names = namesByMethod.get(method);
  if (!names) {
    const { binaryName, details, isJdk } = method.owner;
    const texts = [binaryName, method.name, details.source, isJdk ? "java.base" : null];
    namesByMethod.set(method, (names = texts.map((text) => (text ? intern(text) : null))));
  }
  return names;
}
