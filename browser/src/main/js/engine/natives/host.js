// browser.guest.Host, and the few methods of the workbook's own that ask about a real JVM.
/** @import { Outcome } from "../types.d.ts" */
import { javaBytes } from "../jvm/arrays.js";
import { call } from "../jvm/calls.js";
import { cpuMillis } from "../jvm/cputime.js";
import { allocatedBytes } from "../jvm/heap.js";
import { replace } from "../jvm/natives.js";
import { host } from "../jvm/state.js";
import { textOf } from "../jvm/strings.js";
import { busyMillis, current, liveThreads } from "../jvm/threads.js";

const MOST_PRINTED = 1 << 20;
const FLOODED = "It kept printing, so it was stopped after a megabyte of output.";

const decoder = new TextDecoder();
let printed = "";
let sent = 0;
let nextSending = 0;

/** Stops every thread for good. */
export class Halt extends Error {}

export const job = {
  /** @type {Outcome} */
  outcome: { json: null, text: "", reusable: false },

  /**
   * Ends a live run.
   * @param {string} failure empty if it ended well
   */
  end(failure) {
    job.outcome = { json: null, text: printed, failure, reusable: false };
    throw new Halt();
  },
};

/** Output goes to the page in pieces, since a message for every line would swamp it. */
function send() {
  if (sent < printed.length) host.report({ phase: "checking", printed: printed.slice(sent) });
  sent = printed.length;
  nextSending = performance.now() + 50;
}

replace("browser/guest/Host", {
  resource(path) {
    const bytes = host.resource(textOf(path));
    return bytes ? javaBytes(bytes) : null;
  },
  compiled: (name) => javaBytes(host.compiled(textOf(name))),
  print(bytes, offset, length) {
    const wasSent = sent === printed.length;
    printed += decoder.decode(Int8Array.from(bytes.a.slice(offset, offset + length)), { stream: true });
    if (printed.length > MOST_PRINTED) job.end(FLOODED);
    if (performance.now() > nextSending) send();
    else if (wasSent) setTimeout(send);
  },
  progress: (done, total, label) => host.report({ phase: "checking", done, total, label: textOf(label) }),
  finish(json, text, steps, prints, reusable) {
    job.outcome = { json: textOf(json), text: textOf(text), steps: textOf(steps), prints: textOf(prints), reusable: reusable === 1 };
    if (!reusable) throw new Halt();
  },
  refuse(why) {
    throw new Error(textOf(why));
  },
});

replace("java/lang/Runtime", {
  exit: (_, status) => job.end(status === 0 ? "" : `It exited with status ${status}.`),
  halt: () => job.end(""),
});

replace("browser/guest/Platform$Threads", {
  getCurrentThreadAllocatedBytes: () => BigInt(allocatedBytes()),
  getCurrentThreadCpuTime: () => BigInt(Math.round(busyMillis() * 1e6)),
});

replace("minitest/worker/Watchdog", {
  cpuTime: () => call("java/time/Duration", "ofMillis(J)Ljava/time/Duration;", BigInt(Math.round(cpuMillis()))),
});

/**
 * A pool's idle worker waits with a time limit only so that it can retire.
 * @param {{ frames: any[][] }} thread
 */
function isIdleWorker({ frames }) {
  const calls = frames.map(([method]) => `${method?.owner.name}.${method?.name}`).join(" ");
  return /ForkJoinPool\.awaitWork|ThreadPoolExecutor\.getTask/.test(calls) && !calls.includes("DelayedWorkQueue");
}

replace("csp/runtime/ThreadSnapshot", {
  allAreBlocked() {
    const others = [...liveThreads].filter(
      (thread) => thread !== current && !textOf(thread.object.$name).startsWith("minitest-"),
    );
    return others.every((thread) => thread.status !== "runnable" && (!thread.timer || isIdleWorker(thread))) ? 1 : 0;
  },
});
