package csp.runtime;

import java.util.Arrays;
import java.util.List;

/** Finds the user's own line among the frames of the library and the JDK. */
public final class SourceLine {
    private static final List<String> NOT_THE_USERS = List.of("csp.", "java.", "jdk.", "sun.");

    private SourceLine() {}

    public static boolean isUsers(StackTraceElement frame) {
        return NOT_THE_USERS.stream().noneMatch(frame.getClassName()::startsWith);
    }

    /** Replaces the stack trace, which is the detector's, with the user's frames of the caller. */
    static <T extends Throwable> T thrownHere(T report) {
        report.setStackTrace(Arrays.stream(Thread.currentThread().getStackTrace())
                .filter(SourceLine::isUsers)
                .toArray(StackTraceElement[]::new));
        return report;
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
