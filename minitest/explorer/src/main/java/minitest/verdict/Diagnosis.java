package minitest.verdict;

import static minitest.verdict.UserLine.at;

import csp.LeakException;
import csp.ProcessFailedException;
import csp.StuckException;
import csp.actor.ActorClosedException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import minitest.CallThrew;
import minitest.execution.Supervision;
import minitest.model.jdk25.Copies;
import org.jspecify.annotations.Nullable;

/** Puts whatever an answer threw into plain words, with none of our stack frames. */
public final class Diagnosis {
    private static final String DEADLOCK_ADVICE =
            "For each wait, ask who was meant to end it, and why they never will.";
    private static final String LEAK_ADVICE =
            "Whoever starts a process must give it a way to end: a close, a receiver, or a cancel.";

    private static final int LONGEST_MESSAGE = 4000;

    private Diagnosis() {}

    public static Finding of(Throwable thrown) {
        return of(thrown, null);
    }

    public static Finding outOfMemory(String line) {

        return Finding.of(
                Verdict.CRASHED,
                "Your code ran out of memory" + at(line) + ".",
                "Look for a loop that keeps adding to a collection, or for an enormous array.",
                line);
    }

    /** The thrower is null unless it is a process, an actor or a task. */
    private static Finding of(Throwable thrown, @Nullable String thrower) {
        if (thrown instanceof OutOfMemoryError) {
            Supervision.current().ranOutOfMemory();
        }
        Throwable cause = thrown.getCause();
        String line = UserLine.in(thrown.getStackTrace());
        String who = thrower != null ? thrower : UserLine.isInChecks(line) ? "The check" : "Your code";
        return switch (thrown) {
            case Diagnosed diagnosed -> diagnosed.finding();
            case ProcessFailedException death
            when cause != null -> of(cause, death.process().equals("a process") ? "A process" : death.process());
            case ActorClosedException _ when cause != null -> of(cause, "The actor that was asked");
            case ExceptionInInitializerError _ when cause != null -> of(cause, thrower);
            case ExecutionException _, CompletionException _ when cause != null -> of(cause, "A task");
            case LinkageError mismatch
            when String.valueOf(mismatch.getMessage()).replace('/', '.').contains(Copies.PREFIX) ->
                Finding.of(
                        Verdict.UNSUPPORTED,
                        "The explorer cannot follow a lock, pool or future into a library" + at(line) + ".",
                        "Use the library's blocking methods instead, or run the program live.",
                        line);
            case RejectedExecutionException _
            when UserLine.isThrownByLibrary(thrown) ->
                Finding.of(
                        Verdict.CRASHED,
                        who + " threw RejectedExecutionException" + at(line) + ": the pool would not take the task.",
                        "Has it been shut down already? Or are all its workers busy, and its queue full?",
                        line);
            case StuckException stuck -> stuck(stuck);
            case AssertionError mismatch -> mismatch(mismatch);
            case OutOfMemoryError _ -> outOfMemory(line);
            case StackOverflowError _ ->
                Finding.of(
                        Verdict.CRASHED,
                        "The calls" + at(line) + " went deeper and deeper until the stack overflowed.",
                        "Does the recursion reach a base case? If it does, it is too deep for this input: use a loop.",
                        line);
            default ->
                Finding.of(
                        Verdict.CRASHED,
                        "%s threw %s%s%s"
                                .formatted(
                                        who,
                                        thrown.getClass().getSimpleName(),
                                        at(line),
                                        thrown.getMessage() == null ? "." : ": " + shortened(wordsOf(thrown))),
                        "",
                        line);
        };
    }

    /** A failed cast ends with the modules and loaders of its classes, which are ours and differ from run to run. */
    private static String wordsOf(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        return thrown instanceof ClassCastException
                        || (thrown instanceof CallThrew && thrown.getCause() instanceof ClassCastException)
                ? message.replaceFirst(" \\(.* of loader .*\\)$", "")
                : message;
    }

    private static Finding mismatch(AssertionError mismatch) {
        Throwable origin = Objects.requireNonNullElse(mismatch.getCause(), mismatch);
        String line = UserLine.in(origin.getStackTrace());
        String message = mismatch.getMessage() == null ? "an assertion failed" : wordsOf(mismatch);
        return Finding.of(
                mismatch instanceof CallThrew ? Verdict.CRASHED : Verdict.FAILED,
                shortened(message),
                "",
                UserLine.isInChecks(line) ? "" : line);
    }

    private static Finding stuck(StuckException stuck) {
        boolean leak = stuck instanceof LeakException;
        return Finding.of(
                leak ? Verdict.LEAK : Verdict.DEADLOCK,
                Objects.requireNonNull(stuck.getMessage()),
                leak ? LEAK_ADVICE : DEADLOCK_ADVICE,
                stuck.blocked().stream().map(StuckException.Blocked::line).toArray(String[]::new));
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_MESSAGE ? text : text.substring(0, LONGEST_MESSAGE) + "...";
    }
}
