package csp.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds processes that each wait for a lock which the next one holds.
 *
 * <p>Every process announces its wait before it looks, so the last to join a cycle sees all of it.
 */
public final class LockCycle {
    private LockCycle() {}

    public static @Nullable Hang closedBy(Wait start) {
        List<Wait> cycle = shortest(start, Synchronizer::holdersOf);
        return !cycle.isEmpty() && stillHolds(cycle) ? Hang.ofCycle(cycle) : null;
    }

    /** The shortest cycle from this wait back to it, given who could end each wait; empty if there is none. */
    public static List<Wait> shortest(Wait start, Function<Wait, List<CspProcess>> holders) {
        Map<Wait, Wait> reachedFrom = new HashMap<>();
        Deque<Wait> frontier = new ArrayDeque<>(List.of(start));
        while (!frontier.isEmpty()) {
            Wait wait = frontier.remove();
            for (CspProcess holder : holders.apply(wait)) {
                Wait next = holder.stuckIn();
                if (next == start) {
                    List<Wait> backwards = new ArrayList<>();
                    for (Wait link = wait; link != null; link = reachedFrom.get(link)) {
                        backwards.add(link);
                    }
                    return backwards.reversed();
                }
                if (next != null && reachedFrom.putIfAbsent(next, wait) == null) {
                    frontier.add(next);
                }
            }
        }
        return List.of();
    }

    /**
     * The search read the links one by one while others ran. A wait never reopens, so if all are open
     * after the links are read again, then all the links held at once.
     */
    private static boolean stillHolds(List<Wait> cycle) {
        for (int i = 0; i < cycle.size(); i++) {
            CspProcess next = cycle.get((i + 1) % cycle.size()).proc();
            if (!Synchronizer.holdersOf(cycle.get(i)).contains(next)) {
                return false;
            }
        }
        return cycle.stream().allMatch(Wait::isOpen);
    }
}
