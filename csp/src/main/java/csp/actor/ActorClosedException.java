package csp.actor;

import org.jspecify.annotations.Nullable;

/** An actor was asked something, and will never answer. If it failed, the cause is what it threw. */
public final class ActorClosedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    ActorClosedException(String actor, @Nullable Throwable failure) {
        super(actor + " closed without answering", failure);
    }
}
