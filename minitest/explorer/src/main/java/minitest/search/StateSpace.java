package minitest.search;

import static java.util.Objects.requireNonNull;

import csp.Body;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.execution.Choice;
import minitest.execution.Execution;
import minitest.execution.Run;
import minitest.explain.PositionRecorder;
import minitest.trace.Position;
import minitest.trace.StateGraph;
import minitest.trace.StateGraph.Move;
import minitest.trace.StateGraph.State;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Finds every position of a small program, by running it again for each choice not yet tried. */
public final class StateSpace {
    public static final int MOST_STATES = 2_000;

    private final Body program;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<State> states = new ArrayList<>();
    private final Deque<List<Integer>> untried = new ArrayDeque<>(List.of(List.of()));

    private StateSpace(Body program) {
        this.program = program;
    }

    /** Empty if the program has too many. */
    public static Optional<StateGraph> of(Body program) {
        return SearchThread.onVirtualThread(() -> new StateSpace(program).complete());
    }

    private Optional<StateGraph> complete() {
        while (!untried.isEmpty() && states.size() <= MOST_STATES) {
            walk(untried.pop());
        }
        states.forEach(state ->
                state.moves().sort(Comparator.comparing(move -> move.option().label())));
        return states.size() > MOST_STATES ? Optional.empty() : Optional.of(new StateGraph(states));
    }

    /** Makes these choices and then always the first, until it meets a position that is known. */
    private void walk(List<Integer> start) {
        Iterator<Integer> given = start.iterator();
        List<Position> positions = new ArrayList<>();
        Run run = Execution.run(
                program,
                choice -> choice.kind() != Choice.Kind.SEED && given.hasNext() ? given.next() : 0,
                Execution.USUAL_STEPS,
                execution -> new PositionRecorder(execution, positions));
        List<Integer> path = new ArrayList<>(start);
        for (int i = start.size(); i < positions.size(); i++) {
            Position position = positions.get(i);
            boolean isNew = numbers.putIfAbsent(position.key(), states.size()) == null;
            if (i > 0) {
                Position before = positions.get(i - 1);
                states.get(numberOf(before))
                        .moves()
                        .add(new Move(before.options().get(path.getLast()), position.events(), numberOf(position)));
            }
            if (!isNew) {
                return;
            }
            states.add(stateOf(position, run.finding()));
            for (int other = 1; other < position.options().size(); other++) {
                untried.push(Stream.concat(path.stream(), Stream.of(other)).toList());
            }
            path.add(0);
        }
    }

    private int numberOf(Position position) {
        return requireNonNull(numbers.get(position.key()));
    }

    private static State stateOf(Position position, @Nullable Finding finding) {
        boolean isEnd = position.options().isEmpty();
        String verdict = (finding == null ? Verdict.PASSED : finding.verdict()).toString();
        return new State(
                position.processes(),
                position.things(),
                new ArrayList<>(),
                isEnd ? verdict : "",
                isEnd && finding != null ? finding.summary() : "");
    }
}
