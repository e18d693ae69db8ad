package minitest.runtime;

import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Gatherers;
import minitest.model.Catalogue;
import minitest.model.Originals;
import minitest.model.jdk25.JdkNames;
import minitest.model.threads.JavaThread;
import minitest.rewrite.RewritingLoader;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * Calls into and out of the copies of the JDK's classes. The program's call sites take their own steps,
 * and a copy says when it calls another. Any other caller, such as {@code new ArrayList<>(queue)} or
 * reflection, has no hooks, so the copy takes the step for it.
 */
public final class CopyCalls {
    private static final int MOST_NODES = 8;

    /** What a copy has just called, and in which step. It counts only in that step, so all threads share it. */
    private @Nullable Object callee;

    private long calledIn;
    private int nodesVisited;

    /** Before a copy's call. Returns what {@link #called} needs. */
    public static int calling(@Nullable Object callee) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            return -1;
        }
        announce(self, callee);
        boolean isPrograms = callee != null && callee.getClass().getClassLoader() instanceof RewritingLoader;
        return isPrograms ? (int) self.execution.length() : -1;
    }

    /** If that got to code of the program's that took steps, others may see what it did before the copy goes on. */
    public static void called(int stepsBefore) {
        JavaThread self = stepsBefore < 0 ? null : JavaThread.current();
        if (self != null && stepsBefore != (int) self.execution.length()) {
            self.boundary();
        }
    }

    /** As a public method of a copy begins. If so, it makes the call again, between {@link #begin} and its end. */
    public static boolean isUnannounced(Object subject, String method) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            return false;
        }
        CopyCalls calls = of(self);
        SynchronizerCall call = self.call();
        boolean announced = (calls.callee == subject && calls.calledIn == self.execution.length())
                || (call != null && call.subject == subject);
        calls.callee = null;
        calls.nodesVisited = 0;
        if (announced && method.equals("iterator")) {
            // It reads the first element already.
            self.step(subject);
        } else if (announced
                && (subject instanceof Collection || subject instanceof Iterator)
                && !JdkNames.QUERIES.contains(method)) {
            // A pool goes to its queue in mid-call, and addAll goes there again and again.
            self.boundary();
        }
        return !announced && !(method.equals("run") && isJdksOwnThread(self, subject));
    }

    public static @Nullable SynchronizerCall begin(Object subject, String method, @Nullable Object argument) {
        JavaThread self = Objects.requireNonNull(JavaThread.current());
        String line = self.execution.isRecorded() ? UserLine.here() : "";
        SynchronizerCall call = SynchronizerCall.begin(
                subject, method, Catalogue.of(subject.getClass()).of(method, "").operation, argument, line);
        announce(self, subject);
        return call;
    }

    /** In a traversal that holds no lock. A step at every node of a long queue would use up a right program's steps. */
    public static void visitingNode() {
        JavaThread self = JavaThread.current();
        int visited = self == null ? 0 : ++of(self).nodesVisited;
        if (self != null && visited <= MOST_NODES) {
            self.step(self);
        } else if (self != null && visited == MOST_NODES + 1) {
            Escapes.notFollowed("changes to a long queue during one call");
        }
    }

    /** Whether the JDK has started this thread to run this task, so that the call is none of the program's. */
    private static boolean isJdksOwnThread(JavaThread self, Object task) {
        return self.tasksBegun() == 0 && (self.pool() != null || Originals.isPartOf(task, Gatherers.class));
    }

    private static void announce(JavaThread self, @Nullable Object callee) {
        CopyCalls calls = of(self);
        calls.callee = callee;
        calls.calledIn = self.execution.length();
    }

    private static CopyCalls of(JavaThread self) {
        return self.execution.model.copyCalls;
    }
}
