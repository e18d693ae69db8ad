package minitest.model.jdk25;

import java.lang.reflect.Modifier;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.stream.Stream;
import minitest.model.Originals;
import minitest.model.locks.IntSynchronizer;
import minitest.model.streams.ParallelStreams;
import minitest.model.threads.ModelLockSupport;
import minitest.model.threads.ThreadBuilders;
import minitest.model.threads.ThreadMethods;
import org.jspecify.annotations.Nullable;

/** Which class takes the place of which of the JDK's: a copy, or one of ours. Names here have slashes. */
public final class Copies {
    /** Goes before the original's binary name. */
    public static final String PREFIX = "minitest.copy.";

    private static final String LONG = "java/util/concurrent/locks/AbstractQueuedLongSynchronizer";

    /** Classes of ours that are loaded as copies, by the name that follows the prefix. */
    public static final Map<String, Class<?>> DERIVED = Map.of(
            LONG,
            IntSynchronizer.class,
            LONG + "$ConditionObject",
            IntSynchronizer.ConditionObject.class,
            "minitest/model/streams/ParallelStreams",
            ParallelStreams.class);

    private static final Map<String, Class<?>> MODELS = Map.of(
            "java/util/concurrent/locks/LockSupport", ModelLockSupport.class,
            "java/util/concurrent/locks/AbstractQueuedSynchronizer", IntSynchronizer.class,
            "java/util/concurrent/locks/AbstractQueuedSynchronizer$ConditionObject",
                    IntSynchronizer.ConditionObject.class);

    private static final Map<String, Class<?>> ONLY_FOR_COPIES = Map.of(
            "jdk/internal/misc/Unsafe", ModelUnsafe.class,
            "jdk/internal/vm/ThreadContainer", Internals.ThreadContainer.class,
            "jdk/internal/access/JavaUtilConcurrentFJPAccess", Internals.CarrierAccess.class);

    /** The types by which a program can hold an object whose class is not public. */
    private static final List<Class<?>> HANDED_OUT = List.of(
            Iterable.class,
            Iterator.class,
            Spliterator.class,
            Lock.class,
            Executor.class,
            Future.class,
            Flow.Subscription.class);

    private Copies() {}

    /** Whether a program that names this class gets another. */
    public static boolean isExchanged(Class<?> type) {
        String name = type.getName().replace('.', '/');
        return !nameInProgram(name).equals(name);
    }

    /** The classes whose static methods take the place of this one's methods of the same names, when a copy calls them. */
    public static List<Class<?>> replacementsFor(String owner) {
        return switch (owner) {
            case "java/lang/Thread",
                    "java/lang/Thread$Builder",
                    "java/lang/Thread$Builder$OfPlatform",
                    "java/lang/Thread$Builder$OfVirtual" ->
                List.of(CopyReplacements.class, ThreadMethods.class, ThreadBuilders.class);
            case "java/lang/System", "java/lang/Object" -> List.of(CopyReplacements.class);
            case "java/lang/Class" -> List.of(Originals.class);
            default -> List.of();
        };
    }

    /** Null if the class is not copied. */
    public static JdkNames.@Nullable Group groupOf(String name) {
        int start = name.lastIndexOf('/') + 1;
        int end = name.indexOf('$', start);
        for (JdkNames.Group group : JdkNames.GROUPS) {
            if (group.folder().equals(name.substring(0, start))
                    && group.classes().contains(name.substring(start, end < 0 ? name.length() : end))) {
                return group;
            }
        }
        return null;
    }

    public static boolean isStream(String name) {
        return groupOf(name) == JdkNames.STREAMS;
    }

    public static String nameInProgram(String name) {
        return MODELS.containsKey(name) || DERIVED.containsKey(name) || (!isStream(name) && groupOf(name) != null)
                ? nameInCopy(name)
                : name;
    }

    public static String nameInCopy(String name) {
        Class<?> standIn = standInFor(name);
        boolean copied = groupOf(name) != null || DERIVED.containsKey(name);
        return (standIn != null ? standIn.getName() : copied ? PREFIX + name : name).replace('.', '/');
    }

    public static String nameInLongSynchronizer(String name) {
        return name.replace(IntSynchronizer.class.getName().replace('.', '/'), nameInCopy(LONG));
    }

    /** The class of ours that copies get for this one, if any. */
    public static @Nullable Class<?> standInFor(String name) {
        return JdkNames.INTERNALS.contains(name)
                ? Internals.class
                : MODELS.getOrDefault(name, ONLY_FOR_COPIES.get(name));
    }

    /** The name that a method has in the stand-in for its class. */
    public static String methodFor(String owner, String method) {
        return standInFor(owner) == ModelUnsafe.class ? ModelUnsafe.methodFor(method) : method;
    }

    public static boolean lacksStandIn(String owner, String method) {
        String wanted = methodFor(owner, method);
        for (Class<?> type = DERIVED.getOrDefault(owner, standInFor(owner));
                type != null;
                type = type.getSuperclass()) {
            if (Stream.of(type.getDeclaredMethods())
                    .anyMatch(own -> own.getName().equals(wanted))) {
                return false;
            }
        }
        return groupOf(owner) == null && !method.equals("<init>");
    }

    /** Whether a program can have an instance of this copied class. Threads have a model of their own. */
    public static boolean isHandedOut(String name) {
        try {
            Class<?> type = Class.forName(name.replace('/', '.'), false, null);
            return Modifier.isPublic(type.getModifiers())
                    ? !Thread.class.isAssignableFrom(type)
                    : HANDED_OUT.stream().anyMatch(anInterface -> anInterface.isAssignableFrom(type));
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    public static boolean isFair(Class<?> synchronizer) {
        String name = synchronizer.getName();
        return JdkNames.FAIR.contains(name.substring(name.lastIndexOf('.') + 1));
    }
}
