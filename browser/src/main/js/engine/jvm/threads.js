// Threads take turns on the worker's one thread. Virtual threads are plain ones here, and as cheap.
/** @import { Frame, Value } from "../types.d.ts" */
import { saveMonitors, restoreMonitors } from "./monitors.js";
import { TimerQueue } from "./timers.js";
import { STOPPED, canStop, drive, suspend } from "./stack.js";

const SLICE_MILLIS = 2;
const TURNS_BETWEEN_TIMERS = 256;

/** @typedef {"runnable" | "parked" | "sleeping" | "waiting" | "blocked"} Status */

export class Thread {
  /** @type {Frame[]} Outermost first. */
  frames = [];
  /** @type {(() => Value) | null} */
  start = null;
  /** @type {Status} */
  status = "runnable";
  permit = false;
  /** @type {{ due: number, thread: Thread } | null} */
  timer = null;
  /** @type {Value[]} One entry for each time that it has entered a monitor. */
  monitors = [];
  /** How many class initialisers it is in. */
  initializing = 0;
  /** @type {Value} */
  scopedValueCache = null;
  /** @type {Thread | null} */
  nextReady = null;

  /** @param {Value} object its java.lang.Thread */
  constructor(object) {
    this.object = object;
  }
}

export let current = new Thread(null);
/** @type {Set<Thread>} */
export const liveThreads = new Set();

const timers = new TimerQueue();
/** @type {Thread | null} */
let firstReady = null;
/** @type {Thread | null} */
let lastReady = null;
let sliceEnd = 0;
let idleMillis = 0;

const stop = () => STOPPED;

/** @param {Thread} thread */
function enqueue(thread) {
  if (lastReady === null) firstReady = thread;
  else lastReady.nextReady = thread;
  lastReady = thread;
}

/**
 * @param {Thread} thread
 * @param {() => Value} start
 */
export function launch(thread, start) {
  thread.start = start;
  liveThreads.add(thread);
  enqueue(thread);
}

/**
 * Stops the current thread until it is woken or the time is up. Where it cannot stop, that is a spurious wake-up.
 * @param {Status} status
 * @param {number} [millis]
 */
export function block(status, millis) {
  if (!canStop()) return;
  current.status = status;
  if (millis !== undefined) timers.add((current.timer = { due: performance.now() + millis, thread: current }));
  suspend(stop);
}

/** @param {Thread} thread */
export function wake(thread) {
  if (thread.status === "runnable") return;
  thread.status = "runnable";
  thread.timer = null;
  enqueue(thread);
}

export function yieldThread() {
  if (!canStop()) return;
  enqueue(current);
  suspend(stop);
}

/**
 * Those that wake go first, or a crowd of busy threads would keep the watchdog from its rounds.
 * @param {number} now
 */
function wakeExpired(now) {
  const [first, last] = [firstReady, lastReady];
  firstReady = lastReady = null;
  for (let timer = timers.first(); timer && timer.due <= now; timer = timers.first()) wake(timer.thread);
  if (first === null) return;
  enqueue(first);
  lastReady = last;
}

/** Whether the current thread should let another run. */
export function isSliceOver() {
  const now = performance.now();
  if (now < sliceEnd) return false;
  sliceEnd = now + SLICE_MILLIS;
  wakeExpired(now);
  return firstReady !== null;
}

/** The nearest that a worker has to processor time. */
export function busyMillis() {
  return performance.now() - idleMillis;
}

/**
 * For work that is not the program's.
 * @template T
 * @param {() => T} work
 */
export function offTheClock(work) {
  const before = performance.now();
  const result = work();
  idleMillis += performance.now() - before;
  return result;
}

/**
 * Says whether it got there; if not, every thread waits for another.
 * @param {() => boolean} isDone
 */
export async function runUntil(isDone) {
  while (!takeTurns(isDone)) {
    const timer = timers.first();
    if (!timer) return false;
    const before = performance.now();
    if (timer.due > before) await new Promise((resolve) => setTimeout(resolve, timer.due - before));
    idleMillis += performance.now() - before;
    wakeExpired(performance.now());
  }
  return true;
}

/** @param {() => boolean} isDone asked whenever a thread has come to its end */
function takeTurns(isDone) {
  for (let turns = 1; firstReady !== null; turns++) {
    const thread = (current = firstReady);
    firstReady = thread.nextReady;
    thread.nextReady = null;
    if (firstReady === null) lastReady = null;
    const { start } = thread;
    thread.start = null;
    restoreMonitors(thread);
    if (drive(thread.frames, start) === STOPPED) saveMonitors(thread);
    else if (isDone()) return true;
    if (turns % TURNS_BETWEEN_TIMERS === 0) wakeExpired(performance.now());
  }
  return false;
}
