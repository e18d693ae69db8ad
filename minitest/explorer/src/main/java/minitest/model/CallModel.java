package minitest.model;

import minitest.model.call.Invocation;
import org.jspecify.annotations.Nullable;

/** Code that runs around a call, for a method whose contract takes more than a table. */
public interface CallModel {
    default void before(Invocation call) {}

    /** For a constructor, the result is the new object. */
    default void after(Invocation call, @Nullable Object result) {}
}
