package minitest.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import minitest.explain.Fact.Verb;
import minitest.race.RaceDetector;
import minitest.verdict.CauseKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds another process that got in between two things which one call did.
 *
 * @param compared without a passing run to bear it out, only a write over a stale read counts
 */
record AtomicityCauses(History failing, @Nullable Interleavings compared) {
    private static final int FURTHEST_ACT = 6;
    private static final Set<String> COMPARING = Set.of("compareAndSet", "weakCompareAndSetVolatile", "replace");

    Optional<Cause> find() {
        List<Cause> found = new ArrayList<>();
        for (Fact first : failing.facts()) {
            if ((first.isAccess() || first.verb == Verb.SEND)
                    && first.isLearners()
                    && first.frame != null
                    && found.size() < 200) {
                failing.after(first)
                        .filter(next -> next.process == first.process)
                        .takeWhile(next -> next.frame == first.frame && next.verb != Verb.AWAIT)
                        .filter(next -> next.isLearners()
                                && !(next.value instanceof AssertionError)
                                && (next.isAccess()
                                        || next.is(
                                                Verb.SEND,
                                                Verb.RECEIVE,
                                                Verb.CLOSE,
                                                Verb.START,
                                                Verb.BLOCK,
                                                Verb.DEATH)))
                        .limit(FURTHEST_ACT)
                        .filter(last -> compared == null
                                ? first.verb == Verb.READ && last.verb == Verb.WRITE && last.isAtPlaceOf(first)
                                : last.index >= compared.fork)
                        .forEach(last ->
                                intrusion(first, last).ifPresent(cause -> found.add(cause.and(differentLocks(cause)))));
            }
        }
        return found.stream()
                .min(Comparator.comparing(
                        Cause::kind,
                        Comparator.comparingInt(
                                List.of(CauseKind.LOST_UPDATE, CauseKind.CHECK_THEN_ACT, CauseKind.ATOMICITY_VIOLATION)
                                        ::indexOf)));
    }

    private Optional<Cause> intrusion(Fact first, Fact last) {
        List<Fact> intruders = failing.between(first, last)
                .filter(other -> other.process != first.process && other.isAtPlaceOf(first) && !changedNothing(other))
                .filter(other -> other.writes()
                        || other.is(Verb.SEND, Verb.RECEIVE, Verb.CLOSE)
                        || (first.writes() && other.isAccess()))
                .toList();
        boolean passesToo = compared != null
                && failing.between(first, last)
                        .filter(other -> intruders.contains(other)
                                || (other.process != first.process
                                        && other.writes()
                                        && last.verb == Verb.READ
                                        && other.isAtPlaceOf(last)))
                        .allMatch(one -> compared.isAlsoBetween(first, one, last));
        if (intruders.isEmpty() || passesToo) {
            return Optional.empty();
        }
        Fact intruder = intruders.getLast();
        if (first.verb == Verb.SEND) {
            return intruders.stream()
                    .filter(other -> other.verb == Verb.SEND
                            && other.isLearners()
                            && other.call != first.call
                            && last.verb == Verb.SEND
                            && last.target == first.target
                            && !last.line.equals(first.line))
                    .findFirst()
                    .map(other -> Cause.of(
                            CauseKind.ATOMICITY_VIOLATION,
                            "An atomicity violation: %s, and later %s%s. In between, %s. Each message is handled by itself, and nothing keeps others' messages from coming between the two."
                                    .formatted(first.told(), last.words(), last.at(), other.told()),
                            first,
                            last,
                            other));
        }
        // To look again after a wait is to poll.
        if (first.verb == Verb.READ
                && last.verb == Verb.READ
                && failing.between(first, last)
                        .anyMatch(fact ->
                                fact.process == first.process && fact.blocking != null && !fact.blocking.isForLock())) {
            return Optional.empty();
        }
        if (first.verb == Verb.READ && last.verb != Verb.READ) {
            boolean lookedAgain = failing.between(intruder, last)
                    .anyMatch(fact -> fact.process == first.process
                            && fact.isAccess()
                            && fact.verb != Verb.WRITE
                            && fact.isAtPlaceOf(first)
                            && (fact.line.equals(first.line) || last.isAtPlaceOf(first)));
            boolean wasRefused = last.isAtPlaceOf(first)
                    && last.verb == Verb.UPDATE
                    && Boolean.FALSE.equals(last.value)
                    && COMPARING.contains(last.method.substring(0, Math.max(0, last.method.indexOf('('))));
            if (wasRefused
                    && !lookedAgain
                    && failing.after(last)
                            .noneMatch(fact -> fact.frame == last.frame && fact.isAccess() && fact.isAtPlaceOf(last))) {
                return Optional.of(Cause.of(
                        CauseKind.LOST_UPDATE,
                        "A lost update: %s. Then %s, so %s's next call fails: it %s%s. It does not try again, and its change is never made."
                                .formatted(first.told(), intruder.told(), first.who, last.words(), last.at()),
                        first,
                        intruder,
                        last));
            }
            if (lookedAgain || wasRefused || isPrivate(last) || (last.verb == Verb.BLOCK && !last.isAtPlaceOf(first))) {
                return Optional.empty();
            }
            return Optional.of(
                    last.verb == Verb.WRITE
                                    && last.isAtPlaceOf(first)
                                    && first.value != null
                                    && !(first.value instanceof Boolean)
                                    && readsOnlyToUpdate(first, last)
                            ? lostUpdate(first, intruders, last)
                            : Cause.of(
                                    CauseKind.CHECK_THEN_ACT,
                                    "Check-then-act: %s. Then %s. %s does not look again, and acts on what is no longer true: it %s%s. The look and the act are separate steps, so others can get in between."
                                            .formatted(
                                                    first.told(), intruder.told(), first.who, last.words(), last.at()),
                                    first,
                                    intruder,
                                    last));
        }
        // Otherwise it takes two places, of which the other process saw or changed both.
        return failing.between(first, last)
                .filter(other -> other.process == intruder.process
                        && other.isAccess()
                        && last.isAccess()
                        && other.isAtPlaceOf(last)
                        && (other.writes() || last.writes()))
                .findFirst()
                .map(also -> Cause.of(
                        CauseKind.ATOMICITY_VIOLATION,
                        "An atomicity violation: %s, and later %s%s. In between, %s%s. Each step is safe by itself, but the two belong together, and nothing keeps others out between them."
                                .formatted(
                                        first.told(),
                                        last.words(),
                                        last.at(),
                                        intruder.told(),
                                        also == intruder ? "" : " and " + also.words() + also.at()),
                        first,
                        also,
                        last,
                        intruder));
    }

    /** A sentence, if the two processes each hold a lock and it is not the same one. */
    private static Cause differentLocks(Cause cause) {
        Fact first = cause.evidence().getFirst();
        return cause.evidence().stream()
                .filter(other -> other.process != first.process
                        && !first.locks().isEmpty()
                        && !other.locks().isEmpty()
                        && other.locks().stream()
                                .noneMatch(one -> first.locks().stream().anyMatch(two -> one.target == two.target)))
                .findFirst()
                .map(other -> Cause.facts(
                        CauseKind.NONE,
                        "%s holds %s%s and %s holds %s%s. Those are different objects, so neither keeps the other out."
                                .formatted(
                                        first.who,
                                        first.locks().getLast().name(),
                                        first.locks().getLast().at(),
                                        other.who,
                                        other.locks().getLast().name(),
                                        other.locks().getLast().at()),
                        Stream.of(first.locks().getLast(), other.locks().getLast())))
                .orElse(Cause.NONE);
    }

    private static boolean changedNothing(Fact fact) {
        return (fact.method.startsWith("remove(") || fact.method.startsWith("add("))
                && !fact.shown.isEmpty()
                && (fact.value == null || Boolean.FALSE.equals(fact.value));
    }

    /** To note something down for oneself is not to act on it. */
    private boolean isPrivate(Fact access) {
        return access.isAccess()
                && access.row == null
                && failing.facts().stream()
                        .noneMatch(other -> other.target == access.target && other.process != access.process);
    }

    /** One call took a lock twice, and another process changed what it guards in between, as in the passing run it does not. */
    Optional<Cause> gapInLock() {
        return failing.all(Verb.UNLOCK)
                .filter(unlock -> unlock.isLearners() && unlock.frame != null)
                .limit(200)
                .flatMap(unlock -> failing.after(unlock)
                        .filter(again ->
                                again.verb == Verb.LOCK && again.frame == unlock.frame && again.target == unlock.target)
                        .limit(1)
                        .flatMap(again -> failing.between(unlock, again)
                                .filter(change -> compared != null
                                        && change.writes()
                                        && change.process != unlock.process
                                        && change.locks().stream().anyMatch(hold -> hold.target == unlock.target)
                                        && !compared.isAlsoBetween(unlock, change, again))
                                .limit(1)
                                .map(change -> Cause.of(
                                        CauseKind.ATOMICITY_VIOLATION,
                                        "An atomicity violation: within one call, %s lets go of %s%s and takes it again%s. In the gap, %s. So the two halves of that call see different moments."
                                                .formatted(
                                                        unlock.who,
                                                        unlock.name(),
                                                        unlock.at(),
                                                        again.at(),
                                                        change.told()),
                                        unlock,
                                        again,
                                        change))))
                .findFirst();
    }

    /** No other look at the place, on a line of its own, stands between the two. */
    private boolean readsOnlyToUpdate(Fact read, Fact write) {
        return failing.between(read, write)
                .noneMatch(fact -> fact.process == read.process && fact.verb == Verb.READ && fact.isAtPlaceOf(read));
    }

    private Cause lostUpdate(Fact read, List<Fact> intruders, Fact write) {
        Fact latest = intruders.getLast();
        String text =
                "A lost update: %s read %s = %s%s, %s changed it%s, and %s then wrote %s over that%s. The read and the write are two steps, and %s."
                        .formatted(
                                read.who,
                                read.name(),
                                read.shown,
                                read.at(),
                                History.list(intruders.stream().map(fact -> fact.who)),
                                latest.verb == Verb.WRITE ? " to " + latest.shown : "",
                                read.who,
                                write.shown,
                                write.line.equals(read.line) ? "" : write.at(),
                                !read.locks().isEmpty() || !write.locks().isEmpty()
                                        ? "no one hold of a lock covers both"
                                        : read.key instanceof RaceDetector.Field
                                                ? "volatile does not join them into one"
                                                : "a thread-safe object does not join two calls into one");
        return Cause.of(
                CauseKind.LOST_UPDATE,
                text,
                Stream.of(List.of(read), intruders, List.of(write))
                        .flatMap(List::stream)
                        .toArray(Fact[]::new));
    }
}
