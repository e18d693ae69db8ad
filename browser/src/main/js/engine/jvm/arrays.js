// Typed arrays are slow to make, so a short array of whole numbers is a plain one. Natives must cope with both kinds.
/** @import { Value } from "../types.d.ts" */
/** @import { JavaClass } from "./model.js" */
import { typeOf } from "./classes.js";
import { raise } from "./exceptions.js";
import { HEAP_BYTES, noteLargeArray } from "./heap.js";
import { constructorOf } from "./objects.js";
import { state } from "./state.js";

const LONGEST_PLAIN = 512;

/** @type {Record<string, any>} */
const TYPED = {
  Z: Int8Array,
  B: Int8Array,
  C: Uint16Array,
  S: Int16Array,
  I: Int32Array,
  J: BigInt64Array,
  F: Float32Array,
  D: Float64Array,
};

/** @param {string} primitive a descriptor; empty for a reference */
export function bytesOfElement(primitive) {
  return primitive ? TYPED[primitive].BYTES_PER_ELEMENT : 4;
}

/**
 * @param {JavaClass} type
 * @param {ArrayLike<Value>} elements
 * @returns {Value}
 */
export function wrap(type, elements) {
  return new (type.construct ?? constructorOf(type))(elements);
}

/**
 * @param {string} descriptor of the elements
 * @param {Value[]} elements
 */
export function arrayOf(descriptor, elements) {
  return wrap(typeOf(`[${descriptor}`), elements);
}

/**
 * @param {number} length
 * @param {Value} zero
 */
function filled(length, zero) {
  const elements = new Array(length);
  for (let i = 0; i < length; i++) elements[i] = zero;
  return elements;
}

/**
 * @param {number} length
 * @param {JavaClass} type
 */
export function newArray(length, type) {
  if (length < 0) return raise("java/lang/NegativeArraySizeException", String(length));
  const { primitive } = /** @type {JavaClass} */ (type.element);
  if (length > LONGEST_PLAIN) {
    const bytes = length * bytesOfElement(primitive);
    if (bytes > HEAP_BYTES) return raise("java/lang/OutOfMemoryError", "Java heap space");
    noteLargeArray(bytes);
  } else {
    state.allocated += 16 + 4 * length;
  }
  if (primitive === "") return wrap(type, filled(length, null));
  if (length > LONGEST_PLAIN || primitive === "D" || primitive === "F") return wrap(type, new TYPED[primitive](length));
  return wrap(type, filled(length, primitive === "J" ? 0n : 0));
}

/** @param {any[]} lengthsAndType */
export function newArrays(...lengthsAndType) {
  const type = lengthsAndType.pop();
  const negative = lengthsAndType.find((length) => length < 0);
  if (negative) return newArray(negative, type);
  let innermost = type;
  for (let i = 0; i < lengthsAndType.length; i++) innermost = innermost.element;
  const bytes = lengthsAndType.reduce((product, length) => product * length, bytesOfElement(innermost.primitive));
  return bytes > HEAP_BYTES ? raise("java/lang/OutOfMemoryError", "Java heap space") : nested(lengthsAndType, type);
}

/**
 * @param {number[]} lengths
 * @param {any} type
 */
function nested([length, ...rest], type) {
  const array = newArray(length, type);
  for (let i = 0; rest.length > 0 && i < length; i++) array.a[i] = nested(rest, type.element);
  return array;
}

/** @param {Value} array */
export function copyOfArray({ type, a: elements }) {
  if (elements.length > LONGEST_PLAIN) noteLargeArray(elements.length * bytesOfElement(type.element.primitive));
  else state.allocated += 16 + 4 * elements.length;
  return wrap(type, elements.slice());
}

/**
 * The ranges are known to be good, and may overlap.
 * @param {any} source
 * @param {number} from
 * @param {any} target
 * @param {number} to
 * @param {number} count
 */
export function copyElements(source, from, target, to, count) {
  state.fuel -= count >> 5;
  if (count > 64 && !Array.isArray(source) && !Array.isArray(target)) {
    target.set(source.subarray(from, from + count), to);
  } else if (source === target && from < to) {
    for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i];
  } else {
    for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  }
}

/** @param {Int8Array} bytes */
export function javaBytes(bytes) {
  return wrap(typeOf("[B"), bytes.slice());
}
