package minitest.explain;

import csp.runtime.CspProcess;
import csp.runtime.Hang;
import csp.runtime.Names;
import csp.runtime.Offers;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Synchronizer;
import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import minitest.execution.Execution;
import minitest.execution.ProcessState;
import minitest.execution.ThreadStatus;
import minitest.verdict.UserLine;

/** Who waits for what in a run that is stuck, and who could have ended each wait. */
record WaitForGraph(Execution execution) {
    private static final int MOST_NAMED = 3;

    /** What the process waits for and, if that is a lock, who has it. */
    static String describe(ProcessState process, Wait wait, Names names) {
        if (wait.op() != Op.PARK || process.threadStatus == null) {
            return Hang.describe(wait, names);
        }
        List<String> holders = process.threadStatus.links().stream()
                .filter(link -> link.kind() == WaitForEdge.Kind.UNLOCK)
                .map(link -> names.of(link.holder()))
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        return "waits " + process.threadStatus.awaited()
                + (holders.isEmpty() ? "" : " (behind " + String.join(" and ", holders) + ")");
    }

    /** The same, without the holders. */
    String action(Wait wait) {
        ThreadStatus threadStatus = stateOf(wait).threadStatus;
        return wait.op() == Op.PARK && threadStatus != null
                ? "waits " + threadStatus.awaited()
                : wait.describe(execution.names);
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
                        !isIdle(stateOf(wait)) && (!stateOf(wait).isLibrarys() || StepWording.isLearners(lineOf(wait))))
                .toList();
        return telling.isEmpty() ? sorted : telling;
    }

    static String lineOf(Wait wait) {
        Thread thread = wait.proc().thread();
        return thread == null ? "" : UserLine.in(thread.getStackTrace());
    }

    static boolean isIdle(ProcessState process) {
        return process.threadStatus != null && process.threadStatus.isIdle();
    }

    List<WaitForEdge> linksOf(Wait wait) {
        ThreadStatus threadStatus = stateOf(wait).threadStatus;
        if (wait.op() == Op.PARK && threadStatus != null) {
            List<WaitForEdge> links = threadStatus.links();
            return links.isEmpty() ? partnersOf(wait) : links;
        }
        if (wait.op() == Op.JOIN && wait.target() instanceof CspProcess awaited) {
            return List.of(new WaitForEdge(awaited, WaitForEdge.Kind.FINISH, ""));
        }
        List<WaitForEdge> holders = Synchronizer.holdersOf(wait).stream()
                .map(holder -> new WaitForEdge(
                        holder,
                        WaitForEdge.Kind.UNLOCK,
                        (holds(holder, wait) ? "which %s holds" : "behind %s").formatted(nameOf(holder))))
                .toList();
        return holders.isEmpty() ? partnersOf(wait) : holders;
    }

    /** A reader may be held up by a writer who is only waiting too. */
    private static boolean holds(CspProcess holder, Wait wait) {
        Wait theirs = holder.stuckIn();
        return wait.op() != Op.ONCE
                && (wait.op() != Op.READ_LOCK || theirs == null || theirs.target() != wait.target());
    }

    /** Those who have been at the other end of the channel or queue before. */
    private List<WaitForEdge> partnersOf(Wait wait) {
        List<WaitForEdge> links = new ArrayList<>();
        for (Offers.Offer offer : offersOf(wait)) {
            for (TraceRecorder.Use use : usesOf(offer.channel())) {
                String role = roleOf(offer.op(), use.op());
                if (!role.isEmpty()
                        && use.process().proc != wait.proc()
                        && !use.process().ended
                        && !use.process().isLibrarys()) {
                    links.add(new WaitForEdge(
                            use.process().proc, WaitForEdge.Kind.SERVE, role.formatted(nameOf(use.process().proc))));
                }
            }
        }
        return links;
    }

    private static String roleOf(Op wanted, Op done) {
        return switch (wanted) {
            case SEND -> done == Op.RECEIVE ? "which %s receives from" : "";
            case RECEIVE, FIND_CLOSED -> done == Op.SEND ? "which %s sends on" : "";
            case ACQUIRE -> done == Op.ACQUIRE ? "of which %s has taken one" : "";
            default -> "";
        };
    }

    private List<Offers.Offer> offersOf(Wait wait) {
        if (wait.target() instanceof Offers select) {
            return select.offers();
        }
        ThreadStatus threadStatus = stateOf(wait).threadStatus;
        Object subject = wait.op() == Op.PARK && threadStatus != null ? threadStatus.subject() : wait.target();
        return subject == null ? List.of() : List.of(new Offers.Offer(wait.op(), subject));
    }

    private Set<TraceRecorder.Use> usesOf(Object thing) {
        TraceRecorder recorder = execution.observer.recorder;
        return recorder == null ? Set.of() : recorder.usesOf(thing);
    }

    /** Whether main is among those stuck, while the busy ones let time pass and touch nothing that is waited for. */
    boolean areBeyondHelpOf(List<ProcessState> busy, List<Wait> stuck) {
        return stuck.stream().anyMatch(wait -> wait.proc().role() == CspProcess.Role.MAIN)
                && execution.clock.elapsed() > 0
                && stuck.stream().allMatch(wait -> wait.deadline() == Scheduler.FOREVER)
                && stuck.stream()
                        .flatMap(wait -> linksOf(wait).stream())
                        .noneMatch(link -> busy.contains(execution.processes.of(link.holder())))
                && stuck.stream()
                        .flatMap(wait -> offersOf(wait).stream())
                        .flatMap(offer -> usesOf(offer.channel()).stream())
                        .noneMatch(use -> busy.contains(use.process()));
    }

    /** A sentence on the first channel that is waited on, if all who were ever at its other end have ended. */
    String desertion(List<Wait> waits) {
        for (Wait wait : waits) {
            List<ProcessState> partners = usesOf(wait.target()).stream()
                    .filter(use -> use.op() == (wait.op() == Op.SEND ? Op.RECEIVE : Op.SEND)
                            && !use.process().isLibrarys())
                    .map(TraceRecorder.Use::process)
                    .toList();
            if (!partners.isEmpty() && partners.stream().allMatch(process -> process.ended)) {
                String words = wait.op() == Op.SEND
                        ? " %s, who received from %s, has ended."
                        : " %s, who sent on %s, has ended without closing it.";
                return words.formatted(nameOf(partners.getLast().proc), execution.names.of(wait.target()));
            }
        }
        return "";
    }

    /** A sentence for each pool that has tasks which its waiting workers will never get to. */
    String backlogs(List<Wait> waits) {
        return waits.stream()
                .map(wait -> stateOf(wait).threadStatus)
                .filter(Objects::nonNull)
                .map(ThreadStatus::pool)
                .filter(pool -> pool != null && !pool.backlog().isEmpty())
                .map(pool -> " Every worker of %s is taken, so %s cannot start."
                        .formatted(pool.name(), pool.backlog().getFirst()))
                .distinct()
                .collect(Collectors.joining());
    }
}
