package minitest.explain;

import java.util.Optional;
import java.util.stream.Stream;
import minitest.explain.Fact.Verb;
import minitest.verdict.CauseKind;

/** Finds a static field through which one call of the learner's code reached another that should know nothing of it. */
final class SharedStatics {
    private SharedStatics() {}

    static Optional<Cause> in(History history) {
        return history.all(Verb.READ, Verb.UPDATE, Verb.RECEIVE, Verb.BLOCK)
                .filter(use -> use.isLearners()
                        && (history.staticBehind(use).isPresent()
                                || (use.isAccess() && use.frame != null && use.frame.isSourcesRecipe())))
                .flatMap(use -> history.before(use)
                        .filter(other -> other.isAtPlaceOf(use)
                                && (other.writes() || other.is(Verb.SEND, Verb.LOCK, Verb.ACQUIRE)))
                        .limit(1)
                        // A process that serves all the calls sends for none of them, so look at who else was to
                        // receive.
                        .flatMap(change -> change.verb == Verb.SEND
                                ? Stream.concat(Stream.of(change), history.on(use.target, Verb.BLOCK, Verb.RECEIVE))
                                : Stream.of(change))
                        // A static method has nowhere else to keep a lock.
                        .filter(other -> other.is(Verb.LOCK, Verb.ACQUIRE)
                                ? use.verb == Verb.BLOCK && use.call != null && use.call.target != null
                                : use.verb != Verb.BLOCK)
                        .flatMap(other -> between(history, /* one= */ other, /* other= */ use).stream()
                                .map(text -> Cause.of(
                                        CauseKind.SHARED_STATIC,
                                        "%s First %s, and then, for the other, %s."
                                                .formatted(text, other.told(), use.told()),
                                        other,
                                        use))))
                .findFirst();
    }

    static Optional<String> between(History history, Fact one, Fact other) {
        Optional<String> field = history.staticBehind(one);
        if (field.isEmpty()
                && one.frame != null
                && other.frame != null
                && one.frame != other.frame
                && one.frame.isLike(other.frame)
                && one.frame.isSourcesRecipe()
                && !history.isActor(one.process)
                && one.isAccess()) {
            return Optional.of(
                    "%s is made once, outside the lambda that runs for each consumer, so all consumers share it."
                            .formatted(one.name()));
        }
        return sharers(one, other)
                .flatMap(sharers -> field.map(name -> "%s is static, so %s it.".formatted(name, sharers)));
    }

    private static Optional<String> sharers(Fact one, Fact other) {
        Fact first = one.call;
        Fact second = other.call;
        if (first == null || second == null) {
            return Optional.of("both runs of this code share")
                    .filter(_ -> first == second
                            && one.frame != null
                            && other.frame != null
                            && one.frame != other.frame
                            && one.frame.isLike(other.frame)
                            && !one.is(Verb.LOCK, Verb.ACQUIRE));
        }
        Object own = first.target;
        Object others = second.target;
        if (own != null && others != null) {
            return Optional.of("every " + own.getClass().getSimpleName() + " shares")
                    .filter(_ -> own != others && own.getClass() == others.getClass());
        }
        return Optional.of("both calls of " + first.name() + " share")
                .filter(_ -> first != second && first.name().equals(second.name()));
    }
}
