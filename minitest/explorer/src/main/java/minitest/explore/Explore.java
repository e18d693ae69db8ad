package minitest.explore;

import csp.Body;
import csp.Csp;
import java.time.Duration;
import java.util.List;
import minitest.Minitest.Check;
import minitest.dpor.Touch;
import minitest.execution.Execution;
import minitest.search.Exploration;
import minitest.search.Search;

/** Concurrent checks. Import it with {@code import static minitest.explore.Explore.*}. */
public final class Explore {
    private Explore() {}

    /**
     * A check that must pass under every schedule tried: {@code test("...", explored(() -> ...))}.
     *
     * <p>The lambda is the main process of a {@code run}, on a virtual clock. It runs anew for each
     * schedule, as do static initialisers, so it should create whatever it changes.
     */
    public static Check explored(Check check) {
        return new ExploredCheck(check);
    }

    /** Explores a check and returns what was found: for a check that expects it to fail. */
    public static Exploration search(Check check) {
        return new ExploredCheck(check).search("").explore(Search.USUAL_SCHEDULES);
    }

    /**
     * Runs the one schedule in which the named processes take a step each, in this order. After the
     * last of them the run goes on fairly to its end.
     *
     * @throws AssertionError if a process is named when it cannot move, or the run ends too soon
     */
    public static Exploration follow(List<String> moves, Body program) {
        Moves strategy = new Moves(moves);
        Exploration result = new Search("", program).follow(strategy);
        strategy.complainIfNotFollowed(result);
        return result;
    }

    /**
     * Runs the program once, as a {@code run} on the virtual clock. It works in a plain script too.
     *
     * @throws AssertionError if the program fails, with the trace
     */
    public static void onVirtualClock(Body program) {
        if (Execution.current() != null) {
            Csp.run(program);
            return;
        }
        Exploration result = follow(List.of(), program);
        if (!result.passed()) {
            throw new AssertionError("\n" + result.explanation());
        }
    }

    /** The time on the virtual clock since this schedule began. Asking is not a step. */
    public static Duration elapsed() {
        Execution execution = Execution.current();
        if (execution == null) {
            throw new IllegalStateException("elapsed() reads the virtual clock: use it inside explored");
        }
        return execution.elapsed();
    }

    /** For a check's own notes, which take no step but can tell one order from another. */
    static void touch(Object notes, Touch how) {
        Execution execution = Execution.current();
        if (execution != null) {
            execution.happensBefore.touch(notes, how);
        }
    }
}
