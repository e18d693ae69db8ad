// Classes and their members. Names have slashes, and an array's is its descriptor.
/** @import { Code, Details, Unit, Value } from "../types.d.ts" */
/** @import { Thread } from "./threads.js" */
import { codeOf } from "./code.js";

export const PUBLIC = 0x1;
export const PRIVATE = 0x2;
export const PROTECTED = 0x4;
export const STATIC = 0x8;
export const FINAL = 0x10;
export const NATIVE = 0x100;
export const INTERFACE = 0x200;
export const ABSTRACT = 0x400;

/** The parts of the JDK that go as deep as their input is long, with none of the reader's methods in between. */
const RECURSES_DEEPLY = /^java\/util\/(regex\/Pattern\$|function\/|Comparator$)/;

export class JavaClass {
  /** @type {"loaded" | "initializing" | "ready" | "failed"} */
  stage = "loaded";
  /** @type {Thread[]} The thread that is initialising it, and then those that wait for that. */
  initializers = [];
  /** @type {Field[]} */
  fields = [];
  /** @type {Field[]} Inherited ones too. */
  instanceFields = [];
  /** @type {Set<JavaClass>} Itself, and all that it extends and implements. */
  ancestors = new Set();
  /** @type {Map<string, Method>} By name and descriptor. */
  methods = new Map();
  /** @type {Map<string, { f: Code }>} */
  dynamicCalls = new Map();
  /** @type {Unit | null} */
  unit = null;
  /** @type {JavaClass | null} */
  element = null;
  /** @type {JavaClass | null} */
  arrayType = null;
  /** A primitive type's descriptor. */
  primitive = "";
  /** Whether we made it up, and so leave it out of stack traces. */
  hidden = false;
  /** @type {Value} */
  classObject = null;
  /** @type {any} */
  prototype = null;
  /** @type {any} */
  construct = null;
  /** @type {Details | null} */
  #details = null;

  /**
   * @param {string} name
   * @param {number} access
   * @param {Value} loader that of the reader's program; null for all that was downloaded
   * @param {JavaClass | null} parent
   * @param {JavaClass[]} interfaces
   */
  constructor(name, access, loader, parent, interfaces) {
    this.name = name;
    this.access = access;
    this.loader = loader;
    this.parent = parent;
    this.interfaces = interfaces;
    parent?.ancestors.forEach((ancestor) => this.ancestors.add(ancestor));
    this.ancestors.add(this);
    for (const one of interfaces) one.ancestors.forEach((ancestor) => this.ancestors.add(ancestor));
    if (parent) this.instanceFields.push(...parent.instanceFields);
  }

  get isJdk() {
    return this.loader === null && !/^\[*L?(csp|minitest|browser|com\/google)\//.test(this.name);
  }

  get binaryName() {
    return this.name.replaceAll("/", ".");
  }

  /**
   * Whether both are in one run-time package (JVMS 5.3).
   * @param {JavaClass} other
   */
  sharesPackageWith(other) {
    return this.loader === other.loader && packageOf(this.name) === packageOf(other.name);
  }

  get descriptor() {
    return this.primitive || (this.element ? this.name : `L${this.name};`);
  }

  /** @returns {Details} */
  get details() {
    return (this.#details ??= this.unit
      ? JSON.parse(this.unit.details())
      : { modifiers: this.access, members: [], fields: [], methods: [] });
  }

  /**
   * @param {JavaClass} other
   * @returns {boolean}
   */
  isSubtypeOf(other) {
    return this.element && other.element ? this.element.isSubtypeOf(other.element) : this.ancestors.has(other);
  }

  /**
   * @param {string} name
   * @returns {Field | undefined}
   */
  findField(name) {
    let field = this.fields.find((own) => own.name === name);
    for (const one of this.interfaces) field ??= one.findField(name);
    return field ?? this.parent?.findField(name);
  }

  /**
   * A class's method, or else the most specific default one.
   * @param {string} key a name and a descriptor
   */
  findMethod(key) {
    for (let type = /** @type {JavaClass | null} */ (this); type; type = type.parent) {
      const method = type.methods.get(key);
      if (method) return method;
    }
    return this.#findDefault(key);
  }

  /**
   * The method that a call through an interface selects (JVMS 5.4.6).
   * @param {string} key a name and a descriptor
   */
  findImplementation(key) {
    for (let type = /** @type {JavaClass | null} */ (this); type; type = type.parent) {
      const method = type.methods.get(key);
      if (method?.isVirtual && !method.isPackagePrivate) return method;
    }
    return this.#findDefault(key);
  }

  /** @param {string} key */
  #findDefault(key) {
    /** @type {Method | undefined} */
    let best;
    for (const type of this.ancestors) {
      const method = type.methods.get(key);
      if (!(type.access & INTERFACE) || !method?.isVirtual || method.access & ABSTRACT) continue;
      if (!best || type.ancestors.has(best.owner)) best = method;
    }
    return best;
  }
}

export class Field {
  /**
   * @param {JavaClass} owner
   * @param {[number, string, string, boolean]} outline
   */
  constructor(owner, [access, name, descriptor, isConstant]) {
    this.owner = owner;
    this.access = access;
    this.name = name;
    this.descriptor = descriptor;
    /** Whether it is static, with a value in the class file that has not been read yet. */
    this.awaitsConstant = isConstant && (access & STATIC) !== 0;
    /** @type {Value} A static field keeps its own. */
    this.value = zeroOf(descriptor);
    const hides = owner.instanceFields.some((inherited) => inherited.name === name);
    this.property = access & STATIC ? "value" : `$${identifier(name)}${hides ? `$${owner.instanceFields.length}` : ""}`;
  }
}

export class Method {
  /** @type {Code} What a caller calls. At first it translates the method. */
  f = firstCall;
  /** @type {Code | null} */
  code = null;
  /** @type {Code | null} The form that goes on from a frame. */
  resumption = null;
  catches = false;
  firstSite = 0;
  /** @type {number[]} */
  lines = [];
  /** @type {number[]} */
  tails = [];

  /**
   * @param {JavaClass} owner
   * @param {number} position
   * @param {[number, string, string]} outline
   */
  constructor(owner, position, [access, name, descriptor]) {
    this.owner = owner;
    this.position = position;
    this.access = access;
    this.name = name;
    this.descriptor = descriptor;
  }

  get key() {
    return this.name + this.descriptor;
  }

  get isVirtual() {
    return !(this.access & (STATIC | PRIVATE)) && this.name[0] !== "<";
  }

  get isPackagePrivate() {
    return !(this.access & (PUBLIC | PROTECTED | PRIVATE));
  }

  /**
   * Itself, and the methods of its superclasses that it overrides (JVMS 5.4.5). One that is package-private is
   * overridden only from its own package, or by way of a method that was.
   */
  overridden() {
    /** @type {Method[]} */
    const found = [this];
    const { key } = this;
    for (let type = this.owner.parent; type; type = type.parent) {
      const inherited = type.methods.get(key);
      if (!inherited?.isVirtual) continue;
      if (!inherited.isPackagePrivate || found.some(({ owner }) => owner.sharesPackageWith(inherited.owner))) {
        found.push(inherited);
      }
    }
    return found;
  }

  /** Whether it has its depth checked, as all the reader's code has. */
  get guarded() {
    return (this.owner.loader !== null || RECURSES_DEEPLY.test(this.owner.name)) && !this.owner.hidden;
  }
}

/**
 * @this {Method}
 * @param {Value[]} values
 */
function firstCall(...values) {
  return codeOf(this)(...values);
}

/** @param {string} className */
export function packageOf(className) {
  return className.slice(0, className.lastIndexOf("/") + 1);
}

/** @param {string} descriptor */
export function zeroOf(descriptor) {
  if (descriptor.length > 1) return null;
  return descriptor === "J" ? 0n : 0;
}

/** @param {string} descriptor of a method */
export function signatureOf(descriptor) {
  const types = /** @type {string[]} */ (descriptor.match(/\[*(L[^;]*;|[A-Z])/g));
  return { parameters: types.slice(0, -1), result: types[types.length - 1] };
}

/**
 * Distinct Java names stay distinct, and none can be read as code.
 * @param {string} name
 */
export function identifier(name) {
  return name.replace(/[^\w$]/g, (odd) => `$$${odd.charCodeAt(0)}$`);
}
