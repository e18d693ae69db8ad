// Methods that would work as they are, but slowly: HotSpot has intrinsics for most of them.
/** @import { Code } from "../types.d.ts" */
import { bytesOfElement } from "../jvm/arrays.js";
import { nothing, replace } from "../jvm/natives.js";
import { longToInt } from "../jvm/support.js";

/** @type {Code} */
const setValue = (atomic, value) => void (atomic.$value = value);

replace("java/lang/StrictMath", {
  sqrt: Math.sqrt,
  floor: Math.floor,
  ceil: Math.ceil,
});

replace("java/lang/Math", {
  "abs(D)D": Math.abs,
  "min(DD)D": Math.min,
  "max(DD)D": Math.max,
});

replace("java/lang/Integer", {
  numberOfLeadingZeros: Math.clz32,
});

replace("jdk/internal/util/ArraysSupport", {
  // The index of the first difference, or else the complement of how many elements were left unchecked.
  vectorizedMismatch(one, oneOffset, other, otherOffset, length, logScale) {
    const size = bytesOfElement(one.type.element.primitive);
    const [from, otherFrom] = [(longToInt(oneOffset) - 16) / size, (longToInt(otherOffset) - 16) / size];
    if (size !== 1 << logScale) return ~length;
    for (let i = 0; i < length; i++) if (!Object.is(one.a[from + i], other.a[otherFrom + i])) return i;
    return ~0;
  },
});

replace("java/util/concurrent/ConcurrentHashMap", {
  tabAt: (table, index) => table.a[index],
  setTabAt: (table, index, node) => void (table.a[index] = node),
  casTabAt: (table, index, expected, node) => (table.a[index] === expected ? ((table.a[index] = node), 1) : 0),
});

replace("java/util/concurrent/atomic/AtomicLong", {
  lazySet: setValue,
  compareAndSet: (atomic, expected, value) => (atomic.$value === expected ? (setValue(atomic, value), 1) : 0),
});

// Only a thread dump would ask how many virtual threads there are.
replace("jdk/internal/vm/ThreadContainers$RootContainer$CountingRootContainer", {
  onStart: nothing,
  onExit: nothing,
});
