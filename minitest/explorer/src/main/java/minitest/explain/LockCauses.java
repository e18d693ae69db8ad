package minitest.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.verdict.CauseKind;

/** Finds a lock or a permit that the learner's code took and never gave back. */
record LockCauses(History history) {
    /** Of those that somebody is left waiting for; or of any, if nobody waits. */
    Optional<Cause> missingUnlock(List<Fact> stuck) {
        Map<ProcessState, Fact> latest = new LinkedHashMap<>();
        history.facts().forEach(fact -> latest.put(fact.process, fact));
        return latest.values().stream()
                .flatMap(last -> last.held.stream().filter(hold -> last.released != hold.target))
                .filter(hold -> history.complete()
                        && hold.isLearners()
                        && (stuck.isEmpty() || stuck.stream().anyMatch(wait -> wait.target == hold.target)))
                .flatMap(hold -> leftHeld(hold, stuck).stream())
                .findFirst();
    }

    /** Somebody waits for ever for a lock whose holder goes on waiting and waking with it. */
    Optional<Cause> heldWhilePolling(List<Fact> stuck) {
        return stuck.stream()
                .filter(wait -> wait.blocking().isForLock())
                .flatMap(wait -> history.all(Verb.BLOCK)
                        .filter(nap -> wait.blocking().holders.contains(nap.process)
                                && nap.blocking().until >= 0
                                && nap.locks().stream().anyMatch(lock -> lock.target == wait.target))
                        .limit(1)
                        .map(nap -> Cause.of(
                                CauseKind.WAIT_WITH_LOCK_HELD,
                                "Waiting with a lock held: %s took %s%s, and keeps it while it goes round its loop and waits%s. So %s can never get in%s to change anything."
                                        .formatted(
                                                nap.who,
                                                wait.name(),
                                                nap.locks().getLast().at(),
                                                nap.at(),
                                                wait.who,
                                                wait.at()),
                                nap.locks().getLast(),
                                nap)))
                .findFirst();
    }

    private Optional<Cause> leftHeld(Fact hold, List<Fact> stuck) {
        Frame frame = hold.frame;
        if (frame == null || frame.exitLine == null || !isOwed(hold, frame)) {
            return Optional.empty();
        }
        // It matters only if somebody has asked for it since.
        if (stuck.isEmpty()
                && history.facts().stream().skip(frame.exitIndex).noneMatch(fact -> fact.target == hold.target)) {
            return Optional.empty();
        }
        boolean permit = hold.verb == Verb.ACQUIRE;
        Frame left = hold.innermost != null && !hold.innermost.thrown.isEmpty() ? hold.innermost : frame;
        Optional<Fact> kept =
                stuck.stream().filter(wait -> wait.target == hold.target).findFirst();
        String text = "A missing %s: %s took %s%s%s, and %s %s without giving it back.%s"
                .formatted(
                        permit ? "release" : "unlock",
                        hold.who,
                        permit ? "a permit from " : "",
                        hold.name(),
                        hold.at(),
                        left.method.isEmpty() ? "its code" : left.method + "()",
                        left.exitAs("returned"),
                        kept.map(wait -> " Now " + wait.told() + ".").orElse(""));
        Stream<Fact> exit = history.all(Verb.RETURN).filter(end -> end.frame == frame);
        return Optional.of(new Cause(
                CauseKind.MISSING_UNLOCK,
                text,
                Stream.concat(Stream.of(hold), exit).toList(),
                hold));
    }

    /** A permit may be a signal, or be meant for another process to give back. */
    private boolean isOwed(Fact hold, Frame frame) {
        List<Fact> releases = history.on(hold.target, Verb.RELEASE).toList();
        return hold.verb == Verb.LOCK
                || (releases.stream().noneMatch(release -> release.frame == frame)
                        && releases.stream()
                                .allMatch(
                                        release -> release.held.stream().anyMatch(other -> other.target == hold.target))
                        && (!frame.thrown.isEmpty()
                                || releases.stream()
                                        .anyMatch(release -> release.frame != null && release.frame.isLike(frame))));
    }
}
