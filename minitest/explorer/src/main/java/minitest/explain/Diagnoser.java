package minitest.explain;

import csp.ClosedChanException;
import csp.runtime.Op;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import java.util.stream.Stream;
import minitest.NotEqual;
import minitest.explain.Fact.Verb;
import minitest.verdict.CauseKind;
import minitest.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Picks the cause of a failure: of those that the facts bear out, the one that says most. */
final class Diagnoser {
    private static final int MOST_CAUSES = 16;

    private final TraceRecorder run;
    private final History history;
    private final @Nullable Interleavings compared;

    /** The other history is of the nearest schedule that passes, if one was found. */
    Diagnoser(TraceRecorder run, History history, @Nullable History passing) {
        this.run = run;
        this.history = history;
        this.compared = passing == null || !history.complete() || !passing.complete()
                ? null
                : new Interleavings(history, passing);
    }

    Cause of(Verdict verdict) {
        return switch (verdict) {
            case RACE ->
                run.race.size() == 2
                        ? new RaceCauses(history, run.race.getFirst(), run.race.getLast()).find()
                        : Cause.NONE;
            case DEADLOCK, LEAK, NO_PROGRESS -> ofHang();
            case FAILED, CRASHED -> ofFailure();
            default -> Cause.NONE;
        };
    }

    private Cause ofHang() {
        if (run.stuck.isEmpty()
                || !List.of(CauseKind.NONE, CauseKind.CIRCULAR_WAIT).contains(run.kindOfHang)) {
            return Cause.facts(run.kindOfHang, "", run.stuck.stream().flatMap(wait -> wait.held.stream()));
        }
        return new LockCauses(history)
                .missingUnlock(run.stuck)
                .or(() -> new LockCauses(history).heldWhilePolling(run.stuck))
                .or(() -> new SignalCauses(history).waitWithoutLoop(true))
                .or(new AtomicityCauses(history, compared)::find)
                .or(() -> SharedStatics.in(history))
                .or(() -> run.stuck.stream()
                        .filter(wait -> wait.blocking != null && wait.blocking.op == Op.AWAIT_SIGNAL)
                        .flatMap(wait -> new SignalCauses(history)
                                .lostWakeUp(wait, history.facts().size()).stream())
                        .findFirst())
                .orElseGet(() -> run.kindOfHang == CauseKind.NONE
                        ? new WaitChain(history, run.stuck).follow()
                        : Cause.facts(run.kindOfHang, "", Stream.empty()));
    }

    private Cause ofFailure() {
        Optional<NotEqual> unequal = thrown(NotEqual.class);
        Optional<Lateness> lateness = unequal.flatMap(values -> Lateness.of(values.expected, values.actual));
        boolean isLate = lateness.filter(Lateness::isLate).isPresent();
        Optional<Long> count = unequal.map(values -> values.actual)
                .filter(actual -> actual instanceof Integer || actual instanceof Long)
                .map(actual -> ((Number) actual).longValue());
        boolean mayBeAboutRunning = unequal.map(values -> count.isPresent() || values.actual instanceof Boolean)
                .orElse(thrown(AssertionError.class).isPresent());
        AtomicityCauses atomicity = new AtomicityCauses(history, compared);
        SignalCauses signals = new SignalCauses(history);
        LooseEnds ends = new LooseEnds(history);
        ChannelFacts channels = new ChannelFacts(history);
        TimerFacts timers = new TimerFacts(history);
        TimeAccount time = new TimeAccount(history);
        return signals.waitWithoutLoop(true)
                .or(atomicity::find)
                .or(atomicity::gapInLock)
                .or(() -> thrown(ClosedChanException.class).flatMap(_ -> channels.closedUnderIt()))
                .or(() -> thrown(RejectedExecutionException.class).flatMap(_ -> ends.shutDownEarly()))
                .or(() -> thrown(AssertionError.class).isPresent() ? Optional.empty() : ends.thrownElsewhere())
                .or(() -> new LockCauses(history).missingUnlock(List.of()))
                .or(() -> WaitChain.thatTheCheckGaveUpOn(history, unequal.isEmpty()))
                .or(channels::changedAfterSend)
                .or(() -> isLate
                        ? Optional.empty()
                        : channels.closedMeanwhile().or(() -> ends.missingJoin(compared, mayBeAboutRunning)))
                .or(ends::missingShutdown)
                .or(() -> SharedStatics.in(history))
                .or(() -> isLate ? time.delay(lateness.orElseThrow()) : signals.waitWithoutLoop(false))
                .or(() -> lateness.flatMap(times -> times.decidingWait(history))
                        .map(cause -> cause.and(timers.alarms().orElse(Cause.NONE))))
                .or(() -> lateness.map(_ -> time.tell(isLate))
                        .filter(cause -> cause != Cause.NONE)
                        .map(cause -> cause.and(lateness.get().missedMeanwhile(history))
                                .and(timers.alarms().or(timers::limits).orElse(Cause.NONE))))
                .or(() -> unequal.flatMap(values -> channels.orderOfFinishing(values.expected, values.actual)))
                .or(() -> compare(Interleavings::orderViolation))
                .or(() -> compare(Interleavings::decidingStep).map(cause -> cause.and(ends.tell(mayBeAboutRunning))))
                .orElseGet(() -> {
                    Cause loose = ends.tell(mayBeAboutRunning)
                            .and(channels.tell())
                            .and(timers.limits()
                                    .or(() -> timers.alarms()
                                            .filter(_ -> unequal.isEmpty()
                                                    && history.all(Verb.RECEIVE)
                                                            .anyMatch(ring -> ring.value instanceof Instant)))
                                    .orElse(Cause.NONE));
                    return count.isPresent() && loose.text().isEmpty() ? time.overlaps(count.get()) : loose;
                });
    }

    private Optional<Cause> compare(Function<Interleavings, Optional<Cause>> kind) {
        return Optional.ofNullable(compared).flatMap(kind);
    }

    private <T extends Throwable> Optional<T> thrown(Class<T> type) {
        return Stream.iterate(run.failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
