package minitest.model.call;

import java.io.PrintStream;
import java.io.Writer;
import java.util.List;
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
        Object receiver = call.receiver();
        List<Object> sources = receiver == null ? List.of() : call.views().wrappedBy(receiver);
        Object stream = Stream.concat(Stream.ofNullable(receiver), sources.stream())
                .filter(PrintStream.class::isInstance)
                .findFirst()
                .orElse(receiver == null ? System.out : receiver instanceof Writer ? null : System.err);
        if (stream != null) {
            // That is no step, but it shows in which order processes ran.
            call.execution().touch(PrintStream.class, true);
            boolean writesToProgram =
                    sources.stream().anyMatch(source -> !ClassInfo.of(source).isJdks());
            locks.lockMonitor(stream, callsBack || writesToProgram);
        }
        if (callsBack && shown != null) {
            shown.awaitMonitors();
        }
    }
}
