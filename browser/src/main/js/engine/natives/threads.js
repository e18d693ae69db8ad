// A live java.lang.Thread keeps our record of it in the field where HotSpot keeps its own, eetop.
/** @import { Value } from "../types.d.ts" */
import { arrayOf } from "../jvm/arrays.js";
import { call, callVirtual } from "../jvm/calls.js";
import { nonNull, raise } from "../jvm/exceptions.js";
import { holds, notify, wait } from "../jvm/monitors.js";
import { no, none, nothing, replace } from "../jvm/natives.js";
import { andThen, attempt } from "../jvm/stack.js";
import { Thread, block, current, yieldThread, launch, liveThreads, wake } from "../jvm/threads.js";
import { callsIn, elementsOf } from "../jvm/traces.js";

const THREAD = "java/lang/Thread";

/** The bits of a thread's status, as JVM TI has them. */
const STATUS = { terminated: 0x2, runnable: 0x5, blocked: 0x401, untimed: 0x91, timed: 0xa1 };

let lastId = 3n;

/** @param {Thread} thread */
export function attach(thread) {
  thread.object.$eetop = thread;
  thread.object.$holder.$threadStatus = STATUS.runnable;
}

/**
 * The whole life of the current thread.
 * @param {() => Value} run
 */
export function live(run) {
  const exit = () => attempt(() => call(THREAD, "exit()V", current.object), die, die);
  return attempt(run, exit, (thrown) =>
    attempt(() => call(THREAD, "dispatchUncaughtException(Ljava/lang/Throwable;)V", current.object, thrown), exit, exit),
  );
}

function die() {
  const { object } = current;
  object.$eetop = 0n;
  object.$holder.$threadStatus = STATUS.terminated;
  liveThreads.delete(current);
  notify(object, true);
}

/**
 * @param {Value} object
 * @returns {Thread | undefined}
 */
function recordOf(object) {
  return object === null || typeof object.$eetop === "bigint" ? undefined : object.$eetop;
}

/**
 * @param {() => Value} waitFor
 * @param {string | null} message
 */
function interruptibly(waitFor, message) {
  const throwIfInterrupted = () => {
    if (!current.object.$interrupted) return undefined;
    current.object.$interrupted = 0;
    return raise("java/lang/InterruptedException", message);
  };
  return current.object.$interrupted ? throwIfInterrupted() : andThen(waitFor(), throwIfInterrupted);
}

/** @param {number} [millis] */
function park(millis) {
  if (current.permit) current.permit = false;
  else if (!current.object.$interrupted) block("parked", millis);
}

/** @param {Value} object */
function unpark(object) {
  const thread = recordOf(object);
  if (thread?.status === "parked") wake(thread);
  else if (thread) thread.permit = true;
}

const notOwner = () => raise("java/lang/IllegalMonitorStateException", "current thread is not owner");

replace("java/lang/Object", {
  wait0: (object, millis) =>
    holds(object) ? interruptibly(() => wait(object, Number(millis) || undefined), null) : notOwner(),
  notify: (object) => (holds(object) ? notify(object, false) : notOwner()),
  notifyAll: (object) => (holds(object) ? notify(object, true) : notOwner()),
});

replace("java/lang/Thread", {
  currentThread: () => current.object,
  currentCarrierThread: () => current.object,
  start0(object) {
    const thread = new Thread(object);
    attach(thread);
    launch(thread, () => live(() => callVirtual(object, "run()V")));
  },
  yield0: yieldThread,
  onSpinWait: yieldThread,
  sleepNanos: (nanos) => interruptibly(() => block("sleeping", Number(nanos) / 1e6), "sleep interrupted"),
  interrupt0(object) {
    const thread = recordOf(object);
    if (thread && thread.status !== "blocked") wake(thread);
  },
  threadState(object) {
    const thread = recordOf(object);
    let status = object.$holder.$threadStatus;
    if (thread?.status === "blocked") status = STATUS.blocked;
    else if (thread && thread.status !== "runnable") status = thread.timer ? STATUS.timed : STATUS.untimed;
    return call("jdk/internal/misc/VM", "toThreadState(I)Ljava/lang/Thread$State;", status);
  },
  holdsLock: (object) => (holds(nonNull(object)) ? 1 : 0),
  getStackTrace0: (object) => elementsOf(callsIn(recordOf(object)?.frames ?? [])),
  getThreads: () =>
    arrayOf(
      `L${THREAD};`,
      [...liveThreads].map(({ object }) => object).filter(({ type }) => !type.name.endsWith("VirtualThread")),
    ),
  scopedValueCache: () => current.scopedValueCache,
  setScopedValueCache: (cache) => void (current.scopedValueCache = cache),
  findScopedValueBindings: none,
  ensureMaterializedForStackWalk: nothing,
  clearInterruptEvent: nothing,
  setNativeName: nothing,
  setPriority0: nothing,
});

replace("java/lang/Thread$ThreadIdentifiers", {
  "<clinit>": nothing,
  next: () => ++lastId,
});

replace("jdk/internal/vm/ContinuationSupport", {
  isSupported0: no,
});

replace("jdk/internal/misc/Unsafe", {
  park(_, isAbsolute, time) {
    if (isAbsolute) park(Number(time) - Date.now());
    else park(time === 0n ? undefined : Number(time) / 1e6);
  },
  unpark: (_, object) => unpark(object),
});

// The explorer parks at nearly every step, and each frame that it is spared need not be saved.
replace("java/util/concurrent/locks/LockSupport", {
  "park()V": () => park(),
  unpark,
});
