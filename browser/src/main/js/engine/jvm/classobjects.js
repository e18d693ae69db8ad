// The java.lang.Class of a class, which knows that class as "represents".
/** @import { Value } from "../types.d.ts" */
/** @import { JavaClass } from "./model.js" */
import { arrayOf } from "./arrays.js";
import { loadClass } from "./classes.js";
import { allocate } from "./objects.js";

/** All but ACC_SUPER, and the flags that ASM adds of its own. */
const MODIFIERS = 0x7fdf;

/** @type {{ application: Value, platform: Value, baseModule: Value }} Made as the JVM boots. */
export const system = { application: null, platform: null, baseModule: null };

/**
 * @param {JavaClass} type
 * @returns {Value}
 */
export function classObjectOf(type) {
  if (type.classObject) return type.classObject;
  const classObject = (type.classObject = allocate(loadClass("java/lang/Class")));
  classObject.represents = type;
  classObject.$classLoader = type.loader ?? (type.isJdk ? null : system.application);
  classObject.$primitive = type.primitive ? 1 : 0;
  classObject.$componentType = type.element && classObjectOf(type.element);
  // Only a nested class has modifiers other than its flags, and reading the details takes time.
  classObject.$modifiers = (type.name.includes("$") ? type.details.modifiers : type.access) & MODIFIERS;
  return classObject;
}

/** @param {JavaClass[]} types */
export function classObjectsOf(types) {
  return arrayOf("Ljava/lang/Class;", types.map(classObjectOf));
}
