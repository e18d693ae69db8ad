// Fields, methods and annotations. A reflected member's slot is its position in its class. Access is not checked.
/** @import { Code, MemberDetails, Value } from "../types.d.ts" */
/** @import { Field } from "../jvm/model.js" */
import { arrayOf } from "../jvm/arrays.js";
import { construct, convert } from "../jvm/calls.js";
import { loadClass, typeOf } from "../jvm/classes.js";
import { nonNull, raise, rethrow } from "../jvm/exceptions.js";
import { filledIn, initialize, readyClass, valueOf } from "../jvm/initializing.js";
import { classObjectOf, classObjectsOf } from "../jvm/classobjects.js";
import { JavaClass, Method, PRIVATE, PUBLIC, STATIC, signatureOf } from "../jvm/model.js";
import { replace, yes } from "../jvm/natives.js";
import { allocate, selectorFor } from "../jvm/objects.js";
import { andThen, attempt } from "../jvm/stack.js";
import { intern, javaString } from "../jvm/strings.js";
import { unavailable } from "../unavailable.js";

const OBJECT = "Ljava/lang/Object;";

/**
 * @param {Value} reflected
 * @returns {Field}
 */
export const fieldOf = (reflected) => filledIn(reflected.$clazz.represents.fields[reflected.$slot]);

/**
 * @param {Value} reflected
 * @returns {Method}
 */
const methodOf = (reflected) => [...reflected.$clazz.represents.methods.values()][reflected.$slot];

/**
 * Any bytes will do to make the JDK parse them, which is where the program is told that it cannot.
 * @param {JavaClass} owner
 * @param {MemberDetails} details
 */
const rawAnnotations = (owner, details) => (owner.loader && details.annotations ? arrayOf("B", []) : null);

/**
 * @param {string} kind
 * @param {Field | Method} member
 * @param {MemberDetails} details
 */
function reflect(kind, { owner, name }, details) {
  const reflected = allocate(readyClass(`java/lang/reflect/${kind}`));
  reflected.$clazz = classObjectOf(owner);
  reflected.$signature = javaString(details.signature);
  reflected.$annotations = rawAnnotations(owner, details);
  if (kind !== "Constructor") reflected.$name = intern(name);
  return reflected;
}

/** @param {Field} field */
function reflectField(field, kind = "Field") {
  const { owner } = field;
  const slot = owner.fields.indexOf(field);
  const reflected = reflect(kind, field, owner.details.fields[slot]);
  reflected.$type = classObjectOf(typeOf(field.descriptor, owner.loader));
  return kind === "Field" ? Object.assign(reflected, { $slot: slot, $modifiers: field.access & 0xffff }) : reflected;
}

/** @param {Method} method */
function reflectMethod(method) {
  const { owner, position } = method;
  const { parameters, result } = signatureOf(method.descriptor);
  const details = owner.details.methods[position];
  const reflected = reflect(method.name === "<init>" ? "Constructor" : "Method", method, details);
  reflected.$slot = position;
  reflected.$modifiers = method.access & 0xffff;
  reflected.$parameterTypes = classObjectsOf(parameters.map((parameter) => typeOf(parameter, owner.loader)));
  reflected.$exceptionTypes = classObjectsOf(details.thrown.map((name) => loadClass(name, owner.loader)));
  if (method.name !== "<init>") reflected.$returnType = classObjectOf(typeOf(result, owner.loader));
  return reflected;
}

/**
 * @param {string} kind
 * @param {RegExp} names
 * @returns {Code}
 */
const declared = (kind, names) => (classObject, onlyPublic) => {
  const members = kind === "Field" ? classObject.represents.fields : [...classObject.represents.methods.values()];
  const wanted = members.filter((/** @type {Value} */ one) => names.test(one.name) && (!onlyPublic || one.access & PUBLIC));
  const reflected = wanted.map((/** @type {Value} */ one) => (kind === "Field" ? reflectField(one) : reflectMethod(one)));
  return arrayOf(`Ljava/lang/reflect/${kind};`, reflected);
};

/**
 * @param {Method} method
 * @param {Value} boxed the arguments
 * @param {(values: Value[]) => Value} invoke
 * @param {(result: Value) => Value} finish
 */
function invokeReflectively(method, boxed, invoke, finish) {
  const { parameters } = signatureOf(method.descriptor);
  if (parameters.length !== (boxed?.a.length ?? 0)) {
    return raise("java/lang/IllegalArgumentException", "wrong number of arguments");
  }
  const values = parameters.map((parameter, i) => convert(boxed.a[i], OBJECT, parameter));
  const wrap = (/** @type {Value} */ thrown) =>
    andThen(construct("java/lang/reflect/InvocationTargetException", "(Ljava/lang/Throwable;)V", thrown), rethrow);
  return andThen(initialize(method.owner), () => attempt(() => invoke(values), finish, wrap));
}

/**
 * An annotation whose elements are primitives, strings or classes.
 * @param {JavaClass} type
 * @param {Record<string, string[] | null>} given
 * @param {Value} loader
 */
function annotationOf(type, given, loader) {
  const made = new JavaClass(`${type.name}$$Annotation`, PUBLIC, loader, loadClass("java/lang/Object"), [type]);
  for (const [key, { name, descriptor, position }] of type.methods) {
    const constant = name in given ? given[name] : type.details.methods[position].value;
    const element = new Method(made, position, [PUBLIC, name, descriptor]);
    element.code = element.f = () => (constant ? valueOf(constant, loader) : unavailable("annotations of this kind"));
    made.methods.set(key, element);
  }
  return allocate(made);
}

replace("java/lang/Class", {
  getDeclaredFields0: declared("Field", /./),
  getDeclaredMethods0: declared("Method", /^[^<]/),
  getDeclaredConstructors0: declared("Constructor", /^<init>$/),
  getRecordComponents0({ represents: type }) {
    const components = type.details.components.map((/** @type {string} */ name) => {
      const field = type.findField(name);
      const accessor = reflectMethod(type.methods.get(`${name}()${field.descriptor}`));
      return Object.assign(reflectField(field, "RecordComponent"), { $accessor: accessor });
    });
    return arrayOf("Ljava/lang/reflect/RecordComponent;", components);
  },
  getRawAnnotations: ({ represents: type }) => rawAnnotations(type, type.details),
});

replace("java/lang/reflect/Method", {
  invoke(reflected, receiver, boxed) {
    const method = methodOf(reflected);
    const { descriptor, access } = method;
    if (!(access & STATIC)) nonNull(receiver);
    const invoke = (/** @type {Value[]} */ values) => {
      if (access & STATIC) return method.f(...values);
      return access & PRIVATE ? method.f(receiver, ...values) : receiver[selectorFor(method)](receiver, ...values);
    };
    return invokeReflectively(method, boxed, invoke, (result) => convert(result, signatureOf(descriptor).result, OBJECT));
  },
  getAnnotation(reflected, wanted) {
    const type = nonNull(wanted).represents;
    const { owner, position } = methodOf(reflected);
    const given = owner.details.methods[position].annotations?.[type.name];
    return given ? annotationOf(type, given, owner.loader) : null;
  },
});

replace("java/lang/reflect/Constructor", {
  newInstanceWithCaller(reflected, boxed) {
    const method = methodOf(reflected);
    const object = allocate(method.owner);
    return invokeReflectively(
      method,
      boxed,
      (values) => method.f(object, ...values),
      () => object,
    );
  },
});

const KINDS = { "": OBJECT, Boolean: "Z", Byte: "B", Char: "C", Short: "S", Int: "I", Long: "J", Float: "F", Double: "D" };
for (const [suffix, kind] of Object.entries(KINDS)) {
  /** @type {(reflected: Value, object: Value, access: (holder: Value, field: Field) => Value) => Value} */
  const onField = (reflected, object, access) => {
    const field = fieldOf(reflected);
    if (field.access & STATIC) return andThen(initialize(field.owner), () => access(field, field));
    return access(nonNull(object), field);
  };
  replace("java/lang/reflect/Field", {
    [`get${suffix}`]: (reflected, object) =>
      onField(reflected, object, (holder, field) => convert(holder[field.property], field.descriptor, kind)),
    [`set${suffix}`]: (reflected, object, value) =>
      onField(reflected, object, (holder, field) => (holder[field.property] = convert(value, kind, field.descriptor))),
  });
}

replace("java/lang/reflect/AccessibleObject", {
  "checkCanSetAccessible(Ljava/lang/Class;Ljava/lang/Class;Z)Z": yes,
});

replace("sun/reflect/annotation/AnnotationParser", {
  parseAnnotations2: () => unavailable("annotations at run time"),
});

replace("java/lang/reflect/Proxy", {
  newProxyInstance: () => unavailable("dynamic proxies"),
});
