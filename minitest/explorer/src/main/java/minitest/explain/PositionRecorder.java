package minitest.explain;

import csp.Chan;
import csp.runtime.Offers;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import minitest.execution.Action;
import minitest.execution.Execution;
import minitest.execution.Options;
import minitest.execution.ProcessState;
import minitest.trace.Position;
import minitest.trace.Values;
import minitest.verdict.UserLine;

/** Watches one run, and notes its {@link Position} at each choice, for a reader to step through. */
public final class PositionRecorder extends TraceRecorder {
    private final List<Position> positions;
    private final List<String> sincePosition = new ArrayList<>();
    private final Map<ProcessState, String> lines = new IdentityHashMap<>();
    private final Map<String, Tally> channels = new HashMap<>();
    private final Map<String, String> holders = new HashMap<>();

    /** What each process has done, and who came to each thing in which order. Nothing else matters. */
    private final Map<String, String> histories = new TreeMap<>();

    private boolean ended;

    private static final class Tally {
        final List<String> sent = new ArrayList<>();
        int received;
        boolean closed;

        @Override
        public String toString() {
            List<String> held = sent.subList(Math.min(received, sent.size()), sent.size());
            return (held.isEmpty() ? "empty" : "holds " + String.join(", ", held)) + (closed ? ", closed" : "");
        }
    }

    /** It adds each position to the list. */
    public PositionRecorder(Execution execution, List<Position> positions) {
        super(execution, 0);
        this.positions = positions;
    }

    @Override
    public void arrived(ProcessState process) {
        lines.put(process, UserLine.here());
    }

    @Override
    public void attempted(ProcessState process, Op op, Object target) {
        super.attempted(process, op, target);
        if (op.isForeign()) {
            // What such a step touches is not known, so the order of all of them counts.
            histories.merge("in the JDK", execution.names.of(process.proc) + ",", String::concat);
            return;
        }
        List<Object> targets = target instanceof Offers select
                ? select.offers().stream().map(Offers.Offer::channel).toList()
                : List.of(target);
        for (Object one : targets) {
            String name = execution.names.of(one);
            histories.merge("at " + name, execution.names.of(process.proc) + op, String::concat);
            if (one instanceof Chan<?>) {
                channels.putIfAbsent(name, new Tally());
            }
        }
    }

    @Override
    public void did(Action action) {
        super.did(action);
        if (execution.isOver() || StepWording.isBookkeeping(action) || !StepWording.hasRow(action)) {
            return;
        }
        String who = execution.names.of(execution.running().proc);
        String words = wording.of(action);
        sincePosition.add(who + " " + words);
        histories.merge("by " + who, words, String::concat);
        if (!(action instanceof Action.Step(Op op, Object target, Object value))) {
            return;
        }
        switch (op) {
            case SEND -> tally(execution.names.of(target)).sent.add(Values.show(value, execution.names));
            case RECEIVE -> tally(execution.names.of(target)).received++;
            case CLOSE -> tally(execution.names.of(target)).closed = true;
            // A waiter that is handed the lock may report before the one that let go.
            case LOCK -> holders.put(execution.names.of(target), "held by " + who);
            case UNLOCK -> holders.replace(execution.names.of(target), "held by " + who, "free");
            default -> {}
        }
    }

    private Tally tally(String channel) {
        return channels.computeIfAbsent(channel, _ -> new Tally());
    }

    @Override
    public void offered(Options options) {
        note(wording.offers(options));
    }

    @Override
    public void died(ProcessState process, Throwable cause) {
        super.died(process, cause);
        ended();
    }

    @Override
    public void ended() {
        super.ended();
        note(List.of());
    }

    /** With no options it is the end, and what follows is only the unwinding. */
    private void note(List<Position.Option> options) {
        if (ended) {
            return;
        }
        ended = options.isEmpty();
        Map<String, Position.Standing> all = new LinkedHashMap<>();
        for (ProcessState process : execution.processes.all()) {
            String name = execution.names.of(process.proc);
            // A run's main process stands in for its caller, under the same name.
            if (!process.ended || !all.containsKey(name)) {
                all.put(name, describe(process, name));
            }
        }
        SortedMap<String, String> things = new TreeMap<>(holders);
        channels.forEach((name, tally) -> things.put(name, tally.toString()));
        String key = histories + " " + execution.elapsed() + options + all.values();
        positions.add(new Position(key, List.copyOf(sincePosition), List.copyOf(all.values()), things, options));
        sincePosition.clear();
    }

    private Position.Standing describe(ProcessState process, String name) {
        Throwable death = process.proc.causeOfDeath();
        if (death != null) {
            return new Position.Standing(name, StepWording.ofDeath(death), UserLine.in(death.getStackTrace()));
        }
        if (process.ended) {
            return new Position.Standing(name, "has finished", "");
        }
        Wait wait = process.proc.waiting();
        boolean inRun = wait != null && wait.op() == Op.RUN;
        String status = execution.ready().contains(process)
                ? (wait == null ? "is ready" : "is ready: its time is up")
                : wait == null
                        ? "is running"
                        : inRun ? "waits for the others to end" : new WaitForGraph(execution).describe(wait);
        return new Position.Standing(name, status, inRun ? "" : lines.getOrDefault(process, ""));
    }
}
