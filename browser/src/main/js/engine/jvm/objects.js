// An object is a JavaScript object with its identity hash in "h", its fields, and for an array its elements in "a". Its
// prototype has its class in "type", its virtual methods, and a marker for each type that it is an instance of.
/** @import { Value } from "../types.d.ts" */
/** @import { JavaClass, Method } from "./model.js" */
import { codeOf } from "./code.js";
import { ABSTRACT, identifier, zeroOf } from "./model.js";
import { state } from "./state.js";

/** @type {Map<string, string>} */
const selectors = new Map();
/** @type {Map<string, string>} */
const markers = new Map();

/**
 * The property for a public or protected method.
 * @param {string} key its name and descriptor
 */
export function selectorOf(key) {
  let selector = selectors.get(key);
  if (!selector) selectors.set(key, (selector = `${identifier(key.slice(0, key.indexOf("(")))}_${selectors.size}`));
  return selector;
}

/**
 * The property for a method that a call has resolved to. One that is package-private has its own, since a subclass in
 * another package may declare the same name and descriptor without overriding it.
 * @param {Method} method
 */
export function selectorFor({ key, owner, isPackagePrivate }) {
  return selectorOf(isPackagePrivate ? `${key} in ${owner.name}` : key);
}

/**
 * The property for a cast. It goes by name alone, so that a cast loads no class.
 * @param {string} name
 */
export function markerOf(name) {
  let marker = markers.get(name);
  if (!marker) markers.set(name, (marker = `is${markers.size}`));
  return marker;
}

/**
 * @param {JavaClass} type
 * @returns {string[]}
 */
function supertypeDescriptors(type) {
  const own = [...type.ancestors].map((ancestor) => ancestor.descriptor);
  return type.element ? [...own, ...supertypeDescriptors(type.element).map((element) => `[${element}`)] : own;
}

/**
 * @param {JavaClass} type
 * @returns {any}
 */
function prototypeOf(type) {
  if (type.prototype) return type.prototype;
  const prototype = Object.create(type.parent && prototypeOf(type.parent));
  prototype.type = type;
  if (type.element) {
    for (const name of supertypeDescriptors(type)) if (name[0] === "[") prototype[markerOf(name)] = true;
  }
  for (const ancestor of type.ancestors) {
    if (type.parent?.ancestors.has(ancestor)) continue;
    prototype[markerOf(ancestor.name)] = true;
    for (const [key, method] of ancestor.methods) {
      if (!method.isVirtual || method.access & ABSTRACT) continue;
      if (ancestor === type) for (const one of method.overridden()) install(prototype, selectorFor(one), method);
      else if (type.findImplementation(key) === method) install(prototype, selectorOf(key), method);
    }
  }
  return (type.prototype = prototype);
}

/**
 * @param {any} prototype
 * @param {string} selector
 * @param {Method} method
 */
function install(prototype, selector, method) {
  prototype[selector] =
    method.code ?? ((/** @type {Value[]} */ ...values) => (prototype[selector] = codeOf(method))(...values));
}

/** @param {JavaClass} type */
export function sizeOf(type) {
  return 16 + 4 * type.instanceFields.length;
}

/**
 * An array's takes its elements, a lambda's takes what it captures, and any other takes nothing.
 * @param {JavaClass} type
 */
export function constructorOf(type) {
  if (type.construct) return type.construct;
  const properties = type.element ? ["a"] : type.instanceFields.map((field) => field.property);
  const parameters = type.element || type.hidden ? properties : [];
  const zeros = type.instanceFields.map(({ descriptor }) => (descriptor === "J" ? "0n" : zeroOf(descriptor)));
  const assignments = properties.map((property, i) => `this.${property}=${parameters[i] ?? zeros[i]};`).join("");
  const source = `function ${labelOf(type.name)}(${parameters}){this.h=0;${assignments}S.allocated+=${sizeOf(type)}}`;
  const construct = new Function("S", `return(${source})`)(state);
  construct.prototype = prototypeOf(type);
  return (type.construct = construct);
}

/**
 * A function's name, for profiles and for errors of our own.
 * @param {string} name
 */
export function labelOf(name) {
  return `$${name.slice(name.lastIndexOf("/") + 1).replace(/\W/g, "_")}`;
}

/**
 * Neither the class's initialiser nor a constructor is run.
 * @param {JavaClass} type
 * @returns {Value}
 */
export function allocate(type) {
  return new (type.construct ?? constructorOf(type))();
}

let lastHash = 1;

/**
 * It is even, since the heap is measured with the lowest bit as a mark, and small enough for engines not to box it.
 * @param {Value} object
 */
export function identityHash(object) {
  while (object.h === 0) {
    lastHash = (Math.imul(lastHash, 1103515245) + 12345) | 0;
    object.h = (lastHash >>> 3) << 1;
  }
  return object.h >> 1;
}
