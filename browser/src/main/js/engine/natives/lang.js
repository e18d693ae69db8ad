// Objects, arrays, numbers and exceptions.
/** @import { Value } from "../types.d.ts" */
import { copyElements, copyOfArray } from "../jvm/arrays.js";
import { loadClass } from "../jvm/classes.js";
import { nullSites, raise } from "../jvm/exceptions.js";
import { HEAP_BYTES, usedBytes } from "../jvm/heap.js";
import { classObjectOf } from "../jvm/classobjects.js";
import { nothing, replace, yes } from "../jvm/natives.js";
import { allocate, identityHash } from "../jvm/objects.js";
import { suspend } from "../jvm/stack.js";
import { intern, javaString, textOf } from "../jvm/strings.js";
import { callsIn, elementsOf, withCaller } from "../jvm/traces.js";

const bits = new DataView(new ArrayBuffer(8));

/** @param {string} name */
const setter = (name) => (/** @type {Value} */ stream) => {
  /** @type {Value} */ (loadClass("java/lang/System").findField(name)).value = stream;
};

/** @param {string} text */
const hashOfText = (text) => text.split("").reduce((hash, unit) => (Math.imul(hash, 31) + unit.charCodeAt(0)) | 0, 0);

/**
 * What is wrong with the ranges of a copy, in HotSpot's words.
 * @param {Value} source
 * @param {number} from
 * @param {Value} target
 * @param {number} to
 * @param {number} count
 */
function badRange(source, from, target, to, count) {
  const { primitive, name } = source.type.element;
  const shown = (/** @type {Value} */ array) => `${primitive ? name : "object array"}[${array.a.length}]`;
  if (from < 0) return `source index ${from} out of bounds for ${shown(source)}`;
  if (to < 0) return `destination index ${to} out of bounds for ${shown(target)}`;
  if (count < 0) return `length ${count} is negative`;
  if (from + count > source.a.length) return `last source index ${from + count} out of bounds for ${shown(source)}`;
  return `last destination index ${to + count} out of bounds for ${shown(target)}`;
}

/**
 * @param {Value} source
 * @param {number} from
 * @param {Value} target
 * @param {number} count
 */
function canStore(source, from, target, count) {
  const [given, wanted] = [source.type.element, target.type.element];
  if (!given || !wanted || given.primitive || wanted.primitive) return false;
  if (given.isSubtypeOf(wanted)) return true;
  for (let i = from; i < from + count; i++) if (source.a[i] && !source.a[i].type.isSubtypeOf(wanted)) return false;
  return true;
}

replace("java/lang/Object", {
  getClass: ({ type }) => type.classObject ?? classObjectOf(type),
  hashCode: identityHash,
  clone(object) {
    const { type } = object;
    if (type.element) return copyOfArray(object);
    if (!type.isSubtypeOf(loadClass("java/lang/Cloneable"))) {
      return raise("java/lang/CloneNotSupportedException", type.binaryName);
    }
    return Object.assign(allocate(type), object, { h: 0 });
  },
});

// As minitest.model.jdk25.EnumHashField has it.
replace("java/lang/Enum", {
  hashCode: (constant) => (constant.$hash ||= Math.max(1, hashOfText(textOf(constant.$name)) & 0x7fffffff)),
});

replace("java/lang/System", {
  arraycopy(source, from, target, to, count) {
    if (source === null || target === null) return raise("java/lang/NullPointerException");
    if (source.type !== target.type ? !canStore(source, from, target, count) : !source.a) {
      return raise("java/lang/ArrayStoreException", "arraycopy: type mismatch");
    }
    if ((from | to | count) < 0 || from + count > source.a.length || to + count > target.a.length) {
      return raise("java/lang/ArrayIndexOutOfBoundsException", `arraycopy: ${badRange(source, from, target, to, count)}`);
    }
    return copyElements(source.a, from, target.a, to, count);
  },
  identityHashCode: (object) => (object === null ? 0 : identityHash(object)),
  nanoTime: () => BigInt(Math.round(performance.now() * 1e6)),
  currentTimeMillis: () => BigInt(Date.now()),
  setIn0: setter("in"),
  setOut0: setter("out"),
  setErr0: setter("err"),
});

replace("java/lang/Runtime", {
  availableProcessors: yes,
  maxMemory: () => BigInt(HEAP_BYTES),
  totalMemory: () => BigInt(HEAP_BYTES),
  freeMemory: () => BigInt(Math.max(0, HEAP_BYTES - usedBytes())),
  gc: nothing,
});

replace("java/lang/String", {
  intern: (string) => intern(textOf(string), string),
});

replace("java/lang/Float", {
  floatToRawIntBits: (value) => (bits.setFloat32(0, value), bits.getInt32(0)),
  intBitsToFloat: (value) => (bits.setInt32(0, value), bits.getFloat32(0)),
});

replace("java/lang/Double", {
  doubleToRawLongBits: (value) => (bits.setFloat64(0, value), bits.getBigInt64(0)),
  longBitsToDouble: (value) => (bits.setBigInt64(0, value), bits.getFloat64(0)),
});

replace("java/lang/Throwable", {
  "fillInStackTrace(I)Ljava/lang/Throwable;": (thrown) =>
    suspend((frames) => {
      const calls = callsIn(frames);
      const first = calls.findIndex(
        ({ method }) => !/^(fillInStackTrace|<init>)$/.test(method.name) || !thrown.type.isSubtypeOf(method.owner),
      );
      thrown.$backtrace = first < 0 ? [] : calls.slice(first);
      thrown.$depth = thrown.$backtrace.length;
      return thrown;
    }),
});

replace("java/lang/StackTraceElement", {
  "of(Ljava/lang/Object;I)[Ljava/lang/StackTraceElement;": elementsOf,
  "of([Ljava/lang/StackTraceElement;)[Ljava/lang/StackTraceElement;": (elements) => elements,
});

replace("java/lang/NullPointerException", {
  getExtendedNPEMessage(thrown) {
    const met = nullSites.get(thrown);
    if (!met || met.method.owner.hidden) return null;
    const { owner, position, guarded } = met.method;
    return javaString(owner.unit?.explainNull(position, guarded, met.site) || null);
  },
});

replace("java/lang/StackWalker", {
  getCallerClass: () => withCaller(1, (caller) => caller),
});

// Nothing is ever collected from under a reference.
replace("java/lang/ref/Reference", {
  refersTo0: (reference, object) => (reference.$referent === object ? 1 : 0),
  clear0: (reference) => void (reference.$referent = null),
});

replace("java/lang/ref/PhantomReference", {
  refersTo0: (reference, object) => (reference.$referent === object ? 1 : 0),
  clear0: (reference) => void (reference.$referent = null),
});

replace("jdk/internal/ref/CleanerImpl", {
  start: nothing,
});
