package minitest.model;

import static minitest.model.Patterns.matches;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.security.Key;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is known of a class. A program's own class has the nature of the JDK's class that it extends.
 *
 * @param ownMethods the name and descriptor of each method that the program's part of it declares
 * @param isJdks whether it has no such part
 */
record Nature(Family family, Sharing sharing, Locking locking, Set<String> ownMethods, boolean isJdks) {
    /** What a change to a concurrent object holds while its callback runs. */
    enum Locking {
        /** Nothing: it tries again if another process got in first. */
        NEVER,
        /** Only the bin that it changes, but any two keys may share a bin. */
        BY_BIN,
        /** A lock on the whole, which also makes an operation on many elements atomic. */
        WHOLE
    }

    private static final String UNCHANGING = "java\\.(time|math|lang\\.(ref|reflect|invoke|constant))\\..*"
            + "|java\\.lang\\.(?!String(Builder|Buffer)|Process)[\\w$]+"
            + "|java\\.util\\.(Optional\\w*|UUID|Locale|Currency|HexFormat|Base64.*|regex\\.Pattern|logging\\..*"
            + "|KeyValueHolder|AbstractMap\\$SimpleImmutableEntry|stream\\.(?!.*Builder).*|concurrent\\.ThreadLocalRandom)"
            + "|java\\.net\\.(URI|URL|Inet\\w*Address)|java\\.io\\.(File|PrintStream)|java\\.nio\\.ByteOrder"
            + "|java\\.security\\.(SecureRandom|KeyPair)";

    private static final List<Class<?>> UNCHANGING_SUPERTYPES = List.of(
            Throwable.class,
            Enum.class,
            Record.class,
            Comparator.class,
            Charset.class,
            Path.class,
            Key.class,
            AlgorithmParameterSpec.class);

    private static final ClassValue<Nature> OF_CLASS = new ClassValue<>() {
        @Override
        protected Nature computeValue(Class<?> type) {
            return classify(type);
        }
    };

    static Nature of(Object thing) {
        return OF_CLASS.get(thing.getClass());
    }

    static Nature ofClass(Class<?> type) {
        return OF_CLASS.get(type);
    }

    static boolean isJdks(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    private static Nature classify(Class<?> type) {
        if (type.isArray() || isJdks(type)) {
            Family family = Family.of(type);
            return new Nature(family, sharingOf(type, family), lockingOf(type, family), Set.of(), true);
        }
        Class<?> parent = type.getSuperclass();
        if (parent == null
                || type.getName().startsWith("minitest.copy.")
                || ofClass(parent).sharing == Sharing.HARMLESS) {
            return new Nature(Family.OTHER, Sharing.HARMLESS, Locking.NEVER, Set.of(), false);
        }
        Nature inherited = ofClass(parent);
        Set<String> own = new HashSet<>(inherited.ownMethods);
        Stream.of(type.getDeclaredMethods()).map(Nature::nameAndDescriptor).forEach(own::add);
        // The model calls these, and must never run the program's code.
        boolean opaque = inherited.sharing == Sharing.UNSAFE
                && own.stream()
                        .anyMatch(method -> matches("(size|toArray|iterator|entrySet|comparator)\\(\\).*", method));
        return new Nature(
                inherited.family, opaque ? Sharing.UNKNOWN : inherited.sharing, inherited.locking, own, false);
    }

    private static String nameAndDescriptor(Method method) {
        return method.getName()
                + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                        .toMethodDescriptorString();
    }

    private static Sharing sharingOf(Class<?> type, Family family) {
        String name = type.getName();
        if (type.isArray()) {
            return Sharing.UNSAFE;
        }
        if (type.isHidden()
                || matches(UNCHANGING, name)
                || UNCHANGING_SUPERTYPES.stream().anyMatch(supertype -> supertype.isAssignableFrom(type))) {
            return Sharing.HARMLESS;
        }
        if (family == Family.CURSOR) {
            return Sharing.UNSAFE;
        }
        if (family == Family.OTHER) {
            return hasState(type) ? Sharing.UNKNOWN : Sharing.HARMLESS;
        }
        if (name.startsWith("java.util.concurrent.")) {
            return Sharing.CONCURRENT;
        }
        if (matches(
                "java\\.util\\.(Collections\\$Synchronized.*|Vector|Stack|Hashtable|Properties)|.*\\.StringBuffer",
                name)) {
            return Sharing.SYNCHRONIZED;
        }
        return family.holdsElements() && holdsNothingItself(type) ? Sharing.HARMLESS : Sharing.UNSAFE;
    }

    /** The classes that cannot be named are immutable or views, and a view is watched through its source. */
    private static boolean holdsNothingItself(Class<?> type) {
        boolean nameable = Modifier.isPublic(type.getModifiers()) && !Modifier.isAbstract(type.getModifiers());
        return !nameable && !matches(".*(EnumSet|Arrays\\$ArrayList)", type.getName());
    }

    private static boolean hasState(Class<?> type) {
        return Stream.of(type.getDeclaredFields()).anyMatch(field -> !Modifier.isStatic(field.getModifiers()))
                || (type.getSuperclass() != null && hasState(type.getSuperclass()));
    }

    private static Locking lockingOf(Class<?> type, Family family) {
        if (family == Family.ATOMIC || matches(".*\\.Concurrent(SkipList|Linked).*", type.getName())) {
            return Locking.NEVER;
        }
        return type.getName().contains("ConcurrentHashMap") ? Locking.BY_BIN : Locking.WHOLE;
    }
}
