package minitest.model.jdk25;

import static java.lang.constant.ConstantDescs.INIT_NAME;
import static minitest.model.jdk25.JdkNames.words;

import java.util.Set;

/** What the JDK's own code does where no hook sees it, as far as rewriting must know. Names here have slashes. */
public final class UnseenEffects {
    private static final Set<String> INITIALIZING = words("""
            java/lang/reflect/Constructor.newInstance java/lang/Class.newInstance java/lang/Class.getEnumConstants
            java/lang/Enum.valueOf java/util/EnumSet.allOf java/util/EnumSet.noneOf java/util/EnumMap.<init>
            java/lang/invoke/MethodHandles$Lookup.findStaticGetter java/lang/invoke/MethodHandles$Lookup.findStaticSetter
            java/lang/invoke/MethodHandles$Lookup.ensureInitialized""");

    private static final Set<String> HASHED_BY_IDENTITY = words("""
            java/lang/Object java/util/AbstractQueue java/util/concurrent/locks/AbstractQueuedSynchronizer
            java/util/concurrent/locks/AbstractQueuedLongSynchronizer jdk/internal/vm/ThreadContainer""");

    /** Packages, classes and methods. */
    private static final Set<String> CONFINED = words("""
            java/util java/util/function java/util/regex java/util/stream java/math java/text java/time java/time/format
            java/time/temporal java/nio/charset java/lang/Object java/lang/Enum java/lang/String java/lang/StringBuilder
            java/lang/Math java/lang/Boolean java/lang/Character java/lang/Byte java/lang/Short java/lang/Integer
            java/lang/Long java/lang/Float java/lang/Double java/util/concurrent/TimeUnit
            java/lang/Class.desiredAssertionStatus java/lang/System.arraycopy java/lang/ThreadLocal.withInitial
            java/util/concurrent/ConcurrentHashMap.newKeySet""");

    private static final Set<String> CONFINED_CONSTRUCTORS =
            words("java/lang java/util/concurrent java/util/concurrent/atomic java/util/concurrent/locks csp");

    private static final Set<String> NEVER_CONFINED = words("java/lang/Thread java/util/Timer");

    private UnseenEffects() {}

    /** Whether the method initialises the class of its receiver, or that which is its first argument. */
    public static boolean initializesClass(String owner, String method, boolean takesObjectFirst) {
        return INITIALIZING.contains(owner + "." + method)
                || (owner.equals("java/lang/reflect/Field") && takesObjectFirst && !method.equals("equals"));
    }

    /** Whether a subclass inherits a hash that differs from one JVM to the next. */
    public static boolean hashesByIdentity(String superclass) {
        return HASHED_BY_IDENTITY.contains(superclass);
    }

    /** Whether the member uses nothing but what it is given. */
    public static boolean isConfined(String owner, String member) {
        String inPackage = owner.substring(0, Math.max(0, owner.lastIndexOf('/')));
        return !NEVER_CONFINED.contains(owner)
                && (CONFINED.contains(inPackage)
                        || CONFINED.contains(owner)
                        || CONFINED.contains(owner + "." + member)
                        || (member.equals(INIT_NAME) && CONFINED_CONSTRUCTORS.contains(inPackage)));
    }
}
