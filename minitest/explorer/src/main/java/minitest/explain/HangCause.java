package minitest.explain;

import static minitest.verdict.UserLine.at;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.util.List;
import java.util.regex.Pattern;
import minitest.execution.PoolStatus;
import minitest.execution.ProcessState;
import minitest.trace.Trace;
import minitest.verdict.Diagnosis;
import org.jspecify.annotations.Nullable;

/**
 * Why a run is stuck, where more can be said than that it is.
 *
 * @param isDeadlock it is one even if main has finished
 * @param waits those that it is about
 * @param line another place to look at, or empty
 */
record HangCause(String summary, String advice, boolean isDeadlock, List<Wait> waits, String line) {
    private static final int MANY_TASKS = 100;
    private static final String UNLOCK_FIRST =
            "Whoever waits with a lock held keeps out those who could end the wait. Can it unlock first?";

    /** A cycle, a forgotten unlock or a wait with a lock held; null if there is none. */
    static @Nullable HangCause behind(WaitForGraph all, List<Wait> waits) {
        WaitCycle cycle = WaitCycle.among(all, waits);
        if (cycle != null && !cycle.has(WaitForEdge.Kind.SERVE)) {
            return of(cycle, all);
        }
        for (Wait wait : waits) {
            for (WaitForEdge link : all.linksOf(wait)) {
                ProcessState holder = all.execution().processes.of(link.holder());
                if (link.kind() == WaitForEdge.Kind.UNLOCK && (holder.ended || WaitForGraph.isIdle(holder))) {
                    return forgottenUnlock(all, wait, holder);
                }
            }
        }
        return cycle != null ? of(cycle, all) : waitWithLockHeld(all, waits);
    }

    private static HangCause of(WaitCycle cycle, WaitForGraph all) {
        boolean certain =
                !cycle.has(WaitForEdge.Kind.SERVE) && cycle.waits().stream().anyMatch(wait -> wait.op() != Op.JOIN);
        String summary = cycle.tell(all);
        String advice = Diagnosis.DEADLOCK_ADVICE;
        String line = "";
        if (cycle.has(WaitForEdge.Kind.MAKE_ROOM)) {
            summary += cycle.waits().size() == 1
                    ? " None will be: every one of them is waiting."
                    : "\nEvery worker of that pool is waiting.";
            advice = "A waiting task keeps its worker. Do not wait there for what needs a worker of the same pool.";
        } else if (cycle.has(WaitForEdge.Kind.UNLOCK) && !cycle.hasOnly(WaitForEdge.Kind.UNLOCK)) {
            advice = UNLOCK_FIRST;
        } else if (cycle.hasOnly(WaitForEdge.Kind.UNLOCK) && cycle.waits().size() == 1) {
            Wait only = cycle.waits().getFirst();
            line = lineOfLocking(all, only.proc(), only);
            summary += line.isEmpty() ? "" : " It took it" + at(line) + ".";
            advice = line.isEmpty()
                    ? advice
                    : "Did it miss an unlock on its way here, or call something that locks again?";
        }
        return new HangCause(summary, advice, certain, cycle.waits(), line);
    }

    private static HangCause forgottenUnlock(WaitForGraph all, Wait wait, ProcessState holder) {
        boolean permit = all.action(wait).startsWith("waits for a permit");
        String line = lineOfLocking(all, holder.proc, wait);
        String summary = "%s took %s%s%s and %s without giving it back, so %s will wait forever."
                .formatted(
                        all.nameOf(holder.proc),
                        permit ? "a permit from " : "",
                        lockOf(all, wait),
                        at(line),
                        holder.ended ? "ended" : "finished its task",
                        all.nameOf(wait.proc()));
        String advice = (permit ? "Release" : "Unlock")
                + " in a finally block, so that every way out does it, a return or an exception too.";
        return new HangCause(summary, advice, false, List.of(wait), line);
    }

    /** It is a cycle if the one kept out is the one awaited, which only the author can say. */
    private static @Nullable HangCause waitWithLockHeld(WaitForGraph all, List<Wait> waits) {
        for (Wait wait : waits) {
            for (WaitForEdge link : all.linksOf(wait)) {
                Wait holders = link.holder().stuckIn();
                if (link.kind() == WaitForEdge.Kind.UNLOCK
                        && holders != null
                        && all.linksOf(holders).isEmpty()) {
                    String outsider = all.nameOf(wait.proc());
                    String summary =
                            "%s %s with %s held, and %s %s. If %s was meant to end the first wait, they wait for each other."
                                    .formatted(
                                            all.nameOf(link.holder()),
                                            all.action(holders),
                                            lockOf(all, wait),
                                            outsider,
                                            all.action(wait),
                                            outsider);
                    return new HangCause(summary, UNLOCK_FIRST, false, List.of(holders, wait), "");
                }
            }
        }
        return null;
    }

    private static String lockOf(WaitForGraph all, Wait wait) {
        return all.action(wait)
                .replaceFirst("^waits (for a permit from|for|to read-lock) ", "")
                .replaceFirst("'s (read|write) lock$", "");
    }

    private static String lineOfLocking(WaitForGraph all, CspProcess holder, Wait wanting) {
        TraceRecorder recorder = all.execution().observer.recorder;
        String row = "((read-)?locks|acquires) " + Pattern.quote(lockOf(all, wanting)) + "('s .*| again)?";
        return recorder == null
                ? ""
                : recorder.last(all.nameOf(holder), row).map(Trace.Step::line).orElse("");
    }

    /** Null unless all who are left only wait for work. */
    static @Nullable HangCause unendedPool(WaitForGraph all, List<Wait> waits) {
        List<ProcessState> left = waits.stream().map(all::stateOf).toList();
        return left.stream().allMatch(WaitForGraph::isIdle) ? neverEnded(left, "will wait for more work") : null;
    }

    /** Null unless main has finished, and the only ones still going are at work for a pool or a timer. */
    static @Nullable HangCause tickingPool(WaitForGraph all, List<ProcessState> busy, List<Wait> stuck) {
        List<ProcessState> holdingUp = busy.stream()
                .filter(process -> process.proc.role() != CspProcess.Role.BACKGROUND)
                .toList();
        boolean onlyWorkers = holdingUp.stream()
                        .allMatch(process -> process.threadStatus != null && process.threadStatus.pool() != null)
                && holdingUp.stream()
                        .anyMatch(process ->
                                process.threadStatus != null && process.threadStatus.tasksBegun() > MANY_TASKS)
                && stuck.stream().map(all::stateOf).allMatch(WaitForGraph::isIdle);
        return onlyWorkers && all.execution().processes.all().getFirst().ended
                ? neverEnded(holdingUp, "will repeat its task")
                : null;
    }

    private static @Nullable HangCause neverEnded(List<ProcessState> workers, String fate) {
        for (ProcessState worker : workers) {
            PoolStatus pool = worker.threadStatus == null ? null : worker.threadStatus.pool();
            if (pool != null && pool.omission() != null) {
                String summary = "main has finished, but %s%s was never %s. It %s forever, and the JVM would not exit."
                        .formatted(
                                pool.name(),
                                pool.line().isEmpty() ? "" : ", made" + at(pool.line()) + ",",
                                pool.omission(),
                                fate);
                return new HangCause(summary, pool.remedy(), false, List.of(), pool.line());
            }
        }
        return null;
    }

    HangCause adding(String sentence) {
        return new HangCause(
                summary + (summary.contains("\n") ? "\n" + sentence.strip() : sentence),
                advice,
                isDeadlock,
                waits,
                line);
    }
}
