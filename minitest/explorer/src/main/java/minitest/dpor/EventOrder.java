package minitest.dpor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import minitest.dpor.Event.Use;

/**
 * The paper's happens-before relation among the events of a run, which every equivalent run shares: causes come first,
 * and dependent events stay as they were. Two dependent events that nothing else orders are a race. (Java's
 * happens-before, and its data races, are another matter: see {@code minitest.race}.)
 */
final class EventOrder {
    /** Either could have come first. */
    record Race(Event first, Event second) {}

    private static final long MOST_CLOCK_ENTRIES = 4_000_000;

    final List<Race> races = new ArrayList<>();
    private final List<Event> events;
    private final int chains;

    /** For each event and chain, one more than the index of the chain's last event that happensBefore or is it. */
    private final int[][] clocks;

    /** For each thing, the uses that a later one could be the next to depend on. */
    private final Map<Integer, Map<Touch, List<Event>>> users = new HashMap<>();

    private final int[] chainOf;

    /** Finds the races whose second event is at {@code from} or later. */
    EventOrder(List<Event> events, int from) {
        this.events = events;
        this.clocks = new int[events.size()][];
        this.chainOf = new int[events.size()];
        int count = processesIn(events);
        for (Event event : events) {
            chainOf[event.index] = event.chain == Event.NOBODY ? count++ : event.chain;
        }
        this.chains = count;
        for (Event event : events) {
            if (event.index == event.instant) {
                users.clear();
            }
            place(event, event.index >= from);
        }
    }

    static boolean isAffordable(List<Event> events) {
        long nobodys =
                events.stream().filter(event -> event.chain == Event.NOBODY).count();
        return (processesIn(events) + nobodys) * events.size() <= MOST_CLOCK_ENTRIES;
    }

    /**
     * The processes that could move in place of the race's first event, on a way to having the second come before it. In
     * the paper: the initials of notdep(first) followed by the second.
     */
    List<Integer> initials(Race race) {
        int[] earliest = new int[chains];
        Arrays.fill(earliest, Integer.MAX_VALUE);
        List<Integer> initials = new ArrayList<>();
        for (Event event : events.subList(race.first.index + 1, race.second.index + 1)) {
            int chain = chainOf[event.index];
            if (earliest[chain] == Integer.MAX_VALUE && (event == race.second || !happensBefore(race.first, event))) {
                if (followsNone(event, earliest)) {
                    initials.add(event.chain);
                }
                earliest[chain] = event.index;
            }
        }
        return initials;
    }

    private static int processesIn(List<Event> events) {
        return events.stream().mapToInt(event -> event.chain).max().orElse(0) + 1;
    }

    private boolean followsNone(Event event, int[] earliest) {
        for (int chain = 0; chain < chains; chain++) {
            if (clocks[event.index][chain] > earliest[chain]) {
                return false;
            }
        }
        return true;
    }

    private boolean happensBefore(Event earlier, Event later) {
        return clocks[later.index][chainOf[earlier.index]] > earlier.index;
    }

    private void place(Event event, boolean isNew) {
        clocks[event.index] = new int[chains];
        for (Event cause : event.causes) {
            join(event, cause);
        }
        // From the latest back, so that one which happensBefore another of them is known to by its turn.
        for (Event other : dependent(event)) {
            if (!happensBefore(other, event)) {
                if (isNew) {
                    races.add(new Race(other, event));
                }
                join(event, other);
            }
        }
        clocks[event.index][chainOf[event.index]] = event.index + 1;
        event.uses.forEach(use -> remember(event, use));
    }

    private void join(Event event, Event earlier) {
        int[] clock = clocks[event.index];
        for (int chain = 0; chain < chains; chain++) {
            clock[chain] = Math.max(clock[chain], clocks[earlier.index][chain]);
        }
    }

    private List<Event> dependent(Event event) {
        List<Event> found = new ArrayList<>();
        for (Use use : event.uses) {
            users.getOrDefault(use.thing(), Map.of()).forEach((how, earlier) -> {
                if (how.dependsOn(use.how())) {
                    found.addAll(earlier);
                }
            });
        }
        found.sort((a, b) -> b.index - a.index);
        return found;
    }

    private void remember(Event event, Use use) {
        Map<Touch, List<Event>> ofThing = users.computeIfAbsent(use.thing(), _ -> new EnumMap<>(Touch.class));
        if (use.how() == Touch.WRITE) {
            ofThing.clear();
        }
        List<Event> alike = ofThing.computeIfAbsent(use.how(), _ -> new ArrayList<>());
        alike.removeIf(earlier -> happensBefore(earlier, event));
        alike.add(event);
    }
}
