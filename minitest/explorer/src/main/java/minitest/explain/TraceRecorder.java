package minitest.explain;

import csp.Chan;
import csp.runtime.Offers;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import minitest.execution.Action;
import minitest.execution.CollectionCall;
import minitest.execution.Execution;
import minitest.execution.Options;
import minitest.execution.ProcessState;
import minitest.execution.RunObserver;
import minitest.execution.Supervision;
import minitest.explain.Fact.Verb;
import minitest.trace.Trace.Kind;
import minitest.verdict.CauseKind;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * Watches a run for its report. Finding a step's line takes a stack trace, so only a replay is recorded, and of a long one
 * only the start and the end.
 */
public sealed class TraceRecorder implements RunObserver permits PositionRecorder {

    /** Somebody has done this to a thing at some time, even if that is not among the facts. */
    record Use(ProcessState process, Op op) {}

    /** A choice that was made after the fact; or first of all, if that is null. */
    record Chosen(@Nullable Fact after, List<String> options, int taken) {}

    private static final int WHOLE_UP_TO = 2_000;
    private static final int HEAD = 80;
    private static final int TAIL = 20;
    private static final Set<Op> USES = Set.of(Op.SEND, Op.RECEIVE, Op.ACQUIRE, Op.SIGNAL, Op.DONE, Op.CALL);

    final CallRecorder calls;
    final StepWording wording;
    final FactRecorder facts;
    final Execution execution;
    final List<Chosen> choices = new ArrayList<>();

    /** The two accesses of the race that ended the run, if one did. */
    final List<Fact> race = new ArrayList<>();

    /** The waits that never ended. */
    final List<Fact> stuck = new ArrayList<>();

    CauseKind kindOfHang = CauseKind.NONE;

    @Nullable
    Throwable failure;

    private final long expectedLength;
    private final Map<Throwable, Fact> deaths = new IdentityHashMap<>();
    private final Map<Object, Set<Use>> uses = new IdentityHashMap<>();
    private final Map<ProcessState, List<Offers.Offer>> attempts = new IdentityHashMap<>();
    private @Nullable ProcessState lastWoken;
    private @Nullable ProcessState toldEarly;
    private int moves;
    private int rows;
    private long lastTurn = -1;

    TraceRecorder(Execution execution, long expectedLength) {
        this.execution = execution;
        this.calls = new CallRecorder(execution);
        this.wording = new StepWording(execution, calls);
        this.facts = new FactRecorder(execution, this, Supervision.current().keepsStates());
        this.expectedLength = expectedLength;
    }

    /** Processes of one name are numbered in the order they start. */
    @Override
    public void started(ProcessState process) {
        if (process.isLibrarys()) {
            // It shows only if it runs the learner's code, and its own name would mean nothing to them.
            execution.names.anonymize(process.proc, "stage");
        } else {
            execution.names.of(process.proc);
        }
        if (process.id > 0 && isRecording()) {
            facts.started(process);
        }
    }

    public Mark mark(String line) {
        return facts.mark(line);
    }

    int moves() {
        return moves;
    }

    @Override
    public void attempted(ProcessState process, Op op, Object target) {
        attempts.put(
                process, target instanceof Offers select ? select.offers() : List.of(new Offers.Offer(op, target)));
    }

    @Override
    public void did(Action action) {
        ProcessState process = execution.running();
        Op op = action instanceof Action.Call ? Op.CALL : action.op();
        Object target = action.target();
        if (op != null && target != null && USES.contains(op)) {
            uses.computeIfAbsent(target, _ -> new LinkedHashSet<>()).add(new Use(process, op));
        }
        if (op == Op.SEND && process == toldEarly) {
            toldEarly = null;
            return;
        }
        if (execution.isOver() || StepWording.isBookkeeping(action)) {
            return;
        }
        // Asking takes a stack trace, so of a run that is not being written down it is only guessed.
        boolean hasRow = StepWording.hasRow(action)
                && !(isRecording() ? wording.isLibrarys(process, action) : process.isLibrarys());
        if (hasRow && execution.length() != lastTurn) {
            lastTurn = execution.length();
            moves++;
            wording.nextMove();
        }
        if (isRecording()) {
            if (hasRow && action instanceof Action.Step step && op == Op.RECEIVE) {
                tellOfSender(process, step);
            } else if (action instanceof Action.Step step && op == Op.FIND_CLOSED) {
                action = new Action.Step(op, step.target(), attemptOn(step.target(), process));
            }
            Site site = Site.here();
            add(process, action, site.line(), hasRow).isIndirect =
                    site.isInIo() || site.checksMethod().isPresent();
        } else if (hasRow && (facts.all.isEmpty() || facts.all.getLast().verb != Verb.GAP)) {
            facts.add(process, Verb.GAP, "").row = Kind.GAP;
        }
    }

    /** What the process had come to do, which is the value of finding the channel closed. */
    private Op attemptOn(Object channel, ProcessState process) {
        return attempts.getOrDefault(process, List.of()).stream()
                .filter(offer -> offer.channel() == channel)
                .map(Offers.Offer::op)
                .findFirst()
                .orElse(Op.RECEIVE);
    }

    @Override
    public void accesses(Object owner, Object key, boolean writes, String line) {
        facts.accesses(owner, key, writes, line);
    }

    @Override
    public void calling(CollectionCall call) {
        facts.callUnderWay = call;
    }

    @Override
    public void called(CollectionCall call) {
        facts.called(call);
    }

    @Override
    public void parks(Wait wait) {
        if (isRecording() && !execution.isOver()) {
            facts.blocks(execution.running(), wait, Thread.currentThread().getStackTrace());
        }
    }

    @Override
    public void woke(ProcessState process) {
        lastWoken = process;
        facts.woke(process);
    }

    @Override
    public void resumed() {
        facts.resumed();
    }

    /** A receiver that arrives second is the first to report, but a reader expects the send first. */
    private void tellOfSender(ProcessState receiver, Action.Step receive) {
        ProcessState sender = lastWoken;
        Wait wait = sender == null ? null : sender.proc.waiting();
        if (sender == null
                || sender == receiver
                || wait == null
                || !(receive.target() instanceof Chan<?> channel)
                || channel.capacity() > 0) {
            return;
        }
        String line = WaitForGraph.lineOf(wait);
        if ((wait.op() == Op.SEND || wait.op() == Op.SELECT) && (!sender.isLibrarys() || UserLine.isLearners(line))) {
            add(sender, new Action.Step(Op.SEND, channel, receive.value()), line, true);
            toldEarly = sender;
        }
    }

    Set<Use> usesOf(Object thing) {
        return uses.getOrDefault(thing, Set.of());
    }

    @Override
    public void chose(Options options, int taken) {
        if (isRecording()
                && !(options instanceof Options.Movers movers && movers.ready().size() == 1)) {
            choices.add(new Chosen(facts.all.isEmpty() ? null : facts.all.getLast(), wording.labels(options), taken));
        }
    }

    /** For something that is not what the running process is doing just now. */
    void note(ProcessState process, Action action, String line) {
        if (isRecording() && !execution.isOver()) {
            add(process, action, line, StepWording.hasRow(action));
        }
    }

    void stuck(Wait wait, String line) {
        ProcessState process = execution.processes.of(wait.proc());
        // By now the clock may have run on to where idle workers retire, which is no part of the story.
        long nanos = facts.all.reversed().stream()
                .filter(fact -> fact.row != null)
                .findFirst()
                .map(fact -> fact.nanos)
                .orElse(0L);
        Fact blocked = facts.blockOf(process);
        Fact row = add(process, new Action.Stuck(wait), line, true);
        row.nanos = nanos;
        if (blocked != null
                && blocked.blocking != null
                && (blocked.blocking.isForIo || wait.op() == Op.SELECT)
                && !blocked.words().isEmpty()) {
            row.words = blocked.words;
        }
    }

    boolean isLeftLocked(List<Wait> waits) {
        List<Fact> blocked = waits.stream()
                .map(wait -> facts.blockOf(execution.processes.of(wait.proc())))
                .filter(Objects::nonNull)
                .toList();
        return !blocked.isEmpty()
                && new LockCauses(facts.history()).missingUnlock(blocked).isPresent();
    }

    /** Notes every wait that never ended, of which the trace shows only some. */
    void hung(WaitForGraph graph, List<Wait> waits, CauseKind kind) {
        kindOfHang = kind;
        for (Wait wait : waits) {
            Thread thread = wait.proc().thread();
            if (thread != null && stuck.size() < TAIL && facts.blockOf(execution.processes.of(wait.proc())) == null) {
                // It began in the part of a long run that was left out.
                facts.blocks(execution.processes.of(wait.proc()), wait, thread.getStackTrace());
            }
            Fact blocked = facts.blockOf(execution.processes.of(wait.proc()));
            if (blocked != null && blocked.blocking != null && wait.op() != Op.RUN) {
                blocked.blocking.holders = graph.holdersOf(wait);
                stuck.add(blocked);
            }
        }
    }

    @Override
    public void died(ProcessState process, Throwable cause) {
        if (firstDeathBehind(cause) == null) {
            deaths.put(cause, add(process, new Action.Death(cause), UserLine.in(cause.getStackTrace()), true));
        }
    }

    @Override
    public void finished(ProcessState process) {
        if (isRecording() && !execution.isOver()) {
            facts.finished(process);
        }
    }

    @Override
    public void ended() {
        facts.ended();
    }

    /** Drops the unwinding that came between a process's death and the end of the run. */
    void endAt(Throwable thrown) {
        failure = thrown;
        Fact death = firstDeathBehind(thrown);
        if (death != null) {
            facts.all.subList(facts.all.indexOf(death) + 1, facts.all.size()).clear();
        }
    }

    private @Nullable Fact firstDeathBehind(Throwable thrown) {
        return deaths.getOrDefault(thrown, deaths.get(thrown.getCause()));
    }

    boolean isRecording() {
        return (expectedLength <= WHOLE_UP_TO && rows <= 2 * WHOLE_UP_TO && facts.all.size() <= 10 * WHOLE_UP_TO)
                || (moves <= HEAD && execution.length() <= WHOLE_UP_TO)
                || (execution.length() > expectedLength - TAIL && execution.length() <= expectedLength);
    }

    /** Its words are found at once, since they show names and values as they are now. */
    private Fact add(ProcessState process, Action action, String line, boolean hasRow) {
        Fact fact = facts.add(process, action, line);
        if (hasRow) {
            wording.describe(fact, action);
            rows++;
        }
        return fact;
    }
}
