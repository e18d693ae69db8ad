// What a java.lang.Class knows, apart from its members.
/** @import { Value } from "../types.d.ts" */
/** @import { JavaClass } from "../jvm/model.js" */
import { arrayOf, newArray, newArrays } from "../jvm/arrays.js";
import { callVirtual, convert } from "../jvm/calls.js";
import { allPrimitives, arrayTypeOf, downloadedClass, loadClass } from "../jvm/classes.js";
import { nonNull, raise } from "../jvm/exceptions.js";
import { initialize } from "../jvm/initializing.js";
import { classObjectOf, classObjectsOf, system } from "../jvm/classobjects.js";
import { INTERFACE } from "../jvm/model.js";
import { no, none, replace, yes } from "../jvm/natives.js";
import { andThen } from "../jvm/stack.js";
import { intern, javaString, textOf } from "../jvm/strings.js";
import { withCaller } from "../jvm/traces.js";
import { outOfBounds, failsStoreCheck } from "../jvm/support.js";

const OBJECT = "Ljava/lang/Object;";

/**
 * @param {JavaClass} type
 * @param {string[]} names
 */
const relatedClasses = (type, names) => classObjectsOf(names.map((name) => loadClass(name, type.loader)));

/**
 * @param {JavaClass} type
 * @param {string | null | undefined} name
 */
const relatedClass = (type, name) => (name ? classObjectOf(loadClass(name, type.loader)) : null);

/**
 * @param {Value} name
 * @param {Value} loader
 */
function find(name, loader) {
  const path = textOf(nonNull(name)).replaceAll(".", "/");
  if (path[0] === "[") return classObjectOf(loadClass(path, loader));
  if (loader !== null) return callVirtual(loader, "loadClass(Ljava/lang/String;)Ljava/lang/Class;", name);
  const type = downloadedClass(path);
  return type ? classObjectOf(type) : raise("java/lang/ClassNotFoundException", textOf(name));
}

replace("java/lang/Class", {
  forName0: (name, initializes, loader) =>
    andThen(find(name, loader), (found) => andThen(initializes && initialize(found.represents), () => found)),
  getPrimitiveClass: (name) => classObjectOf([...allPrimitives().values()].find((type) => type.name === textOf(name))),
  isInstance: ({ represents }, object) => (object?.type.isSubtypeOf(represents) ? 1 : 0),
  isAssignableFrom: ({ represents }, other) => (nonNull(other).represents.isSubtypeOf(represents) ? 1 : 0),
  initClassName: (classObject) => (classObject.$name = intern(classObject.represents.binaryName)),
  getSuperclass: ({ represents: type }) => (type.parent && !(type.access & INTERFACE) ? classObjectOf(type.parent) : null),
  getInterfaces0: ({ represents }) => classObjectsOf(represents.interfaces),
  getModule: (classObject) => classObject.$classLoader?.$unnamedModule ?? system.baseModule,
  isHidden: ({ represents }) => (represents.hidden ? 1 : 0),
  isRecord0: ({ represents }) => (represents.parent?.name === "java/lang/Record" ? 1 : 0),
  getSimpleBinaryName0: ({ represents }) => javaString(represents.details.simpleName),
  getGenericSignature0: ({ represents }) => javaString(represents.details.signature),
  getDeclaringClass0: ({ represents: type }) => relatedClass(type, type.details.outer),
  getDeclaredClasses0: ({ represents: type }) => relatedClasses(type, type.details.members),
  getNestHost0: ({ represents: type }) => relatedClass(type, type.details.nestHost) ?? type.classObject,
  getPermittedSubclasses0: ({ represents: type }) =>
    type.details.permitted ? relatedClasses(type, type.details.permitted) : null,
  getEnclosingMethod0({ represents: type }) {
    const [owner, name, descriptor] = type.details.enclosing ?? [];
    return owner ? arrayOf(OBJECT, [relatedClass(type, owner), javaString(name), javaString(descriptor)]) : null;
  },
  getClassAccessFlagsRaw0: ({ represents }) => represents.access & 0xffff,
  getClassFileVersion0: () => 69,
  desiredAssertionStatus0: no,
  getConstantPool: none,
  getRawTypeAnnotations: none,
});

replace("jdk/internal/reflect/Reflection", {
  getCallerClass: () => withCaller(1, (caller) => caller),
  getClassAccessFlags: ({ represents }) => represents.access & 0xffff,
  verifyMemberAccess: yes,
  areNestMates: yes,
});

replace("java/lang/reflect/Array", {
  newArray: (element, length) => newArray(length, arrayTypeOf(nonNull(element).represents)),
  multiNewArray: (element, lengths) =>
    newArrays(...nonNull(lengths).a, lengths.a.reduce(arrayTypeOf, nonNull(element).represents)),
  getLength: (array) => nonNull(array).a?.length ?? raise("java/lang/IllegalArgumentException", "Argument is not an array"),
  get: (array, index) =>
    index in nonNull(array).a ? convert(array.a[index], array.type.element.descriptor, OBJECT) : outOfBounds(array, index),
  set(array, index, value) {
    const { primitive, descriptor } = nonNull(array).type.element;
    if (!(index in array.a)) outOfBounds(array, index);
    else if (primitive || !failsStoreCheck(array, value)) array.a[index] = convert(value, OBJECT, descriptor);
  },
});
