package minitest.explain;

import csp.SendChan;
import csp.Sink;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import minitest.execution.Execution;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** One call of a method of the learner's, in a recorded run. Rewritten code keeps its local variables up to date. */
public final class Frame {
    private static final Object UNSET = new Object();

    /** Empty for a lambda. */
    final String method;

    final @Nullable Frame caller;

    /** Null until it has ended. Where it returned, or where what it threw began. */
    @Nullable
    String exitLine;

    boolean tookLock;

    /** How many facts there were when it ended. */
    int exitIndex;

    /** What it threw, as a trace shows it; or empty. */
    String thrown = "";

    private final FactRecorder recorder;
    private final String layout;
    private final String callSites;
    private final BitSet reached = new BitSet();
    private final @Nullable Object[] values;

    private Frame(FactRecorder recorder, String method, String layout, String callSites) {
        this.callSites = callSites;
        this.recorder = recorder;
        this.method = method;
        this.layout = layout;
        this.caller = recorder.frame();
        this.values = new Object[((int) layout.chars().filter(c -> c == ' ').count() + 1) / 3];
        Arrays.fill(values, UNSET);
    }

    /**
     * Null unless the run is recorded.
     *
     * @param layout each variable's name, and the first and last lines of its scope
     * @param callSites the three parts of each {@link CallSite}
     */
    public static @Nullable Frame enter(Class<?> owner, String method, String layout, String callSites) {
        Execution execution = Execution.current();
        return execution != null && execution.observer instanceof TraceRecorder trace && trace.facts.follows(owner)
                ? new Frame(trace.facts, method, layout, callSites)
                : null;
    }

    public void set(int variable, @Nullable Object value) {
        values[variable] = value;
    }

    public void reaches(int callSite) {
        reached.set(callSite);
        recorder.reaches(callSite(callSite));
    }

    private CallSite callSite(int index) {
        String[] parts = callSites.split(" ", -1);
        return new CallSite(
                Integer.parseInt(parts[3 * index]), parts[3 * index + 1], Boolean.parseBoolean(parts[3 * index + 2]));
    }

    /** A call of one of these methods that it has not made: one that lies ahead, or any if it has made none. */
    Optional<CallSite> unreached(Set<String> methods) {
        List<Integer> sites = IntStream.range(0, callSites.split(" ", -1).length / 3)
                .filter(i -> methods.contains(callSite(i).method()))
                .boxed()
                .toList();
        return sites.stream()
                .filter(i -> !reached.get(i) && i >= reached.length() - 1)
                .findFirst()
                .or(() -> sites.stream()
                        .filter(_ -> sites.stream().noneMatch(reached::get))
                        .findFirst())
                .map(this::callSite);
    }

    /** Its parameters have been set. */
    public void begin() {
        recorder.entered(this);
    }

    /** The result is this frame if the method has none. */
    public void returns(@Nullable Object result) {
        recorder.left(this, result, null);
    }

    public void threw(Throwable thrown) {
        recorder.left(this, null, thrown);
    }

    /** How it ended, given the words for a return. */
    String exitAs(String returned) {
        return (thrown.isEmpty() ? returned : "was left by " + thrown)
                + UserLine.inBrackets(Objects.requireNonNullElse(exitLine, ""));
    }

    /** A lambda that is given a sink, as that of {@code Source.generate} is for each consumer. */
    boolean isSourcesRecipe() {
        return method.isEmpty()
                && Stream.of(values).anyMatch(value -> value instanceof Sink<?> && !(value instanceof SendChan<?>));
    }

    /** Whether the two are calls of one method or lambda. */
    boolean isLike(Frame other) {
        return method.equals(other.method) && layout.equals(other.layout);
    }

    Frame outermost() {
        Frame frame = this;
        while (frame.caller != null) {
            frame = frame.caller;
        }
        return frame;
    }

    /** Those that have a value and are in scope at the line; or at any, for 0. */
    Map<String, @Nullable Object> variablesAt(int line) {
        String[] parts = layout.split(" ", -1);
        Map<String, @Nullable Object> variables = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            if (values[i] != UNSET
                    && (line == 0
                            || (Integer.parseInt(parts[3 * i + 1]) <= line
                                    && line <= Integer.parseInt(parts[3 * i + 2])))) {
                variables.put(parts[3 * i], values[i]);
            }
        }
        return variables;
    }
}
