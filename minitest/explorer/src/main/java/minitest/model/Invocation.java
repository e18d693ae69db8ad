package minitest.model;

import minitest.execution.Execution;
import org.jspecify.annotations.Nullable;

/**
 * What a call was made with.
 *
 * @param receiver null if there is none, or if its type shows that it is harmless
 * @param arguments ints and booleans are boxed, and other primitives left out
 */
@SuppressWarnings("ArrayRecordComponent") // It is made for every call, and never compared.
public record Invocation(
        Execution execution,
        Signature method,
        @Nullable Object receiver,
        @Nullable Object[] arguments,
        String line) {
    Views views() {
        return Views.in(execution);
    }

    Access accessTo(View view) {
        return new Access(execution, view, method, line);
    }
}
