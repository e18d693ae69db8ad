package csp;

import csp.runtime.CspProcess;

/**
 * What a process does. Unlike a plain {@link Runnable} it may throw a checked exception. It extends
 * {@code Runnable} so that a lambda picks this form wherever both are accepted.
 */
@FunctionalInterface
public interface Body extends Runnable {
    void call() throws Exception;

    @Override
    @SuppressWarnings("FunctionalInterfaceMethodChanged") // Only a checked exception is changed.
    default void run() {
        try {
            call();
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (Exception checked) {
            throw new ProcessFailedException(CspProcess.current().toString(), checked);
        }
    }
}
