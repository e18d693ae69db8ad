package csp.flow;

import static java.util.Objects.requireNonNull;

import csp.Buffering;
import csp.Chan;
import csp.runtime.CspProcess;
import csp.runtime.Guard;
import java.util.Optional;
import java.util.concurrent.Flow;

/** One subscription to a source. A single process makes every call on the subscriber. */
final class Publishing implements Flow.Subscription {
    private final Guard guard = new Guard();
    private final Chan<Boolean> asked = Chan.with("demand", Buffering.dropping(1));
    private long demand;
    private boolean cancelled;
    private Optional<Throwable> misuse = Optional.empty();
    private Optional<CspProcess> process = Optional.empty();

    static <T> void start(Source<T> source, Flow.Subscriber<? super T> subscriber) {
        requireNonNull(subscriber);
        CspProcess.background("publisher", () -> new Publishing().serve(source, subscriber));
    }

    private <T> void serve(Source<T> source, Flow.Subscriber<? super T> subscriber) {
        guard.run(() -> process = Optional.of(CspProcess.current()));
        subscriber.onSubscribe(this);
        Optional<Throwable> failure = Optional.empty();
        try {
            source.forEach(value -> {
                awaitDemand();
                subscriber.onNext(value);
            });
        } catch (RuntimeException | Error thrown) {
            failure = Optional.of(thrown);
        }
        Optional<Throwable> complaint = guard.call(() -> misuse);
        if (complaint.isPresent()) {
            subscriber.onError(complaint.get());
        } else if (!guard.call(() -> cancelled)) {
            failure.ifPresentOrElse(subscriber::onError, subscriber::onComplete);
        }
    }

    private void awaitDemand() {
        while (!guard.call(() -> demand > 0 && demand-- > 0)) {
            asked.receive();
        }
    }

    @Override
    public void request(long count) {
        if (count <= 0) {
            guard.run(() -> misuse = cancelled
                    ? misuse
                    : Optional.of(new IllegalArgumentException("a request must be positive: " + count)));
            cancel();
        } else {
            guard.run(() -> demand += Math.min(count, Long.MAX_VALUE - demand));
            asked.trySend(true);
        }
    }

    @Override
    public void cancel() {
        guard.call(() -> {
                    cancelled = true;
                    return process;
                })
                .ifPresent(CspProcess::cancel);
    }
}
