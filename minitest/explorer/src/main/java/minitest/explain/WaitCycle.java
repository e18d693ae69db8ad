package minitest.explain;

import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Waits of which each can be ended by the next one's process, and the last by the first's. */
record WaitCycle(List<Wait> waits, List<WaitForEdge> links) {
    private static final int MOST_STARTS = 100;

    /** The shortest, by preference one that needs no guess and has more than one process in it. */
    static @Nullable WaitCycle among(WaitForGraph all, List<Wait> starts) {
        Comparator<WaitCycle> plainest = Comparator.comparing((WaitCycle cycle) -> cycle.has(WaitForEdge.Kind.SERVE))
                .thenComparing(cycle -> cycle.waits.size() == 1)
                .thenComparingInt(cycle -> cycle.waits.size());
        return starts.stream()
                .limit(MOST_STARTS)
                .flatMap(start -> through(all, start, new ArrayList<>(), new ArrayList<>(), new HashSet<>()).stream())
                .min(plainest)
                .orElse(null);
    }

    private static List<WaitCycle> through(
            WaitForGraph all, Wait wait, List<Wait> path, List<WaitForEdge> links, Set<Wait> seen) {
        List<WaitCycle> found = new ArrayList<>();
        path.add(wait);
        for (WaitForEdge link : all.linksOf(wait)) {
            Wait next = link.holder().stuckIn();
            links.add(link);
            if (next == path.getFirst()) {
                found.add(new WaitCycle(List.copyOf(path), List.copyOf(links)));
            } else if (next != null && path.size() < MOST_STARTS && seen.add(next)) {
                found.addAll(through(all, next, path, links, seen));
            }
            links.removeLast();
        }
        path.removeLast();
        return found;
    }

    boolean has(WaitForEdge.Kind kind) {
        return links.stream().anyMatch(link -> link.kind() == kind);
    }

    boolean hasOnly(WaitForEdge.Kind kind) {
        return links.stream().allMatch(link -> link.kind() == kind);
    }

    String tell(WaitForGraph all) {
        String first = all.nameOf(waits.getFirst().proc());
        if (waits.size() == 1 && hasOnly(WaitForEdge.Kind.UNLOCK)) {
            return "%s %s, %s."
                    .formatted(
                            first,
                            all.action(waits.getFirst()),
                            links.getFirst().because().replace(first + " holds", "it holds itself"));
        }
        String round = waits.stream()
                .skip(1)
                .map(wait -> all.nameOf(wait.proc()) + ", who waits for ")
                .collect(Collectors.joining("", first + " waits for ", first + "."));
        if (hasOnly(WaitForEdge.Kind.UNLOCK)) {
            return round;
        }
        List<String> sentences = new ArrayList<>(waits.size() == 1 ? List.of() : List.of(round));
        for (int i = 0; i < waits.size(); i++) {
            String because = links.get(i).because();
            sentences.add("- %s %s%s."
                    .formatted(
                            all.nameOf(waits.get(i).proc()),
                            all.action(waits.get(i)),
                            because.isEmpty() ? "" : ", " + because));
        }
        return waits.size() == 1 ? sentences.getFirst().substring(2) : String.join("\n", sentences);
    }
}
