/** @import { Value } from "../types.d.ts" */
/** @import { Field, JavaClass } from "./model.js" */
import { construct } from "./calls.js";
import { loadClass, typeOf } from "./classes.js";
import { raise, rethrow } from "./exceptions.js";
import { classObjectOf } from "./classobjects.js";
import { ABSTRACT, INTERFACE, STATIC } from "./model.js";
import { andThen, attempt, callNow, canStop } from "./stack.js";
import { intern } from "./strings.js";
import { block, current, wake } from "./threads.js";

/**
 * Like a call, it may stop the thread.
 * @param {JavaClass} type
 * @returns {void}
 */
export function initialize(type) {
  if (type.stage === "ready") return;
  if (type.stage === "failed") {
    return raise("java/lang/NoClassDefFoundError", `Could not initialize class ${type.binaryName}`);
  }
  if (type.stage === "initializing") {
    if (type.initializers[0] === current || !canStop()) return;
    type.initializers.push(current);
    return andThen(block("blocked"), () => initialize(type));
  }
  type.stage = "initializing";
  type.initializers.push(current);
  current.initializing++;
  return attempt(
    () => andThen(initializeEach(initializedBefore(type)), () => type.methods.get("<clinit>()V")?.f()),
    () => finish(type, "ready"),
    (thrown) => {
      finish(type, "failed");
      if (thrown.type.isSubtypeOf(loadClass("java/lang/Error"))) throw thrown;
      return andThen(construct("java/lang/ExceptionInInitializerError", "(Ljava/lang/Throwable;)V", thrown), rethrow);
    },
  );
}

/**
 * A class's superclass, and then its interfaces that have default methods.
 * @param {JavaClass} type
 */
function initializedBefore(type) {
  if (type.access & INTERFACE || !type.parent) return [];
  /** @type {(one: JavaClass) => JavaClass[]} */
  const withAncestors = (one) => [...one.interfaces.flatMap(withAncestors), one];
  const matters = (/** @type {JavaClass} */ { methods }) =>
    methods.has("<clinit>()V") && [...methods.values()].some(({ access }) => !(access & (ABSTRACT | STATIC)));
  return [type.parent, ...type.interfaces.flatMap(withAncestors).filter(matters)];
}

/**
 * @param {JavaClass[]} types
 * @returns {void}
 */
function initializeEach([first, ...rest]) {
  return first && andThen(initialize(first), () => initializeEach(rest));
}

/**
 * @param {JavaClass} type
 * @param {"ready" | "failed"} stage
 */
function finish(type, stage) {
  type.stage = stage;
  current.initializing--;
  type.initializers.splice(0).slice(1).forEach(wake);
}

/** @param {string} name */
export function readyClass(name) {
  const type = loadClass(name);
  if (type.stage !== "ready") callNow(() => initialize(type));
  return type;
}

/**
 * A static field, with its constant if the class file has one. javac inlines those, so they are read only on demand.
 * @param {Field} field
 */
export function filledIn(field) {
  if (field.awaitsConstant) {
    field.awaitsConstant = false;
    const { details, fields } = field.owner;
    field.value = valueOf(/** @type {string[]} */ (details.fields[fields.indexOf(field)].value), null);
  }
  return field;
}

/**
 * @param {string[]} constant from browser.translate.Details
 * @param {Value} loader
 */
export function valueOf([kind, text], loader) {
  switch (kind) {
    case "string":
      return intern(text);
    case "class":
      return classObjectOf(typeOf(text, loader));
    case "long":
      return BigInt(text);
    case "double":
      return new Float64Array(BigInt64Array.of(BigInt(text)).buffer)[0];
    default:
      return Number(text);
  }
}
