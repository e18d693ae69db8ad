// The machine: a clock, random bytes, the JDK's own files and no others.
/** @import { Value } from "../types.d.ts" */
import { copyElements, newArray } from "../jvm/arrays.js";
import { call, construct } from "../jvm/calls.js";
import { loadClass, typeOf } from "../jvm/classes.js";
import { nonNull } from "../jvm/exceptions.js";
import { readyClass } from "../jvm/initializing.js";
import { no, none, nothing, replace, yes } from "../jvm/natives.js";
import { allocate } from "../jvm/objects.js";
import { andThen } from "../jvm/stack.js";
import { host } from "../jvm/state.js";
import { textOf } from "../jvm/strings.js";
import { unavailable } from "../unavailable.js";

/** @type {WeakMap<Value, Int8Array>} What is left to read of each open file. */
const unread = new WeakMap();

/**
 * @param {Value} stream
 * @param {number} count
 */
function take(stream, count) {
  const bytes = unread.get(stream) ?? new Int8Array();
  unread.set(stream, bytes.subarray(count));
  return bytes.subarray(0, count);
}

/** @param {Value} array */
function fillRandomly(array) {
  // A browser gives at most 65,536 bytes at a time.
  for (let at = 0; at < array.a.length; at += 65536) {
    const bytes = crypto.getRandomValues(new Int8Array(Math.min(65536, array.a.length - at)));
    copyElements(bytes, 0, array.a, at, bytes.length);
  }
  return array;
}

replace("jdk/internal/misc/VM", {
  initialize: nothing,
  getNanoTimeAdjustment: (seconds) =>
    BigInt(Math.round((performance.timeOrigin + performance.now()) * 1e3)) * 1_000n - seconds * 1_000_000_000n,
});

replace("java/io/ObjectStreamClass", {
  "<clinit>": () => unavailable("serialization"),
});

replace("jdk/internal/misc/CDS", {
  getCDSConfigStatus: no,
  initializeFromArchive: nothing,
  getRandomSeedForDumping: () => 0n,
});

replace("jdk/internal/misc/PreviewFeatures", {
  isPreviewEnabled: no,
});

replace("jdk/internal/perf/PerfCounter", {
  "<clinit>": nothing,
  "<init>": nothing,
  add: nothing,
  set: nothing,
  get: () => 0n,
});

replace("java/lang/management/ManagementFactory", {
  "<clinit>": nothing,
  getThreadMXBean: () => allocate(readyClass("browser/guest/Platform$Threads")),
  getPlatformMXBean: () => unavailable("the JVM's management beans"),
});

replace("java/lang/System", {
  console: none,
  "getenv(Ljava/lang/String;)Ljava/lang/String;": none,
  "getenv()Ljava/util/Map;": () => call("java/util/Map", "of()Ljava/util/Map;"),
});

replace("java/io/FileDescriptor", {
  getHandle: () => -1n,
  getAppend: no,
});

replace("java/io/FileCleanable", {
  register: nothing,
  unregister: nothing,
});

replace("java/io/FileInputStream", {
  open0(stream, path) {
    unread.set(stream, host.resource(textOf(path).replaceAll("\\", "/").slice(1)) ?? unavailable("files"));
  },
  read0(stream) {
    const [byte] = take(stream, 1);
    return byte === undefined ? -1 : byte & 255;
  },
  readBytes(stream, array, offset, length) {
    const bytes = take(stream, length);
    copyElements(bytes, 0, nonNull(array).a, offset, bytes.length);
    return bytes.length === 0 && length > 0 ? -1 : bytes.length;
  },
  available0: (stream) => unread.get(stream)?.length ?? 0,
  isRegularFile0: no,
  close: nothing,
});

replace("java/io/File", {
  exists: no,
  canRead: no,
});

replace("java/nio/file/FileSystems", {
  getDefault: () => unavailable("files"),
});

replace("java/security/Security", {
  initialize: () =>
    andThen(call("browser/guest/Platform", "securityProperties()Ljava/util/Properties;"), (properties) => {
      /** @type {Value} */ (loadClass("java/security/Security").findField("props")).value = properties;
    }),
});

replace("java/security/SecureRandom", {
  getDefaultPRNG: nothing,
  getInstanceStrong: () => construct("java/security/SecureRandom", "()V"),
  nextBytes: (_, array) => void fillRandomly(nonNull(array)),
  generateSeed: (_, length) => andThen(newArray(length, typeOf("[B")), fillRandomly),
  setSeed: nothing,
});

replace("javax/crypto/Cipher", {
  getMaxAllowedKeyLength: () => 0x7fffffff,
});

replace("javax/crypto/JceSecurity", {
  "<clinit>": nothing,
  canUseProvider: yes,
  getVerificationResult: none,
  isRestricted: no,
});
