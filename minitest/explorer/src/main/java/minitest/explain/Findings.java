package minitest.explain;

import static java.util.stream.Collectors.joining;
import static minitest.verdict.UserLine.at;

import csp.ClosedChanException;
import csp.runtime.Hang;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import minitest.Durations;
import minitest.execution.Action;
import minitest.execution.Execution;
import minitest.execution.ProcessState;
import minitest.execution.RunEvent;
import minitest.model.Operation;
import minitest.verdict.Diagnosis;
import minitest.verdict.Finding;
import minitest.verdict.UserLine;
import minitest.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** The words for a run that went wrong. */
public final class Findings {
    private static final int MOST_WAITS = 12;
    private static final int MOST_NAMES = 4;
    private static final int MOST_CAUSES = 16;

    private Findings() {}

    public static Finding hang(Execution execution, Hang hang) {
        WaitForGraph waits = new WaitForGraph(execution);
        List<Wait> shown = waits.worthShowing(hang.waits());
        HangCause cause = HangCause.behind(waits, hang.isCycle() ? hang.waits() : shown);
        if (cause == null && hang.isLeak()) {
            cause = HangCause.unendedPool(waits, hang.waits());
            shown = cause == null ? shown : hang.waits();
        }
        boolean leak = hang.isLeak() && !(cause != null && cause.isDeadlock());
        if (cause == null) {
            String summary = hang.summary(shown, execution.names);
            summary += waits.desertion(shown) + waits.backlogs(shown);
            cause = new HangCause(summary, generalAdvice(waits, shown, leak), false, List.of(), "");
        }
        return finding(leak ? Verdict.LEAK : Verdict.DEADLOCK, cause, shown, execution);
    }

    private static String generalAdvice(WaitForGraph waits, List<Wait> shown, boolean leak) {
        if (shown.stream().anyMatch(wait -> waits.isIn(wait, Op.AWAIT_SIGNAL, Operation.AWAIT_SIGNAL))) {
            return "A signal reaches only those who are waiting at that moment, and notify or signal only one of them.\n"
                    + "Was one left out, given too early, or given to somebody who could not use it?";
        }
        return leak ? Diagnosis.LEAK_ADVICE : Diagnosis.DEADLOCK_ADVICE;
    }

    public static Finding noProgress(Execution execution, List<ProcessState> busy, List<Wait> leftWaiting) {
        WaitForGraph waits = new WaitForGraph(execution);
        List<Wait> stuck = waits.worthShowing(
                leftWaiting.stream().filter(wait -> wait.op() != Op.RUN).toList());
        HangCause cause = HangCause.behind(waits, stuck);
        if (cause != null && (cause.isDeadlock() || waits.areBeyondHelpOf(busy, stuck))) {
            String aside = "Only " + names(execution, busy) + " can still move, and that does not help.";
            return finding(Verdict.DEADLOCK, cause.adding(aside), stuck, execution);
        }
        cause = HangCause.tickingPool(waits, busy, stuck);
        if (cause != null) {
            return finding(Verdict.LEAK, cause, List.of(), execution);
        }
        long elapsed = execution.clock.elapsed();
        String extent = String.format(Locale.ROOT, "%,d steps", execution.length())
                + (elapsed == 0 ? "" : " and " + Durations.show(Duration.ofNanos(elapsed)));
        String going = names(execution, busy);
        String waiting = names(execution, stuck.stream().map(waits::stateOf).toList());
        if (waits.areBeyondHelpOf(busy, stuck)) {
            boolean one = stuck.size() == 1;
            String summary = "%s %s stuck, and still so after %s. Only %s can move, and never uses what %s for."
                    .formatted(waiting, one ? "is" : "are", extent, going, one ? "it waits" : "they wait");
            String advice = "Unless the end of that loop was meant to help, this is a deadlock behind a ticker. "
                    + Diagnosis.DEADLOCK_ADVICE;
            return Finding.of(Verdict.NO_PROGRESS, summary, advice, record(execution, stuck));
        }
        String summary = "The program has not finished after %s. Still going round: %s.".formatted(extent, going);
        if (!stuck.isEmpty()) {
            summary += " Waiting all the while: " + waiting + ".";
        }
        String advice = "What is meant to end the loop, and who is meant to make that happen?";
        return Finding.of(Verdict.NO_PROGRESS, summary, advice, record(execution, stuck));
    }

    /** The waits of the cause come first if there are too many to show. */
    private static Finding finding(Verdict verdict, HangCause cause, List<Wait> others, Execution execution) {
        boolean showsOthers = cause.waits().isEmpty() || others.size() <= MOST_WAITS / 2;
        List<Wait> waits = Stream.concat(cause.waits().stream(), others.stream())
                .distinct()
                .limit(showsOthers ? MOST_WAITS : cause.waits().size())
                .sorted(Comparator.comparingInt(wait -> execution.processes.of(wait.proc()).id))
                .toList();
        return Finding.of(verdict, cause.summary(), cause.advice(), record(execution, waits, cause.line()));
    }

    /** The run ends because of what this process threw. If it found a channel closed, this says who had closed it. */
    public static Finding failure(Execution execution, ProcessState process, Throwable failure) {
        Finding finding = Diagnosis.of(failure);
        if (!(execution.observer instanceof TraceRecorder recorder)) {
            return finding;
        }
        recorder.endAt(failure);
        Object channel = cameOfClosedChannel(failure) ? refusingChannel(recorder.events(), process) : null;
        for (RunEvent event : recorder.events()) {
            if (event.action().op() == Op.CLOSE && event.action().target() == channel) {
                String closer =
                        "\n" + execution.names.of(event.process().proc) + " had closed it" + at(event.line()) + ".";
                Stream<String> lines = Stream.concat(finding.lines().stream(), Stream.of(event.line()));
                return Finding.of(
                        finding.verdict(), finding.summary() + closer, finding.advice(), lines.toArray(String[]::new));
            }
        }
        return finding;
    }

    private static boolean cameOfClosedChannel(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .anyMatch(ClosedChanException.class::isInstance);
    }

    /** The one that last refused a send or a second close, unless the process has since failed to receive. */
    private static @Nullable Object refusingChannel(List<RunEvent> events, ProcessState failed) {
        Object refusing = null;
        for (RunEvent event : events) {
            if (event.action() instanceof Action.Step(Op op, Object channel, Object attempt) && op == Op.FIND_CLOSED) {
                refusing = attempt == Op.SEND || attempt == Op.CLOSE
                        ? channel
                        : event.process() == failed ? null : refusing;
            }
        }
        return refusing;
    }

    /** Each event is an {@link Action.Access}. */
    public static Finding race(Execution execution, RunEvent first, RunEvent second) {
        String place = StepWording.placeOf((Action.Access) first.action(), execution.names);
        if (execution.observer instanceof TraceRecorder recorder) {
            recorder.access(first);
            recorder.access(second);
        }
        String summary = access(execution, first, place) + " and " + access(execution, second, "it")
                + ", and nothing makes one wait for the other.";
        return Finding.of(Verdict.RACE, summary, adviceOnRace(execution), first.line(), second.line());
    }

    private static String access(Execution execution, RunEvent event, String place) {
        String verb = ((Action.Access) event.action()).writes() ? " writes " : " reads ";
        return execution.names.of(event.process().proc) + verb + place + at(event.line());
    }

    /** In terms of what the program uses already, since the reader may not have met the rest. */
    private static String adviceOnRace(Execution execution) {
        if (execution.observer.events().stream()
                .map(event -> event.action().op())
                .anyMatch(op -> op == Op.LOCK || op == Op.READ_LOCK)) {
            return "Guard every use of it with the same lock, the reads too. A read lock will not do for a write.";
        }
        return execution.processes.all().stream().anyMatch(process -> process.isThread)
                ? "Make one wait for the other, by a join, a future or a queue, or guard every use with the same lock."
                : "Let only one process have it at a time. A send and its receive can pass it on.";
    }

    public static Finding endlessLoop(String line) {
        return Finding.of(
                Verdict.TIMEOUT,
                "The loop" + at(line) + " went round hundreds of millions of times without finishing.",
                "Does something in the loop change what its condition tests?",
                line);
    }

    public static Finding tooManyProcesses(int most) {
        String line = UserLine.here();
        return Finding.of(
                Verdict.UNSUPPORTED,
                "The explorer follows at most " + most + " processes, and there are more" + at(line) + ".",
                "Is a loop starting processes without end? If not, explore a smaller case.",
                line);
    }

    /** Adds the waits to the trace, and returns their lines before the others. */
    private static String[] record(Execution execution, List<Wait> waits, String... others) {
        List<String> lines = new ArrayList<>();
        for (Wait wait : waits.subList(0, Math.min(waits.size(), MOST_WAITS))) {
            String line = WaitForGraph.lineOf(wait);
            lines.add(line);
            if (execution.observer instanceof TraceRecorder recorder) {
                recorder.stuck(wait, line);
            }
        }
        Collections.addAll(lines, others);
        return lines.toArray(String[]::new);
    }

    private static String names(Execution execution, List<ProcessState> processes) {
        String more = processes.size() > MOST_NAMES ? " and " + (processes.size() - MOST_NAMES) + " more" : "";
        return processes.stream()
                .limit(MOST_NAMES)
                .map(process -> execution.names.of(process.proc))
                .collect(joining(", ", "", more));
    }
}
