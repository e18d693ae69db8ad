package minitest.explain;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.explain.Fact.Verb;
import minitest.verdict.CauseKind;
import minitest.verdict.UserLine;

/** Follows a hang from the first process that waits to the wait that nobody is left to end. */
final class WaitChain {
    private static final int LONGEST = 5;
    private static final Duration LONG_ENOUGH = Duration.ofHours(1);

    private final History history;
    private final StuckWaits stuck;
    private final List<Fact> chain = new ArrayList<>();

    /** The waits are those that never ended. */
    WaitChain(History history, List<Fact> waits) {
        this.history = history;
        this.stuck = new StuckWaits(history, waits);
    }

    /** A check that fails once nothing has happened for an hour or more has met a hang, and is the start of the chain. */
    static Optional<Cause> thatTheCheckGaveUpOn(History history, boolean mayBeAboutACall) {
        long since = history.end() - LONG_ENOUGH.toNanos();
        Optional<Fact> check = history.all(Verb.BLOCK)
                .filter(wait -> wait.process.proc.role() == CspProcess.Role.MAIN && wait.blocking().op != Op.RUN)
                .reduce((_, later) -> later);
        List<Fact> waits = history.all(Verb.BLOCK)
                .filter(wait -> wait.blocking().until < 0
                        && !wait.words().isEmpty()
                        && wait.blocking().op != Op.SLEEP
                        && wait != check.orElse(null))
                .toList();
        if (history.facts().stream().anyMatch(fact -> fact.isLearners() && fact.nanos > since)) {
            return Optional.empty();
        }
        // A call that is still waiting for its own helpers says more than the check's wait for its result.
        return waits.stream()
                .filter(wait -> mayBeAboutACall
                        && wait.isLearners()
                        && wait.call != null
                        && wait.call.process == wait.process
                        && List.of(Op.JOIN, Op.AWAIT, Op.LOCK).contains(wait.blocking().op))
                .findFirst()
                .or(() -> check.filter(wait -> !wait.isLearners()
                        && wait.blocking().op != Op.SLEEP
                        && wait.blocking().waker == null
                        && wait.nanos <= since))
                .map(wait -> new WaitChain(
                                history,
                                Stream.concat(Stream.of(wait), waits.stream())
                                        .distinct()
                                        .toList())
                        .followFrom(wait));
    }

    Cause follow() {
        return followFrom(stuck.all().stream()
                .min(Comparator.comparingInt(one -> one.process.proc.role() == CspProcess.Role.MAIN
                        ? 0
                        : !one.isLearners() ? 3 : one.blocking().drains ? 2 : 1))
                .orElseThrow());
    }

    private Cause followFrom(Fact first) {
        Fact wait = first;
        StringBuilder text = new StringBuilder(
                subject(wait) + " " + wait.words() + wait.at() + calledFrom(wait) + inside(wait) + ".");
        while (true) {
            chain.add(wait);
            Optional<Cause> root = rootAt(wait);
            Optional<Fact> next = root.isPresent() ? Optional.empty() : stuck.behind(wait);
            if (next.isEmpty() || chain.size() == LONGEST || chain.contains(next.get())) {
                Fact last = wait;
                return Cause.facts(CauseKind.NONE, text.toString(), chain.stream())
                        .and(root.or(() -> next.filter(chain::contains).map(again -> closing(last, again)))
                                .orElseGet(() -> new DeadEnd(stuck, chain, last).tell()))
                        .and(missed(last));
            }
            boolean unread = stuck.request(wait).filter(stuck::isUnread).isPresent();
            wait = next.get();
            text.append(" That needs %s, who %s%s%s."
                    .formatted(
                            wait.isLearners() ? wait.who : wait.who + " in the check",
                            unread ? "has not read the request, and " : "",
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
        String caller = wait.blocking().callerLine;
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
        if (wait.receives() && !again.isLearners() && wait.isLearners()) {
            return owed(wait, again);
        }
        long given =
                stuck.partners(wait).filter(use -> use.process == again.process).count();
        if (wait.receives() && given > 0 && List.of(Op.JOIN, Op.AWAIT).contains(again.blocking().op)) {
            return Cause.facts(
                    CauseKind.MISSING_CLOSE,
                    "%s put %s there, and now waits for %s to finish. Nothing has told %s that no more is coming.%s"
                            .formatted(
                                    again.who,
                                    History.count(given, "value"),
                                    wait.who,
                                    wait.who,
                                    history.on(wait.target, Verb.RECEIVE)
                                            .reduce((_, later) -> later)
                                            .filter(got -> got.process != wait.process
                                                    && history.endOf(got.process)
                                                            .isPresent())
                                            .map(got -> " The last of those, %s, went to %s, who has ended."
                                                    .formatted(got.shown, got.who))
                                            .orElse("")),
                    Stream.empty());
        }
        Cause circle = Cause.facts(
                CauseKind.CIRCULAR_WAIT,
                "A circular wait: that needs %s, %sand %s is waiting as above."
                        .formatted(
                                again.who,
                                stuck.request(wait).filter(stuck::isUnread).isPresent()
                                        ? "who has not read the request, "
                                        : "",
                                again.who),
                Stream.empty());
        return circle.and(new DeadEnd(stuck, chain, wait).unreached());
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
        if (wait.blocking().op == Op.AWAIT_SIGNAL) {
            return new SignalCauses(history).lostWakeUp(wait, history.facts().size());
        }
        Fact before = chain.size() < 2 ? null : chain.get(chain.size() - 2);
        // A server that has answered before, and now waits for its next request, may simply owe an answer.
        boolean owesReply = before != null
                && before.blocking().op == Op.RECEIVE
                && !before.blocking().drains
                && history.on(before.target, Verb.RECEIVE).findAny().isPresent();
        if (!wait.blocking().drains
                || !history.complete()
                || owesReply
                || isSenderHeldUp(wait)
                || (!wait.isLearners()
                        && stuck.all().stream().anyMatch(other -> other.isLearners() && !chain.contains(other)))) {
            return Optional.empty();
        }
        List<Fact> sends = history.on(wait.target, Verb.SEND).toList();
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
                                stuck.fateOf(sends.getLast()));
        Cause unreached = stuck.unreached(wait, CallSite.CLOSING);
        return Optional.of(Cause.facts(
                        CauseKind.MISSING_CLOSE,
                        "A missing close: %s's loop ends only when %s is closed, and nobody has closed it. %s"
                                .formatted(wait.isLearners() ? wait.who : "the check", wait.name(), senders),
                        sends.stream().skip(Math.max(0, sends.size() - 1)))
                .and(
                        sends.isEmpty() && unreached == Cause.NONE
                                ? new DeadEnd(stuck, chain, wait).whereabouts()
                                : unreached));
    }

    /** Whether the root of a loop's wait lies further on, with one who sends to it. */
    private boolean isSenderHeldUp(Fact loop) {
        Fact sender = stuck.behind(loop).filter(one -> !chain.contains(one)).orElse(null);
        if (sender == null || (sender.blocking().drains ? !sender.isLearners() : sender.blocking().op == Op.RECEIVE)) {
            return false;
        }
        // One that has gone back to wait for this very process will do no more.
        return !(List.of(Op.RECEIVE, Op.JOIN, Op.AWAIT).contains(sender.blocking().op)
                && (!sender.blocking().drains || History.isGiven(sender, sender.target))
                && loop.isLearners()
                && history.on(loop.target, Verb.SEND).findAny().isPresent()
                && stuck.behind(sender).filter(chain::contains).isPresent());
    }
}
