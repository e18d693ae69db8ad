package minitest.explain;

import csp.ClosedChanException;
import csp.runtime.Op;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import minitest.NotEqual;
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
        int lateness = unequal.map(values -> Lateness.of(values.expected, values.actual))
                .orElse(0);
        boolean isAboutACount = unequal.filter(
                        values -> values.expected instanceof Number || values.expected instanceof Boolean)
                .isPresent();
        LooseEnds ends = new LooseEnds(history);
        ChannelFacts channels = new ChannelFacts(history);
        TimeAccount time = new TimeAccount(
                history, history.facts().isEmpty() ? 0 : history.facts().getLast().nanos);
        return new SignalCauses(history)
                .waitWithoutLoop(true)
                .or(new AtomicityCauses(history, compared)::find)
                .or(() -> thrown(ClosedChanException.class).flatMap(_ -> channels.closedUnderIt()))
                .or(() -> new LockCauses(history).missingUnlock(List.of()))
                .or(() -> WaitChain.thatTheCheckGaveUpOn(history))
                .or(() -> lateness > 0 ? Optional.empty() : ends.missingJoin(compared))
                .or(ends::missingShutdown)
                .or(() -> SharedStatics.in(history))
                .or(() -> lateness > 0 ? time.delay() : new SignalCauses(history).waitWithoutLoop(false))
                .or(() -> Optional.of(time.tell(lateness > 0))
                        .filter(cause -> lateness != 0 && cause != Cause.NONE)
                        .map(cause -> cause.and(new TimerFacts(history).tell())))
                .or(() -> unequal.flatMap(values -> channels.orderOfFinishing(values.expected, values.actual)))
                .or(() -> compare(Interleavings::orderViolation))
                .or(() -> compare(Interleavings::decidingStep).map(cause -> cause.and(ends.tell())))
                .orElseGet(() -> {
                    Cause loose = ends.tell().and(channels.tell()).and(new TimerFacts(history).tell());
                    return isAboutACount && loose.text().isEmpty() ? time.overlaps() : loose;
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
