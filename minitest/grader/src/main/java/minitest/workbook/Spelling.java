package minitest.workbook;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** A name that starts with what was typed comes first, then the nearest that is half right. */
    static Optional<String> nearest(String typed, Collection<String> names) {
        Predicate<String> begun = name -> typed.length() >= 3 && name.startsWith(typed);
        return names.stream()
                .filter(name ->
                        begun.test(name) || 2 * distance(typed, name) <= Math.max(typed.length(), name.length()))
                .min(Comparator.comparing((String name) -> !begun.test(name))
                        .thenComparingInt(name -> distance(typed, name)));
    }

    /** How many letters must be added, dropped or changed to turn one into the other. */
    public static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int changed = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(changed, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
