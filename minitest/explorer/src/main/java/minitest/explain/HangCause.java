package minitest.explain;

import static minitest.verdict.UserLine.at;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import minitest.execution.ProcessState;
import minitest.model.Kind;
import minitest.model.Operation;
import minitest.runtime.SynchronizerCall;
import minitest.verdict.CauseKind;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * Why a run is stuck, where more can be said than that it is.
 *
 * @param advice the cause, by its name
 * @param isDeadlock it is one even if main has finished
 * @param waits those that it is about
 * @param line another place to look at, or empty
 */
record HangCause(CauseKind kind, String summary, String advice, boolean isDeadlock, List<Wait> waits, String line) {
    private static final int MANY_TASKS = 100;
    static final String STARVATION =
            "Thread starvation: a task that waits keeps its worker, so the tasks that it waits for cannot get one.";
    private static final String LOCK_HELD =
            "Waiting with a lock held: whoever does that keeps out those who could end the wait.";

    /** A cycle, a forgotten unlock or a wait with a lock held; null if there is none. */
    static @Nullable HangCause behind(WaitForGraph graph, List<Wait> waits) {
        WaitCycle cycle = WaitCycle.among(graph, waits);
        if (cycle != null && isMisleading(cycle, graph)) {
            return null;
        }
        if (cycle != null && !cycle.has(WaitForEdge.Kind.SERVE)) {
            return of(cycle, graph);
        }
        for (Wait wait : waits) {
            for (WaitForEdge edge : graph.edgesOf(wait)) {
                ProcessState holder = graph.execution.processes.of(edge.holder());
                if (edge.kind() == WaitForEdge.Kind.UNLOCK
                        && (holder.ended || WaitForGraph.isIdle(holder))
                        && !isSignal(graph, wait)) {
                    return forgottenUnlock(graph, wait, holder);
                }
            }
        }
        return cycle != null ? of(cycle, graph) : waitWithLockHeld(graph, waits);
    }

    /** A check that waits for an answer, or a loop that waits for a close, is in no cycle with the one who owes it. */
    private static boolean isMisleading(WaitCycle cycle, WaitForGraph graph) {
        boolean isGuess = cycle.has(WaitForEdge.Kind.SERVE)
                && !cycle.has(WaitForEdge.Kind.UNLOCK)
                && !cycle.has(WaitForEdge.Kind.MAKE_ROOM)
                && cycle.waits().stream()
                        .anyMatch(wait -> UserLine.isInChecks(WaitForGraph.lineOf(wait)) || graph.drains(wait));
        return graph.recorder != null && isGuess;
    }

    private static HangCause of(WaitCycle cycle, WaitForGraph graph) {
        boolean certain =
                !cycle.has(WaitForEdge.Kind.SERVE) && cycle.waits().stream().anyMatch(wait -> wait.op() != Op.JOIN);
        String summary = cycle.tell(graph);
        Wait first = cycle.waits().getFirst();
        if (cycle.has(WaitForEdge.Kind.MAKE_ROOM)) {
            summary += cycle.waits().size() == 1
                    ? " None will be: every one of them is waiting."
                    : "\nEvery worker of that pool is waiting.";
            return new HangCause(CauseKind.POOL_STARVATION, summary, STARVATION, certain, cycle.waits(), "");
        }
        if (!cycle.hasOnly(WaitForEdge.Kind.UNLOCK)) {
            return cycle.has(WaitForEdge.Kind.UNLOCK)
                    ? new HangCause(CauseKind.WAIT_WITH_LOCK_HELD, summary, LOCK_HELD, certain, cycle.waits(), "")
                    : new HangCause(
                            CauseKind.CIRCULAR_WAIT,
                            summary,
                            "A circular wait: each of them can go on only after the next one has.",
                            certain,
                            cycle.waits(),
                            "");
        }
        if (cycle.waits().size() == 1 && graph.isIn(first, Op.ACQUIRE, Operation.ACQUIRE)) {
            return new HangCause(
                    CauseKind.NONE,
                    graph.nameOf(first.proc()) + " waits for a permit, and none is left.",
                    "",
                    certain,
                    cycle.waits(),
                    "");
        }
        Optional<Wait> reader = cycle.waits().stream()
                .filter(wait -> cycle.waits().size() == 2
                        && graph.isIn(wait, Op.READ_LOCK, Operation.READ_LOCK)
                        && cycle.waits().stream().allMatch(other -> graph.lockOf(other) == graph.lockOf(wait)))
                .findFirst();
        if (reader.isPresent()) {
            Wait again = reader.get();
            String took = lineOfLocking(graph, again.proc(), again);
            return new HangCause(
                    CauseKind.SELF_DEADLOCK,
                    summary,
                    "A self-deadlock: %s already reads under %s%s, and asks for the read lock again%s. A writer came in between, and a new reader queues behind a waiting writer."
                            .formatted(
                                    graph.nameOf(again.proc()),
                                    lockOf(graph, again),
                                    UserLine.inBrackets(took),
                                    UserLine.inBrackets(WaitForGraph.lineOf(again))),
                    certain,
                    cycle.waits(),
                    took);
        }
        if (cycle.waits().size() == 1) {
            String line = lineOfLocking(graph, first.proc(), first);
            String advice = graph.isIn(first, Op.LOCK, Operation.LOCK)
                            && cycle.edges().getFirst().reason() == WaitForEdge.Reason.HOLDS_FOR_READING
                    ? "A self-deadlock: a read lock cannot be upgraded. The write lock waits for every reader to leave, this one too."
                    : "A self-deadlock: it has not let go since, and this lock does not let its holder in a second time.";
            return new HangCause(
                    CauseKind.SELF_DEADLOCK,
                    summary + (line.isEmpty() ? "" : " It took it" + at(line) + "."),
                    advice,
                    certain,
                    cycle.waits(),
                    line);
        }
        StringBuilder advice = new StringBuilder("A lock-order cycle: they take the same locks in different orders.");
        for (int i = 0; i < cycle.waits().size(); i++) {
            Wait wait = cycle.waits().get(i);
            Wait behind = cycle.waits().get(Math.floorMod(i - 1, cycle.waits().size()));
            String took = lineOfLocking(graph, wait.proc(), behind);
            advice.append("\n- %s %s %s%s, and wants %s%s."
                    .formatted(
                            graph.nameOf(wait.proc()),
                            took.isEmpty() ? "is ahead at" : "holds",
                            lockOf(graph, behind),
                            UserLine.inBrackets(took),
                            lockOf(graph, wait),
                            UserLine.inBrackets(WaitForGraph.lineOf(wait))));
        }
        return new HangCause(CauseKind.LOCK_ORDER_CYCLE, summary, advice.toString(), certain, cycle.waits(), "");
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
        String exit = graph.facts()
                .filter(fact -> fact.process == holder
                        && fact.frame != null
                        && fact.frame.exitLine != null
                        && fact.line.equals(line))
                .reduce((_, later) -> later)
                .map(fact ->
                        "its code " + Objects.requireNonNull(fact.frame).exitAs("returned") + "  with that still held.")
                .orElse("nobody else can give it back.");
        String advice = "A missing %s: %s".formatted(permit ? "release" : "unlock", exit);
        return new HangCause(CauseKind.MISSING_UNLOCK, summary, advice, false, List.of(wait), line);
    }

    /** Its permits are made by those who took none, so nobody owes one back. */
    private static boolean isSignal(WaitForGraph graph, Wait wait) {
        return graph.isIn(wait, Op.ACQUIRE, Operation.ACQUIRE)
                && graph.facts()
                        .anyMatch(fact -> fact.verb == Fact.Verb.RELEASE
                                && fact.target == graph.lockOf(wait)
                                && fact.held.stream().noneMatch(hold -> hold.target == fact.target));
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
                    return new HangCause(
                            CauseKind.WAIT_WITH_LOCK_HELD, summary, LOCK_HELD, false, List.of(holders, wait), "");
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
        return graph.facts()
                .filter(fact -> fact.is(Fact.Verb.LOCK, Fact.Verb.ACQUIRE)
                        && fact.process.proc == holder
                        && fact.target == lock)
                .reduce((_, later) -> later)
                .map(fact -> fact.line)
                .orElse("");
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
                        ? "A missing shutdown: a timer's thread lives until the timer is cancelled."
                        : "A missing shutdown: a pool's workers live until it is shut down or closed.";
                return new HangCause(CauseKind.MISSING_SHUTDOWN, summary, advice, false, List.of(), line);
            }
        }
        return null;
    }

    HangCause adding(String sentence) {
        String more = summary.contains("\n") ? "\n" + sentence : " " + sentence;
        return new HangCause(kind, summary + more, advice, isDeadlock, waits, line);
    }
}
