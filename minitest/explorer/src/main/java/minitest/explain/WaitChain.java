package minitest.explain;

import csp.Chan;
import csp.runtime.CspProcess;
import csp.runtime.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.verdict.CauseKind;
import org.jspecify.annotations.Nullable;

/** Follows a hang from the first process that waits to the wait that nobody is left to end, and says why nobody is. */
final class WaitChain {
    private static final int LONGEST = 5;

    private final History history;
    private final List<Fact> stuck;
    private final List<Fact> chain = new ArrayList<>();

    /** The waits are those that never ended. */
    WaitChain(History history, List<Fact> stuck) {
        this.history = history;
        this.stuck = stuck;
    }

    Cause follow() {
        Fact wait = stuck.stream()
                .filter(one -> one.process.proc.role() == CspProcess.Role.MAIN)
                .findFirst()
                .or(() -> stuck.stream()
                        .filter(Fact::isLearners)
                        .filter(one -> !blocking(one).drains)
                        .findFirst())
                .or(() -> stuck.stream().filter(Fact::isLearners).findFirst())
                .orElse(stuck.getFirst());
        StringBuilder text = new StringBuilder(subject(wait) + " " + wait.words() + wait.at() + ".");
        while (true) {
            chain.add(wait);
            Optional<Cause> root = rootAt(wait);
            Optional<Fact> next = root.isPresent() ? Optional.empty() : next(wait);
            if (next.isEmpty() || chain.size() == LONGEST) {
                return Cause.facts(CauseKind.NONE, text.toString(), chain.stream())
                        .and(root.orElse(deadEnd(wait)));
            }
            if (chain.contains(next.get())) {
                text.append(" That needs %s, who is waiting as above.".formatted(next.get().who));
                return Cause.facts(
                        CauseKind.CIRCULAR_WAIT,
                        text + "\nA circular wait: each of them can go on only after the next one has.",
                        chain.stream());
            }
            wait = next.get();
            text.append(" That needs %s, who %s%s."
                    .formatted(wait.isLearners() ? wait.who : wait.who + " in the check", wait.words(), wait.at()));
        }
    }

    private static String subject(Fact wait) {
        return wait.isLearners() || wait.line.isEmpty()
                ? wait.who
                : wait.who.equals("main") ? "The check" : "In the check, " + wait.who;
    }

    /** A cause at which the chain stops, whoever else is waiting. */
    private Optional<Cause> rootAt(Fact wait) {
        if (blocking(wait).op == Op.AWAIT_SIGNAL) {
            return new SignalCauses(history).lostWakeUp(wait, history.facts().size());
        }
        if (!blocking(wait).drains || !history.complete()) {
            return Optional.empty();
        }
        Fact before = chain.size() < 2 ? null : chain.get(chain.size() - 2);
        // A server that has answered before, and now waits for its next request, may simply owe an answer.
        boolean owesReply = before != null
                && blocking(before).op == Op.RECEIVE
                && !blocking(before).drains
                && history.on(before.target, Verb.RECEIVE).findAny().isPresent();
        List<Fact> sends = history.on(wait.target, Verb.SEND).toList();
        boolean senderIsHeldUp = next(wait)
                .filter(sender -> !chain.contains(sender)
                        && (blocking(sender).op != Op.RECEIVE || blocking(sender).drains)
                        && !(blocking(sender).drains && !sender.isLearners()))
                .isPresent();
        if (owesReply
                || senderIsHeldUp
                || (!wait.isLearners()
                        && stuck.stream().anyMatch(other -> other.isLearners() && !chain.contains(other)))) {
            return Optional.empty();
        }
        String senders = sends.isEmpty()
                ? "Nothing was sent on it"
                : "%s sent %s on it%s"
                        .formatted(
                                History.list(sends.stream().map(send -> send.who)),
                                History.count(sends.size(), "value"),
                                sends.getLast().at());
        boolean learnersSend =
                !wait.isLearners() || sends.isEmpty() || sends.stream().anyMatch(Fact::isLearners);
        return Optional.of(Cause.facts(
                CauseKind.MISSING_CLOSE,
                "%s%s's loop ends only when %s is closed. %s, and nobody has closed it.%s"
                        .formatted(
                                learnersSend ? "A missing close: " : "",
                                wait.isLearners() ? wait.who : "the check",
                                wait.name(),
                                senders,
                                learnersSend ? "" : " Closing it is up to the check, which need not."),
                sends.stream().skip(Math.max(0, sends.size() - 1))));
    }

    /** The wait of one who could end this one. */
    private Optional<Fact> next(Fact wait) {
        Blocking blocking = blocking(wait);
        List<Fact> others =
                stuck.stream().filter(other -> other.process != wait.process).toList();
        if (!blocking.holders.isEmpty()) {
            return blocking.holders.stream()
                    .flatMap(holder -> others.stream().filter(other -> isOrStandsFor(other.process, holder)))
                    .findFirst();
        }
        if (blocking.op == Op.AWAIT) {
            return others.stream()
                    .filter(other ->
                            history.on(wait.target, Verb.DONE).noneMatch(done -> done.process == other.process))
                    .filter(other -> blocking(other).op != Op.AWAIT
                            && (reaches(other, wait.target)
                                    || history.startOf(other.process)
                                            .filter(start ->
                                                    start.call == wait.call && start.isLearners() == wait.isLearners())
                                            .isPresent()))
                    .max(Comparator.comparing(other -> reaches(other, wait.target)));
        }
        List<Fact> able = others.stream()
                .filter(other -> blocking.offers.stream().noneMatch(blocking(other).offers::contains))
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
                        .findFirst());
    }

    /** The main process of an inner run stands in for its caller. */
    private boolean isOrStandsFor(ProcessState process, ProcessState other) {
        return process == other
                || history.startOf(process)
                        .filter(start -> start.verb == Verb.OTHER && isOrStandsFor(start.process, other))
                        .isPresent();
    }

    private static boolean reaches(Fact wait, @Nullable Object thing) {
        return blocking(wait).inReach.stream().anyMatch(known -> known == thing);
    }

    /** What has been done at the other end. */
    private Stream<Fact> partners(Fact wait) {
        return blocking(wait).offers.stream()
                .flatMap(offer -> switch (offer.op()) {
                    case SEND -> history.on(offer.channel(), Verb.RECEIVE);
                    case RECEIVE, FIND_CLOSED -> history.on(offer.channel(), Verb.SEND);
                    case ACQUIRE -> history.on(offer.channel(), Verb.RELEASE);
                    default -> Stream.empty();
                })
                .filter(use -> use.process != wait.process);
    }

    private Cause deadEnd(Fact wait) {
        if (!history.complete()) {
            return Cause.facts(CauseKind.CHAIN_OF_WAITS, "", Stream.empty());
        }
        List<Fact> partners = partners(wait).toList();
        Fact last = partners.isEmpty() ? null : partners.getLast();
        Stream<Fact> evidence = Stream.ofNullable(last);
        String fate = last == null ? "" : fateOf(last);
        return switch (blocking(wait).op) {
            case SEND ->
                Cause.facts(
                                wait.isLearners() ? CauseKind.ABANDONED_SENDER : CauseKind.CHAIN_OF_WAITS,
                                (last == null
                                                ? "Nobody has ever received from " + wait.name()
                                                        + ", and nobody is left who will."
                                                : "%s received %s from %s%s, and %s."
                                                        .formatted(
                                                                History.list(partners.stream()
                                                                        .map(use -> use.who)),
                                                                History.count(partners.size(), "value"),
                                                                wait.name(),
                                                                last.at(),
                                                                fate))
                                        + (wait.target instanceof Chan<?> channel
                                                ? channel.capacity() == 0
                                                        ? " It has no buffer, so a send waits until somebody receives."
                                                        : " Its buffer of " + channel.capacity() + " is full."
                                                : ""),
                                evidence)
                        .and(leftEarly(wait));
            case RECEIVE, SELECT ->
                Cause.facts(
                                CauseKind.CHAIN_OF_WAITS,
                                last == null
                                        ? "Nothing has ever been sent there, and nobody is left who will send or close."
                                        : "The last to send there was %s, with %s%s. It %s, and nobody has closed the channel."
                                                .formatted(last.who, last.shown, last.at(), fate),
                                evidence)
                        .and(leftEarly(wait));
            case AWAIT -> uncounted(wait);
            case ACQUIRE ->
                Cause.facts(
                        CauseKind.CHAIN_OF_WAITS,
                        "%s has been acquired %s and released %s, and nobody is left to release it."
                                .formatted(
                                        wait.name(),
                                        History.count(
                                                history.on(wait.target, Verb.ACQUIRE)
                                                        .count(),
                                                "time"),
                                        History.count(partners.size(), "time")),
                        evidence);
            case AWAIT_SIGNAL ->
                Cause.facts(
                        CauseKind.CHAIN_OF_WAITS,
                        "No signal has been given on " + wait.name() + " since, and nobody is left to give one.",
                        evidence);
            default -> Cause.facts(CauseKind.CHAIN_OF_WAITS, "Nobody is left who could end that wait.", evidence);
        };
    }

    private String fateOf(Fact use) {
        return stuck.stream()
                .filter(wait -> wait.process == use.process)
                .findFirst()
                .map(wait -> "now " + wait.words() + wait.at())
                .orElse("has ended");
    }

    /** The call that started a process which is left waiting has returned. */
    private Cause leftEarly(Fact wait) {
        return history.all(Verb.RETURN)
                .filter(end -> wait.isLearners() && end.call == wait.call && end.process != wait.process)
                .findFirst()
                .map(end -> Cause.facts(
                        CauseKind.NONE,
                        "%s, which started it, has returned%s.".formatted(end.name(), end.at()),
                        Stream.of(end)))
                .orElse(Cause.NONE);
    }

    private Cause uncounted(Fact wait) {
        List<Fact> done = history.on(wait.target, Verb.DONE).toList();
        int added = history.on(wait.target, Verb.ADD)
                .mapToInt(add -> add.value instanceof Integer count ? count : 0)
                .sum();
        List<Fact> silent = history.all(Verb.START)
                .filter(start -> start.isLearners()
                        && start.call == wait.call
                        && start.target instanceof ProcessState child
                        && history.endOf(child).isPresent()
                        && done.stream().noneMatch(one -> one.process == child))
                .toList();
        return Cause.facts(
                CauseKind.CHAIN_OF_WAITS,
                "%s has been counted %sdown %s.%s"
                        .formatted(
                                wait.name(),
                                added == 0 ? "" : "up by " + added + " and ",
                                History.count(done.size(), "time"),
                                silent.isEmpty()
                                        ? ""
                                        : " " + History.list(silent.stream().map(Fact::name))
                                                + " ended without counting it down."),
                Stream.concat(done.stream().limit(2), silent.stream().limit(2)));
    }

    private static Blocking blocking(Fact wait) {
        return Objects.requireNonNull(wait.blocking);
    }
}
