// Only one thread runs, so a monitor can be contended only if its holder has stopped. Objects need no lock word: each
// thread lists what it holds, and declares that here while it is not running.
/** @import { Value } from "../types.d.ts" */
/** @import { Thread } from "./threads.js" */
import { andThen, canStop } from "./stack.js";
import { block, current, wake } from "./threads.js";

/** @type {Set<Value>} */
const heldByOthers = new Set();
/** @type {Map<Value, Set<Thread>>} */
const entering = new Map();
/** @type {Map<Value, Set<Thread>>} */
const waiting = new Map();

/** @param {Thread} thread */
export function saveMonitors({ monitors }) {
  for (let i = 0; i < monitors.length; i++) heldByOthers.add(monitors[i]);
}

/** @param {Thread} thread */
export function restoreMonitors({ monitors }) {
  for (let i = 0; i < monitors.length; i++) heldByOthers.delete(monitors[i]);
}

/**
 * @param {Map<Value, Set<Thread>>} queues
 * @param {Value} object
 */
function join(queues, object) {
  queues.set(object, (queues.get(object) ?? new Set()).add(current));
}

/**
 * @param {Map<Value, Set<Thread>>} queues
 * @param {Value} object
 * @param {Thread} thread
 */
function leave(queues, object, thread) {
  const queue = queues.get(object);
  if (queue?.delete(thread) && queue.size === 0) queues.delete(object);
}

/**
 * @param {Map<Value, Set<Thread>>} queues
 * @param {Value} object
 * @param {boolean} all
 */
function release(queues, object, all) {
  for (const thread of queues.get(object) ?? []) {
    leave(queues, object, thread);
    wake(thread);
    if (!all) break;
  }
}

/**
 * @param {Value} object
 * @returns {void}
 */
export function enter(object) {
  if (heldByOthers.size > 0 && heldByOthers.has(object) && canStop()) {
    join(entering, object);
    return andThen(block("blocked"), () => enter(object));
  }
  current.monitors.push(object);
}

/** @param {Value} object */
export function exit(object) {
  const { monitors } = current;
  if (monitors[monitors.length - 1] === object) monitors.pop();
  else if (holds(object)) monitors.splice(monitors.lastIndexOf(object), 1);
  if (entering.size > 0) release(entering, object, false);
}

/** @param {Value} object */
export function holds(object) {
  return current.monitors.includes(object);
}

/**
 * @param {Value} object
 * @param {number} [millis]
 */
export function wait(object, millis) {
  const held = current.monitors;
  current.monitors = held.filter((other) => other !== object);
  release(entering, object, false);
  join(waiting, object);
  return andThen(block("waiting", millis), () => {
    leave(waiting, object, current);
    return andThen(enter(object), () => void (current.monitors = held));
  });
}

/**
 * @param {Value} object
 * @param {boolean} all
 */
export function notify(object, all) {
  if (waiting.size > 0) release(waiting, object, all);
}
