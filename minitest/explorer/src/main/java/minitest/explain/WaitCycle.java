package minitest.explain;

import csp.runtime.Hang;
import csp.runtime.LockCycle;
import csp.runtime.Wait;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Waits of which each can be ended by the next one's process, and the last by the first's. */
record WaitCycle(List<Wait> waits, List<WaitForEdge> edges) {
    private static final int MOST_STARTS = 100;

    /** The shortest, by preference one that needs no guess and has more than one process in it. */
    static @Nullable WaitCycle among(WaitForGraph graph, List<Wait> starts) {
        BiPredicate<Wait, WaitForEdge> certain = (_, edge) -> edge.kind() != WaitForEdge.Kind.SERVE;
        return Stream.of(certain.and((wait, edge) -> edge.holder() != wait.proc()), certain, (_, _) -> true)
                .flatMap(allowed -> shortest(graph, starts, allowed).stream())
                .findFirst()
                .orElse(null);
    }

    private static Optional<WaitCycle> shortest(
            WaitForGraph graph, List<Wait> starts, BiPredicate<Wait, WaitForEdge> allowed) {
        Function<Wait, Stream<WaitForEdge>> edges =
                wait -> graph.edgesOf(wait).stream().filter(edge -> allowed.test(wait, edge));
        return starts.stream()
                .limit(MOST_STARTS)
                .map(start -> LockCycle.shortest(
                        start,
                        wait -> edges.apply(wait).map(WaitForEdge::holder).toList()))
                .filter(cycle -> !cycle.isEmpty())
                .min(Comparator.comparingInt(List::size))
                .map(cycle -> new WaitCycle(
                        cycle,
                        IntStream.range(0, cycle.size())
                                .mapToObj(i -> edges.apply(cycle.get(i))
                                        .filter(edge -> edge.holder().stuckIn() == cycle.get((i + 1) % cycle.size()))
                                        .findFirst()
                                        .orElseThrow())
                                .toList()));
    }

    boolean has(WaitForEdge.Kind kind) {
        return edges.stream().anyMatch(edge -> edge.kind() == kind);
    }

    boolean hasOnly(WaitForEdge.Kind kind) {
        return edges.stream().allMatch(edge -> edge.kind() == kind);
    }

    String tell(WaitForGraph graph) {
        if (waits.size() == 1) {
            return sentence(graph, 0);
        }
        String round = Hang.round(waits, graph.execution.names);
        return hasOnly(WaitForEdge.Kind.UNLOCK)
                ? round
                : IntStream.range(0, waits.size())
                        .mapToObj(i -> "\n- " + sentence(graph, i))
                        .collect(Collectors.joining("", round, ""));
    }

    private String sentence(WaitForGraph graph, int index) {
        Wait wait = waits.get(index);
        WaitForEdge edge = edges.get(index);
        String holder = graph.nameOf(edge.holder());
        String holds = waits.size() == 1 ? "it holds itself" : holder + " holds";
        String because = switch (edge.reason()) {
            case HOLDS -> ", which " + holds;
            case HOLDS_FOR_READING -> ", which " + holds + " for reading";
            case HAS_A_SHARE -> ", of which " + holder + " has a share";
            case IS_AHEAD -> ", behind " + holder;
            case IS_JOINED -> "";
            case RUNS_THE_TASK -> ", which " + holder + " is running";
            case RUNS_SOME_TASK -> ", and " + holder + " is still on one";
            case TAKES_UP_A_WORKER ->
                ", which cannot start until a worker of " + graph.calls.nameOf(Objects.requireNonNull(edge.pool()))
                        + " is free";
            case HAS_RECEIVED -> ", which " + holder + " receives from";
            case HAS_SENT -> ", which " + holder + " sends on";
            case HAS_ACQUIRED -> ", of which " + holder + " has taken one";
        };
        String through = edge.needed() == null ? "" : ", which needs " + edge.needed().name;
        return graph.nameOf(wait.proc()) + " " + graph.action(wait) + through + because + ".";
    }
}
