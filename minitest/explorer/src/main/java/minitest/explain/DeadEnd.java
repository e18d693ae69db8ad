package minitest.explain;

import csp.Chan;
import csp.runtime.Op;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import minitest.explain.Fact.Verb;
import minitest.model.Operation;
import minitest.verdict.CauseKind;

/** Says why nobody is left to end the last wait of a chain. */
record DeadEnd(StuckWaits stuck, List<Fact> chain, Fact last) {
    Cause tell() {
        Blocking blocking = last.blocking();
        if (!history().complete()) {
            return facts(
                    blocking.op == Op.SEND && last.target instanceof Chan<?> channel && channel.capacity() > 0
                            ? "Its buffer of %d is full, and nobody is receiving.".formatted(channel.capacity())
                            : "");
        }
        boolean isAbandoned = chain.size() == 1
                && (blocking.isInChecks
                        || (last.receives() && History.isGiven(last, last.target))
                        || !last.isLearners());
        Optional<Cause> abandoned = isAbandoned ? new LooseEnds(history()).leftRunning(last.process) : Optional.empty();
        if (abandoned.isPresent()) {
            return facts("").and(abandoned.get()).and(stuck.unreached(last, CallSite.CANCELLING));
        }
        if (blocking.isInChecks) {
            return facts("That is inside a function that the check supplied, and nobody has cancelled " + last.who
                            + ".")
                    .and(unreached());
        }
        Cause unreached = unreached();
        Cause around = unreached == Cause.NONE ? whereabouts() : unreached;
        if (blocking.isForIo) {
            return facts("The other end does nothing more.").and(around);
        }
        return switch (blocking.op) {
            case SEND -> unheard().and(around);
            case RECEIVE, SELECT -> unanswered().orElseGet(() -> unsent().and(around));
            case AWAIT -> uncounted().and(unreached);
            case ACQUIRE -> facts(permits()).and(around);
            case AWAIT_SIGNAL ->
                facts("No signal has been given on " + last.name() + " since, and nobody is left to give one.");
            default -> {
                List<String> there = stuck.all().stream()
                        .filter(other -> other.target == last.target)
                        .map(other -> other.who)
                        .toList();
                yield blocking.operation != Operation.AWAIT_PARTIES
                        ? facts("Nobody is left who could end that wait.")
                        : facts("Only %s %s waiting there. %s expects more to arrive than that, and nobody else will."
                                        .formatted(
                                                History.list(there.stream()),
                                                there.size() == 1 ? "is" : "are",
                                                last.name()))
                                .and(unreached);
            }
        };
    }

    /** The call that might have ended it, if the learner has written one. */
    Cause unreached() {
        return stuck.unreached(
                last,
                last.blocking().isInChecks
                        ? CallSite.CANCELLING
                        : switch (last.blocking().op) {
                            case SEND -> CallSite.RECEIVING;
                            case RECEIVE, SELECT -> Set.of("send", "close", "closeOutput");
                            case AWAIT, PARK -> CallSite.COUNTING_DOWN;
                            case ACQUIRE -> Set.of("release");
                            default -> Set.of();
                        });
    }

    private Cause unheard() {
        List<Fact> receives = stuck.partners(last).toList();
        String text = receives.isEmpty()
                ? "Nobody has ever received from " + last.name() + "."
                : "%s received %s from %s%s; %s."
                        .formatted(
                                History.list(receives.stream().map(use -> use.who)),
                                History.count(receives.size(), "value"),
                                last.name(),
                                receives.getLast().at(),
                                stuck.fateOf(receives.getLast()));
        Fact call = last.call;
        if (receives.isEmpty()
                && call != null
                && call.process == last.process
                && !call.name().equals("main()")
                && !History.isGiven(last, last.target)
                && history().all(Verb.START).noneMatch(start -> start.isLearners() && start.call == call)) {
            return facts(text
                    + " %s has started no process, so all of this runs in its caller, who can receive nothing until it returns."
                            .formatted(call.name()));
        }
        if (last.target instanceof Chan<?> channel) {
            text += channel.capacity() == 0
                    ? " It has no buffer, so a send waits until somebody receives."
                    : " Its buffer of " + channel.capacity() + " is full.";
        }
        boolean isAbandoned = last.isLearners()
                && (last.call == null || last.call.process != last.process)
                && !History.isGiven(last, last.target);
        return Cause.facts(
                isAbandoned ? CauseKind.ABANDONED_SENDER : CauseKind.CHAIN_OF_WAITS,
                text,
                receives.reversed().stream().limit(1));
    }

    /** An actor has dealt with what was just sent to it. */
    private Optional<Cause> unanswered() {
        return stuck.request(last)
                .flatMap(request -> history()
                        .after(request)
                        .filter(got -> got.verb == Verb.RECEIVE
                                && got.target == request.target
                                && history().isActor(got.process))
                        .findFirst()
                        .map(got -> Cause.facts(
                                CauseKind.CHAIN_OF_WAITS,
                                "%s has handled that message without answering it, and waits for its next."
                                        .formatted(got.who),
                                Stream.concat(
                                        Stream.of(request),
                                        history()
                                                .after(got)
                                                .filter(fact -> fact.process == got.process && fact.isLearners())
                                                .limit(3)))));
    }

    private Cause unsent() {
        List<Fact> sends = stuck.partners(last).toList();
        if (!sends.isEmpty()) {
            Fact send = sends.getLast();
            if (send.process.isLibrarys() && !send.isLearners()) {
                return facts(
                        "That is fed by the library, which is itself waiting: for more to come, or for somebody else to take a value.");
            }
            return Cause.facts(
                    CauseKind.CHAIN_OF_WAITS,
                    "The last to send there was %s, with %s%s; %s. Nobody has closed the channel."
                            .formatted(send.who, send.shown, send.at(), stuck.fateOf(send)),
                    Stream.of(send));
        }
        List<Fact> taken = last.blocking().offers.stream()
                .flatMap(offer -> history().on(offer.channel(), Verb.RECEIVE))
                .distinct()
                .sorted(Comparator.comparingInt(fact -> fact.index))
                .toList();
        return taken.isEmpty()
                ? facts("Nothing has ever been sent there"
                        + (last.isLearners()
                                        && last.call != null
                                        && last.call.value instanceof List<?> arguments
                                        && arguments.stream().anyMatch(Duration.class::isInstance)
                                ? ", and this wait has no time limit."
                                : "."))
                : Cause.facts(
                        CauseKind.CHAIN_OF_WAITS,
                        "All that was sent there has been taken already: "
                                + History.list(taken.stream().map(got -> got.shown + got.at())) + ".",
                        Stream.concat(
                                taken.stream().limit(4),
                                history()
                                        .all(Verb.RETURN)
                                        .filter(end -> end.index > taken.getFirst().index)
                                        .limit(4)));
    }

    private Cause uncounted() {
        List<Fact> done = history().on(last.target, Verb.DONE).toList();
        int added = history()
                .on(last.target, Verb.ADD)
                .mapToInt(add -> add.value instanceof Integer count ? count : 0)
                .sum();
        String silent = history()
                .all(Verb.START)
                .filter(start -> start.isLearners()
                        && start.call == last.call
                        && done.stream().noneMatch(one -> one.process == start.target))
                .flatMap(start -> history().endOf(LooseEnds.childOf(start)).stream())
                .findFirst()
                .map(end -> " %s %s, and never counted it down."
                        .formatted(end.who, history().fateOf(end.process)))
                .orElse("");
        return Cause.facts(
                CauseKind.CHAIN_OF_WAITS,
                "%s has been counted %sdown %s.%s"
                        .formatted(
                                last.name(),
                                added == 0 ? "" : "up by " + added + " and ",
                                History.count(done.size(), "time"),
                                silent),
                done.stream().limit(2));
    }

    private String permits() {
        List<Fact> taken = history().on(last.target, Verb.ACQUIRE).toList();
        List<Fact> given = history().on(last.target, Verb.RELEASE).toList();
        return "%s has too few permits left. It was acquired %s%s, and %s."
                .formatted(
                        last.name(),
                        History.count(taken.size(), "time"),
                        taken.isEmpty() ? "" : taken.getLast().at(),
                        given.isEmpty()
                                ? "never released"
                                : "release was called " + History.count(given.size(), "time")
                                        + given.getLast().at());
    }

    /** What has become of the rest of the learner's code: who else waits, what is unread, and what has ended. */
    Cause whereabouts() {
        Stream<String> waiting = stuck.all().stream()
                .filter(other -> !chain.contains(other)
                        && !other.words().isEmpty()
                        && !other.line.equals(last.line)
                        && !(history().isActor(other.process) && !other.isLearners()))
                .sorted(Comparator.comparing(other -> other.isLearners() == last.isLearners()))
                .limit(1)
                .map(other -> (other.isLearners() ? other.who : other.who + " in the check") + soFar(other) + " "
                        + other.words() + other.at());
        Stream<String> unread = history()
                .all(Verb.SEND)
                .filter(send -> !send.isIndirect
                        && send.target instanceof Chan<?>
                        && send.target != last.target
                        && (send.isLearners() || History.isGiven(last, send.target)))
                .limit(100)
                .filter(stuck::isUnread)
                .limit(1)
                .map(send -> "%s lies unread in %s, where %s sent it%s"
                        .formatted(send.shown, send.name(), send.who, send.at()));
        Stream<String> ended = history()
                .all(Verb.END)
                .filter(end -> end.frame != null
                        && (last.call == null || end.call == last.call)
                        && end.process != last.process
                        && history()
                                .startOf(end.process)
                                .filter(Fact::isLearners)
                                .isPresent()
                        && stuck.partners(last).noneMatch(use -> use.process == end.process))
                .limit(2)
                .map(end -> end.who + " " + history().fateOf(end.process));
        Optional<Fact> returned = history()
                .all(Verb.RETURN)
                .filter(end -> (last.call == null || end.call == last.call)
                        && stuck.partners(last).noneMatch(use -> use.frame == end.frame))
                .reduce((_, later) -> later);
        Stream<String> calls = returned.stream()
                .map(end -> end.name() + " " + Objects.requireNonNull(end.frame).exitAs("has returned"));
        String all =
                Stream.of(waiting, unread, ended, calls).flatMap(part -> part).collect(Collectors.joining("; "));
        return all.isEmpty() ? Cause.NONE : Cause.facts(CauseKind.NONE, "Meanwhile " + all + ".", returned.stream());
    }

    private String soFar(Fact other) {
        long received = history()
                .on(other.target, Verb.RECEIVE)
                .filter(use -> use.process == other.process)
                .count();
        return received == 0 || other.blocking().op != Op.RECEIVE || other.isLearners()
                ? ""
                : ", who has had " + History.count(received, "value") + " and wants more before it goes on,";
    }

    private static Cause facts(String text) {
        return Cause.facts(CauseKind.CHAIN_OF_WAITS, text, Stream.empty());
    }

    private History history() {
        return stuck.history();
    }
}
