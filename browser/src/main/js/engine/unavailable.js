/**
 * Ends a job that is no fault of the reader's, but that only a real JVM can do. No Java code can catch it, so it never
 * turns into a wrong verdict.
 * @param {string} what
 * @param {string} [advice]
 * @returns {never}
 */
export function unavailable(what, advice = "") {
  const error = new Error(`This code needs ${what}, which Java in the browser does not have. ${advice}`.trim());
  throw Object.assign(error, { name: "NotSupportedError" });
}
