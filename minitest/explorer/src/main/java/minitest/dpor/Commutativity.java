package minitest.dpor;

import java.util.HashSet;
import java.util.Set;

/**
 * Our extension of the paper's dependence relation: the things for which it matters whether a process had to wait.
 *
 * <p>A send and a receive come to the same whichever arrives first, as do a lock and an unlock, or a join and an end.
 * Only the moment differs at which each process goes on. So a search at first takes such a pair as independent. Once a
 * run shows that this moment makes a difference, the thing is <em>order-sensitive</em>, and the search starts again with
 * its pairs dependent. Things go by their names, since each schedule makes its own.
 */
public final class Commutativity {
    /** How much is taken to matter, of things that are not named. */
    public enum Level {
        /** The two steps of a pair are independent. */
        COMMUTING,
        /** They are dependent. */
        ORDERED,
        /** The order of any two moves. */
        UNREDUCED
    }

    private final Set<String> names = new HashSet<>();
    private Level level = Level.COMMUTING;

    /** Takes in what a run has shown to be needed, and says whether that is news. */
    boolean tighten(EventLog run) {
        boolean news = (level == Level.COMMUTING && names.addAll(run.orderSensitive)) || !isAtLeast(run.needed);
        level = isAtLeast(run.needed) ? level : run.needed;
        return news;
    }

    boolean isAtLeast(Level other) {
        return level.compareTo(other) >= 0;
    }

    boolean isOrdered(String name) {
        return level != Level.COMMUTING || names.contains(name);
    }

    static String nameOf(Object thing) {
        return thing.getClass().getSimpleName() + " " + thing;
    }
}
