// Reads a file however an editor saved it, by the same rules as the runner's TextFile.

/** @param {Uint8Array} bytes */
function encodingOf([first, second]) {
  // Source starts with an ASCII character, which in UTF-16 is half a zero.
  if (first === 0 || (first === 0xfe && second === 0xff)) return "utf-16be";
  return second === 0 || (first === 0xff && second === 0xfe) ? "utf-16le" : "utf-8";
}

/** @param {Uint8Array} bytes */
export function decode(bytes) {
  let text;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  if (text.includes("\0")) throw new Error("it is not plain text. Save it as UTF-8.");
  return text.replace(/\r+\n?/g, "\n");
}
