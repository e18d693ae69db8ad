package minitest.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.explain.Fact.Verb;
import minitest.verdict.CauseKind;

/** Follows the history of those who waited for a signal. */
record SignalCauses(History history) {
    /** A waiter went on without looking at what it had looked at before, although that was no longer to be trusted.
     * That is proved by a spurious wake-up, or by a condition that is as it was. */
    Optional<Cause> waitWithoutLoop(boolean onlyIfProved) {
        return history.all(Verb.WAKE)
                .filter(Fact::isLearners)
                .flatMap(wake -> withoutLoop(wake, onlyIfProved).stream())
                .findFirst();
    }

    private Optional<Cause> withoutLoop(Fact wake, boolean onlyIfProved) {
        Fact await = history.before(wake)
                .filter(fact -> fact.process == wake.process && fact.verb == Verb.AWAIT)
                .findFirst()
                .orElse(null);
        if (await == null) {
            return Optional.empty();
        }
        List<Fact> tests = testsBefore(await);
        List<Fact> next = history.after(wake)
                .filter(fact -> fact.process == wake.process && !fact.is(Verb.LOCK, Verb.BLOCK, Verb.OTHER))
                .limit(4)
                .toList();
        // With nothing changed, a loop would wait again, even if it is all on one line.
        boolean leavesUnchanged = wake.spurious
                && !tests.isEmpty()
                && history.between(await, wake).noneMatch(Fact::writes)
                && history.after(wake)
                        .filter(fact -> fact.is(Verb.AWAIT, Verb.UNLOCK))
                        .findFirst()
                        .filter(fact -> fact.process == wake.process && fact.verb == Verb.UNLOCK)
                        .isPresent();
        if (next.isEmpty()
                || (!leavesUnchanged
                        && next.stream()
                                .anyMatch(fact -> fact.line.equals(await.line)
                                        || tests.stream().anyMatch(test -> test.line.equals(fact.line))))) {
            return Optional.empty();
        }
        String goesOn =
                "and goes on without testing its condition again. A wake-up says only that the condition may hold.";
        if (wake.spurious) {
            return Optional.of(Cause.of(
                    CauseKind.WAIT_WITHOUT_LOOP,
                    "A wait without a loop: %s wakes spuriously%s, as Java allows any such wait to, %s"
                            .formatted(wake.who, wake.at(), goesOn),
                    await,
                    next.getFirst(),
                    wake));
        }
        if (!onlyIfProved) {
            return tests.stream()
                    .findFirst()
                    .map(test -> Cause.of(
                            CauseKind.WAIT_WITHOUT_LOOP,
                            "A wait without a loop: %s, and waits. It is woken%s, %s"
                                    .formatted(test.told(), wake.at(), goesOn),
                            test,
                            await,
                            next.getFirst(),
                            wake));
        }
        // Was the place as it had been before the wait, or had a third party been at it since the signal?
        Optional<Fact> signal = history.before(wake)
                .filter(fact -> fact.verb == Verb.SIGNAL && fact.target == wake.target && fact.index > await.index)
                .reduce((_, earlier) -> earlier);
        return tests.stream()
                .flatMap(test -> {
                    List<Fact> changes = history.between(await, next.getFirst())
                            .filter(fact -> fact.writes() && fact.isAtPlaceOf(test))
                            .toList();
                    boolean asBefore = changes.isEmpty()
                            ? tests.stream()
                                    .allMatch(any -> history.between(await, next.getFirst())
                                            .noneMatch(fact -> fact.writes() && fact.isAtPlaceOf(any)))
                            : changes.getLast().shown.equals(test.shown)
                                    || (changes.size() > 1
                                            && signal.filter(one -> one.index < changes.getLast().index
                                                            && one.process != changes.getLast().process)
                                                    .isPresent());
                    String since = changes.isEmpty()
                            ? "nothing that it had tested has changed"
                            : changes.getLast().told() + " before it has its lock back";
                    return Stream.of(new Cause(
                                    CauseKind.WAIT_WITHOUT_LOOP,
                                    "A wait without a loop: %s is woken%s, but %s. It does not notice, %s"
                                            .formatted(wake.who, wake.at(), since, goesOn),
                                    Stream.concat(Stream.of(test, await, wake, next.getFirst()), changes.stream())
                                            .toList(),
                                    wake))
                            .filter(_ -> asBefore);
                })
                .findFirst();
    }

    /** What it read between taking the lock and waiting. */
    private List<Fact> testsBefore(Fact await) {
        List<Fact> reads = history.before(await)
                .filter(fact -> fact.process == await.process && fact.verb != Verb.OTHER)
                .takeWhile(Fact::isAccess)
                .filter(fact -> fact.verb == Verb.READ)
                .toList();
        return reads;
    }

    /** Why no signal reached this waiter, who waited until that point. */
    Optional<Cause> lostWakeUp(Fact blocked, int until) {
        Fact await = history.before(blocked)
                .filter(fact -> fact.process == blocked.process && fact.verb == Verb.AWAIT)
                .findFirst()
                .orElse(null);
        if (await == null) {
            return Optional.empty();
        }
        List<Fact> meanwhile =
                history.after(await).takeWhile(fact -> fact.index < until).toList();
        List<Fact> tests = testsBefore(await);
        for (Fact signal : meanwhile) {
            Optional<Fact> woken = signal.verb != Verb.SIGNAL || signal.target != await.target
                    ? Optional.empty()
                    : history.after(signal)
                            .filter(fact -> fact.verb == Verb.WAKE && fact.target == await.target)
                            .findFirst()
                            .filter(fact -> fact.process != await.process);
            if (woken.isPresent()) {
                Optional<Fact> again = history.after(woken.get())
                        .filter(fact -> fact.process == woken.get().process && fact.is(Verb.AWAIT, Verb.UNLOCK))
                        .findFirst()
                        .filter(fact -> fact.verb == Verb.AWAIT);
                if (again.isPresent()
                        || meanwhile.stream()
                                .noneMatch(later -> later.index > signal.index
                                        && later.verb == Verb.SIGNAL
                                        && later.target == await.target)) {
                    return Optional.of(Cause.of(
                            CauseKind.LOST_WAKE_UP,
                            "A lost wake-up: %s's signal%s wakes only one waiter, and went to %s%s. %s was waiting too%s, and was not woken."
                                    .formatted(
                                            signal.who,
                                            signal.at(),
                                            woken.get().who,
                                            again.isPresent() ? ", who could not go on and waited again" : "",
                                            await.who,
                                            await.at()),
                            await,
                            woken.get(),
                            again.orElse(await),
                            signal));
                }
            }
        }
        Optional<Fact> change = meanwhile.reversed().stream()
                .filter(fact -> fact.writes() && tests.stream().anyMatch(fact::isAtPlaceOf))
                .findFirst()
                // One who goes on to wait itself has nothing to announce.
                .filter(write -> history.after(write)
                        .filter(next -> next.process == write.process && next.is(Verb.AWAIT, Verb.UNLOCK))
                        .limit(1)
                        .noneMatch(next -> next.verb == Verb.AWAIT));
        if (change.isPresent()
                && meanwhile.stream()
                        .noneMatch(fact -> fact.verb == Verb.SIGNAL
                                && fact.target == await.target
                                && fact.process == change.get().process
                                && fact.frame == change.get().frame)) {
            return Optional.of(Cause.of(
                    CauseKind.LOST_WAKE_UP,
                    "A lost wake-up: %s began to wait%s because of %s. Later %s, and gives no signal on %s, so %s never looks again."
                            .formatted(
                                    await.who,
                                    await.at(),
                                    change.get().name(),
                                    change.get().told(),
                                    await.name(),
                                    await.who),
                    await,
                    change.get()));
        }
        // It looked at nothing, or looked before it had the lock.
        return history.before(await)
                .filter(fact ->
                        fact.verb == Verb.SIGNAL && fact.target == await.target && fact.process != await.process)
                .findFirst()
                .filter(signal -> history.before(await)
                                .filter(fact -> fact.process == await.process)
                                .takeWhile(fact -> fact.verb != Verb.UNLOCK && fact.frame == await.frame)
                                .noneMatch(fact -> fact.is(Verb.READ, Verb.AWAIT)
                                        && !fact.locks().isEmpty())
                        && meanwhile.stream()
                                .noneMatch(fact -> fact.verb == Verb.SIGNAL && fact.target == await.target))
                .map(signal -> Cause.of(
                        CauseKind.LOST_WAKE_UP,
                        "A lost wake-up: %s gave its signal%s before %s began to wait%s. A signal is not kept for later, and %s tested nothing under the lock before it waited."
                                .formatted(signal.who, signal.at(), await.who, await.at(), await.who),
                        await,
                        signal));
    }
}
