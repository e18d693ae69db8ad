package rewritten;

import java.util.HashSet;
import java.util.List;
import minitest.search.Exploration;
import minitest.search.Search;

/** Prints what a search makes of a program that hashes enum constants, and of one that has none. */
public final class Suits implements Runnable {
    private enum Suit {
        CLUBS,
        HEARTS
    }

    @Override
    public void run() {
        report(new Search("", () -> new HashSet<>(List.of(Suit.values())).clear()).explore(9));
        report(new Search("", () -> new HashSet<>(List.of("CLUBS")).clear()).explore(9));
        System.out.println(Suit.HEARTS.hashCode() == "HEARTS".hashCode());
    }

    private static void report(Exploration result) {
        System.out.println(result.exhaustive() ? "proved" : result.unfollowed());
    }
}
