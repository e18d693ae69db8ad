package minitest.dpor;

import java.util.HashSet;
import java.util.Set;

/**
 * The things for which it matters whether a process had to wait.
 *
 * <p>A send and a receive come to the same whichever arrives first, as do a lock and an unlock, or a
 * join and an end. Only the moment differs at which each process goes on. So a search starts by taking
 * such pairs in one order, and turns strict about a thing once it sees that moment make a difference.
 * Things go by their names, since each schedule makes its own.
 */
public final class Commutativity {
    /** How much is taken to matter, of things that are not named. */
    public enum Level {
        COMMUTING,
        ORDERED,
        /** The order of any two moves. */
        UNREDUCED
    }

    private final Set<String> names = new HashSet<>();
    private Level level = Level.COMMUTING;

    /** Takes in what a run has shown to be needed, and says whether that is news. */
    public boolean tighten(EventLog run) {
        boolean news = (level == Level.COMMUTING && names.addAll(run.notCommuting)) || !isAtLeast(run.needed);
        level = isAtLeast(run.needed) ? level : run.needed;
        return news;
    }

    boolean isAtLeast(Level other) {
        return level.compareTo(other) >= 0;
    }

    boolean covers(String name) {
        return level != Level.COMMUTING || names.contains(name);
    }

    static String nameOf(Object thing) {
        return thing.getClass().getSimpleName() + " " + thing;
    }
}
