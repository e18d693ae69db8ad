package minitest.model.call;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import minitest.execution.Execution;
import org.jspecify.annotations.Nullable;

/**
 * A stage, a collector or a comparator of the JDK's own may hash, compare or copy what it is given, and no hook sees
 * that. So it is a doubt if another process could be changing the thing.
 */
public final class HiddenReads {
    private HiddenReads() {}

    /** Before a stage that may look into the elements. */
    public static @Nullable BaseStream<?, ?> ofElements(@Nullable BaseStream<?, ?> stream) {
        return stream instanceof Stream<?> objects && Execution.current() != null
                ? objects.peek(element -> mayRead(element, "what a stream does with its elements"))
                : stream;
    }

    public static <T extends @Nullable Object> int compare(Comparator<T> order, T left, T right) {
        if (left instanceof Comparable<?>) {
            mayRead(left, "Comparator.compare");
            mayRead(right, "Comparator.compare");
        }
        return order.compare(left, right);
    }

    private static void mayRead(@Nullable Object thing, String what) {
        if (thing == null || thing instanceof String || thing instanceof Number) {
            return;
        }
        boolean isLookedInto = thing instanceof Comparable<?>
                || thing instanceof CharSequence
                || thing instanceof List<?>
                || thing instanceof Set<?>
                || thing instanceof Map<?, ?>;
        Execution execution = Execution.current();
        if (isLookedInto && execution != null) {
            execution.model.views.doubt(thing, false, what, "");
        }
    }
}
