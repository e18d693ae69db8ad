// A VarHandle here is a bare object with a "target", and each call on one is linked to a plain access. With one thread
// running at a time, every mode is as good as volatile.
/** @import { Code, Value } from "../types.d.ts" */
/** @import { JavaClass } from "./model.js" */
import { bytesOfElement } from "./arrays.js";
import { convert } from "./calls.js";
import { loadClass } from "./classes.js";
import { nonNull, raise } from "./exceptions.js";
import { readAs, writeAs } from "./memory.js";
import { signatureOf } from "./model.js";
import { allocate } from "./objects.js";

/**
 * @typedef {object} Target
 * @property {string} descriptor of what it holds
 * @property {Value} holder a static field; otherwise null
 * @property {string} property of a field; otherwise empty
 * @property {"little" | "big" | ""} view of a byte array
 */

/** @type {[RegExp, number, (old: Value, first: Value, second: Value, kind: string) => Value][]} With the new value. */
const MODES = [
  [/^get(Volatile|Acquire|Opaque)?$/, 0, (old) => old],
  [/^(set|getAndSet)/, 1, (_, value) => value],
  [/^(compareAnd|weakCompareAnd)/, 2, (old, expected, value) => (Object.is(old, expected) ? value : old)],
  [/^getAndAdd/, 1, (old, more, _, kind) => narrow(old + more, kind)],
  [/^getAndBitwiseOr/, 1, (old, bits) => old | bits],
  [/^getAndBitwiseAnd/, 1, (old, bits) => old & bits],
  [/^getAndBitwiseXor/, 1, (old, bits) => old ^ bits],
];

/**
 * @param {Value} sum
 * @param {string} kind
 */
function narrow(sum, kind) {
  if (kind === "J") return BigInt.asIntN(64, sum);
  if (kind === "D" || kind === "F") return kind === "D" ? sum : Math.fround(sum);
  const spare = 32 - 8 * bytesOfElement(kind);
  return kind === "C" ? sum & 0xffff : (sum << spare) >> spare;
}

/**
 * @param {JavaClass} type
 * @param {JavaClass[]} coordinates
 * @param {Partial<Target>} place
 */
export function newHandle(type, coordinates, { holder = null, property = "", view = "" }) {
  const handle = allocate(loadClass("java/lang/invoke/VarHandle"));
  handle.target = { type, descriptor: type.descriptor, coordinates, holder, property, view };
  return handle;
}

/**
 * Nothing if the method is an ordinary one.
 * @param {string} name
 * @param {string} descriptor of the call
 * @returns {Code | undefined}
 */
export function accessOf(name, descriptor) {
  if (/^withInvoke(Exact)?Behavior$/.test(name)) return (handle) => handle;
  const mode = MODES.find(([names]) => names.test(name));
  if (!mode) return undefined;
  const [, count, update] = mode;
  const { parameters, result } = signatureOf(descriptor);
  const at = parameters.length - count;
  const tellsSuccess = /ompareAndSet/.test(name);
  return (handle, ...values) => {
    /** @type {Target} */
    const { descriptor: kind, holder, property, view } = handle.target;
    const first = count > 0 ? convert(values[at], parameters[at], kind) : null;
    const second = count > 1 ? convert(values[at + 1], parameters[at + 1], kind) : null;
    const place = property ? (holder ?? nonNull(values[0])) : nonNull(values[0]).a;
    const key = property || values[1];
    if (!property) {
      const length = place.length - (view ? bytesOfElement(kind) - 1 : 0);
      const outside = `Index ${key} out of bounds for length ${length}`;
      if (key < 0 || key >= length) return raise("java/lang/ArrayIndexOutOfBoundsException", outside);
    }
    const old = view ? readAs(values[0], key, kind, view === "little") : place[key];
    if (count > 0 && view) writeAs(values[0], key, kind, update(old, first, second, kind), view === "little");
    else if (count > 0) place[key] = update(old, first, second, kind);
    return tellsSuccess ? convert(Object.is(old, first) ? 1 : 0, "Z", result) : convert(old, kind, result);
  };
}
