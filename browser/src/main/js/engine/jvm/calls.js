// Calls from natives into Java. Each may stop the thread, so a caller returns its result or uses andThen or callNow.
/** @import { Value } from "../types.d.ts" */
/** @import { JavaClass } from "./model.js" */
import { loadClass } from "./classes.js";
import { Failure, nonNull } from "./exceptions.js";
import { initialize } from "./initializing.js";
import { allocate, selectorOf } from "./objects.js";
import { andThen, callNow } from "./stack.js";

/** @type {Record<string, string>} */
const BOXES = { Z: "Boolean", B: "Byte", C: "Character", S: "Short", I: "Integer", J: "Long", F: "Float", D: "Double" };

/**
 * @param {JavaClass} type
 * @param {string} key a name and a descriptor
 */
export function methodOf(type, key) {
  const method = type.findMethod(key);
  if (!method) throw new Failure("java/lang/NoSuchMethodError", `${type.binaryName}.${key}`);
  return method;
}

/**
 * A static method, a constructor, or a method that is not overridden.
 * @param {string} className
 * @param {string} key
 * @param {Value[]} values
 */
export function call(className, key, ...values) {
  const type = loadClass(className);
  return andThen(initialize(type), () => methodOf(type, key).f(...values));
}

/**
 * A public or protected method.
 * @param {Value} receiver
 * @param {string} key
 * @param {Value[]} values
 */
export function callVirtual(receiver, key, ...values) {
  return receiver[selectorOf(key)](receiver, ...values);
}

/**
 * @param {string} className
 * @param {string} descriptor
 * @param {Value[]} values
 */
export function construct(className, descriptor, ...values) {
  const object = allocate(loadClass(className));
  return andThen(call(className, `<init>${descriptor}`, object, ...values), () => object);
}

/**
 * Boxes, unboxes or widens, from one descriptor to another. It does not stop the thread.
 * @param {Value} value
 * @param {string} from
 * @param {string} to
 */
export function convert(value, from, to) {
  if (from === to || to === "V" || (from.length > 1 && to.length > 1)) return value;
  if (from === "V") return null;
  if (to.length > 1) {
    const box = `java/lang/${BOXES[from]}`;
    return callNow(() => call(box, `valueOf(${from})L${box};`, value));
  }
  const number = from.length > 1 ? nonNull(value).$value : value;
  return to === "J" ? BigInt(number) : Number(number);
}
