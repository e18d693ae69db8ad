package minitest.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import minitest.execution.Choice;
import minitest.execution.Decision;
import minitest.execution.Strategy;

/**
 * Follows an edited schedule as closely as the program allows: of the processes that can move, the
 * one whose next move stands earliest in the plan does. Beyond the plan it goes the usual way.
 */
final class Plan implements Strategy {
    private final Map<Integer, Deque<Integer>> positionsOfMoves = new HashMap<>();
    private final Map<Integer, Deque<Integer>> otherAnswers = new HashMap<>();
    private final Map<Integer, Deque<Integer>> wakeUps = new HashMap<>();

    Plan(List<Decision> decisions) {
        for (int position = 0; position < decisions.size(); position++) {
            Decision decision = decisions.get(position);
            if (decision.kind() == Choice.Kind.PROCESS) {
                queue(positionsOfMoves, decision.process()).add(position);
            } else {
                queue(answersOf(decision.kind()), decision.process()).add(decision.taken());
            }
        }
    }

    @Override
    public int pick(Choice choice) {
        if (choice.kind() != Choice.Kind.PROCESS) {
            Integer answer = queue(answersOf(choice.kind()), choice.lastMover()).poll();
            return answer != null && answer < choice.count() ? answer : choice.usual();
        }
        int best = choice.usual();
        int earliest = Integer.MAX_VALUE;
        for (int option = 0; option < choice.count(); option++) {
            Integer position = queue(positionsOfMoves, choice.process(option)).peek();
            if (position != null && position < earliest) {
                best = option;
                earliest = position;
            }
        }
        queue(positionsOfMoves, choice.process(best)).poll();
        return best;
    }

    /** Kept apart, so that taking a spurious wake-up out of a plan shifts no other answer. */
    private Map<Integer, Deque<Integer>> answersOf(Choice.Kind kind) {
        return kind == Choice.Kind.SPURIOUS ? wakeUps : otherAnswers;
    }

    private static Deque<Integer> queue(Map<Integer, Deque<Integer>> queues, int process) {
        return queues.computeIfAbsent(process, _ -> new ArrayDeque<>());
    }
}
