package minitest.model.call;

import java.io.Closeable;
import java.io.PrintStream;
import java.io.Writer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A print holds its stream's monitor, under which the JDK may call the program's {@code toString}. */
final class Printing {
    private Printing() {}

    static void begin(Invocation call, HeldLocks locks, @Nullable ArgumentUse shown) {
        @Nullable Object[] arguments = call.arguments();
        boolean callsBack =
                arguments.length > 1 && shown != null && (shown.showsProgramsObject || !shown.stepped.isEmpty());
        if (arguments.length == 1 && call.method().mayReplaceArgument(0)) {
            // Where the JDK does it: before it takes the lock.
            arguments[0] = String.valueOf(arguments[0]);
        }
        Object target = targetOf(call);
        if (target instanceof Writer writer) {
            locks.lockWriter(writer);
        }
        Object stream = Stream.concat(Stream.of(target), call.views().wrappedBy(target).stream())
                .filter(PrintStream.class::isInstance)
                .findFirst()
                .orElse(null);
        if (stream != null) {
            // That is no step, but it shows in which order processes ran.
            call.execution().touch(PrintStream.class, true);
            boolean writesToProgram = !ClassInfo.of(stream).isJdks()
                    || call.views().wrappedBy(stream).stream()
                            .anyMatch(source -> !ClassInfo.of(source).isJdks());
            locks.lockMonitor(stream, callsBack || writesToProgram, writesToProgram);
        }
        if (callsBack && shown != null) {
            shown.awaitMonitors();
        }
    }

    /** What the call writes to. A stack trace may be told where to go, and a logger writes to standard error. */
    private static Object targetOf(Invocation call) {
        Object named = call.receiver() instanceof Throwable && call.arguments().length == 1
                ? call.arguments()[0]
                : call.receiver();
        return named == null ? System.out : named instanceof Closeable ? named : System.err;
    }
}
