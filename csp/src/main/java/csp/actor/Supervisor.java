package csp.actor;

import csp.Csp;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * An actor that replaces its children when they fail. The replacement has a new behaviour and the
 * old mailbox, so only the message that caused the failure is lost. A child that closes without
 * failing is not replaced.
 */
public final class Supervisor {
    /** How to start one supervised child, and what lasts across its restarts. */
    private record ChildSpec<M>(
            String name, Supplier<? extends Behaviour<M>> behaviours, Mailbox<M> mailbox, Deque<Instant> restarts) {}

    private final int mostRestarts;
    private final Duration within;
    private final Set<Mailbox<?>> mailboxes = new LinkedHashSet<>();
    private final Actor<Runnable> actor;

    /**
     * If one child needs more than this many restarts within the time, the supervisor gives up: it
     * fails, and all its children close.
     */
    public Supervisor(String name, int mostRestarts, Duration within) {
        if (mostRestarts < 0 || !within.isPositive()) {
            throw new IllegalArgumentException("a supervisor needs 0 or more restarts, within a time above zero");
        }
        this.mostRestarts = mostRestarts;
        this.within = within;
        actor = Actor.spawn(name, new Behaviour<>() {
            @Override
            public void receive(Actor<Runnable> self, Runnable chore) {
                chore.run();
            }

            @Override
            public void stop(Exit exit) {
                mailboxes.forEach(Mailbox::discard);
            }
        });
    }

    /**
     * Starts a child, and returns an address that stays good across its restarts.
     *
     * @throws ActorClosedException if the supervisor has closed
     */
    public <M> Address<M> supervise(String name, Supplier<? extends Behaviour<M>> behaviours) {
        ChildSpec<M> spec = new ChildSpec<>(name, behaviours, new Mailbox<>(name), new ArrayDeque<>());
        return actor.<Address<M>>ask(reply -> () -> {
            mailboxes.add(spec.mailbox);
            startChild(spec);
            reply.send(spec.mailbox);
        });
    }

    /** The supervisor itself: to close, join, link to or monitor. */
    public Actor<?> actor() {
        return actor;
    }

    private <M> void startChild(ChildSpec<M> spec) {
        actor.adopt(
                spec.name,
                spec.behaviours.get(),
                Optional.of(spec.mailbox),
                child -> actor.monitor(child, exit -> () -> childExited(spec, exit)));
    }

    private void childExited(ChildSpec<?> spec, Exit exit) {
        if (exit.failure().isEmpty()) {
            mailboxes.remove(spec.mailbox);
            spec.mailbox.discard();
            return;
        }
        Instant now = Csp.now();
        spec.restarts.removeIf(then -> Duration.between(then, now).compareTo(within) >= 0);
        if (spec.restarts.size() >= mostRestarts) {
            throw new IllegalStateException(
                    spec.name + " keeps failing: " + exit.reason(),
                    exit.failure().get());
        }
        spec.restarts.add(now);
        startChild(spec);
    }
}
