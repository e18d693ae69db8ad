package minitest.explain;

import csp.actor.Actor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.Durations;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a run that has ended, in order.
 *
 * @param statics the static field that holds each of some objects
 * @param complete false if it was too long for everything to be kept
 */
record History(List<Fact> facts, Map<Object, String> statics, boolean complete) {
    Stream<Fact> all(Verb... verbs) {
        return facts.stream().filter(fact -> fact.is(verbs));
    }

    Stream<Fact> on(@Nullable Object target, Verb... verbs) {
        return all(verbs).filter(fact -> fact.target == target);
    }

    Stream<Fact> by(ProcessState process) {
        return facts.stream().filter(fact -> fact.process == process);
    }

    Stream<Fact> after(Fact fact) {
        return facts.subList(fact.index + 1, facts.size()).stream();
    }

    /** The latest first. */
    Stream<Fact> before(Fact fact) {
        return facts.subList(0, fact.index).reversed().stream();
    }

    Stream<Fact> between(Fact first, Fact last) {
        return facts.subList(first.index + 1, Math.max(first.index + 1, last.index)).stream();
    }

    Optional<Fact> startOf(ProcessState process) {
        return all(Verb.START, Verb.OTHER)
                .filter(fact -> fact.target == process)
                .findFirst();
    }

    Optional<Fact> endOf(ProcessState process) {
        return all(Verb.END).filter(fact -> fact.process == process).findFirst();
    }

    /** The time at which it ended. */
    long end() {
        return facts.isEmpty() ? 0 : facts.getLast().nanos;
    }

    boolean isActor(ProcessState process) {
        return startOf(process).filter(start -> start.starts == Actor.class).isPresent();
    }

    /** The sends whose values are still in a buffer, or were dropped from it. */
    List<Fact> unreceived(Object channel) {
        return on(channel, Verb.SEND).skip(on(channel, Verb.RECEIVE).count()).toList();
    }

    /** The wait that the process was in at that point, if any. */
    Optional<Fact> waitOf(ProcessState process, int index) {
        return facts.subList(0, index).reversed().stream()
                .filter(fact -> fact.process == process && fact.row != Trace.Kind.WAIT)
                .limit(1)
                .filter(fact -> fact.verb == Verb.BLOCK)
                .findFirst();
    }

    /** The name of the static field that the access is to, or that holds what it is to. */
    Optional<String> staticBehind(Fact access) {
        return access.target instanceof Class<?> && access.key != null
                ? Optional.of(access.name())
                : Optional.ofNullable(statics.get(access.target));
    }

    /** Such as "has ended (line 9)". Empty if the process has not. */
    String fateOf(ProcessState process) {
        return endOf(process)
                .map(end -> end.frame == null ? "has ended" : end.frame.exitAs("has ended"))
                .orElse("");
    }

    /** Whether the checks had handed the thing to the call that the fact is part of. */
    static boolean isGiven(Fact fact, @Nullable Object thing) {
        return fact.call != null
                && fact.call.value instanceof List<?> arguments
                && arguments.stream().anyMatch(argument -> argument == thing);
    }

    /** Such as "north, east and west". */
    static String list(Stream<String> names) {
        return list(names, "others");
    }

    static String list(Stream<String> names, String others) {
        List<String> all = names.distinct().toList();
        if (all.size() > 5) {
            return String.join(", ", all.subList(0, 3)) + " and " + (all.size() - 3) + " " + others;
        }
        return all.size() < 2
                ? String.join("", all)
                : String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.getLast();
    }

    static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    static String time(long nanos) {
        return nanos == 0 ? "0" : Durations.show(Duration.ofNanos(nanos));
    }
}
