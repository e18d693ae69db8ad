package csp.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Finds the user's own line among the frames of the library and the JDK. */
public final class SourceLine {
    private static final List<String> NOT_THE_USERS = List.of("csp.", "java.", "jdk.", "sun.", "com.sun.");

    private SourceLine() {}

    public static boolean isUsers(StackTraceElement frame) {
        return NOT_THE_USERS.stream().noneMatch(frame.getClassName()::startsWith);
    }

    /** Replaces the stack trace, which is the detector's or a dead process's, with the caller's. */
    static <T extends Throwable> T thrownHere(T report) {
        report.setStackTrace(fromTheUsersLineDown());
        return report;
    }

    /** For what a process threw and a plain thread is about to throw again: adds that thread's frames. */
    public static <T extends Throwable> T passedOn(T thrown) {
        if (CspProcess.current().role() == CspProcess.Role.GUEST) {
            StackTraceElement[] theirs = thrown.getStackTrace();
            StackTraceElement[] ours = fromTheUsersLineDown();
            if (theirs.length == 0 || !theirs[theirs.length - 1].equals(ours[ours.length - 1])) {
                thrown.setStackTrace(
                        Stream.of(theirs, ours).flatMap(Arrays::stream).toArray(StackTraceElement[]::new));
            }
        }
        return thrown;
    }

    /**
     * Frames may only go from the top. {@code java File.java} cuts as many off the bottom as it has of its
     * own, without looking: it would take the user's lines, or fail if there were too few.
     */
    private static StackTraceElement[] fromTheUsersLineDown() {
        StackTraceElement[] all = Thread.currentThread().getStackTrace();
        StackTraceElement[] kept =
                Arrays.stream(all).dropWhile(frame -> !isUsers(frame)).toArray(StackTraceElement[]::new);
        return kept.length == 0 ? all : kept;
    }

    /** For example "Diner.java:14", or empty if no frame is from a file of the user's. */
    static String in(StackTraceElement[] frames) {
        for (StackTraceElement frame : frames) {
            if (isUsers(frame)) {
                boolean typedAtPrompt = frame.getClassName().startsWith("REPL.");
                return typedAtPrompt ? "" : frame.getFileName() + ":" + frame.getLineNumber();
            }
        }
        return "";
    }
}
