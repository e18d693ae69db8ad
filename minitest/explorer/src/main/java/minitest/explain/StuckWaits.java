package minitest.explain;

import csp.Chan;
import csp.runtime.Op;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.verdict.CauseKind;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** The waits that never ended, and whose process could have ended which. */
record StuckWaits(History history, List<Fact> all) {
    /** The wait of one who could end this one. Apart from a lock's or a join's, that is a guess. */
    Optional<Fact> behind(Fact wait) {
        Blocking blocking = wait.blocking();
        List<Fact> others =
                all.stream().filter(other -> other.process != wait.process).toList();
        if (!blocking.holders.isEmpty()) {
            return blocking.holders.stream()
                    .flatMap(holder -> others.stream().filter(other -> isOrStandsFor(other.process, holder)))
                    .findFirst();
        }
        if (blocking.op == Op.AWAIT) {
            return others.stream()
                    .filter(other ->
                            history.on(wait.target, Verb.DONE).noneMatch(done -> done.process == other.process))
                    .filter(other -> other.blocking().op != Op.AWAIT
                            && (reaches(other, wait.target)
                                    || history.startOf(other.process)
                                            .filter(start ->
                                                    start.call == wait.call && start.isLearners() == wait.isLearners())
                                            .isPresent()))
                    .max(Comparator.comparing(other -> reaches(other, wait.target)));
        }
        List<Fact> able = others.stream()
                .filter(other -> blocking.offers.stream().noneMatch(other.blocking().offers::contains))
                .toList();
        return able.stream()
                .filter(other -> partners(wait).anyMatch(use -> use.process == other.process))
                .findFirst()
                .or(() -> able.stream()
                        .filter(other -> partners(wait).findAny().isEmpty()
                                && blocking.offers.stream()
                                        .anyMatch(offer ->
                                                offer.channel() instanceof Chan<?> && reaches(other, offer.channel())))
                        .findFirst())
                // One who is to close a channel often waits for its senders first.
                .or(() -> able.stream()
                        .filter(other -> blocking.drains && reaches(other, wait.target))
                        .findFirst())
                .or(() -> request(wait)
                        .filter(this::isUnread)
                        .flatMap(request -> able.stream()
                                .filter(other -> history.on(request.target, Verb.RECEIVE)
                                        .anyMatch(use -> use.process == other.process))
                                .findFirst()));
    }

    /** What it had just sent, if it now waits for a first value on another channel, as for an answer. */
    Optional<Fact> request(Fact wait) {
        return history.before(wait)
                .filter(fact -> fact.process == wait.process && fact.verb != Verb.OTHER && !fact.isAccess())
                .findFirst()
                .filter(send -> send.verb == Verb.SEND
                        && send.target != wait.target
                        && wait.receives()
                        && partners(wait).findAny().isEmpty());
    }

    boolean isUnread(Fact send) {
        return history.unreceived(Objects.requireNonNull(send.target)).contains(send);
    }

    /** What others have done at the other end. */
    Stream<Fact> partners(Fact wait) {
        return wait.blocking().offers.stream()
                .flatMap(offer -> switch (offer.op()) {
                    case SEND -> history.on(offer.channel(), Verb.RECEIVE);
                    case RECEIVE, FIND_CLOSED -> history.on(offer.channel(), Verb.SEND);
                    case ACQUIRE -> history.on(offer.channel(), Verb.RELEASE);
                    default -> Stream.empty();
                })
                .filter(use -> use.process != wait.process);
    }

    /** What has become of the process that did this, or of its call. */
    String fateOf(Fact use) {
        return all.stream()
                .filter(wait -> wait.process == use.process)
                .findFirst()
                .map(wait -> wait.who + " now " + wait.words() + wait.at())
                .orElseGet(() -> use.frame != null && use.frame.exitLine != null && !use.frame.method.isEmpty()
                        ? use.frame.method + "() " + use.frame.exitAs("has returned")
                        : use.who + " "
                                + (history.endOf(use.process).isPresent()
                                        ? history.fateOf(use.process)
                                        : "is held up elsewhere"));
    }

    /** A call of one of these methods that another process has in its code, and is stuck before or has gone past. */
    Cause unreached(Fact wait, Set<String> methods) {
        Stream<Cause> ahead = all.stream()
                .filter(other ->
                        other != wait && other.isLearners() && other.innermost != null && !other.line.equals(wait.line))
                .flatMap(other -> Objects.requireNonNull(other.innermost)
                        .unreached(methods)
                        .filter(site -> site.line() > other.lineNumber())
                        .stream()
                        .map(site -> citing(
                                site,
                                other,
                                "%s has a %s, but comes to it only after its wait%s."
                                        .formatted(other.who, site.told(), other.at()))));
        // It waits for an answer to what it has yet to send.
        Stream<Cause> own = Optional.ofNullable(wait.innermost)
                .filter(_ -> wait.isLearners()
                        && methods.contains("send")
                        && !wait.blocking().drains
                        && history.by(wait.process)
                                .noneMatch(fact -> fact.verb == Verb.SEND && fact.frame == wait.frame))
                .flatMap(frame -> frame.unreached(Set.of("send")))
                .filter(site -> site.line() > wait.lineNumber())
                .stream()
                .map(site -> citing(
                        site,
                        wait,
                        "%s has sent nothing yet: it comes to its own %s only after this wait."
                                .formatted(wait.who, site.told())));
        Stream<Cause> passed = history.all(Verb.RETURN, Verb.END)
                .filter(end -> end.frame != null && end.process != wait.process && !history.isActor(end.process))
                .flatMap(end -> Objects.requireNonNull(end.frame).unreached(methods).stream()
                        .map(site -> citing(
                                site,
                                end,
                                "In %s, %s %s without reaching its %s."
                                        .formatted(
                                                end.who,
                                                end.frame.method.isEmpty() ? "the lambda" : end.frame.method + "()",
                                                end.frame.exitAs("returned"),
                                                site.told()))));
        return Stream.of(own, ahead, passed)
                .flatMap(causes -> causes)
                .findFirst()
                .orElse(Cause.NONE);
    }

    private static Cause citing(CallSite site, Fact near, String text) {
        String line = near.line.isEmpty() && near.frame != null
                ? Objects.requireNonNullElse(near.frame.exitLine, "")
                : near.line;
        Fact place = new Fact(
                near.process,
                near.who,
                Verb.OTHER,
                UserLine.isLearners(line) ? line.substring(0, line.lastIndexOf(':') + 1) + site.line() : "",
                near.nanos);
        return Cause.facts(CauseKind.NONE, text, Stream.of(place));
    }

    /** The main process of an inner run stands in for its caller. */
    private boolean isOrStandsFor(ProcessState process, ProcessState other) {
        return process == other
                || history.startOf(process)
                        .filter(start -> start.verb == Verb.OTHER && isOrStandsFor(start.process, other))
                        .isPresent();
    }

    private static boolean reaches(Fact wait, @Nullable Object thing) {
        return wait.blocking().inReach.stream().anyMatch(known -> known == thing);
    }
}
