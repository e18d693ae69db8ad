package minitest.explain;

import static java.util.stream.Collectors.joining;
import static minitest.verdict.UserLine.at;

import csp.runtime.Hang;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import minitest.Durations;
import minitest.execution.Execution;
import minitest.execution.ProcessState;
import minitest.verdict.CauseKind;
import minitest.verdict.Diagnosis;
import minitest.verdict.Finding;
import minitest.verdict.UserLine;
import minitest.verdict.Verdict;

/** The words for a run that went wrong. */
public final class Findings {
    private static final int MOST_WAITS = 12;
    private static final int MOST_NAMES = 4;

    private Findings() {}

    public static Finding hang(Execution execution, Hang hang) {
        WaitForGraph waits = new WaitForGraph(execution);
        List<Wait> shown = waits.worthShowing(hang.waits());
        HangCause cause = HangCause.behind(waits, hang.isCycle() ? hang.waits() : shown);
        if (cause != null
                && cause.kind() != CauseKind.MISSING_UNLOCK
                && waits.recorder != null
                && waits.recorder.isLeftLocked(hang.waits())) {
            // Whatever cycle that has led to is beside the point.
            cause = new HangCause(
                    CauseKind.NONE,
                    cause.summary().lines().findFirst().orElseThrow(),
                    "",
                    cause.isDeadlock(),
                    cause.waits(),
                    "");
        }
        if (cause == null && hang.isLeak()) {
            cause = HangCause.unendedPool(waits, hang.waits());
            shown = cause == null ? shown : hang.waits();
        }
        boolean leak = hang.isLeak() && !(cause != null && cause.isDeadlock());
        if (cause == null) {
            String summary = hang.summary(shown, execution.names);
            String backlogs = waits.backlogs(shown);
            cause = new HangCause(
                    backlogs.isEmpty() ? CauseKind.NONE : CauseKind.POOL_STARVATION,
                    summary + backlogs,
                    backlogs.isEmpty() ? "" : HangCause.STARVATION,
                    false,
                    List.of(),
                    "");
        }
        hung(waits, hang.waits(), cause.kind());
        return finding(leak ? Verdict.LEAK : Verdict.DEADLOCK, cause, shown, execution);
    }

    private static void hung(WaitForGraph graph, List<Wait> waits, CauseKind kind) {
        if (graph.recorder != null) {
            graph.recorder.hung(graph, graph.worthShowing(waits), kind);
        }
    }

    public static Finding noProgress(Execution execution, List<ProcessState> busy, List<Wait> leftWaiting) {
        WaitForGraph waits = new WaitForGraph(execution);
        List<Wait> stuck = waits.worthShowing(
                leftWaiting.stream().filter(wait -> wait.op() != Op.RUN).toList());
        HangCause cause = HangCause.behind(waits, stuck);
        if (cause != null && (cause.isDeadlock() || waits.areBeyondHelpOf(busy, stuck))) {
            String aside = "Only " + names(execution, busy) + " can still move, and that does not help.";
            hung(waits, stuck, cause.kind());
            return finding(Verdict.DEADLOCK, cause.adding(aside), stuck, execution);
        }
        cause = HangCause.tickingPool(waits, busy, stuck);
        if (cause != null) {
            hung(waits, List.of(), cause.kind());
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
            String advice = "Unless the end of that loop was meant to help, this is a deadlock behind a ticker.";
            hung(waits, stuck, CauseKind.NONE);
            return Finding.of(Verdict.NO_PROGRESS, summary, advice, record(execution, stuck));
        }
        String summary = "The program has not finished after %s. Still going round: %s.".formatted(extent, going);
        if (!stuck.isEmpty()) {
            summary += " Waiting all the while: " + waiting + ".";
        }
        String advice = "What is meant to end the loop, and who is meant to make that happen?";
        hung(waits, stuck.stream().filter(wait -> waits.opOf(wait) == Op.LOCK).toList(), CauseKind.NONE);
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

    /** The run ends because of what a process threw. */
    public static Finding failure(Execution execution, Throwable failure) {
        if (execution.observer instanceof TraceRecorder recorder) {
            recorder.endAt(failure);
        }
        return Diagnosis.of(failure);
    }

    public static Finding race(Execution execution, RacingAccess first, RacingAccess second) {
        String place = StepWording.placeOf(first.access(), execution.names);
        if (execution.observer instanceof TraceRecorder recorder && first.mark() != null && second.mark() != null) {
            // The later one first, so that the earlier one's mark still counts right.
            recorder.race.add(recorder.facts.racing(second, second.mark()));
            recorder.race.addFirst(recorder.facts.racing(first, first.mark()));
        }
        // An add first reads the size, and that may be where it is caught.
        boolean changes = execution.observer instanceof TraceRecorder told
                && !told.race.isEmpty()
                && told.race.getLast().writes();
        String summary = access(execution, first, false, place) + " and " + access(execution, second, changes, "it")
                + ", and nothing makes one wait for the other.";
        return Finding.of(Verdict.RACE, summary, "", first.line(), second.line());
    }

    private static String access(Execution execution, RacingAccess racing, boolean changes, String place) {
        return execution.names.of(racing.process().proc)
                + (changes || racing.access().writes() ? " writes " : " reads ")
                + place
                + at(racing.line());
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
