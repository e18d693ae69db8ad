package minitest.dpor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import minitest.dpor.Commutativity.Level;
import minitest.dpor.Event.CatchUpUse;
import minitest.dpor.Event.Use;
import minitest.execution.ProcessState;
import org.jspecify.annotations.Nullable;

/** The events of one run, as an {@link EventRecorder} writes them down and a search reads them. */
public final class EventLog {
    /** A longer run is not written down. */
    private static final int MOST = 20_000;

    final List<Event> all = new ArrayList<>();

    /** The things whose pairs of steps this run has shown to be dependent. */
    final Set<String> orderSensitive = new HashSet<>();

    Level needed = Level.COMMUTING;
    final Commutativity commutativity;
    private final Map<Object, Integer> numbers = new IdentityHashMap<>();
    private int moves;
    private int instant;

    EventLog(Commutativity commutativity) {
        this.commutativity = commutativity;
    }

    /** How many things the run has met. */
    int things() {
        return numbers.size();
    }

    boolean isFull() {
        return all.size() >= MOST;
    }

    /** This run has shown that at least so much matters. */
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

    void use(Event event, Object thing, Touch how, @Nullable ProcessState catchingUp) {
        Use use = new Use(number(thing), thing.getClass(), how);
        if (!event.uses
                .subList(Math.max(0, event.uses.size() - 8), event.uses.size())
                .contains(use)) {
            event.uses.add(use);
        }
        if (catchingUp != null) {
            event.catchUpUses.add(new CatchUpUse(use, catchingUp));
        }
    }

    /**
     * A process that an event starts or wakes gets its turn after those who were waiting for the event,
     * but before those who come later. So its uses are in no fixed order with their continuations.
     */
    void checkCatchUps() {
        List<Set<CatchUpUse>> unordered = new ArrayList<>(all.size());
        for (Event event : all) {
            Set<CatchUpUse> uses = event.awaited == null ? Set.of() : unorderedWith(event, unordered);
            unordered.add(uses);
            if (uses.stream().anyMatch(caughtUp -> event.dependsOn(caughtUp.use()))) {
                markOrderSensitive(event);
            }
        }
    }

    /** Built from its causes' own, since there can be exponentially many paths back through them. */
    private static Set<CatchUpUse> unorderedWith(Event continuation, List<Set<CatchUpUse>> earlier) {
        Set<CatchUpUse> uses = new HashSet<>();
        for (Event cause : continuation.causes) {
            if (cause.instant == continuation.instant) {
                uses.addAll(cause.catchUpUses);
                uses.addAll(earlier.get(cause.index));
            }
        }
        uses.removeIf(
                caughtUp -> caughtUp.by().id == continuation.chain || continuation.joined.contains(caughtUp.by()));
        return uses;
    }

    /** If this is a continuation, the moment at which it ran has turned out to matter. */
    void markOrderSensitive(Event event) {
        if (event.awaited != null) {
            orderSensitive.add(event.awaited);
        }
    }
}
