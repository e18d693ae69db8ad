package minitest.runtime;

import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import minitest.model.Catalogue;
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
    /** What a copy has just called. No step comes between a call and its arrival, so all threads share this. */
    private @Nullable Object callee;

    private CopyCalls() {}

    /** Before a copy's call. Returns what {@link #called} needs. */
    public static int calling(@Nullable Object callee, boolean announces) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            return -1;
        }
        of(self).callee = announces ? callee : null;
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
        SynchronizerCall call = SynchronizerCall.of(self);
        boolean announced = calls.callee == subject || (call != null && call.subject == subject);
        calls.callee = null;
        if (announced && method.equals("iterator")) {
            // It reads the first element already.
            self.step(subject);
        } else if (announced
                && (subject instanceof Collection || subject instanceof Iterator)
                && !JdkNames.QUERIES.contains(method)) {
            // A pool goes to its queue in mid-call, and addAll goes there again and again.
            self.boundary();
        }
        boolean startsWork = self.pool() != null && self.tasksBegun() == 0 && method.equals("run");
        return !announced && !startsWork;
    }

    public static @Nullable SynchronizerCall begin(Object subject, String method, @Nullable Object argument) {
        JavaThread self = Objects.requireNonNull(JavaThread.current());
        String line = self.execution.isRecorded() ? UserLine.here() : "";
        SynchronizerCall call = SynchronizerCall.begin(
                subject, method, Catalogue.of(subject.getClass()).of(method, "").operation, argument, line);
        of(self).callee = subject;
        return call;
    }

    private static CopyCalls of(JavaThread self) {
        return self.execution.attachment(CopyCalls.class, _ -> new CopyCalls());
    }
}
