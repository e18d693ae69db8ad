// Finds the line of the reader's files that each row of a report is about.

/**
 * The part of a check's JSON, or an exploration's, that says where things happened.
 * @typedef {object} Check
 * @property {string[]} [lines]
 * @property {{ steps: { line: string }[] } | null} [trace]
 * @property {{ kind: string, section: string | null, keySteps: number[] } | null} [diagnosis]
 */

/**
 * @param {any} json of an exercise or of an exploration
 * @returns {Check[]}
 */
export function checksIn(json) {
  return json?.checks ?? [json ?? {}];
}

/**
 * The place that each row cites, such as "Diner.java:14", if it is in one of these files.
 * @param {string[]} rows
 * @param {string[]} files the first is the one that the report quotes
 * @param {Check[]} checks
 */
export function citedPlaces(rows, files, checks) {
  const known = [...new Set(checks.flatMap(placesIn))].filter((place) => files.includes(place.split(":")[0]));
  const placeOf = (/** @type {string | undefined} */ number) => known.find((place) => place.endsWith(`:${number}`));
  // A table that is short of room gives bare numbers, under the heading "line".
  let column = -1;
  const places = rows.map((row, i) => {
    if (row.endsWith("  line")) column = row.length - "line".length;
    else if (!row) column = -1;
    const quoted = /^ +(\d+) \| /.exec(row);
    if (quoted) return `${files[0]}:${quoted[1]}`;
    const inFull = [...row.matchAll(/([\w$]+\.java):\d+/g)].find(([, file]) => files.includes(file));
    return (column < 0 ? undefined : placeOf(row.slice(column))) ?? inFull?.[0] ?? placeOf(numberInWords(row, rows[i + 1]));
  });
  // In such a table, a wait or a race has its place on a row of its own, below.
  return places.map((place, i) => place ?? (rows[i].trim() && rows[i + 1]?.trim() === places[i + 1] ? places[i + 1] : undefined));
}

/**
 * "line 14" names no file, so the places that the report is most likely to mean come first.
 * @param {Check} check
 */
function placesIn({ lines = [], trace, diagnosis }) {
  const traced = trace?.steps.map((step) => step.line) ?? [];
  return [...(diagnosis?.keySteps.map((index) => traced[index]) ?? []), ...lines, ...traced];
}

/**
 * A key step ends in "line 14", and perhaps a time. A sentence has "(line 14)", which may be broken over two rows.
 * @param {string} row
 * @param {string} [next]
 */
function numberInWords(row, next = "") {
  const whole = row.endsWith("(line") ? `${row} ${next.trim()}` : row;
  return (/ {2}line (\d+)(?:, at .*)?$/.exec(whole) ?? /\(line (\d+)/.exec(whole))?.[1];
}
