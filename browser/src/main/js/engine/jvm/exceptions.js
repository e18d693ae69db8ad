// A Java exception is thrown as itself. Any other error passes every Java handler, and ends the job.
/** @import { Frame, Value } from "../types.d.ts" */
/** @import { Method } from "./model.js" */
import { construct } from "./calls.js";
import { andThen, callNow, suspend } from "./stack.js";
import { state } from "./state.js";
import { javaString } from "./strings.js";

/** @type {WeakMap<Value, { method: Method, site: number }>} Where each null pointer was met. */
export const nullSites = new WeakMap();

/** @type {Value} Made beforehand, since there is no room to make it when it is needed. */
let stackOverflow;

/** Thrown by code that cannot unwind the thread. It becomes a Java exception, though with no stack trace. */
export class Failure extends Error {
  /**
   * @param {string} className
   * @param {string | null} detail
   */
  constructor(className, detail) {
    super(detail ?? className);
    this.className = className;
    this.detail = detail;
  }
}

/**
 * For what a program hands to a native. A null that is met anywhere else is a fault of the engine, and ends the job.
 * @param {Value} value
 * @returns {Value}
 */
export function nonNull(value) {
  if (value === null) throw new Failure("java/lang/NullPointerException", null);
  return value;
}

/**
 * @param {string} className
 * @param {string | null} message
 */
function make(className, message) {
  if (message === null) return construct(className, "()V");
  return construct(className, "(Ljava/lang/String;)V", javaString(message));
}

export function prepareForOverflow() {
  stackOverflow = callNow(() => make("java/lang/StackOverflowError", null));
}

/** @param {Value} thrown */
export function rethrow(thrown) {
  throw thrown;
}

/**
 * How a native throws: it returns this.
 * @param {string} className
 * @param {string | null} [message]
 * @returns {Value}
 */
export function raise(className, message = null) {
  return suspend(() => andThen(make(className, message), rethrow));
}

/** @param {Frame[]} frames */
export function raiseNull(frames) {
  const [method, site] = frames[frames.length - 1];
  return andThen(make("java/lang/NullPointerException", null), (thrown) => {
    nullSites.set(thrown, { method, site });
    throw thrown;
  });
}

/**
 * The Java exception that a handler gets for this.
 * @param {any} error
 * @returns {Value}
 */
export function caught(error) {
  if (!(error instanceof Error)) return error;
  if (error instanceof Failure) return callNow(() => make(error.className, error.detail));
  if (/call stack size|too much recursion/.test(error.message)) {
    state.unwinding = false;
    return stackOverflow;
  }
  throw error;
}
