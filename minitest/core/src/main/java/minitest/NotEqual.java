package minitest;

import org.jspecify.annotations.Nullable;

/**
 * What {@link Expect#equal} throws. The explorer looks at the two values for the cause.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // The linter does not know the standard tag that keeps this out of the Javadoc.
public final class NotEqual extends AssertionError {
    private static final long serialVersionUID = 1;

    public final transient @Nullable Object expected;
    public final transient @Nullable Object actual;

    NotEqual(String message, @Nullable Object expected, @Nullable Object actual) {
        super(message);
        this.expected = expected;
        this.actual = actual;
    }
}
