package minitest;

/**
 * What {@link Expect#resultOf} throws. It is reported as a crash, like its cause, but says what was called.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // The linter does not know the standard tag that keeps this out of the Javadoc.
public final class CallThrew extends AssertionError {
    private static final long serialVersionUID = 1;

    CallThrew(String message, Exception cause) {
        super(message, cause);
    }
}
