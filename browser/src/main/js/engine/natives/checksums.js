// The JDK leaves these two to zlib.
/** @import { Code } from "../types.d.ts" */
import { replace } from "../jvm/natives.js";

const CRC_POLYNOMIAL = 0xedb88320;
const ADLER_MODULUS = 65521;

/** @type {(sum: number, byte: number) => number} */
function crc(sum, byte) {
  let bits = ~sum ^ (byte & 255);
  for (let i = 0; i < 8; i++) bits = (bits >>> 1) ^ (bits & 1 ? CRC_POLYNOMIAL : 0);
  return ~bits;
}

/** @type {(sum: number, byte: number) => number} */
function adler(sum, byte) {
  const low = ((sum & 0xffff) + (byte & 255)) % ADLER_MODULUS;
  return ((((sum >>> 16) + low) % ADLER_MODULUS) << 16) | low;
}

/** @type {(add: (sum: number, byte: number) => number) => Code} */
const overBytes = (add) => (sum, bytes, offset, length) => bytes.a.slice(offset, offset + length).reduce(add, sum);

replace("java/util/zip/CRC32", {
  "update(II)I": crc,
  updateBytes0: overBytes(crc),
});

replace("java/util/zip/Adler32", {
  "update(II)I": adler,
  updateBytes: overBytes(adler),
});
