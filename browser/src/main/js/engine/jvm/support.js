// What translated code calls, as R.
/** @import { Value } from "../types.d.ts" */
/** @import { JavaClass } from "./model.js" */
import { countIterations } from "./cputime.js";
import { raise } from "./exceptions.js";
import { isDueForMeasuring, measureHeap } from "./heap.js";
import { canStop, suspend } from "./stack.js";
import { state } from "./state.js";
import { current, yieldThread, isSliceOver } from "./threads.js";

export { unavailable } from "../unavailable.js";
export { newArray, newArrays } from "./arrays.js";
export { caught } from "./exceptions.js";
export { enter, exit } from "./monitors.js";
export { save } from "./stack.js";

/** About what HotSpot's usual stack holds. */
const MOST_FRAMES = 24_000;
const FUEL = 5_000;

const long = new BigInt64Array(1);
const halves = new Int32Array(long.buffer);

/** Called now and then from every loop, and from the reader's methods. Says whether the thread is unwinding. */
export function poll() {
  // These two leave the fuel as it is, or a thread that kept coming here for them would never give way.
  if (state.depth > state.deepest && canStop()) {
    suspend((frames) => frames.length > MOST_FRAMES && raise("java/lang/StackOverflowError"));
  } else if (isDueForMeasuring() && canStop()) {
    suspend(() => measureHeap() || raise("java/lang/OutOfMemoryError", "Java heap space"));
  } else {
    countIterations(FUEL - state.fuel);
    // An uneven amount, so that a loop is not always stopped at the same one of its polls.
    state.fuel = FUEL + Math.floor(Math.random() * 16);
    if (canStop() && current.initializing === 0 && isSliceOver()) yieldThread();
  }
  return state.unwinding;
}

export function divideByZero() {
  raise("java/lang/ArithmeticException", "/ by zero");
}

/**
 * @param {Value} array
 * @param {number} index
 */
export function outOfBounds(array, index) {
  raise("java/lang/ArrayIndexOutOfBoundsException", `Index ${index} out of bounds for length ${array.a.length}`);
}

/**
 * @param {Value} array
 * @param {Value} value
 */
export function failsStoreCheck(array, value) {
  if (value === null || value.type === array.type.element || value.type.isSubtypeOf(array.type.element)) return false;
  raise("java/lang/ArrayStoreException", value.type.binaryName);
  return true;
}

/**
 * @param {Value} object
 * @param {JavaClass} wanted
 */
export function badCast({ type }, wanted) {
  const [from, to] = [type.binaryName, wanted.binaryName];
  const homes = type.isJdk && wanted.isJdk ? ` (${from} and ${to} are in module java.base of loader 'bootstrap')` : "";
  raise("java/lang/ClassCastException", `class ${from} cannot be cast to class ${to}${homes}`);
}

/** @param {bigint} value */
export function longToInt(value) {
  long[0] = value;
  return halves[0];
}

/** @param {bigint} value */
export function longToFloat(value) {
  // The bits that a double would drop are kept as one, or it would be rounded twice.
  const isExact = (value & 0x7ffn) === 0n || Number.isSafeInteger(Number(value));
  return Math.fround(Number(isExact ? value : (value & ~0x7ffn) | 0x800n));
}

/** @param {number} value */
export function doubleToInt(value) {
  return Math.min(0x7fffffff, Math.max(-0x80000000, value)) | 0;
}

/** @param {number} value */
export function doubleToLong(value) {
  if (Math.abs(value) >= 2 ** 63) return value > 0 ? 2n ** 63n - 1n : -(2n ** 63n);
  return Number.isNaN(value) ? 0n : BigInt(Math.trunc(value));
}
