package minitest.dpor;

import csp.Chan;
import csp.runtime.Op;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import minitest.race.VectorClock;
import org.jspecify.annotations.Nullable;

/** Knows which moves of others let a step finish, whether they came before it or while it waited. */
final class Enablers {
    /** A move, and what its process knew then in every equivalent run. */
    record Enabler(Event event, VectorClock knew) {}

    private static final class History {
        final List<Enabler> puts = new ArrayList<>();
        final List<Enabler> takes = new ArrayList<>();

        @Nullable
        Enabler closing;
    }

    private final Map<Object, History> histories = new IdentityHashMap<>();

    /** The step has had its effect. If it served a waiter, so has that one's. */
    void finished(Op op, Object target, Enabler step, @Nullable Enabler served) {
        switch (op) {
            case SEND, RECEIVE -> {
                History history = historyOf(target);
                (op == Op.SEND ? history.puts : history.takes).add(step);
                if (served != null) {
                    (op == Op.SEND ? history.takes : history.puts).add(served);
                }
            }
            case CLOSE -> historyOf(target).closing = step;
            case UNLOCK, DONE -> historyOf(target).puts.add(step);
            default -> {}
        }
    }

    /** For the latest step of this kind to have finished. */
    List<Enabler> of(Op op, Object target) {
        History history = historyOf(target);
        return switch (op) {
            case SEND -> at(history.takes, history.puts.size() - 1 - ((Chan<?>) target).capacity());
            case RECEIVE -> at(history.puts, history.takes.size() - 1);
            case FIND_CLOSED -> history.closing == null ? List.of() : List.of(history.closing);
            case LOCK -> at(history.puts, history.puts.size() - 1);
            case AWAIT -> history.puts;
            default -> List.of();
        };
    }

    private static List<Enabler> at(List<Enabler> enablers, int index) {
        return index < 0 || index >= enablers.size() ? List.of() : List.of(enablers.get(index));
    }

    private History historyOf(Object target) {
        return histories.computeIfAbsent(target, _ -> new History());
    }
}
