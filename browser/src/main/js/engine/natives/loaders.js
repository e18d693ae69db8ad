// Class loaders, modules and resources. There is one named module, java.base, and it exports all its packages.
/** @import { Value } from "../types.d.ts" */
import { arrayOf } from "../jvm/arrays.js";
import { call } from "../jvm/calls.js";
import { defineClass, downloadedClass, loadClass, loadedClass } from "../jvm/classes.js";
import { classObjectOf, system } from "../jvm/classobjects.js";
import { nonNull } from "../jvm/exceptions.js";
import { no, none, nothing, replace, yes } from "../jvm/natives.js";
import { allocate } from "../jvm/objects.js";
import { textOf } from "../jvm/strings.js";

/** @param {Value} name */
const pathOf = (name) => textOf(nonNull(name)).replaceAll(".", "/");

/** @param {Value} name */
function findDownloaded(name) {
  const type = downloadedClass(pathOf(name));
  return type ? classObjectOf(type) : null;
}

/**
 * @param {Value} _
 * @param {Value} path
 */
const open = (_, path) => call("browser/guest/Platform", "open(Ljava/lang/String;)Ljava/io/InputStream;", path);

replace("java/lang/ClassLoader", {
  defineClass1: (loader, _, bytes, offset, length) =>
    classObjectOf(defineClass(Int8Array.from(nonNull(bytes).a.slice(offset, offset + length)), loader)),
  findLoadedClass0(loader, name) {
    const type = loader.type === system.application.type ? undefined : loadedClass(pathOf(name), loader);
    return type ? classObjectOf(type) : null;
  },
  findBootstrapClass: findDownloaded,
  getSystemClassLoader: () => system.application,
  getPlatformClassLoader: () => system.platform,
  retrieveDirectives: () =>
    Object.assign(allocate(loadClass("java/lang/AssertionStatusDirectives")), {
      $classes: arrayOf("Ljava/lang/String;", []),
      $packages: arrayOf("Ljava/lang/String;", []),
    }),
  preDefineClass: none,
  postDefineClass: nothing,
  defineClassSourceLocation: none,
});

replace("jdk/internal/loader/ClassLoaders", {
  "<clinit>": nothing,
});

replace("jdk/internal/loader/NativeLibraries", {
  "<clinit>": nothing,
  newInstance: none,
});

replace("jdk/internal/loader/BootLoader", {
  "<clinit>": nothing,
  loadLibrary: nothing,
  hasClassPath: no,
  loadClassOrNull: findDownloaded,
  loadClass: (_, name) => findDownloaded(name),
  findResourceAsStream: open,
  "findResource(Ljava/lang/String;)Ljava/net/URL;": none,
  definePackage: (classObject) =>
    call("java/lang/ClassLoader", "definePackage(Ljava/lang/Class;)Ljava/lang/Package;", system.platform, classObject),
});

replace("java/lang/Module", {
  "<clinit>": nothing,
  ensureNativeAccess: nothing,
  getResourceAsStream: open,
  implIsExportedOrOpen: yes,
  canRead: yes,
  canUse: yes,
});

// java.base provides no service that it cannot do without.
replace("java/util/ServiceLoader", {
  checkCaller: nothing,
  iterator: () => call("java/util/Collections", "emptyIterator()Ljava/util/Iterator;"),
});
