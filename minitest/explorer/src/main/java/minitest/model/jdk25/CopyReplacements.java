package minitest.model.jdk25;

import csp.runtime.Op;
import minitest.model.Replaces;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelLockSupport;
import minitest.runtime.Escapes;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** Stands in for public methods of the JDK, where it is the JDK's own code that calls them. */
public final class CopyReplacements {
    private static final int SPINS_TO_A_MICROSECOND = 2_000;

    private CopyReplacements() {}

    @Replaces(System.class)
    public static long nanoTime() {
        return ModelLockSupport.now();
    }

    @Replaces(System.class)
    public static long currentTimeMillis() {
        return ModelLockSupport.nowInMillis();
    }

    /** No setting of this JVM may change a verdict. */
    @Replaces(System.class)
    public static @Nullable String getProperty(String name) {
        return null;
    }

    @Replaces(Thread.class)
    @SuppressWarnings({"ThreadPriorityCheck", "NamedLikeContextualKeyword"})
    public static void yield() {
        JavaThread self = JavaThread.current();
        if (self != null) {
            self.step(self);
            self.execution.did(Op.CALL_IN_VAIN, self, null);
        } else {
            Thread.yield();
        }
    }

    /** The JDK waits out its last microsecond in a spin, and the clock does not move for that. */
    @Replaces(Thread.class)
    public static void onSpinWait() {
        JavaThread self = JavaThread.current();
        if (self != null && self.spin() % SPINS_TO_A_MICROSECOND == 0) {
            ModelLockSupport.parkNanos(1_000);
        }
    }

    public static void boundary() {
        JavaThread self = JavaThread.current();
        if (self != null) {
            self.boundary();
        }
    }

    public static void step() {
        JavaThread self = JavaThread.current();
        if (self != null) {
            self.step(self);
        }
    }

    public static void estimates(String method) {
        JavaThread self = JavaThread.current();
        if (self != null) {
            self.execution.memory().notFollowed("all that " + method + " may give", UserLine.here());
        }
    }

    /** All that a copy does that does not fit this JDK. Outside a schedule it throws the result. */
    public static RuntimeException refuse(String what, String problem) {
        Escapes.unsupported(what, Character.toUpperCase(problem.charAt(0)) + problem.substring(1) + ".");
        return new UnsupportedOperationException(problem);
    }

    /** The name that the class has in the JDK, in a text that may mention its copy. */
    public static String asOriginal(String text) {
        return text.replace(Copies.PREFIX, "");
    }
}
