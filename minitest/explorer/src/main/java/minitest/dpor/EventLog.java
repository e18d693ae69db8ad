package minitest.dpor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import minitest.dpor.Commutativity.Level;
import minitest.dpor.Event.LateUse;
import minitest.dpor.Event.Use;
import minitest.execution.ProcessState;
import org.jspecify.annotations.Nullable;

/** The events of one run, as a {@link EventRecorder} writes them down and a search reads them. */
public final class EventLog {
    /** A longer run is not written down. */
    private static final int MOST = 20_000;

    public final List<Event> all = new ArrayList<>();

    /** The things about which this run should have been strict. */
    final Set<String> notCommuting = new HashSet<>();

    Level needed = Level.COMMUTING;
    final Commutativity commutativity;
    private final Map<Object, Integer> numbers = new IdentityHashMap<>();
    private int moves;
    private int instant;

    public EventLog(Commutativity commutativity) {
        this.commutativity = commutativity;
    }

    /** How many things the run has met. */
    public int things() {
        return numbers.size();
    }

    public boolean isFull() {
        return all.size() >= MOST;
    }

    /** This run should have been at least so strict. */
    void need(Level level) {
        needed = needed.compareTo(level) < 0 ? level : needed;
    }

    int number(Object thing) {
        Integer known = numbers.get(thing);
        if (known == null) {
            known = numbers.size();
            numbers.put(thing, known);
        }
        return known;
    }

    void clockJumped() {
        instant = all.size();
    }

    /** With nothing awaited, it is a move. */
    Event add(int chain, @Nullable String awaited) {
        moves += awaited == null ? 1 : 0;
        Event event = new Event(all.size(), chain, moves - 1, instant, awaited);
        all.add(event);
        return event;
    }

    void use(Event event, Object thing, Touch how, @Nullable ProcessState latecomer) {
        Use use = new Use(number(thing), thing.getClass(), how);
        if (!event.uses
                .subList(Math.max(0, event.uses.size() - 8), event.uses.size())
                .contains(use)) {
            event.uses.add(use);
        }
        if (latecomer != null) {
            event.lateUses.add(new LateUse(use, latecomer));
        }
    }

    /**
     * A process that an event starts or wakes gets its turn after those who were waiting for the event,
     * but before those who come later. So its uses are in no fixed order with their continuations.
     */
    void blameOvertakers() {
        List<Set<LateUse>> unordered = new ArrayList<>(all.size());
        for (Event event : all) {
            Set<LateUse> uses = event.awaited == null ? Set.of() : unorderedWith(event, unordered);
            unordered.add(uses);
            if (uses.stream().anyMatch(late -> event.conflictsWith(late.use()))) {
                blame(event);
            }
        }
    }

    /** Built from its causes' own, since there can be exponentially many paths back through them. */
    private static Set<LateUse> unorderedWith(Event sequel, List<Set<LateUse>> earlier) {
        Set<LateUse> uses = new HashSet<>();
        for (Event cause : sequel.causes) {
            if (cause.instant == sequel.instant) {
                uses.addAll(cause.lateUses);
                uses.addAll(earlier.get(cause.index));
            }
        }
        uses.removeIf(late -> late.by().id == sequel.chain || sequel.outlasted.contains(late.by()));
        return uses;
    }

    /** If this is a continuation, the moment at which it ran has turned out to matter. */
    public void blame(Event event) {
        if (event.awaited != null) {
            notCommuting.add(event.awaited);
        }
    }
}
