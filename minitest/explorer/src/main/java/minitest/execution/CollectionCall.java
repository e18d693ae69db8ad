package minitest.execution;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call on a collection or an atomic that has returned, in a recorded run.
 *
 * @param collection the one behind any view
 * @param overwrites whether what was there is lost, as with {@code set} and {@code put}
 * @param isKeyed whether the first argument says which element it is about
 * @param tookStep whether the collection is thread-safe, so that the observer has heard of a step
 */
public record CollectionCall(
        Object collection,
        String method,
        List<@Nullable Object> arguments,
        @Nullable Object result,
        boolean hasResult,
        boolean writes,
        boolean overwrites,
        boolean isKeyed,
        boolean tookStep,
        String line) {}
