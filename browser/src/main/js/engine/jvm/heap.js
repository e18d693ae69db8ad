// A worker that runs out of memory takes its page with it, and cannot ask how much it uses. So allocation is counted,
// and whenever the heap might be full, all that can be reached is measured.
/** @import { Value } from "../types.d.ts" */
import { liveClasses } from "./classes.js";
import { sizeOf } from "./objects.js";
import { state } from "./state.js";
import { liveThreads, offTheClock } from "./threads.js";

/** About the most that the runner's heap of 512 MB can keep. */
export const HEAP_BYTES = 340 << 20;

const LEAST_BETWEEN_MEASURINGS = 100 << 20;

let live = 0;
let allocatedEarlier = 0;

export function usedBytes() {
  return live;
}

export function allocatedBytes() {
  return allocatedEarlier + state.allocated;
}

export function isDueForMeasuring() {
  return state.allocated > Math.max(HEAP_BYTES - live, LEAST_BETWEEN_MEASURINGS);
}

/**
 * It is also as much work as many turns of a loop, and so brings the next poll nearer.
 * @param {number} bytes
 */
export function noteLargeArray(bytes) {
  state.allocated += bytes;
  state.fuel -= bytes >> 8;
}

/** Says whether it all fits. Every thread must be unwound. */
export function measureHeap() {
  allocatedEarlier += state.allocated;
  state.allocated = 0;
  live = offTheClock(reachableBytes);
  return live <= HEAP_BYTES;
}

function reachableBytes() {
  /** @type {Value[]} */
  const found = [];
  /** @param {Value} value */
  const reach = (value) => {
    if (typeof value === "object" && value !== null && value.h % 2 === 0) {
      value.h++;
      found.push(value);
    }
  };
  for (const type of liveClasses()) type.fields.forEach((field) => reach(field.value));
  for (const { object, frames } of liveThreads) {
    reach(object);
    frames.forEach((frame) => frame.forEach(reach));
  }
  let bytes = 0;
  for (let i = 0; i < found.length && bytes <= HEAP_BYTES; i++) {
    const object = found[i];
    const { type } = object;
    // A small object has overheads here that it has not in HotSpot, and is slow to measure, so it counts for more.
    bytes += 2 * sizeOf(type);
    if (type.element) {
      bytes += object.a.byteLength ?? 4 * object.a.length;
      if (!type.element.primitive) object.a.forEach(reach);
    } else {
      for (const field of type.instanceFields) if (field.descriptor.length > 1) reach(object[field.property]);
    }
  }
  for (const object of found) object.h--;
  return bytes;
}
