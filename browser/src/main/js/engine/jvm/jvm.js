// The JVM as its worker sees it: it boots once, and then does jobs on its main thread.
/** @import { Host, Outcome, Value } from "../types.d.ts" */
import "../natives/checksums.js";
import "../natives/classes.js";
import { Halt, job } from "../natives/host.js";
import "../natives/invoke.js";
import "../natives/lang.js";
import "../natives/loaders.js";
import "../natives/platform.js";
import "../natives/reflection.js";
import "../natives/intrinsics.js";
import { attach, live } from "../natives/threads.js";
import "../natives/unsafe.js";
import { call, construct } from "./calls.js";
import { loadClass } from "./classes.js";
import { prepareForOverflow } from "./exceptions.js";
import { readyClass } from "./initializing.js";
import { system } from "./classobjects.js";
import { allocate } from "./objects.js";
import { andThen, callNow } from "./stack.js";
import { host } from "./state.js";
import { intern, javaString, textOf } from "./strings.js";
import { current, launch, liveThreads, runUntil } from "./threads.js";
import { elementsOf } from "./traces.js";

const PLATFORM = "browser/guest/Platform";
const TAKES_TEXT = "(Ljava/lang/String;)V";
const NEVER_ENDS = "Every thread is waiting for another, so it would never end. It was stopped.";

const main = current;

/**
 * @param {string} className
 * @param {Record<string, Value>} values
 */
function setStatics(className, values) {
  const type = readyClass(className);
  for (const [name, value] of Object.entries(values)) /** @type {Value} */ (type.findField(name)).value = value;
}

/**
 * As much of HotSpot's start-up as a program needs: no modules, no signals, and no threads but the main one.
 * @param {Host} services
 */
export function boot(services) {
  Object.assign(host, services);
  return guarding(async () => {
    /** @type {typeof call} */
    const run = (...what) => callNow(() => call(...what));
    system.application = allocate(loadClass(`${PLATFORM}$Loader`));
    system.platform = allocate(loadClass(`${PLATFORM}$Loader`));
    system.baseModule = Object.assign(allocate(loadClass("java/lang/Module")), { $name: intern("java.base") });
    main.object = allocate(loadClass("java/lang/Thread"));
    readyClass("java/lang/String");
    run("java/lang/System", "setJavaLangAccess()V");
    const group = callNow(() => construct("java/lang/ThreadGroup", "()V"));
    run("java/lang/Thread", "<init>(Ljava/lang/ThreadGroup;Ljava/lang/String;)V", main.object, group, intern("main"));
    attach(main);
    readyClass("java/lang/reflect/AccessibleObject");

    const props = run(PLATFORM, "properties()Ljava/util/Properties;");
    setStatics("java/lang/System", { props, lineSeparator: intern("\n") });
    run("jdk/internal/misc/VM", "saveProperties(Ljava/util/Map;)V", props);
    run(`${PLATFORM}$Loader`, `<init>${TAKES_TEXT}`, system.application, intern("app"));
    run(`${PLATFORM}$Loader`, `<init>${TAKES_TEXT}`, system.platform, intern("platform"));
    run(PLATFORM, "connectStreams()V");
    run("jdk/internal/misc/VM", "initLevel(I)V", 4);
    prepareForOverflow();
  });
}

/** @param {() => Value} work */
async function onMainThread(work) {
  let done = false;
  launch(main, () => andThen(work(), () => void (done = true)));
  await runUntil(() => done);
}

export function warmUp() {
  return guarding(() => onMainThread(() => call("browser/guest/Grading", "warmUp()V")));
}

/** @param {string} request */
export function grade(request) {
  return guarding(() => onMainThread(() => call("browser/guest/Grading", `grade${TAKES_TEXT}`, javaString(request))));
}

/**
 * The JVM is of no use afterwards.
 * @param {string} request
 */
export function runScript(request) {
  return guarding(async () => {
    let users = [main];
    let failure = "It threw an exception.";
    const run = () => call("browser/guest/Running", `run${TAKES_TEXT}`, javaString(request));
    launch(main, () => live(() => andThen(run(), () => void (failure = ""))));
    const hasEnded = () => {
      while (users.length > 0 && !liveThreads.has(users[users.length - 1])) users.pop();
      if (users.length === 0) users = [...liveThreads].filter((thread) => !thread.object.$holder.$daemon);
      return users.length === 0;
    };
    job.end((await runUntil(hasEnded)) ? failure : NEVER_ENDS);
  });
}

/**
 * @param {() => Promise<void>} work
 * @returns {Promise<Outcome>}
 */
async function guarding(work) {
  try {
    await work();
  } catch (/** @type {Value} */ error) {
    if (error instanceof Halt) return job.outcome;
    if (error instanceof Error && !(error instanceof TypeError)) throw error;
    throw new Error(`Java in the browser has failed, through no fault of yours: ${describe(error)}`, { cause: error });
  }
  return job.outcome;
}

/**
 * @param {Value} thrown
 * @returns {string}
 */
function describe(thrown) {
  if (thrown instanceof Error) return `${thrown.message}\n${thrown.stack}`;
  const calls = elementsOf(thrown.$backtrace?.slice(0, 12) ?? []).a;
  const places = calls.map((/** @type {Value} */ at) => `\n  ${textOf(at.$declaringClass)}:${at.$lineNumber}`);
  const cause = thrown.$cause && thrown.$cause !== thrown ? `\nCaused by ${describe(thrown.$cause)}` : "";
  return `${thrown.type.binaryName}: ${textOf(thrown.$detailMessage ?? intern(""))}${places.join("")}${cause}`;
}
