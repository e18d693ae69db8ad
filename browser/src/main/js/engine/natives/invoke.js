// Of java.lang.invoke there are only VarHandles. What javac does with method handles, the translator does without.
/** @import { Value } from "../types.d.ts" */
/** @import { Field, JavaClass } from "../jvm/model.js" */
import { call } from "../jvm/calls.js";
import { loadClass, typeOf } from "../jvm/classes.js";
import { nonNull, raise } from "../jvm/exceptions.js";
import { filledIn, initialize } from "../jvm/initializing.js";
import { classObjectOf, classObjectsOf } from "../jvm/classobjects.js";
import { STATIC } from "../jvm/model.js";
import { nothing, replace } from "../jvm/natives.js";
import { allocate } from "../jvm/objects.js";
import { andThen } from "../jvm/stack.js";
import { textOf } from "../jvm/strings.js";
import { withCaller } from "../jvm/traces.js";
import { newHandle } from "../jvm/varhandles.js";
import { unavailable } from "../unavailable.js";
import { fieldOf } from "./reflection.js";

const lacking = () => unavailable("method handles");

/** @param {Value} classObject */
const lookupIn = (classObject) =>
  Object.assign(allocate(loadClass("java/lang/invoke/MethodHandles$Lookup")), { $lookupClass: classObject });

/**
 * @param {Field} field
 * @param {JavaClass} receiver
 */
function handleOn(field, receiver) {
  const { owner, descriptor, property, access } = field;
  const type = typeOf(descriptor, owner.loader);
  if (!(access & STATIC)) return newHandle(type, [receiver], { property });
  return andThen(initialize(owner), () => newHandle(type, [], { property, holder: filledIn(field) }));
}

/** @type {(lookup: Value, owner: Value, name: Value, type: Value) => Value} */
function findHandle(_, owner, name, type) {
  const field = nonNull(owner).represents.findField(textOf(nonNull(name)));
  if (field?.descriptor === nonNull(type).represents.descriptor) return handleOn(field, owner.represents);
  return raise("java/lang/NoSuchFieldException", `no such field: ${owner.represents.binaryName}.${textOf(name)}`);
}

replace("java/lang/invoke/MethodHandles", {
  "<clinit>": nothing,
  "lookup()Ljava/lang/invoke/MethodHandles$Lookup;": () => withCaller(0, lookupIn),
  publicLookup: () => lookupIn(null),
  privateLookupIn: lookupIn,
  arrayElementVarHandle: (array) => newHandle(nonNull(array).represents.element, [array.represents, typeOf("I")], {}),
  byteArrayViewVarHandle: (array, order) =>
    newHandle(nonNull(array).represents.element, [typeOf("[B"), typeOf("I")], {
      view: textOf(nonNull(order).$name) === "BIG_ENDIAN" ? "big" : "little",
    }),
});

replace("java/lang/invoke/MethodHandles$Lookup", {
  "<clinit>"() {
    /** @type {Value} */ (loadClass("java/lang/invoke/MethodHandles$Lookup").findField("IMPL_LOOKUP")).value = lookupIn(null);
  },
  findVarHandle: findHandle,
  findStaticVarHandle: findHandle,
  unreflectVarHandle: (_, reflected) => handleOn(fieldOf(nonNull(reflected)), reflected.$clazz.represents),
  ensureInitialized: (_, classObject) => andThen(initialize(nonNull(classObject).represents), () => classObject),
  findConstructor: lacking,
  findGetter: lacking,
  findSetter: lacking,
  findSpecial: lacking,
  findStatic: lacking,
  findVirtual: lacking,
  unreflect: lacking,
  unreflectConstructor: lacking,
});

replace("java/lang/invoke/MethodHandle", {
  "<clinit>": lacking,
});

replace("java/lang/invoke/VarHandle", {
  "<clinit>": nothing,
  varType: ({ target }) => classObjectOf(target.type),
  coordinateTypes: ({ target }) =>
    call("java/util/List", "of([Ljava/lang/Object;)Ljava/util/List;", classObjectsOf(target.coordinates)),
  fullFence: nothing,
  acquireFence: nothing,
  releaseFence: nothing,
  loadLoadFence: nothing,
  storeStoreFence: nothing,
});
