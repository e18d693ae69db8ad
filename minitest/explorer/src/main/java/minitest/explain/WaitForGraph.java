package minitest.explain;

import csp.runtime.CspProcess;
import csp.runtime.Hang;
import csp.runtime.Offers;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Synchronizer;
import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import minitest.execution.Action;
import minitest.execution.Execution;
import minitest.execution.ProcessState;
import minitest.explain.WaitForEdge.Reason;
import minitest.model.Operation;
import minitest.model.locks.Waiter;
import minitest.model.threads.JavaThread;
import minitest.runtime.SynchronizerCall;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** Who waits for what in a run that is stuck, and who could have ended each wait. */
final class WaitForGraph {
    final Execution execution;

    /** It knows nothing unless the run is recorded. */
    final CallRecorder calls;

    final @Nullable TraceRecorder recorder;
    private final Map<Wait, List<WaitForEdge>> edges = new HashMap<>();

    WaitForGraph(Execution execution) {
        this.execution = execution;
        this.recorder = execution.observer instanceof TraceRecorder observer ? observer : null;
        this.calls = recorder == null ? new CallRecorder(execution) : recorder.calls;
    }

    /** What the process waits for and, if that is a lock, who has it. */
    String describe(Wait wait) {
        Stream<CspProcess> holders = edgesOf(wait).stream()
                .filter(edge -> edge.kind() == WaitForEdge.Kind.UNLOCK)
                .map(WaitForEdge::holder);
        boolean parked = parkedIn(wait) != null;
        String behind = Hang.behind(parked ? holders.distinct() : holders, execution.names, !parked);
        return action(wait) + behind;
    }

    /** The same, without the holders. */
    String action(Wait wait) {
        JavaThread thread = parkedIn(wait);
        if (thread == null) {
            return wait.describe(execution.names);
        }
        SynchronizerCall call = thread.call();
        if (call != null) {
            return "waits "
                    + Phrasebook.fill(Phrasebook.awaited(call.operation), call.action(Action.Phase.BEGAN, null), calls);
        }
        Object pool = thread.pool();
        return pool == null ? "waits for a task that it started" : "waits for a task from " + calls.nameOf(pool);
    }

    /** Null unless it is a wait in the JDK's code. */
    private @Nullable JavaThread parkedIn(Wait wait) {
        return wait.op() == Op.PARK ? stateOf(wait).javaThread : null;
    }

    @Nullable
    SynchronizerCall callOf(Wait wait) {
        JavaThread thread = parkedIn(wait);
        return thread == null ? null : thread.call();
    }

    /** Whether it is a wait in this step of the library's, or in this call of the JDK's. */
    boolean isIn(Wait wait, Op op, Operation operation) {
        SynchronizerCall call = callOf(wait);
        return call == null ? wait.op() == op : call.operation == operation;
    }

    /** The thing that is waited on. A read lock and its write lock count as one. */
    Object lockOf(Wait wait) {
        SynchronizerCall call = callOf(wait);
        return call == null ? wait.target() : calls.wholeOf(call.subject);
    }

    boolean drains(Wait wait) {
        Fact blocked = recorder == null ? null : recorder.facts.blockOf(stateOf(wait));
        return blocked != null && blocked.blocking != null && blocked.blocking.drains;
    }

    Stream<Fact> facts() {
        return recorder == null ? Stream.empty() : recorder.facts.all.stream();
    }

    String nameOf(CspProcess proc) {
        return execution.names.of(proc);
    }

    ProcessState stateOf(Wait wait) {
        return execution.processes.of(wait.proc());
    }

    /** In the order the processes were started, without the workers that merely have nothing to do. */
    List<Wait> worthShowing(List<Wait> waits) {
        List<Wait> sorted = waits.stream()
                .sorted(Comparator.comparingInt(wait -> stateOf(wait).id))
                .toList();
        List<Wait> telling = sorted.stream()
                .filter(wait ->
                        !isIdle(stateOf(wait)) && (!stateOf(wait).isLibrarys() || UserLine.isLearners(lineOf(wait))))
                .toList();
        return telling.isEmpty() ? sorted : telling;
    }

    static String lineOf(Wait wait) {
        Thread thread = wait.proc().thread();
        return thread == null ? "" : UserLine.in(thread.getStackTrace());
    }

    static boolean isIdle(ProcessState process) {
        return process.javaThread != null && process.javaThread.isIdle();
    }

    /** The pool or timer that started it, if any did. */
    static @Nullable Object poolOf(ProcessState process) {
        return process.javaThread == null ? null : process.javaThread.pool();
    }

    List<WaitForEdge> edgesOf(Wait wait) {
        return edges.computeIfAbsent(wait, _ -> {
            List<WaitForEdge> certain = certainEdgesOf(wait);
            return certain.isEmpty() ? partnersOf(wait) : certain;
        });
    }

    private List<WaitForEdge> certainEdgesOf(Wait wait) {
        JavaThread thread = parkedIn(wait);
        if (thread != null) {
            List<WaitForEdge> holders = thread.blocker() instanceof Waiter waiter ? waiter.edges() : List.of();
            SynchronizerCall call = thread.call();
            return holders.isEmpty() && call != null && recorder != null ? calls.edgesOf(call) : holders;
        }
        if (wait.op() == Op.JOIN && wait.target() instanceof CspProcess awaited) {
            return List.of(new WaitForEdge(awaited, Reason.IS_JOINED));
        }
        return Synchronizer.holdersOf(wait).stream()
                .map(holder -> new WaitForEdge(holder, holds(holder, wait) ? Reason.HOLDS : Reason.IS_AHEAD))
                .toList();
    }

    /** A reader may be held up by a writer who is only waiting too. */
    private static boolean holds(CspProcess holder, Wait wait) {
        Wait theirs = holder.stuckIn();
        return wait.op() != Op.ONCE
                && (wait.op() != Op.READ_LOCK || theirs == null || theirs.target() != wait.target());
    }

    /** Those who have been at the other end of the channel or queue before. */
    private List<WaitForEdge> partnersOf(Wait wait) {
        List<WaitForEdge> partners = new ArrayList<>();
        for (Offers.Offer offer : offersOf(wait)) {
            for (TraceRecorder.Use use : usesOf(offer.channel())) {
                Reason role = roleOf(offer.op(), use.op());
                if (role != null
                        && use.process().proc != wait.proc()
                        && !use.process().ended
                        && !use.process().isLibrarys()) {
                    partners.add(new WaitForEdge(use.process().proc, role));
                }
            }
        }
        return partners;
    }

    private static @Nullable Reason roleOf(Op wanted, Op done) {
        return switch (wanted) {
            case SEND -> done == Op.RECEIVE ? Reason.HAS_RECEIVED : null;
            case RECEIVE, FIND_CLOSED -> done == Op.SEND ? Reason.HAS_SENT : null;
            case ACQUIRE -> done == Op.ACQUIRE ? Reason.HAS_ACQUIRED : null;
            default -> null;
        };
    }

    /** The step of csp's that it is in, or that is like the JDK's call. */
    Op opOf(Wait wait) {
        SynchronizerCall call = callOf(wait);
        return call == null ? wait.op() : Verbs.likeWaitIn(call.operation);
    }

    /** Those who certainly keep it waiting. */
    List<ProcessState> holdersOf(Wait wait) {
        return certainEdgesOf(wait).stream()
                .map(edge -> execution.processes.of(edge.holder()))
                .toList();
    }

    List<Offers.Offer> offersOf(Wait wait) {
        if (wait.target() instanceof Offers select) {
            return select.offers();
        }
        SynchronizerCall call = callOf(wait);
        return List.of(new Offers.Offer(opOf(wait), call == null ? wait.target() : call.subject));
    }

    private Set<TraceRecorder.Use> usesOf(Object thing) {
        return recorder == null ? Set.of() : recorder.usesOf(thing);
    }

    /** Whether main is among those stuck, while the busy ones let time pass and touch nothing that is waited for. */
    boolean areBeyondHelpOf(List<ProcessState> busy, List<Wait> stuck) {
        return stuck.stream().anyMatch(wait -> wait.proc().role() == CspProcess.Role.MAIN)
                && execution.clock.elapsed() > 0
                && stuck.stream().allMatch(wait -> wait.deadline() == Scheduler.FOREVER)
                && stuck.stream()
                        .flatMap(wait -> edgesOf(wait).stream())
                        .noneMatch(edge -> busy.contains(execution.processes.of(edge.holder())))
                && stuck.stream()
                        .flatMap(wait -> offersOf(wait).stream())
                        .flatMap(offer -> usesOf(offer.channel()).stream())
                        .noneMatch(use -> busy.contains(use.process()));
    }

    /** A sentence for each pool that has tasks which its waiting workers will never get to. */
    String backlogs(List<Wait> waits) {
        return waits.stream()
                .map(wait -> poolOf(stateOf(wait)))
                .filter(Objects::nonNull)
                .flatMap(pool -> calls.tasks.queuedIn(pool).stream()
                        .limit(1)
                        .map(task -> " Every worker of %s is taken, so %s cannot start."
                                .formatted(calls.nameOf(pool), task.name)))
                .distinct()
                .collect(Collectors.joining());
    }
}
