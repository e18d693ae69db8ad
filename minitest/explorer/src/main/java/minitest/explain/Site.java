package minitest.explain;

import csp.io.Connection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.verdict.UserLine;

/**
 * Where in the program something is done, as its stack shows.
 *
 * @param line the learner's innermost; failing that, the checks'; or empty
 * @param inner the frames that this line has called, the innermost first
 * @param callerLine the line from which the learner's code called the method that the line is in; or empty
 */
record Site(String line, List<StackTraceElement> inner, String callerLine) {
    static Site here() {
        return of(Thread.currentThread().getStackTrace());
    }

    static Site of(StackTraceElement[] stack) {
        String line = UserLine.in(stack);
        List<StackTraceElement> inner = Stream.of(stack)
                .takeWhile(frame -> !line.equals(frame.getFileName() + ":" + frame.getLineNumber()))
                .toList();
        String caller = inner.size() + 1 < stack.length ? lineOf(stack[inner.size() + 1]) : "";
        return new Site(line, inner, UserLine.isLearners(caller) ? caller : "");
    }

    /** The method of the checks' that the learner's line has called, if it has. */
    Optional<String> checksMethod() {
        return inner.reversed().stream()
                .filter(frame -> !lineOf(frame).isEmpty())
                .findFirst()
                .map(StackTraceElement::getMethodName);
    }

    /** Whether the line has called into this class or package. */
    boolean isIn(Class<?> type, boolean orItsPackage) {
        return inner.stream()
                .map(StackTraceElement::getClassName)
                .anyMatch(name ->
                        orItsPackage ? name.startsWith(type.getPackageName() + ".") : name.equals(type.getName()));
    }

    /** Connections are made of channels that the learner never sees. */
    boolean isInIo() {
        return isIn(Connection.class, true);
    }

    private static String lineOf(StackTraceElement frame) {
        return UserLine.in(new StackTraceElement[] {frame});
    }
}
