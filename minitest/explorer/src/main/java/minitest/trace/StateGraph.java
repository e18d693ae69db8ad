package minitest.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Every position that a small program can get into. The first is its start. */
public record StateGraph(List<State> states) {
    /**
     * A position, and the ways on from it.
     *
     * @param verdict empty unless the program ends here
     * @param summary what went wrong, if it did
     */
    public record State(
            List<Position.Standing> processes,
            Map<String, String> things,
            List<Move> moves,
            String verdict,
            String summary) {}

    /** A choice, what comes of it, and the index of the state that it leads to. */
    public record Move(Position.Option option, List<String> events, int to) {}

    /** A shortest way to an end with this verdict, if there is one. */
    public Optional<List<Move>> wayTo(String verdict) {
        Map<Integer, List<Move>> ways = new HashMap<>(Map.of(0, List.of()));
        for (Deque<Integer> frontier = new ArrayDeque<>(List.of(0)); !frontier.isEmpty(); frontier.remove()) {
            List<Move> way = ways.getOrDefault(frontier.element(), List.of());
            State state = states.get(frontier.element());
            if (state.verdict.equals(verdict)) {
                return Optional.of(way);
            }
            for (Move move : state.moves) {
                if (ways.putIfAbsent(
                                move.to,
                                Stream.concat(way.stream(), Stream.of(move)).toList())
                        == null) {
                    frontier.add(move.to);
                }
            }
        }
        return Optional.empty();
    }
}
