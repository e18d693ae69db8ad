package minitest.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import minitest.trace.Trace.Kind;
import minitest.trace.Trace.Step;

/** Shortens a trace for reading: folds what repeats, and if that is not enough, keeps the rows that matter. */
final class Abridgement {
    private static final int SHORT = 20;
    private static final int LONGEST_REFRAIN = 8;
    private static final int MOST_ROWS = 40;
    private static final int HEAD = 8;
    private static final int TAIL = 16;
    private static final int LAST_STEPS_EACH = 3;
    private static final Pattern VALUE = Pattern.compile("\"[^\"]*\"|\\d+");

    private Abridgement() {}

    /** A gap's action says what was left out. */
    static List<Step> of(List<Step> all) {
        List<Step> folded = folded(all);
        return folded.size() <= MOST_ROWS ? folded : thinned(folded);
    }

    static List<Step> folded(List<Step> all) {
        List<String> exact = all.stream()
                .map(step -> keyOf(step, step.process() + "|" + step.action()))
                .toList();
        List<String> alike = all.stream()
                .map(step -> keyOf(
                        step,
                        VALUE.matcher(step.process() + "|" + step.action()).replaceAll("")))
                .toList();
        List<Step> rows = new ArrayList<>();
        for (int at = 0; at < all.size(); ) {
            Refrain same = Refrain.longestAt(exact, at, all.size() > SHORT ? 3 : 4);
            Refrain similar = all.size() > SHORT ? Refrain.longestAt(alike, at, 6) : Refrain.NONE;
            if (similar.rows() > same.rows()) {
                int end = at + similar.rows();
                rows.addAll(all.subList(at, at + 2 * similar.length));
                rows.add(gap((similar.times - 3) * similar.length + " more like these", all.get(at)));
                rows.addAll(all.subList(end - similar.length, end));
                at = end;
            } else if (same.rows() > 0) {
                rows.addAll(once(all.subList(at, at + same.length), same.times));
                at += same.rows();
            } else {
                rows.add(all.get(at++));
            }
        }
        return rows;
    }

    /** Empty for a row that must never be folded. */
    private static String keyOf(Step step, String words) {
        return step.kind() == Kind.STEP ? words + "|" + step.line() : "";
    }

    /** So many rows, so many times over. */
    private record Refrain(int length, int times) {
        static final Refrain NONE = new Refrain(0, 0);

        static Refrain longestAt(List<String> keys, int at, int leastTimes) {
            Refrain best = NONE;
            for (int length = 1; length <= LONGEST_REFRAIN && at + length < keys.size(); length++) {
                int end = at + length;
                while (end < keys.size()
                        && !keys.get(end).isEmpty()
                        && keys.get(end).equals(keys.get(end - length))) {
                    end++;
                }
                Refrain found = new Refrain(length, (end - at) / length);
                best = found.times >= leastTimes && found.rows() > best.rows() ? found : best;
            }
            return best;
        }

        int rows() {
            return length * times;
        }
    }

    private static List<Step> once(List<Step> refrain, int times) {
        Step first = refrain.getFirst();
        if (refrain.size() == 1) {
            return List.of(new Step(
                    first.kind(),
                    first.move(),
                    first.process(),
                    first.action() + ", " + times + " times",
                    first.line(),
                    first.nanos()));
        }
        String more = "the same %d rows, %d more times".formatted(refrain.size(), times - 1);
        return Stream.concat(refrain.stream(), Stream.of(gap(more, first))).toList();
    }

    private static List<Step> thinned(List<Step> all) {
        Set<Integer> kept = rowsThatMatter(all);
        List<Step> rows = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            boolean between = kept.contains(i - 1) && kept.contains(i + 1);
            if (i < HEAD || i >= all.size() - TAIL || kept.contains(i) || between) {
                rows.add(all.get(i));
            } else if (rows.getLast().kind() != Kind.GAP
                    || !rows.getLast().action().isEmpty()) {
                rows.add(gap("", all.get(i)));
            }
        }
        return rows;
    }

    /** Those that went wrong, and what their processes did just before. */
    private static Set<Integer> rowsThatMatter(List<Step> all) {
        Set<Integer> kept = new HashSet<>();
        Map<String, Integer> stillWanted = new HashMap<>();

        for (int i = all.size() - 1; i >= 0; i--) {
            Step step = all.get(i);
            if (step.kind() != Kind.STEP && step.kind() != Kind.GAP) {
                kept.add(i);
                stillWanted.put(step.process(), LAST_STEPS_EACH);
            } else if (stillWanted.containsKey(step.process())
                    && stillWanted.merge(step.process(), -1, Integer::sum) >= 0) {
                kept.add(i);
            }
        }
        return kept;
    }

    private static Step gap(String what, Step near) {
        return new Step(Kind.GAP, 0, "", what, "", near.nanos());
    }
}
