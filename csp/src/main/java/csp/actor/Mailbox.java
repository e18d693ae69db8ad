package csp.actor;

import static csp.Csp.onReceive;
import static csp.Csp.select;
import static java.util.Objects.requireNonNull;

import csp.Buffering;
import csp.Chan;
import csp.ClosedChanException;
import csp.SendChan;
import csp.runtime.CspProcess;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An unbounded queue of messages, which sees to it that nobody waits for an answer that cannot come. */
final class Mailbox<M> implements Address<M> {
    /** A message whose sender waits, with the way to tell it to give up. Other messages go in bare. */
    private record Question(Object message, Chan<Boolean> lost) {}

    private final String owner;
    private final Chan<Object> messages;

    /** Questions that have been read, and whose askers may still be waiting. */
    private final Set<Chan<Boolean>> unanswered = Collections.synchronizedSet(new LinkedHashSet<>());

    private volatile @Nullable Throwable readersFailure;

    Mailbox(String owner) {
        this.owner = owner;
        messages = Chan.with(owner + "'s mailbox", Buffering.UNBOUNDED);
    }

    @Override
    public boolean send(M message) {
        return post(requireNonNull(message, "a message cannot be null"));
    }

    @Override
    public <R> R ask(Function<SendChan<R>, M> question) {
        Chan<R> reply = Chan.buffered(owner + "'s answer", 1);
        Chan<Boolean> lost = Chan.buffered(owner + "'s end", 1);
        if (!post(new Question(requireNonNull(question.apply(reply)), lost))) {
            throw closed();
        }
        try {
            // An actor may answer and then close, so that both cases are ready.
            return select(onReceive(reply).then(Optional::of), onReceive(lost).then(_ -> reply.tryReceive()))
                    .orElseThrow(this::closed);
        } finally {
            unanswered.remove(lost);
        }
    }

    /** Call it before the askers are let go, so that they learn why. */
    void readerEnded(Optional<Throwable> failure) {
        CspProcess.current().scheduler().touch(this, true);
        readersFailure = failure.orElse(null);
    }

    private ActorClosedException closed() {
        CspProcess.current().scheduler().touch(this, false);
        return new ActorClosedException(owner, readersFailure);
    }

    private boolean post(Object entry) {
        try {
            return messages.trySend(entry);
        } catch (ClosedChanException closed) {
            return false;
        }
    }

    /** Empty once it is closed and drained. */
    @SuppressWarnings("unchecked") // Only messages of type M are posted.
    Optional<M> next() {
        Object entry = messages.receiveOrEmpty().orElse(null);
        if (entry instanceof Question(Object message, Chan<Boolean> lost)) {
            unanswered.add(lost);
            return Optional.of((M) message);
        }
        return Optional.ofNullable((M) entry);
    }

    /** Takes no more, but keeps what it has. */
    void close() {
        try {
            messages.close();
        } catch (ClosedChanException closedAlready) {
            // Any number of processes may close an actor.
        }
    }

    /** The actor that read these questions has ended. */
    void abandonUnanswered() {
        List<Chan<Boolean>> askers;
        synchronized (unanswered) {
            askers = List.copyOf(unanswered);
            unanswered.clear();
        }
        askers.forEach(lost -> lost.trySend(true));
    }

    /** Nobody will read it again. */
    void discard() {
        close();
        for (var entry = messages.tryReceive(); entry.isPresent(); entry = messages.tryReceive()) {
            if (entry.get() instanceof Question question) {
                question.lost.trySend(true);
            }
        }
    }
}
