package minitest.explain;

import static minitest.verdict.UserLine.at;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.util.List;
import java.util.Objects;
import minitest.execution.ProcessState;
import minitest.execution.RunEvent;
import minitest.model.Kind;
import minitest.model.Operation;
import minitest.runtime.SynchronizerCall;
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
    static @Nullable HangCause behind(WaitForGraph graph, List<Wait> waits) {
        WaitCycle cycle = WaitCycle.among(graph, waits);
        if (cycle != null && !cycle.has(WaitForEdge.Kind.SERVE)) {
            return of(cycle, graph);
        }
        for (Wait wait : waits) {
            for (WaitForEdge edge : graph.edgesOf(wait)) {
                ProcessState holder = graph.execution.processes.of(edge.holder());
                if (edge.kind() == WaitForEdge.Kind.UNLOCK && (holder.ended || WaitForGraph.isIdle(holder))) {
                    return forgottenUnlock(graph, wait, holder);
                }
            }
        }
        return cycle != null ? of(cycle, graph) : waitWithLockHeld(graph, waits);
    }

    private static HangCause of(WaitCycle cycle, WaitForGraph graph) {
        boolean certain =
                !cycle.has(WaitForEdge.Kind.SERVE) && cycle.waits().stream().anyMatch(wait -> wait.op() != Op.JOIN);
        String summary = cycle.tell(graph);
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
            line = lineOfLocking(graph, only.proc(), only);
            summary += line.isEmpty() ? "" : " It took it" + at(line) + ".";
            advice = line.isEmpty()
                    ? advice
                    : "Did it miss an unlock on its way here, or call something that locks again?";
        }
        return new HangCause(summary, advice, certain, cycle.waits(), line);
    }

    private static HangCause forgottenUnlock(WaitForGraph graph, Wait wait, ProcessState holder) {
        boolean permit = graph.isIn(wait, Op.ACQUIRE, Operation.ACQUIRE);
        String line = lineOfLocking(graph, holder.proc, wait);
        String summary = "%s took %s%s%s and %s without giving it back, so %s will wait forever."
                .formatted(
                        graph.nameOf(holder.proc),
                        permit ? "a permit from " : "",
                        lockOf(graph, wait),
                        at(line),
                        holder.ended ? "ended" : "finished its task",
                        graph.nameOf(wait.proc()));
        String advice = (permit ? "Release" : "Unlock")
                + " in a finally block, so that every way out does it, a return or an exception too.";
        return new HangCause(summary, advice, false, List.of(wait), line);
    }

    /** It is a cycle if the one kept out is the one awaited, which only the author can say. */
    private static @Nullable HangCause waitWithLockHeld(WaitForGraph graph, List<Wait> waits) {
        for (Wait wait : waits) {
            for (WaitForEdge edge : graph.edgesOf(wait)) {
                Wait holders = edge.holder().stuckIn();
                if (edge.kind() == WaitForEdge.Kind.UNLOCK
                        && holders != null
                        && graph.edgesOf(holders).isEmpty()) {
                    String outsider = graph.nameOf(wait.proc());
                    String held =
                            graph.nameOf(edge.holder()) + " " + graph.action(holders) + " with " + lockOf(graph, wait);
                    String summary =
                            "%s held, and %s %s. If %s was meant to end the first wait, they wait for each other."
                                    .formatted(held, outsider, graph.action(wait), outsider);
                    return new HangCause(summary, UNLOCK_FIRST, false, List.of(holders, wait), "");
                }
            }
        }
        return null;
    }

    private static String lockOf(WaitForGraph graph, Wait wait) {
        return graph.calls.nameOf(graph.lockOf(wait));
    }

    private static String lineOfLocking(WaitForGraph graph, CspProcess holder, Wait wanting) {
        Object lock = graph.lockOf(wanting);
        for (RunEvent event : graph.execution.observer.events().reversed()) {
            Op op = event.action().op();
            if ((op == Op.LOCK || op == Op.READ_LOCK || op == Op.ACQUIRE)
                    && event.process().proc == holder
                    && graph.calls.wholeOf(Objects.requireNonNull(event.action().target())) == lock) {
                return event.line();
            }
        }
        return "";
    }

    /** Null unless all who are left only wait for work. */
    static @Nullable HangCause unendedPool(WaitForGraph graph, List<Wait> waits) {
        List<ProcessState> left = waits.stream().map(graph::stateOf).toList();
        return left.stream().allMatch(WaitForGraph::isIdle) ? neverEnded(graph, left, "will wait for more work") : null;
    }

    /** Null unless main has finished, and the only ones still going are at work for a pool or a timer. */
    static @Nullable HangCause tickingPool(WaitForGraph graph, List<ProcessState> busy, List<Wait> stuck) {
        List<ProcessState> holdingUp = busy.stream()
                .filter(process -> process.proc.role() != CspProcess.Role.BACKGROUND)
                .toList();
        boolean onlyWorkers = holdingUp.stream().allMatch(process -> WaitForGraph.poolOf(process) != null)
                && holdingUp.stream()
                        .anyMatch(process -> process.javaThread != null && process.javaThread.tasksBegun() > MANY_TASKS)
                && stuck.stream().map(graph::stateOf).allMatch(WaitForGraph::isIdle);
        return onlyWorkers && graph.execution.processes.all().getFirst().ended
                ? neverEnded(graph, holdingUp, "will repeat its task")
                : null;
    }

    private static @Nullable HangCause neverEnded(WaitForGraph graph, List<ProcessState> workers, String fate) {
        for (ProcessState worker : workers) {
            Object pool = WaitForGraph.poolOf(worker);
            if (pool != null && !graph.calls.wasStopped(pool)) {
                boolean timer = SynchronizerCall.kindOf(pool) == Kind.TIMER;
                String line = graph.calls.lineOf(pool);
                String summary = "main has finished, but %s%s was never %s. It %s forever, and the JVM would not exit."
                        .formatted(
                                graph.calls.nameOf(pool),
                                line.isEmpty() ? "" : ", made" + at(line) + ",",
                                timer ? "cancelled" : "shut down",
                                fate);
                String advice = timer
                        ? "Call cancel() on it when it is no longer needed."
                        : "Open it in a try (...), or call shutdown() on it when the last task has been submitted.";
                return new HangCause(summary, advice, false, List.of(), line);
            }
        }
        return null;
    }

    HangCause adding(String sentence) {
        String more = summary.contains("\n") ? "\n" + sentence : " " + sentence;
        return new HangCause(summary + more, advice, isDeadlock, waits, line);
    }
}
