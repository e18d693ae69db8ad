// The clock for time limits. A worker cannot ask for its processor time, and on a slow or busy machine real time would
// turn right answers into timeouts. So time counts in full only as far as the program has got work done in it.
import { busyMillis } from "./threads.js";

const MOST_MILLIS_AN_ITERATION = 50e-6;

/** However little is done, this share of the time counts. */
const LEAST_SHARE = 1 / 4;

let iterations = 0;
let lastReading = 0;
let cpuTime = 0;

/** @param {number} more iterations of loops, and calls of the reader's methods */
export function countIterations(more) {
  iterations += more;
}

export function cpuMillis() {
  const busy = busyMillis() - lastReading;
  cpuTime += Math.min(busy, Math.max(busy * LEAST_SHARE, iterations * MOST_MILLIS_AN_ITERATION));
  lastReading += busy;
  iterations = 0;
  return cpuTime;
}
