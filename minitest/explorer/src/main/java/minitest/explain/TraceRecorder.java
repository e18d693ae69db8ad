package minitest.explain;

import csp.Body;
import csp.Chan;
import csp.runtime.Offers;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import minitest.execution.Action;
import minitest.execution.Execution;
import minitest.execution.Options;
import minitest.execution.ProcessState;
import minitest.execution.Run;
import minitest.execution.RunEvent;
import minitest.execution.RunObserver;
import minitest.execution.Strategy;
import minitest.trace.Trace;
import minitest.trace.Trace.ChoicePoint;
import minitest.trace.Trace.Kind;
import minitest.trace.Trace.Step;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run's events, and writes them down as a {@link Trace}. Finding an event's line takes a stack trace, so only a
 * replay is recorded, and of a long one only the start and the end.
 */
public sealed class TraceRecorder implements RunObserver permits PositionRecorder {
    /** A point between two steps, at which an access may later turn out to have been. */
    public record Mark(int afterMove, long nanos) {}

    /** Somebody has done this to a thing at some time, even if that is not among the events. */
    record Use(ProcessState process, Op op) {}

    /** How much had been recorded at some moment. */
    private record Length(int events, int rows) {}

    private static final int WHOLE_UP_TO = 2_000;
    private static final int HEAD = 80;
    private static final int TAIL = 20;
    private static final Set<Op> USES = Set.of(Op.SEND, Op.RECEIVE, Op.ACQUIRE, Op.SIGNAL, Op.DONE, Op.CALL);

    final CallRecorder calls;
    final StepWording wording;
    final Execution execution;
    private final long expectedLength;
    private final List<RunEvent> events = new ArrayList<>();
    private final List<Step> rows = new ArrayList<>();
    private final List<ChoicePoint> choices = new ArrayList<>();
    private final Map<Throwable, Length> deaths = new IdentityHashMap<>();
    private final Map<Object, Set<Use>> uses = new IdentityHashMap<>();
    private final Map<ProcessState, List<Offers.Offer>> attempts = new IdentityHashMap<>();
    private @Nullable ProcessState lastWoken;
    private @Nullable ProcessState toldEarly;
    private int moves;
    private long lastTurn = -1;

    TraceRecorder(Execution execution, long expectedLength) {
        this.execution = execution;
        this.calls = new CallRecorder(execution);
        this.wording = new StepWording(execution, calls);
        this.expectedLength = expectedLength;
    }

    /** Runs the program once, with a trace. To catch the end of a long run, it must know the length to expect. */
    public static Run record(Body program, Strategy strategy, long steps, long expectedLength) {
        return Execution.run(program, strategy, steps, execution -> new TraceRecorder(execution, expectedLength));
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
    }

    public Mark mark() {
        return new Mark(moves, execution.clock.elapsed());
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
        // Asking takes a stack trace, so of a run that is not being written down it is only guessed.
        if (execution.isOver()
                || StepWording.isBookkeeping(action)
                || (isRecording() ? wording.isLibrarys(process, action) : process.isLibrarys())) {
            return;
        }
        boolean hasRow = StepWording.hasRow(action);
        if (hasRow && execution.length() != lastTurn) {
            lastTurn = execution.length();
            moves++;
            wording.nextMove();
        }
        if (isRecording()) {
            if (action instanceof Action.Step step && op == Op.RECEIVE) {
                tellOfSender(process, step);
            } else if (action instanceof Action.Step step && op == Op.FIND_CLOSED) {
                action = new Action.Step(op, step.target(), attemptOn(step.target(), process));
            }
            add(process, action, UserLine.here());
        } else if (hasRow && (rows.isEmpty() || rows.getLast().kind() != Kind.GAP)) {
            rows.add(new Step(Kind.GAP, 0, "", "", "", execution.clock.elapsed()));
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
    public void woke(ProcessState process) {
        lastWoken = process;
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
            add(sender, new Action.Step(Op.SEND, channel, receive.value()), line);
            toldEarly = sender;
        }
    }

    Set<Use> usesOf(Object thing) {
        return uses.getOrDefault(thing, Set.of());
    }

    @Override
    public List<RunEvent> events() {
        return events;
    }

    @Override
    public void chose(Options options, int taken) {
        if (isRecording()
                && !(options instanceof Options.Movers movers && movers.ready().size() == 1)) {
            choices.add(new ChoicePoint(rows.size(), wording.labels(options), taken));
        }
    }

    /** Its row goes back to where it happened. */
    void access(RunEvent event) {
        int position =
                (int) rows.stream().takeWhile(row -> row.move() <= event.move()).count();
        add(position, event);
        choices.replaceAll(choice -> choice.before() < position
                ? choice
                : new ChoicePoint(choice.before() + 1, choice.options(), choice.taken()));
    }

    /** For something that is not what the running process is doing just now. */
    void note(ProcessState process, Action action, String line) {
        if (isRecording() && !execution.isOver()) {
            add(process, action, line);
        }
    }

    void stuck(Wait wait, String line) {
        // By now the clock may have run on to where idle workers retire, which is no part of the story.
        long nanos = rows.isEmpty() ? 0 : rows.getLast().nanos();
        add(rows.size(), new RunEvent(execution.processes.of(wait.proc()), new Action.Stuck(wait), line, nanos, moves));
    }

    @Override
    public void died(ProcessState process, Throwable cause) {
        if (firstDeathBehind(cause) == null) {
            add(process, new Action.Death(cause), UserLine.in(cause.getStackTrace()));
            deaths.put(cause, new Length(events.size(), rows.size()));
        }
    }

    /** Drops the unwinding that came between a process's death and the end of the run. */
    void endAt(Throwable failure) {
        Length end = firstDeathBehind(failure);
        if (end != null) {
            events.subList(end.events, events.size()).clear();
            rows.subList(end.rows, rows.size()).clear();
            choices.removeIf(choice -> choice.before() >= end.rows);
        }
    }

    private @Nullable Length firstDeathBehind(Throwable failure) {
        return deaths.getOrDefault(failure, deaths.get(failure.getCause()));
    }

    public Trace toTrace() {
        Set<String> active = rows.stream().map(Step::process).collect(Collectors.toSet());
        Stream<String> all = execution.processes.all().stream().map(process -> execution.names.of(process.proc));
        return new Trace(all.distinct().filter(active::contains).toList(), List.copyOf(rows), List.copyOf(choices));
    }

    private boolean isRecording() {
        return (expectedLength <= WHOLE_UP_TO && rows.size() <= 2 * WHOLE_UP_TO)
                || (moves <= HEAD && execution.length() <= WHOLE_UP_TO)
                || (execution.length() > expectedLength - TAIL && execution.length() <= expectedLength);
    }

    private void add(ProcessState process, Action action, String line) {
        add(rows.size(), new RunEvent(process, action, line, execution.clock.elapsed(), moves));
    }

    /** A row is made at once, since it shows names and values as they are now. */
    private void add(int position, RunEvent event) {
        events.add(event);
        if (StepWording.hasRow(event.action())) {
            rows.add(position, wording.rowOf(event));
        }
    }
}
