package minitest.explore;

import java.util.List;
import java.util.stream.IntStream;
import minitest.execution.Choice;
import minitest.execution.Strategy;
import minitest.search.Exploration;
import minitest.trace.Trace;
import minitest.trace.TraceTable;
import org.jspecify.annotations.Nullable;

/** A schedule written by hand: the name of who takes each step. */
final class Moves implements Strategy {
    private final List<String> names;
    private int made;
    private @Nullable String complaint;

    Moves(List<String> names) {
        this.names = List.copyOf(names);
    }

    @Override
    public int pick(Choice choice) {
        if (choice.kind() != Choice.Kind.PROCESS || made == names.size() || complaint != null) {
            return choice.usual();
        }
        List<String> able =
                IntStream.range(0, choice.count()).mapToObj(choice::name).toList();
        int option = able.indexOf(names.get(made));
        if (option < 0) {
            complaint = "Move %d names \"%s\", but the only ones who can move then are: %s."
                    .formatted(made + 1, names.get(made), String.join(", ", able));
            return choice.usual();
        }
        made++;
        return option;
    }

    void complainIfNotFollowed(Exploration result) {
        if (complaint == null && made < names.size()) {
            complaint = "The run was over after %d of the %d moves.".formatted(made, names.size());
        }
        if (complaint != null) {
            Trace trace = result.trace();
            throw new AssertionError(
                    trace == null || made == 0
                            ? complaint
                            : complaint + "\nLeft to itself from there, the run went:\n\n" + TraceTable.of(trace));
        }
    }
}
