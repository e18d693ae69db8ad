package csp.actor;

import static java.util.Objects.requireNonNull;

import csp.Chan;
import csp.SendChan;
import csp.runtime.CspProcess;
import csp.runtime.CspProcess.Role;
import csp.runtime.Guard;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A process with a mailbox, which handles one message at a time in order of arrival. Like any
 * process it must be started in a {@code run}, and one that is never closed is a leak.
 *
 * <p>An actor winds up in its own process, once: it closes its children and waits for them, closes
 * the actors that it is linked to, and then tells its monitors. No actor's guard is ever held while
 * another's is taken.
 */
public final class Actor<M> implements Address<M> {
    private final String name;
    private final Behaviour<M> behaviour;
    private final Mailbox<M> mailbox;

    /** A supervised actor leaves its mailbox to the one that replaces it. */
    private final boolean ownsMailbox;

    private final Optional<Actor<?>> parent;
    private final Chan<Exit> ended;
    private final Guard guard = new Guard();

    private final Map<Actor<?>, CspProcess> children = new LinkedHashMap<>();
    private final Set<Actor<?>> links = new LinkedHashSet<>();
    private final Map<Actor<?>, Predicate<Exit>> monitors = new LinkedHashMap<>();
    private final Set<Actor<?>> watching = new LinkedHashSet<>();
    private Optional<CspProcess> process = Optional.empty();
    private Optional<String> reasonOnceDrained = Optional.empty();

    /** Set once, under the guard. */
    private volatile @Nullable Exit exit;

    /** Whether it is too late to join the links and monitors that will be told. */
    private boolean announced;

    private Actor(String name, Behaviour<M> behaviour, Optional<Actor<?>> parent, Optional<Mailbox<M>> inherited) {
        this.name = name;
        this.behaviour = requireNonNull(behaviour);
        this.parent = parent;
        this.mailbox = inherited.orElseGet(() -> new Mailbox<>(name));
        this.ownsMailbox = inherited.isEmpty();
        this.ended = Chan.unbuffered(name + "'s end");
    }

    /** If it fails and no monitor is told, the failure is printed on standard error. */
    public static <M> Actor<M> spawn(String name, Behaviour<M> behaviour) {
        Actor<M> actor = new Actor<>(name, behaviour, Optional.empty(), Optional.empty());
        actor.start();
        return actor;
    }

    /** Spawns an actor that is closed when this one is. The reverse does not hold. */
    public <C> Actor<C> spawnChild(String name, Behaviour<C> behaviour) {
        return adopt(name, behaviour, Optional.empty(), _ -> {});
    }

    /** Spawns a child that is linked to this actor before it starts. */
    public <C> Actor<C> spawnLinked(String name, Behaviour<C> behaviour) {
        return adopt(name, behaviour, Optional.empty(), this::link);
    }

    /** Spawns a child that this actor monitors before it starts. */
    public <C> Actor<C> spawnMonitored(String name, Behaviour<C> behaviour, Function<Exit, M> notice) {
        return adopt(name, behaviour, Optional.empty(), child -> monitor(child, notice));
    }

    /** The child of an actor that is closing starts out closed. */
    <C> Actor<C> adopt(
            String name, Behaviour<C> behaviour, Optional<Mailbox<C>> inherited, Consumer<Actor<C>> prepare) {
        Actor<C> child = new Actor<>(name, behaviour, Optional.of(this), inherited);
        prepare.accept(child);
        boolean adopted = guard.call(() -> exit == null && children.put(child, child.start()) == null);
        if (!adopted) {
            child.close("its parent had closed");
            child.start();
        }
        return child;
    }

    private CspProcess start() {
        return CspProcess.current().scope().start(Role.ISOLATED, name, this::live);
    }

    @Override
    public boolean send(M message) {
        return mailbox.send(message);
    }

    @Override
    public <R> R ask(Function<SendChan<R>, M> question) {
        return mailbox.ask(question);
    }

    /**
     * Closes it now, dropping what is in the mailbox, and returns without waiting. A handler that is
     * running is cancelled, unless it is the caller. Only the first reason counts.
     */
    public void close(String reason) {
        close(reason, Optional.empty());
    }

    /** Takes no more messages, and closes when those in the mailbox have been handled. */
    public void closeWhenDone(String reason) {
        guard.run(() -> reasonOnceDrained = reasonOnceDrained.or(() -> Optional.of(reason)));
        mailbox.close();
    }

    private void close(String reason, Optional<Throwable> failure) {
        Optional<CspProcess> running = guard.call(() -> {
            if (exit != null) {
                return Optional.<CspProcess>empty();
            }
            CspProcess.current().scheduler().touch(this, true);
            exit = new Exit(this, reason, failure);
            return process;
        });
        if (ownsMailbox) {
            mailbox.close();
        }
        running.filter(proc -> proc != CspProcess.current()).ifPresent(CspProcess::cancel);
    }

    /** Waits until it has ended, and its links and monitors have been told. */
    public Exit join() {
        ended.receiveOrEmpty();
        return requireNonNull(exit);
    }

    public boolean isClosed() {
        return guard.call(() -> exit != null);
    }

    public Optional<Actor<?>> parent() {
        return parent;
    }

    /** Those that have not ended yet. */
    public List<Actor<?>> children() {
        return guard.call(() -> List.copyOf(children.keySet()));
    }

    /** From now on, when either closes so does the other: at once, if one has already. */
    public void link(Actor<?> other) {
        addLink(other);
        other.addLink(this);
    }

    public void unlink(Actor<?> other) {
        guard.run(() -> links.remove(other));
        other.guard.run(() -> other.links.remove(this));
    }

    private void addLink(Actor<?> other) {
        boolean tooLate = guard.call(() -> {
            links.add(other);
            return announced;
        });
        if (tooLate) {
            propagateExit(other);
        }
    }

    private void propagateExit(Actor<?> linked) {
        Exit ours = requireNonNull(exit);
        unlink(linked);
        linked.close(ours.reason(), ours.failure());
    }

    /**
     * When the other ends, this actor gets the message that the function makes of its exit: at once,
     * if it has ended already. Monitoring it again replaces the function.
     */
    public void monitor(Actor<?> other, Function<Exit, M> notice) {
        Predicate<Exit> tell = news -> {
            guard.run(() -> watching.remove(other));
            return send(notice.apply(news));
        };
        guard.run(() -> watching.add(other));
        boolean tooLate = other.guard.call(() -> {
            if (!other.announced) {
                other.monitors.put(this, tell);
            }
            return other.announced;
        });
        if (tooLate) {
            boolean _ = tell.test(requireNonNull(other.exit));
        }
    }

    /** A notice that is on its way already will still arrive. */
    public void demonitor(Actor<?> other) {
        guard.run(() -> watching.remove(other));
        other.guard.run(() -> other.monitors.remove(this));
    }

    private void live() {
        Optional<Throwable> failure = Optional.empty();
        try {
            handleMessages();
            close(guard.call(() -> reasonOnceDrained.orElse("its mailbox was closed")));
        } catch (Exception | Error thrown) {
            failure = Optional.<Throwable>of(thrown).filter(cause -> !CspProcess.isCancellation(cause));
            close(failure.map(Throwable::toString).orElse("cancelled"), failure);
        }
        shutDown(failure);
    }

    private void handleMessages() throws Exception {
        guard.run(() -> process = Optional.of(CspProcess.current()));
        if (isOpen()) {
            behaviour.start(this);
        }
        while (isOpen()) {
            Optional<M> message = mailbox.next();
            if (message.isEmpty() || !isOpen()) {
                return;
            }
            behaviour.receive(this, message.get());
        }
    }

    /** Takes no step. */
    private boolean isOpen() {
        CspProcess.current().scheduler().touch(this, false);
        return exit == null;
    }

    private void shutDown(Optional<Throwable> failure) {
        Exit ours = requireNonNull(exit);
        mailbox.readerEnded(failure);
        if (ownsMailbox) {
            mailbox.discard();
        }
        mailbox.abandonUnanswered();
        Map<Actor<?>, CspProcess> orphans = guard.call(() -> new LinkedHashMap<>(children));
        orphans.keySet().forEach(child -> child.close("its parent closed"));
        orphans.values().forEach(CspProcess::outlast);
        try {
            behaviour.stop(ours);
        } finally {
            announce(ours, failure);
        }
    }

    private void announce(Exit ours, Optional<Throwable> failure) {
        record Others(List<Actor<?>> linked, List<Actor<?>> watched, List<Predicate<Exit>> monitors) {}
        try {
            parent.ifPresent(elder -> elder.guard.run(() -> elder.children.remove(this)));
            Others others = guard.call(() -> {
                announced = true;
                return new Others(List.copyOf(links), List.copyOf(watching), List.copyOf(monitors.values()));
            });
            // A failure that came after the actor was closed for another reason is in no notice.
            boolean inNotice = !others.monitors.isEmpty() && failure.equals(ours.failure());
            if (!inNotice) {
                failure.ifPresent(CspProcess.current()::printDeath);
            }
            others.linked.forEach(this::propagateExit);
            others.watched.forEach(this::demonitor);
            boolean told = false;
            for (Predicate<Exit> monitor : others.monitors) {
                told |= monitor.test(ours);
            }
            if (inNotice && !told) {
                failure.ifPresent(CspProcess.current()::printDeath);
            }
        } finally {
            ended.close();
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
