package minitest.explain;

import csp.runtime.Op;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import minitest.explain.Fact.Verb;
import minitest.race.RaceDetector;
import minitest.verdict.CauseKind;

/** Says what kind of data race two accesses are, from the locks that were held and from how each process got there. */
record RaceCauses(History history, Fact first, Fact second) {
    Cause find() {
        return Stream.<Supplier<Optional<Cause>>>of(
                        this::inChecks,
                        this::sharedStatic,
                        this::beforeOnce,
                        this::usedAfterSend,
                        this::escaped,
                        this::publishedEarly,
                        this::actorsState,
                        this::runByAnother,
                        this::missingJoin,
                        this::flag,
                        this::lostUpdate)
                .flatMap(kind -> kind.get().stream())
                .findFirst()
                .orElseGet(() -> cause(CauseKind.DATA_RACE, "That is a data race. " + locks()));
    }

    /** The place is the check's own, and stands for two calls that must not overlap. */
    private Optional<Cause> inChecks() {
        return Optional.of(cause(
                        first.line.equals(second.line) ? CauseKind.DATA_RACE : CauseKind.ORDER_VIOLATION,
                        "That is inside the check's own code, which those lines call, and it is written for calls that come one after another. Nothing puts %s's call%s and %s's%s in order: they can overlap, or come either way round."
                                .formatted(first.who, first.at(), second.who, second.at())))
                .filter(_ -> both().allMatch(access -> access.isIndirect && access.isLearners()));
    }

    private Optional<Cause> beforeOnce() {
        Fact write = first.writes() ? first : second;
        Fact read = other(write);
        return history.before(write)
                .filter(once -> once.verb == Verb.ENTER_ONCE
                        && once.process == write.process
                        && once.frame == write.frame
                        && !read.writes())
                .filter(once -> history.before(read)
                        .noneMatch(fact -> fact.verb == Verb.ENTER_ONCE
                                && fact.process == read.process
                                && fact.target == once.target))
                .findFirst()
                .map(once -> cause(
                        CauseKind.DATA_RACE,
                        "That is a data race. %s writes it under %s, but %s reads it without having been through %s, which orders only what comes after it."
                                .formatted(write.who, once.name(), read.who, once.name()),
                        once));
    }

    private Optional<Cause> sharedStatic() {
        return SharedStatics.between(history, first, second).map(text -> cause(CauseKind.SHARED_STATIC, text));
    }

    /** The sender used it again, after the receiver could have begun to. */
    private Optional<Cause> usedAfterSend() {
        return both().flatMap(access -> history.before(access)
                        .filter(send -> send.verb == Verb.SEND && send.process == access.process && send.isLearners())
                        // The check can have come by it in no other way.
                        .filter(send -> send.value == access.target
                                || (!other(access).isLearners()
                                        && history.on(send.target, Verb.RECEIVE)
                                                .anyMatch(got -> got.value == send.value
                                                        && got.process == other(access).process)))
                        .map(send -> cause(
                                CauseKind.USED_AFTER_SEND,
                                "%s had sent %s on %s%s, and went on using it. A channel passes a reference and not a copy, so the sender and the receiver now share it."
                                        .formatted(
                                                send.who,
                                                send.value == access.target
                                                        ? "this very object"
                                                        : "something that still refers to this object",
                                                send.name(),
                                                send.at()),
                                send)))
                .findFirst();
    }

    /** A variable was set to the guarded object under the lock, and is used after it. */
    private Optional<Cause> alias(Fact bare, Fact guarded, Fact lock) {
        Optional<Fact> unlock = history.before(bare)
                .filter(fact -> fact.frame == bare.frame && fact.verb == Verb.UNLOCK && fact.target == lock.target)
                .findFirst();
        return Optional.ofNullable(bare.frame).stream()
                .flatMap(frame -> frame.variablesAt(0).entrySet().stream())
                .filter(variable ->
                        variable.getValue() == bare.target && !variable.getKey().equals("this") && unlock.isPresent())
                .findFirst()
                .map(variable -> cause(
                        CauseKind.ESCAPED_REFERENCE,
                        "A reference escaped its lock: the variable %s is the very object that %s guards, and no copy. %s still uses it after letting go of %s%s, while %s changes it."
                                .formatted(
                                        variable.getKey(),
                                        lock.name(),
                                        bare.who,
                                        lock.name(),
                                        unlock.orElseThrow().at(),
                                        guarded.who),
                        unlock.orElseThrow()));
    }

    /** The writer had already put the object where the other found it. */
    private Optional<Cause> publishedEarly() {
        return both().filter(write -> write.writes() && write.frame != null)
                .flatMap(write -> history.before(write)
                        .filter(put -> put.verb == Verb.WRITE
                                && put.frame == write.frame
                                && put.value == write.target
                                && put.key instanceof RaceDetector.Field)
                        .filter(put -> history.after(put)
                                .anyMatch(got -> got.verb == Verb.READ
                                        && got.process == other(write).process
                                        && got.isAtPlaceOf(put)))
                        .map(put -> cause(
                                CauseKind.ESCAPED_REFERENCE,
                                "A reference escaped too soon: %s put this object in %s%s, where %s found it, and went on changing it afterwards%s."
                                        .formatted(put.who, put.name(), put.at(), other(write).who, write.at()),
                                put)))
                .findFirst();
    }

    /** An actor has handed over a lambda, and it is run by an actor that never asked for it. */
    private Optional<Cause> runByAnother() {
        return both().filter(guest -> guest.frame != null
                        && guest.frame.method.isEmpty()
                        && history.isActor(guest.process)
                        && history.isActor(other(guest).process))
                .filter(guest ->
                        history.after(guest).noneMatch(fact -> fact.verb == Verb.RECEIVE && fact.frame == guest.frame)
                                && history.startOf(guest.process)
                                        .filter(Fact::isLearners)
                                        .isEmpty())
                .findFirst()
                .map(guest -> cause(
                        CauseKind.DATA_RACE,
                        "That is a data race on an actor's state. The lambda%s was handed to the library, which runs it in %s's process. It is not one of the messages that %s handles one at a time."
                                .formatted(guest.at(), guest.who, other(guest).who)));
    }

    private Optional<Cause> actorsState() {
        return both().filter(access -> history.isActor(access.process) && !history.isActor(other(access).process))
                .findFirst()
                .map(own -> cause(
                        CauseKind.DATA_RACE,
                        "That is a data race on an actor's state. %s is an actor, and uses it as it handles a message. %s%s is not run by the actor, but by %s, who reaches in from outside."
                                .formatted(
                                        own.who,
                                        other(own).call == null
                                                ? "The other line"
                                                : Objects.requireNonNull(other(own).call)
                                                        .name(),
                                        other(own).at(),
                                        other(own).who)));
    }

    private Optional<Cause> escaped() {
        Fact guarded = first.locks().isEmpty() ? second : first;
        Fact bare = other(guarded);
        if (guarded.locks().isEmpty() || !bare.locks().isEmpty()) {
            return Optional.empty();
        }
        Fact lock = guarded.locks().getLast();
        Optional<Cause> alias = alias(bare, guarded, lock);
        if (alias.isPresent()) {
            return alias;
        }
        // It was fetched under that lock, or handed out by a method that took it.
        return history.before(bare)
                .filter(fact -> fact.value == bare.target && fact.target != bare.target)
                .filter(fact -> fact.is(Verb.RETURN, Verb.HAND_OUT)
                        || (fact.verb == Verb.READ
                                && fact.process == bare.process
                                && fact.locks().stream().anyMatch(hold -> hold.target == lock.target)))
                .findFirst()
                .or(() -> bare.isLearners()
                        ? Optional.empty()
                        : history.before(bare)
                                .filter(fact -> fact.verb == Verb.RETURN && fact.process == bare.process)
                                .findFirst())
                .map(leak -> cause(
                        CauseKind.ESCAPED_REFERENCE,
                        "A reference escaped its lock: %s, and %s uses that object with no lock held, while %s uses the same one under %s. A lock guards only the uses that are made while it is held."
                                .formatted(
                                        leak.verb != Verb.READ
                                                ? leak.name() + " handed out the object that the lock guards"
                                                        + leak.at()
                                                : leak.who + " fetched it under the lock" + leak.at(),
                                        bare.who,
                                        guarded.who,
                                        lock.name()),
                        leak));
    }

    /** One only sets it, and the other only looks. */
    private Optional<Cause> flag() {
        Fact write = first.writes() ? first : second;
        Fact read = other(write);
        boolean isUpdated = history.all(Verb.WRITE)
                .filter(fact -> fact.isAtPlaceOf(read) && fact.frame != null)
                .anyMatch(fact -> history.before(fact)
                        .anyMatch(earlier ->
                                earlier.verb == Verb.READ && earlier.isAtPlaceOf(fact) && earlier.frame == fact.frame));
        boolean isFlag = read.value instanceof Boolean;
        // A lock that only one side holds may be there for something else, if all that is shared is a flag.
        if (read.writes()
                || isUpdated
                || !(read.key instanceof RaceDetector.Field)
                || both().filter(access -> !access.locks().isEmpty()).count() > (isFlag ? 1 : 0)) {
            return Optional.empty();
        }
        return Optional.of(cause(
                CauseKind.NEEDS_VOLATILE,
                "%s is a %s that one process sets and another looks at, and it is not volatile. Without volatile, or one lock on both sides, Java does not promise that %s ever sees the new value."
                        .formatted(read.name(), isFlag ? "flag" : "field", read.who)));
    }

    /** The starter of a process, or the check after the call that started it, looks at what that process writes. */
    private Optional<Cause> missingJoin() {
        return both().filter(Fact::writes)
                .flatMap(write -> history.startOf(write.process).stream()
                        .filter(start -> start.isLearners()
                                && start.who.equals(other(write).who)
                                && !other(write).writes()
                                && start.index < other(write).index)
                        .filter(start ->
                                both().allMatch(access -> access.locks().isEmpty())
                                        && (start.call == other(write).call
                                                || !other(write).isLearners()))
                        .map(start -> cause(
                                CauseKind.MISSING_JOIN,
                                "A missing join: %s started %s%s, and goes on to read its result without having waited for it to finish.%s"
                                        .formatted(
                                                start.who,
                                                write.who,
                                                start.at(),
                                                history.between(start, other(write))
                                                                .anyMatch(fact -> fact.who.equals(start.who)
                                                                        && fact.blocking != null
                                                                        && fact.blocking.op == Op.SLEEP)
                                                        ? " A sleep is no such wait, however long it is."
                                                        : ""),
                                start)))
                .findFirst();
    }

    /** One of them read the place and wrote it on one line, and the other is at such a line too. */
    private Optional<Cause> lostUpdate() {
        Fact write = first.writes() ? first : second;
        Fact other = other(write);
        return history.before(write)
                .filter(read -> read.verb == Verb.READ
                        && read.process == write.process
                        && read.line.equals(write.line)
                        && read.isAtPlaceOf(write)
                        && read.key != null)
                .filter(read -> !(read.value == null || read.value instanceof Boolean)
                        && (other.writes() || other.line.equals(write.line)))
                .findFirst()
                .map(read -> cause(
                        CauseKind.LOST_UPDATE,
                        "That is a data race which can lose an update: the line reads %s and then writes it, so two processes can read the same value, and one's change overwrite the other's. %s"
                                .formatted(read.name(), locks()),
                        read));
    }

    private String locks() {
        if (both().allMatch(access -> access.locks().isEmpty())) {
            return history.all(Verb.LOCK).anyMatch(Fact::isLearners)
                    ? "Neither holds a lock at the time."
                    : "No message, join or lock comes between the two uses.";
        }
        boolean same = first.locks().stream()
                .anyMatch(one -> second.locks().stream().anyMatch(two -> one.target == two.target));
        if (same) {
            return "Both hold %s, but a read lock lets others in beside it."
                    .formatted(first.locks().getLast().name());
        }
        String sentence = holds(first) + ", and " + holds(second) + ".";
        return sentence
                + (both().anyMatch(access -> access.locks().isEmpty())
                        ? " A lock keeps out only those who take it too, and that goes for a read as well."
                        : " Those are different locks, so neither keeps the other out.");
    }

    private static String holds(Fact access) {
        return access.who + " holds "
                + (access.locks().isEmpty()
                        ? "no lock"
                        : History.list(access.locks().stream().map(lock -> lock.name() + lock.at())));
    }

    private Cause cause(CauseKind kind, String text, Fact... more) {
        Stream<Fact> locks = both().flatMap(access -> access.locks().stream());
        return new Cause(
                kind,
                text,
                Stream.of(both(), locks, Stream.of(more))
                        .flatMap(facts -> facts)
                        .toList(),
                second);
    }

    private Stream<Fact> both() {
        return Stream.of(first, second);
    }

    private Fact other(Fact one) {
        return one == first ? second : first;
    }
}
