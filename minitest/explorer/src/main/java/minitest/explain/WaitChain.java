package minitest.explain;

import csp.Chan;
import csp.runtime.CspProcess;
import csp.runtime.Op;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.verdict.CauseKind;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** Follows a hang from the first process that waits to the wait that nobody is left to end, and says why nobody is. */
final class WaitChain {
    private static final int LONGEST = 5;
    private static final Duration LONG_ENOUGH = Duration.ofHours(1);

    private final History history;
    private final List<Fact> stuck;
    private final List<Fact> chain = new ArrayList<>();

    /** The waits are those that never ended. */
    WaitChain(History history, List<Fact> stuck) {
        this.history = history;
        this.stuck = stuck;
    }

    /** A check that fails once nothing has happened for an hour or more has met a hang, and is the start of the chain. */
    static Optional<Cause> thatTheCheckGaveUpOn(History history) {
        Optional<Fact> check = history.all(Verb.BLOCK)
                .filter(wait -> wait.process.proc.role() == CspProcess.Role.MAIN && blocking(wait).op != Op.RUN)
                .reduce((_, later) -> later);
        long now = history.facts().isEmpty() ? 0 : history.facts().getLast().nanos;
        List<Fact> waits = history.all(Verb.BLOCK)
                .filter(wait -> blocking(wait).until < 0
                        && !wait.words().isEmpty()
                        && blocking(wait).op != Op.SLEEP
                        && wait != check.orElse(null))
                .toList();
        return check.filter(wait -> !wait.isLearners()
                        && blocking(wait).op != Op.SLEEP
                        && blocking(wait).waker == null
                        && now - wait.nanos >= LONG_ENOUGH.toNanos())
                .filter(_ -> history.facts().stream()
                        .noneMatch(fact -> fact.isLearners() && now - fact.nanos < LONG_ENOUGH.toNanos()))
                .map(wait -> new WaitChain(
                                history,
                                Stream.concat(Stream.of(wait), waits.stream()).toList())
                        .follow());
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
        StringBuilder text = new StringBuilder(
                subject(wait) + " " + wait.words() + wait.at() + calledFrom(wait) + inside(wait) + ".");
        while (true) {
            chain.add(wait);
            Optional<Cause> root = rootAt(wait);
            Optional<Fact> next = root.isPresent() ? Optional.empty() : next(wait);
            if (next.isEmpty() || chain.size() == LONGEST || chain.contains(next.get())) {
                Fact last = wait;
                return Cause.facts(CauseKind.NONE, text.toString(), chain.stream())
                        .and(root.orElseGet(() -> next.filter(chain::contains)
                                .map(again -> closing(last, again))
                                .orElseGet(() -> deadEnd(last))))
                        .and(missed(last));
            }
            wait = next.get();
            text.append(" That needs %s, who %s%s."
                    .formatted(
                            wait.isLearners() ? wait.who : wait.who + " in the check",
                            wait.words(),
                            wait.at() + calledFrom(wait)));
        }
    }

    private static String subject(Fact wait) {
        return wait.isLearners() || wait.line.isEmpty()
                ? wait.who
                : wait.who.equals("main") ? "The check" : "In the check, " + wait.who;
    }

    /** The checks' own process may be the one that is caught in the learner's code. */
    private String inside(Fact wait) {
        Fact call = wait.call;
        return call == null
                        || call.process != wait.process
                        || call.name().equals("main()")
                        || history.isActor(wait.process)
                ? ""
                : ", so " + call.name() + " never returns to the check";
    }

    /** What comes after a plain call does not run until that returns. */
    private static String calledFrom(Fact wait) {
        String caller = blocking(wait).callerLine;
        return caller.isEmpty()
                        || wait.innermost == null
                        || wait.innermost.method.isEmpty()
                        || wait.innermost.caller == null
                        || wait.innermost.caller.method.isEmpty()
                ? ""
                : ", still inside its own call of " + wait.innermost.method + "()" + UserLine.inBrackets(caller);
    }

    /** Somebody did come to the other end, but did not wait there. */
    private Cause missed(Fact wait) {
        return history.on(wait.target, Verb.MISS)
                .filter(miss -> miss.isLearners() && miss.process != wait.process)
                .reduce((_, later) -> later)
                .map(miss -> Cause.facts(CauseKind.NONE, "Earlier " + miss.told() + ", and gives up.", Stream.of(miss)))
                .orElse(Cause.NONE);
    }

    /** The last wait needs one that is already in the chain. */
    private Cause closing(Fact wait, Fact again) {
        Op op = blocking(wait).op;
        boolean receives = op == Op.RECEIVE || op == Op.SELECT;
        if (receives && !again.isLearners() && wait.isLearners()) {
            return owed(wait, again);
        }
        if (receives && List.of(Op.JOIN, Op.AWAIT).contains(blocking(again).op)) {
            return Cause.facts(
                    CauseKind.MISSING_CLOSE,
                    "%s put %s there, and now waits for %s to finish. Nothing has told %s that no more is coming."
                            .formatted(
                                    again.who,
                                    History.count(
                                            partners(wait)
                                                    .filter(use -> use.process == again.process)
                                                    .count(),
                                            "value"),
                                    wait.who,
                                    wait.who),
                    Stream.empty());
        }
        return Cause.facts(
                CauseKind.CIRCULAR_WAIT,
                "A circular wait: that needs %s, and %s is waiting as above.".formatted(again.who, again.who),
                Stream.empty());
    }

    /** The check waits for something from a process that has gone back to wait for the check. */
    private Cause owed(Fact wait, Fact check) {
        Optional<Fact> taken = history.before(wait)
                .filter(fact -> fact.process == wait.process && fact.verb == Verb.RECEIVE)
                .findFirst();
        String since = taken.filter(one ->
                        history.after(one).noneMatch(fact -> fact.verb == Verb.SEND && fact.target == check.target))
                .map(one -> "%s received %s%s, sent nothing on %s after that, and went back for more. "
                        .formatted(wait.who, one.shown, one.at(), check.name()))
                .orElse("");
        return Cause.facts(
                CauseKind.CHAIN_OF_WAITS,
                since + "The check gives it nothing more until it has had what it is waiting for.",
                taken.stream());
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
        // A sender that has gone back to wait for this very process will do no more.
        senderIsHeldUp &= next(wait)
                .filter(sender -> List.of(Op.RECEIVE, Op.JOIN, Op.AWAIT).contains(blocking(sender).op)
                        && (!blocking(sender).drains || History.isGiven(sender, sender.target))
                        && wait.isLearners()
                        && !sends.isEmpty())
                .flatMap(this::next)
                .filter(chain::contains)
                .isEmpty();
        if (owesReply
                || senderIsHeldUp
                || (!wait.isLearners()
                        && stuck.stream().anyMatch(other -> other.isLearners() && !chain.contains(other)))) {
            return Optional.empty();
        }
        if (wait.isLearners()
                && sends.stream().noneMatch(Fact::isLearners)
                && (History.isGiven(wait, wait.target) || !sends.isEmpty())) {
            // It is the check's channel, and so the check's to close.
            return Optional.ofNullable(before)
                    .filter(check -> !check.isLearners())
                    .map(check -> owed(wait, check));
        }
        String senders = sends.isEmpty()
                ? "Nothing was sent on it."
                : "%s sent %s on it%s; %s."
                        .formatted(
                                History.list(sends.stream().map(send -> send.who)),
                                History.count(sends.size(), "value"),
                                sends.getLast().at(),
                                fateOf(sends.getLast()));
        return Optional.of(Cause.facts(
                        CauseKind.MISSING_CLOSE,
                        "A missing close: %s's loop ends only when %s is closed, and nobody has closed it. %s"
                                .formatted(wait.isLearners() ? wait.who : "the check", wait.name(), senders),
                        sends.stream().skip(Math.max(0, sends.size() - 1)))
                .and(sends.isEmpty() ? whereabouts(wait) : Cause.NONE));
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
            return Cause.facts(
                    CauseKind.CHAIN_OF_WAITS,
                    blocking(wait).op == Op.SEND && wait.target instanceof Chan<?> channel && channel.capacity() > 0
                            ? "Its buffer of %d is full, and nobody is receiving.".formatted(channel.capacity())
                            : "",
                    Stream.empty());
        }
        List<Fact> partners = partners(wait).toList();
        Fact last = partners.isEmpty() ? null : partners.getLast();
        Stream<Fact> evidence = Stream.ofNullable(last);
        String fate = last == null ? "" : fateOf(last);
        Optional<Cause> abandoned = blocking(wait).isInChecks ? new LooseEnds(history).leftRunning() : Optional.empty();
        if (abandoned.isPresent()) {
            return Cause.facts(CauseKind.CHAIN_OF_WAITS, "", Stream.empty()).and(abandoned.get());
        }
        if (blocking(wait).isForIo) {
            return Cause.facts(CauseKind.CHAIN_OF_WAITS, "The other end does nothing more.", Stream.empty())
                    .and(whereabouts(wait));
        }
        return switch (blocking(wait).op) {
            case SEND ->
                Cause.facts(
                                wait.isLearners()
                                                && (wait.call == null || wait.call.process != wait.process)
                                                && !History.isGiven(wait, wait.target)
                                        ? CauseKind.ABANDONED_SENDER
                                        : CauseKind.CHAIN_OF_WAITS,
                                (last == null
                                                ? "Nobody has ever received from " + wait.name() + "."
                                                : "%s received %s from %s%s; %s."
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
                        .and(whereabouts(wait));
            case RECEIVE, SELECT ->
                Cause.facts(
                                CauseKind.CHAIN_OF_WAITS,
                                last == null
                                        ? "Nothing has ever been sent there."
                                        : "The last to send there was %s, with %s%s; %s. Nobody has closed the channel."
                                                .formatted(last.who, last.shown, last.at(), fate),
                                evidence)
                        .and(whereabouts(wait));
            case AWAIT -> uncounted(wait);
            case ACQUIRE ->
                Cause.facts(CauseKind.CHAIN_OF_WAITS, permits(wait), evidence).and(whereabouts(wait));
            case AWAIT_SIGNAL ->
                Cause.facts(
                        CauseKind.CHAIN_OF_WAITS,
                        "No signal has been given on " + wait.name() + " since, and nobody is left to give one.",
                        evidence);
            default -> Cause.facts(CauseKind.CHAIN_OF_WAITS, "Nobody is left who could end that wait.", evidence);
        };
    }

    private String permits(Fact wait) {
        List<Fact> taken = history.on(wait.target, Verb.ACQUIRE).toList();
        List<Fact> given = history.on(wait.target, Verb.RELEASE).toList();
        return "%s has too few permits left. It was acquired %s%s, and %s."
                .formatted(
                        wait.name(),
                        History.count(taken.size(), "time"),
                        taken.isEmpty() ? "" : taken.getLast().at(),
                        given.isEmpty()
                                ? "never released"
                                : "release was called " + History.count(given.size(), "time")
                                        + given.getLast().at());
    }

    private String fateOf(Fact use) {
        return stuck.stream()
                .filter(wait -> wait.process == use.process)
                .findFirst()
                .map(wait -> wait.who + " now " + wait.words() + wait.at())
                .orElseGet(() -> use.frame != null && use.frame.exitLine != null && !use.frame.method.isEmpty()
                        ? use.frame.method + "() " + use.frame.exitAs("has returned")
                        : use.who + " " + history.fateOf(use.process));
    }

    /** What has become of the rest of the learner's code: who else waits, who has ended, and which call has returned. */
    private Cause whereabouts(Fact wait) {
        Stream<String> waiting = stuck.stream()
                .filter(other -> !chain.contains(other) && !other.words().isEmpty() && !other.line.equals(wait.line))
                .sorted(Comparator.comparing(other -> other.isLearners() == wait.isLearners()))
                .limit(1)
                .map(other -> (other.isLearners() ? other.who : other.who + " in the check") + soFar(other) + " "
                        + other.words() + other.at());
        Stream<String> ended = history.all(Verb.END)
                .filter(end -> end.frame != null
                        && (wait.call == null || end.call == wait.call)
                        && end.process != wait.process
                        && history.startOf(end.process).filter(Fact::isLearners).isPresent()
                        && partners(wait).noneMatch(use -> use.process == end.process))
                .limit(2)
                .map(end -> end.who + " " + history.fateOf(end.process));
        Stream<String> unread = history.all(Verb.SEND)
                .filter(send -> !send.isIndirect
                        && send.target instanceof Chan<?>
                        && send.target != wait.target
                        && (send.isLearners() || History.isGiven(wait, send.target)))
                .limit(100)
                .filter(send ->
                        history.unreceived(Objects.requireNonNull(send.target)).contains(send))
                .limit(2)
                .map(send -> "%s lies unread in %s, where %s sent it%s"
                        .formatted(send.shown, send.name(), send.who, send.at()));
        List<Fact> returned = history
                .all(Verb.RETURN)
                .filter(end -> wait.call == null || end.call == wait.call)
                .filter(end -> partners(wait).noneMatch(use -> use.frame == end.frame))
                .toList()
                .reversed()
                .stream()
                .limit(1)
                .toList();
        Stream<String> calls = returned.stream()
                .map(end -> end.name() + " " + Objects.requireNonNull(end.frame).exitAs("has returned"));
        String all =
                Stream.of(waiting, unread, ended, calls).flatMap(part -> part).collect(Collectors.joining("; "));
        return all.isEmpty() ? Cause.NONE : Cause.facts(CauseKind.NONE, "Meanwhile " + all + ".", returned.stream());
    }

    private String soFar(Fact wait) {
        long received = history.on(wait.target, Verb.RECEIVE)
                .filter(use -> use.process == wait.process)
                .count();
        return received == 0 || blocking(wait).op != Op.RECEIVE
                ? ""
                : ", who has had " + History.count(received, "value") + " and wants more before it goes on,";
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
                                                + " ended without counting it down"
                                                + silent.stream()
                                                        .limit(1)
                                                        .map(start -> ": " + start.name() + " "
                                                                + history.fateOf((ProcessState)
                                                                        Objects.requireNonNull(start.target)))
                                                        .findFirst()
                                                        .orElse("")
                                                + "."),
                Stream.concat(done.stream().limit(2), silent.stream().limit(2)));
    }

    private static Blocking blocking(Fact wait) {
        return Objects.requireNonNull(wait.blocking);
    }
}
