package minitest.model;

import static java.lang.constant.ConstantDescs.INIT_NAME;
import static minitest.model.Patterns.matches;

import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.Modifier;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A method outside the program as one call names it, with all that follows from the name alone. */
public final class Signature {
    public enum Dispatch {
        STATIC,
        VIRTUAL,
        /** A constructor, or a call through {@code super}. */
        SPECIAL
    }

    /** What the result has to do with the receiver or the arguments. */
    enum Result {
        UNRELATED,
        /** A view, iterator or stream of the receiver. */
        VIEW,
        /** A view, iterator or stream of the first argument. */
        WRAPPER,
        /** It may go on using what it was made from. */
        KEEPER,
        /** A map whose {@code get} may be a change. */
        LINKED_MAP,
        /** The array that was passed, filled. */
        FILLED_ARRAY,
        /** The array that a function supplied, filled. */
        GENERATED_ARRAY,
        /** A stream's container. */
        COLLECTED
    }

    static final String CONTAINER = "Ljava/(lang/Iterable|util/(concurrent/)?"
            + "(\\w*(Collection|List|Set|Map|Queue|Deque)|Vector|Stack|Hashtable|\\w+\\$KeySetView));";
    static final String CURSOR = "Ljava/util/(\\w*Iterator|Enumeration);";
    private static final String TRAVERSAL = "Ljava/util/(Spliterator.*|stream/\\w*Stream);";
    private static final String CALLBACK = "Ljava/util/(function/\\w+|Comparator);";

    private static final Map<String, Signature> BY_KEY = new ConcurrentHashMap<>();

    final Dispatch dispatch;
    final String owner;
    final String name;
    final MethodTypeDesc type;
    final String nameAndDescriptor;
    final List<Argument> arguments;
    final Result result;
    final @Nullable Unseen unseen;

    /** May well be called over and over to no effect. */
    final boolean isAttempt;

    /** On most concurrent collections, it works one element at a time. */
    final boolean isBulk;

    private final String key;
    private final boolean takesCallback;
    private final boolean watchesReceiver;
    private final boolean mayRunProgram;
    private volatile EnumMap<Family, Effect> effects = new EnumMap<>(Family.class);

    private Signature(String key) {
        String[] parts = key.split(" ", 4);
        this.key = key;
        dispatch = Dispatch.valueOf(parts[0]);
        owner = parts[1];
        name = parts[2];
        type = MethodTypeDesc.ofDescriptor(parts[3]);
        nameAndDescriptor = name + parts[3];
        isAttempt = isNamed("poll.*|(weakC|c)ompareAnd.*|getAndSet");
        isBulk = isNamed("\\w+All|clear|removeIf|toArray|toString|equals|hashCode|containsValue|clone");
        takesCallback = type.parameterList().stream().anyMatch(parameter -> is(CALLBACK, parameter));
        watchesReceiver = hasReceiver()
                && !isNamed("getClass|wait|notify|notifyAll")
                && (owner.startsWith("[")
                        || is("java/util/Optional", "toString|equals|hashCode")
                        || mayBeWatched(ClassDesc.ofInternalName(owner)));
        result = classifyResult();
        unseen = Unseen.touchedBy(this);
        arguments = Argument.of(this);
        mayRunProgram = callsBack()
                || (watchesReceiver && isBulk)
                || (!isConstructor()
                        && arguments.stream()
                                .anyMatch(one -> one.effect() == Effect.SHOW || one.effect() == Effect.COMPARE));
    }

    /** The owner's name has slashes. */
    public static Signature of(Dispatch dispatch, String owner, String name, MethodTypeDesc type) {
        return of(dispatch + " " + owner + " " + name + " " + type.descriptorString());
    }

    public static Signature of(String key) {
        Signature known = BY_KEY.get(key);
        // Interned like the constant that the hooks pass, so that a look-up compares no characters.
        return known != null ? known : BY_KEY.computeIfAbsent(key.intern(), Signature::new);
    }

    /** The constant by which rewritten code names it. */
    public String key() {
        return key;
    }

    /** Whether a call can touch anything that is watched. */
    public boolean needsWatching() {
        return watchesReceiver
                || !arguments.isEmpty()
                || result != Result.UNRELATED
                || unseen != null
                || suppliesContainer();
    }

    public boolean watchesReceiver() {
        return watchesReceiver;
    }

    public boolean isConstructor() {
        return name.equals(INIT_NAME);
    }

    /** Whether the program's code may run inside it under a lock: a callback, or an element's {@code equals} or the like. */
    public boolean mayRunProgram() {
        return mayRunProgram;
    }

    boolean callsBack() {
        return watchesReceiver && takesCallback;
    }

    /** Whether the model may want to stand between the method and this argument of it. */
    public boolean wraps(int parameter) {
        ClassDesc declared = type.parameterType(parameter);
        return is("Ljava/util/function/Supplier;", declared)
                ? suppliesContainer()
                : watchesReceiver && is("Ljava/util/function/\\w+;", declared);
    }

    /** Whether the model may hand the program a watched stream or spliterator in place of the result. */
    public boolean mayReplaceResult() {
        return (result == Result.VIEW || result == Result.WRAPPER) && is(TRAVERSAL, type.returnType());
    }

    Effect effectOn(Family family) {
        Effect effect = effects.get(family);
        if (effect == null) {
            effect = family.effectOf(nameAndDescriptor);
            EnumMap<Family, Effect> more = new EnumMap<>(effects);
            more.put(family, effect);
            effects = more;
        }
        return effect;
    }

    boolean suppliesContainer() {
        return is("java/util/stream/Collectors", "to.*|groupingBy.*");
    }

    /** Both are patterns. */
    boolean is(String owners, String names) {
        return matches(owners, owner) && isNamed(names);
    }

    boolean isNamed(String names) {
        return matches(names, name);
    }

    static boolean is(String descriptors, ClassDesc type) {
        return matches(descriptors, type.descriptorString());
    }

    /** Whether a variable of this type can hold something that is not harmless. */
    static boolean mayBeWatched(ClassDesc type) {
        if (type.isArray()) {
            return true;
        }
        if (!is("Ljavax?/.*", type) || is(CALLBACK + "|Ljava/(time/.*|util/stream/\\w+|lang/Runnable);", type)) {
            return false;
        }
        try {
            Class<?> loaded = Class.forName(
                    type.packageName() + "." + type.displayName(), false, ClassLoader.getPlatformClassLoader());
            return !Modifier.isFinal(loaded.getModifiers())
                    || Nature.ofClass(loaded).sharing() != Sharing.HARMLESS;
        } catch (ClassNotFoundException notTheJdks) {
            return false;
        }
    }

    private boolean hasReceiver() {
        return dispatch != Dispatch.STATIC && !isConstructor();
    }

    private Result classifyResult() {
        boolean returnsView = is(CONTAINER + "|" + CURSOR + "|" + TRAVERSAL, type.returnType());
        if (returnsView && watchesReceiver) {
            return Result.VIEW;
        }
        if (returnsView
                && type.parameterCount() > 0
                && is(CONTAINER + "|\\[.*", type.parameterType(0))
                && is("java/util/(Collections|Arrays|Spliterators|stream/\\w*Stream)", ".*")) {
            return Result.WRAPPER;
        }
        if ((is("java/util/LinkedHashMap", INIT_NAME) && type.parameterCount() == 3)
                || is("java/util/\\w*HashMap", "clone")) {
            return Result.LINKED_MAP;
        }
        if (watchesReceiver && nameAndDescriptor.startsWith("toArray([")) {
            return Result.FILLED_ARRAY;
        }
        if (nameAndDescriptor.startsWith("toArray(Ljava/util/function/IntFunction;")) {
            return Result.GENERATED_ARRAY;
        }
        if (is("java/util/stream/Stream", "collect")) {
            return Result.COLLECTED;
        }
        boolean keeps = is("java/(io/.*|util/(zip/.*Stream|Formatter|Scanner)|security/.*Stream)", INIT_NAME)
                || is("java/nio/\\w*Buffer", "wrap|slice|duplicate|as.*|array")
                || is("java/util/regex/Pattern", "matcher");
        return keeps ? Result.KEEPER : Result.UNRELATED;
    }

    /** For example "ByteBuffer.put", or "new Scanner". */
    @Override
    public String toString() {
        String simple = owner.substring(owner.lastIndexOf('/') + 1).replace('$', '.');
        return isConstructor() ? "new " + simple : simple + "." + name;
    }
}
