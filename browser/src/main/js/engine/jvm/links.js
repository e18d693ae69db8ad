// Fills in the placeholders of browser.translate.Links. What is loaded and initialised already is bound directly. The
// rest is bound when it is first reached, so that a branch that is never taken loads nothing.
/** @import { Code, Unit, Value } from "../types.d.ts" */
/** @import { Field, JavaClass, Method } from "./model.js" */
import { methodOf } from "./calls.js";
import { arrayTypeOf, classFrom, loadClass, loadedClass, typeOf } from "./classes.js";
import { codeOf } from "./code.js";
import { Failure } from "./exceptions.js";
import { filledIn, initialize, valueOf } from "./initializing.js";
import { classObjectOf } from "./classobjects.js";
import { ABSTRACT, FINAL, NATIVE, PRIVATE, packageOf } from "./model.js";
import { constructorOf, markerOf, selectorFor, selectorOf } from "./objects.js";
import { andThen } from "./stack.js";
import { state } from "./state.js";
import { accessOf } from "./varhandles.js";

const PLACEHOLDER = /(p=\d+;if\()@(\d+)\?(\)break O;)|@(\d+)(?:\{(\w+)\})?/g;

/** @typedef {{ text: string, guard?: string, virtual?: boolean }} Link */

/** Something that is looked up at its first use. */
class Lazy {
  /** @type {any} */
  target = null;
  ready = false;

  /** @param {() => [JavaClass | null, any]} find the class that must be initialised first, and the target */
  constructor(find) {
    this.find = find;
  }

  get() {
    return (this.target ??= this.find()[1]);
  }

  /** Says whether the thread is unwinding. */
  prepare() {
    const [type, target] = this.find();
    this.target = target;
    if (type) initialize(type);
    this.ready = type?.stage === "ready";
    return state.unwinding;
  }
}

export class Linker {
  /** @type {Value[]} The code knows these as k0, k1 and so on. */
  constants = [];

  /** @param {JavaClass} home the class whose code it is */
  constructor(home) {
    this.home = home;
  }

  /**
   * @param {string} code
   * @param {string[][]} references
   */
  fillIn(code, references) {
    const links = references.map((reference) => this.#link(reference));
    return code.replace(PLACEHOLDER, (_, before, guarded, after, number, receiver) => {
      const { text, guard, virtual } = links[guarded ?? number];
      if (guarded) return guard ? before + guard + after : "";
      return virtual ? receiver + text : text;
    });
  }

  /**
   * @param {string[]} reference
   * @returns {Link}
   */
  #link([kind, owner, name, descriptor]) {
    switch (kind) {
      case "field":
        return { text: this.#field(owner, name).property };
      case "static":
        return this.#staticField(owner, name);
      case "new":
        return this.#constructorOf(owner);
      case "virtualCall":
        return this.#virtualCall(owner, name, descriptor);
      case "staticCall":
      case "exactCall":
        return { text: this.#directCall(owner, name + descriptor) };
      case "dynamic":
        return { text: `${this.#keep(dynamicCall(this.home, owner))}.f` };
      case "marker":
        return { text: markerOf(owner) };
      case "type":
        return { text: this.#type(owner, (type) => type) };
      case "class":
        return { text: this.#type(owner[0] === "L" ? owner.slice(1, -1) : owner, classObjectOf) };
      case "unavailable":
        return { text: `R.unavailable(${this.#keep(owner)})` };
      default:
        return { text: this.#literal(valueOf([kind, owner], null)) };
    }
  }

  /** @param {Value} constant */
  #keep(constant) {
    return `k${this.constants.push(constant) - 1}`;
  }

  /** @param {Value} value */
  #literal(value) {
    if (typeof value === "object" || Object.is(value, -0)) return this.#keep(value);
    return typeof value === "bigint" ? `(${value}n)` : `(${value})`;
  }

  /**
   * @param {string} name
   * @returns {JavaClass | undefined}
   */
  #loaded(name) {
    if (name === this.home.name || name === "this") return this.home;
    if (name[0] !== "[") return loadedClass(name, this.home.loader);
    if (name.length === 2) return typeOf(name);
    const element = this.#loaded(name[1] === "L" ? name.slice(2, -1) : name.slice(1));
    return element && arrayTypeOf(element);
  }

  /** @param {string} name */
  #load(name) {
    return this.#loaded(name) ?? loadClass(name, this.home.loader);
  }

  /** @param {JavaClass} type */
  #isReady(type) {
    return type.stage === "ready" || type === this.home;
  }

  /**
   * @param {string} name
   * @param {(type: JavaClass) => Value} wanted
   */
  #type(name, wanted) {
    const type = this.#loaded(name);
    return type ? this.#keep(wanted(type)) : `${this.#keep(new Lazy(() => [null, wanted(this.#load(name))]))}.get()`;
  }

  /**
   * @param {string} owner
   * @param {string} name
   * @returns {Field}
   */
  #field(owner, name) {
    const field = this.#load(owner).findField(name);
    if (!field) throw new Failure("java/lang/NoSuchFieldError", name);
    return filledIn(field);
  }

  /**
   * @param {() => [JavaClass, any]} find
   * @param {string} suffix
   */
  #guarded(find, suffix) {
    const lazy = this.#keep(new Lazy(find));
    return { text: `${lazy}.target${suffix}`, guard: `!${lazy}.ready&&${lazy}.prepare()` };
  }

  /**
   * @param {string} owner
   * @param {string} name
   */
  #staticField(owner, name) {
    const field = this.#loaded(owner) && this.#field(owner, name);
    if (!field || !this.#isReady(field.owner)) {
      return this.#guarded(() => [this.#field(owner, name).owner, this.#field(owner, name)], ".value");
    }
    // System.out and its like change although they are final.
    const isFixed = field.access & FINAL && field.owner.stage === "ready" && owner !== "java/lang/System";
    return { text: isFixed ? this.#literal(field.value) : `${this.#keep(field)}.value` };
  }

  /** @param {string} name */
  #constructorOf(name) {
    const type = this.#loaded(name);
    if (type && this.#isReady(type)) return { text: this.#keep(constructorOf(type)) };
    return this.#guarded(() => [this.#load(name), constructorOf(this.#load(name))], "");
  }

  /**
   * @param {string} owner
   * @param {string} name
   * @param {string} descriptor
   */
  #virtualCall(owner, name, descriptor) {
    const access = owner === "java/lang/invoke/VarHandle" && accessOf(name, descriptor);
    if (access) return { text: this.#keep(access) };
    // Only within a nest can the method be private, and so need its class to be found.
    const isNestmate = owner.split("$")[0] === this.home.name.split("$")[0];
    const type = isNestmate ? this.#load(owner) : this.#loaded(owner);
    const method = type?.findMethod(name + descriptor);
    const isOnly = method && (method.access & (PRIVATE | FINAL) || (!type?.element && Number(type?.access) & FINAL));
    if (isOnly && !(method.access & ABSTRACT)) return { text: this.#bound(method) };
    const selector = (/** @type {Method | undefined} */ resolved) =>
      resolved ? selectorFor(resolved) : selectorOf(name + descriptor);
    if (type || packageOf(owner) !== packageOf(this.home.name)) return { text: `.${selector(method)}`, virtual: true };
    // The method may be package-private, which is not known until its class is loaded.
    const lazy = new Lazy(() => [null, selector(this.#load(owner).findMethod(name + descriptor))]);
    return { text: `[${this.#keep(lazy)}.get()]`, virtual: true };
  }

  /** @param {Method} method */
  #bound(method) {
    const code = method.access & NATIVE ? codeOf(method) : method.code;
    return code ? this.#keep(code) : `${this.#keep(method)}.f`;
  }

  /**
   * @param {string} owner
   * @param {string} key
   */
  #directCall(owner, key) {
    const known = this.#loaded(owner)?.findMethod(key);
    if (known && this.#isReady(known.owner)) return this.#bound(known);
    const site = {
      /** @type {Code} */
      f: (...values) => {
        const method = methodOf(this.#load(owner), key);
        return andThen(initialize(method.owner), () => {
          if (method.owner.stage === "ready") site.f = codeOf(method);
          return method.f(...values);
        });
      },
    };
    return `${this.#keep(site)}.f`;
  }
}

/**
 * @param {JavaClass} home
 * @param {string} key
 */
function dynamicCall(home, key) {
  /** @type {{ f: Code }} */
  const site = home.dynamicCalls.get(key) ?? { f: (...values) => (site.f = bootstrap(home, key))(...values) };
  home.dynamicCalls.set(key, site);
  return site;
}

/**
 * @param {JavaClass} home
 * @param {string} key
 * @returns {Code}
 */
function bootstrap(home, key) {
  const type = classFrom(/** @type {Unit} */ (home.unit).dynamic(key), home.loader);
  type.hidden = true;
  type.stage = "ready";
  if (type.interfaces.length === 0) return codeOf([...type.methods.values()][0]);
  const Lambda = constructorOf(type);
  if (type.fields.length === 0) {
    const only = new Lambda();
    return () => only;
  }
  const captured = type.fields.map((field) => field.property).join();
  return new Function("Lambda", `return(function ${Lambda.name}(${captured}){return new Lambda(${captured})})`)(Lambda);
}
