package minitest;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a check has made so far, so that a failure can print them with their results. Any process may use it,
 * and under the explorer that orders nothing.
 */
public final class Scenario {
    private static final int MOST_SHOWN = 12;

    private final List<String> calls = new ArrayList<>();

    /** Notes a call or an event, such as "rotate(feb)" or "3 min pass". */
    public synchronized void did(String call) {
        calls.add(call);
    }

    /** Notes a call with its result, and returns that. */
    public <T extends @Nullable Object> T got(String call, T result) {
        did(call + " gave " + Shown.value(result));
        return result;
    }

    /** Like {@link Expect#equal}, but a failure starts with the calls that came before this one. */
    public boolean expect(String call, @Nullable Object expected, @Nullable Object actual) {
        if (!Objects.deepEquals(expected, actual)) {
            Expect.equal(this + call, expected, actual);
        }
        got(call, actual);
        return true;
    }

    /** Like {@link Expect#returns}, but a failure starts with the calls that came before this one. */
    public boolean returns(String call, @Nullable Object expected, Callable<?> code) {
        return expect(call, expected, Expect.resultOf(this + call, code));
    }

    /** The latest calls, a line each, and ready for one more. */
    @Override
    public synchronized String toString() {
        int skipped = Math.max(0, calls.size() - MOST_SHOWN);
        String lines = String.join("\n  ", calls.subList(skipped, calls.size()));
        return calls.isEmpty()
                ? ""
                : "After " + (skipped == 0 ? "these" : skipped + " earlier calls and these") + ":\n  " + lines + "\n";
    }
}
