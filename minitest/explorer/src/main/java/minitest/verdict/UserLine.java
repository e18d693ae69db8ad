package minitest.verdict;

import csp.runtime.SourceLine;
import java.util.Arrays;
import java.util.List;
import minitest.execution.Supervision;

/** Picks from a stack the line that the learner should look at. */
public final class UserLine {

    private UserLine() {}

    /** The innermost line of the answer; failing that, of the checks; failing that, empty. */
    public static String in(StackTraceElement[] frames) {
        List<String> lines = Arrays.stream(frames)
                .filter(UserLine::isUsers)
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .toList();
        return lines.stream()
                .filter(line -> !isInChecks(line))
                .findFirst()
                .orElse(lines.isEmpty() ? "" : lines.getFirst());
    }

    public static String here() {
        return in(Thread.currentThread().getStackTrace());
    }

    public static boolean isInChecks(String line) {
        String answer = Supervision.current().answerFile();
        return answer == null ? line.contains("Checks.java:") : !line.isEmpty() && !line.startsWith(answer + ":");
    }

    public static boolean isLearners(String line) {
        return !line.isEmpty() && !isInChecks(line);
    }

    /** " at Diner.java:14", or nothing if the line is unknown. */
    public static String at(String line) {
        return line.isEmpty() ? "" : " at " + line;
    }

    /** " (line 14)", with the name of any other file; or nothing unless the line is the learner's. */
    public static String inBrackets(String line) {
        return isLearners(line) ? " (" + line.replace(Supervision.current().mainFile() + ":", "line ") + ")" : "";
    }

    static boolean isThrownByLibrary(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace()).limit(1).noneMatch(UserLine::isUsers);
    }

    private static boolean isUsers(StackTraceElement frame) {
        String type = frame.getClassName();
        return SourceLine.isUsers(frame)
                && frame.getLineNumber() > 0
                && !type.startsWith("minitest.")
                && !type.startsWith("org.junit.");
    }
}
