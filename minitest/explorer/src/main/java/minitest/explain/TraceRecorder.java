package minitest.explain;

import csp.Chan;
import csp.runtime.Guard;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import minitest.execution.Execution;
import minitest.execution.ProcessState;
import minitest.trace.Trace;
import minitest.trace.Trace.ChoicePoint;
import minitest.trace.Trace.Kind;
import minitest.trace.Trace.Step;
import minitest.trace.Values;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * Writes down a run as a {@link Trace}. Finding a step's line takes a stack trace, so only a replay
 * is recorded, and of a long one only the start and the end.
 */
public final class TraceRecorder {
    /** A point between two steps, at which an access may later turn out to have been. */
    public record Mark(int afterMove, long nanos) {}

    /** Somebody has done this to a thing at some time. */
    record Use(ProcessState process, Op op) {}

    private static final int WHOLE_UP_TO = 2_000;
    private static final int HEAD = 80;
    private static final int TAIL = 20;

    private final Execution execution;
    private final StepWording wording;
    private final long expectedLength;
    private final List<Step> steps = new ArrayList<>();
    private final List<ChoicePoint> choices = new ArrayList<>();
    private final Map<Throwable, Integer> deaths = new IdentityHashMap<>();
    private final Map<Object, String> shownThisMove = new IdentityHashMap<>();
    private final Map<Object, Set<Use>> uses = new IdentityHashMap<>();
    private @Nullable ProcessState lastWoken;
    private @Nullable ProcessState toldEarly;
    private int moves;
    private long lastTurn = -1;

    public TraceRecorder(Execution execution, long expectedLength) {
        this.execution = execution;
        this.wording = new StepWording(execution);
        this.expectedLength = expectedLength;
    }

    public Mark mark() {
        return new Mark(moves, execution.clock.elapsed());
    }

    void did(ProcessState process, Op op, Object target, @Nullable Object value) {
        if (op == Op.SEND
                || op == Op.RECEIVE
                || op == Op.ACQUIRE
                || op == Op.SIGNAL
                || op == Op.DONE
                || hasOwnWords(op)) {
            uses.computeIfAbsent(target, _ -> new LinkedHashSet<>()).add(new Use(process, op));
        }
        if (op == Op.SEND && process == toldEarly) {
            toldEarly = null;
            return;
        }
        // Asking takes a stack trace, so of a run that is not being written down it is only guessed.
        if (isRecording()
                ? wording.isPlumbing(process, op, target)
                : process.isLibrarys() || op == Op.RUN || target instanceof Guard) {
            return;
        }
        if (execution.length() != lastTurn) {
            lastTurn = execution.length();
            moves++;
            shownThisMove.clear();
        }
        if (isRecording()) {
            String shown = isCall(op) ? String.valueOf(value) : show(value);
            if (op == Op.RECEIVE) {
                tellOfSender(process, target, shown);
            }
            addStep(process, op, target, shown, UserLine.here());
        } else if (steps.isEmpty() || steps.getLast().kind() != Kind.GAP) {
            steps.add(new Step(Kind.GAP, 0, "", "", "", execution.clock.elapsed()));
        }
    }

    void woke(ProcessState process) {
        lastWoken = process;
    }

    /** A receiver that arrives second is the first to report, but a reader expects the send first. */
    private void tellOfSender(ProcessState receiver, Object channel, String value) {
        ProcessState sender = lastWoken;
        Wait wait = sender == null ? null : sender.proc.waiting();
        if (sender == null
                || sender == receiver
                || wait == null
                || !(channel instanceof Chan<?> meeting)
                || meeting.capacity() > 0) {
            return;
        }
        String line = WaitForGraph.lineOf(wait);
        if ((wait.op() == Op.SEND || wait.op() == Op.SELECT)
                && (!sender.isLibrarys() || StepWording.isLearners(line))) {
            addStep(sender, Op.SEND, channel, value, line);
            toldEarly = sender;
        }
    }

    private void addStep(ProcessState process, Op op, Object target, String value, String line) {
        Trace.Transfer transfer = op == Op.SEND || op == Op.RECEIVE
                ? new Trace.Transfer(op == Op.SEND, execution.names.of(target), value)
                : null;
        String action = wording.of(process, op, target, value);
        steps.add(new Step(
                Kind.STEP, moves, execution.names.of(process.proc), action, line, execution.clock.elapsed(), transfer));
    }

    /** The second party to a transfer runs later, when the first may have changed the value already. */
    private String show(@Nullable Object value) {
        return value == null ? "null" : shownThisMove.computeIfAbsent(value, _ -> Values.show(value, execution.names));
    }

    /** For these, the value is the name of the method that was called. */
    static boolean isCall(Op op) {
        return op == Op.QUERY || op == Op.POLL || op == Op.UPDATE || hasOwnWords(op);
    }

    /** For these, it is the whole row, or null if there is to be none. */
    static boolean hasOwnWords(Op op) {
        return op == Op.CALL || op == Op.CALL_IN_VAIN || op == Op.CALL_THAT_HANDS_OVER;
    }

    Set<Use> usesOf(Object thing) {
        return uses.getOrDefault(thing, Set.of());
    }

    /** The last row whose words fit the pattern, by that process or, if it is empty, by any. */
    Optional<Step> last(String who, String action) {
        return steps.reversed().stream()
                .filter(step -> (who.isEmpty() || step.process().equals(who))
                        && step.action().matches(action))
                .findFirst();
    }

    void chose(Supplier<List<String>> options, int taken) {
        if (isRecording()) {
            choices.add(new ChoicePoint(steps.size(), options.get(), taken));
        }
    }

    public void access(Mark mark, ProcessState process, String action, String line) {
        int position = firstAfter(mark.afterMove());
        String who = execution.names.of(process.proc);
        steps.add(position, new Step(Kind.ACCESS, 0, who, action, line, mark.nanos()));
        choices.replaceAll(choice -> choice.before() < position
                ? choice
                : new ChoicePoint(choice.before() + 1, choice.options(), choice.taken()));
    }

    private int firstAfter(int move) {
        int position = 0;
        while (position < steps.size() && steps.get(position).move() <= move) {
            position++;
        }
        return position;
    }

    public void note(ProcessState process, String action, String line) {
        if (isRecording()) {
            add(Kind.STEP, moves, process, action, line);
        }
    }

    void waits(ProcessState process, String action, String line) {
        // By now the clock may have run on to where idle workers retire, which is no part of the story.
        long nanos = steps.isEmpty() ? 0 : steps.getLast().nanos();
        steps.add(new Step(Kind.WAIT, 0, execution.names.of(process.proc), action, line, nanos));
    }

    void died(ProcessState process, Throwable cause) {
        if (firstDeathBehind(cause) == null) {
            String action = cause instanceof AssertionError
                    ? "fails the check"
                    : "throws " + cause.getClass().getSimpleName();
            add(Kind.DEATH, 0, process, action, UserLine.in(cause.getStackTrace()));
            deaths.put(cause, steps.size());
        }
    }

    /** Drops the unwinding that came between a process's death and the end of the run. */
    void endAt(Throwable failure) {
        Integer end = firstDeathBehind(failure);
        if (end != null) {
            steps.subList(end, steps.size()).clear();
            choices.removeIf(choice -> choice.before() >= end);
        }
    }

    private @Nullable Integer firstDeathBehind(Throwable failure) {
        Integer direct = deaths.get(failure);
        return direct != null || failure.getCause() == null ? direct : deaths.get(failure.getCause());
    }

    Trace toTrace(List<ProcessState> processes) {
        Set<String> all = new LinkedHashSet<>();
        processes.forEach(process -> all.add(execution.names.of(process.proc)));
        Set<String> active = new LinkedHashSet<>();
        steps.forEach(step -> active.add(step.process()));
        all.retainAll(active);
        return new Trace(List.copyOf(all), List.copyOf(steps), List.copyOf(choices));
    }

    private boolean isRecording() {
        return (expectedLength <= WHOLE_UP_TO && steps.size() <= 2 * WHOLE_UP_TO)
                || (moves <= HEAD && execution.length() <= WHOLE_UP_TO)
                || (execution.length() > expectedLength - TAIL && execution.length() <= expectedLength);
    }

    private void add(Kind kind, int move, ProcessState process, String action, String line) {
        String who = execution.names.of(process.proc);
        steps.add(new Step(kind, move, who, action, line, execution.clock.elapsed()));
    }
}
