// Finds and defines classes. All that was downloaded shares one namespace, and each of the reader's programs has its own.
/** @import { Unit, Value } from "../types.d.ts" */
import { callVirtual } from "./calls.js";
import { Failure } from "./exceptions.js";
import { ABSTRACT, FINAL, Field, JavaClass, Method, PUBLIC, STATIC } from "./model.js";
import { callNow } from "./stack.js";
import { host } from "./state.js";
import { javaString } from "./strings.js";

const PRIMITIVE_NAMES = {
  Z: "boolean",
  B: "byte",
  C: "char",
  S: "short",
  I: "int",
  J: "long",
  F: "float",
  D: "double",
  V: "void",
};

/** @type {Map<string, JavaClass>} */
const downloaded = new Map();
/** @type {WeakMap<Value, Map<string, JavaClass>>} */
const byLoader = new WeakMap();
/** @type {Map<string, JavaClass>} */
let latestProgram = new Map();
/** @type {Map<string, JavaClass>} */
const primitives = new Map();

/** @param {Value} loader */
function namespaceOf(loader) {
  if (loader === null) return downloaded;
  if (!byLoader.has(loader)) byLoader.set(loader, (latestProgram = new Map()));
  return /** @type {Map<string, JavaClass>} */ (byLoader.get(loader));
}

/** Those whose static fields are in use. */
export function liveClasses() {
  return new Set([...downloaded.values(), ...latestProgram.values()]);
}

/**
 * @param {string} name
 * @param {Value} loader
 */
export function loadedClass(name, loader) {
  return namespaceOf(name.startsWith("java/") ? null : loader).get(name);
}

/**
 * @param {string} name
 * @returns {JavaClass | undefined}
 */
export function downloadedClass(name) {
  const known = downloaded.get(name);
  if (known) return known;
  const classFile = host.resource(`${name}.class`);
  return classFile && defineClass(classFile, null);
}

/**
 * @param {string} name
 * @param {Value} [loader]
 * @returns {JavaClass}
 */
export function loadClass(name, loader = null) {
  if (name[0] === "[") return typeOf(name, loader);
  const type = loader === null || name.startsWith("java/") ? downloadedClass(name) : askLoader(name, loader);
  if (!type) throw new Failure("java/lang/NoClassDefFoundError", name);
  return type;
}

/**
 * @param {string} name
 * @param {Value} loader
 */
function askLoader(name, loader) {
  const namespace = namespaceOf(loader);
  if (!namespace.has(name)) {
    const binaryName = javaString(name.replaceAll("/", "."));
    try {
      const classObject = callNow(() => callVirtual(loader, "loadClass(Ljava/lang/String;)Ljava/lang/Class;", binaryName));
      namespace.set(name, classObject.represents);
    } catch (/** @type {Value} */ thrown) {
      if (thrown.type?.name !== "java/lang/ClassNotFoundException") throw thrown;
    }
  }
  return namespace.get(name);
}

/**
 * @param {string} descriptor
 * @param {Value} [loader]
 * @returns {JavaClass}
 */
export function typeOf(descriptor, loader = null) {
  if (descriptor[0] === "[") return arrayTypeOf(typeOf(descriptor.slice(1), loader));
  return descriptor[0] === "L" ? loadClass(descriptor.slice(1, -1), loader) : allPrimitives().get(descriptor);
}

/** @returns {Map<string, any>} */
export function allPrimitives() {
  if (primitives.size === 0) {
    for (const [descriptor, name] of Object.entries(PRIMITIVE_NAMES)) {
      const type = new JavaClass(name, PUBLIC | FINAL | ABSTRACT, null, null, []);
      primitives.set(descriptor, Object.assign(type, { primitive: descriptor, stage: "ready" }));
    }
  }
  return primitives;
}

/** @param {JavaClass} element */
export function arrayTypeOf(element) {
  if (!element.arrayType) {
    const interfaces = [loadClass("java/lang/Cloneable"), loadClass("java/io/Serializable")];
    const parent = loadClass("java/lang/Object");
    const type = new JavaClass(`[${element.descriptor}`, PUBLIC | FINAL | ABSTRACT, element.loader, parent, interfaces);
    type.element = element;
    type.stage = "ready";
    element.arrayType = type;
  }
  return element.arrayType;
}

/**
 * @param {Int8Array} classFile
 * @param {Value} loader
 */
export function defineClass(classFile, loader) {
  const type = classFrom(host.read(classFile), loader);
  namespaceOf(loader).set(type.name, type);
  return type;
}

/**
 * @param {Unit} unit
 * @param {Value} loader
 */
export function classFrom(unit, loader) {
  const { name, access, parent, interfaces, fields, methods } = JSON.parse(unit.outline());
  const load = (/** @type {string} */ other) => loadClass(other, loader);
  const type = new JavaClass(name, access, loader, parent && load(parent), interfaces.map(load));
  type.unit = unit;
  for (const outline of fields) {
    const field = new Field(type, outline);
    type.fields.push(field);
    if (!(field.access & STATIC)) type.instanceFields.push(field);
  }
  for (const outline of methods) type.methods.set(outline[1] + outline[2], new Method(type, type.methods.size, outline));
  return type;
}
