package csp.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells the threads that never touch a channel from those that might. The JDK's are known by the code
 * that they run, since their names change between releases and anybody's thread may have the same.
 */
final class SystemThreads {
    /** A pattern for the names of further threads that never touch a channel. */
    private static final String BYSTANDERS_PROPERTY = "csp.bystanders";

    /** The threads of recorders, debuggers, JShell and test runners, which have only a name to go by. */
    private static final Pattern TOOLS = Pattern.compile("DestroyJavaVM|JFR .*|JDWP .*|Monitor Ctrl-Break"
            + "|output reader|surefire-.*|junit-jupiter-timeout-watcher");

    private static final List<String> JDK_DAEMONS = List.of(
            "java.lang.ref.Reference$ReferenceHandler.",
            "java.lang.ref.Finalizer$FinalizerThread.",
            "jdk.internal.ref.CleanerImpl.",
            "java.lang.VirtualThread.unblockVirtualThreads",
            "sun.net.www.http.KeepAliveCache.run");

    private final Pattern bystanders = Pattern.compile(System.getProperty(BYSTANDERS_PROPERTY, "(?!)"));

    boolean includes(Thread thread, StackTraceElement[] stack) {
        return belongsToTheVm(thread, stack)
                || JDK_DAEMONS.stream().anyMatch(daemon -> runs(stack, daemon))
                || isTool(thread.getName())
                || bystanders.matcher(thread.getName()).matches();
    }

    static boolean isTool(String threadName) {
        return TOOLS.matcher(threadName).matches();
    }

    /** Whether it waits for sockets on behalf of virtual threads. */
    static boolean isPoller(StackTraceElement[] stack) {
        return runs(stack, "sun.nio.ch.Poller.");
    }

    static boolean isCarrier(Thread thread) {
        return thread.getClass().getName().equals("jdk.internal.misc.CarrierThread");
    }

    /** Whether the class and method of some frame, joined by a dot, start with this. */
    static boolean runs(StackTraceElement[] stack, String code) {
        return Arrays.stream(stack)
                .anyMatch(frame -> (frame.getClassName() + "." + frame.getMethodName()).startsWith(code));
    }

    /** Such as the one that waits for signals: in the topmost group, and running no Java at all. */
    private static boolean belongsToTheVm(Thread thread, StackTraceElement[] stack) {
        ThreadGroup group = thread.getThreadGroup();
        return stack.length == 0 && group != null && group.getParent() == null;
    }
}
