package minitest.explain;

import java.util.Optional;
import minitest.explain.Fact.Verb;
import minitest.verdict.CauseKind;

/** Finds a static field through which one call of the learner's code reached another that should know nothing of it. */
final class SharedStatics {
    private SharedStatics() {}

    static Optional<Cause> in(History history) {
        return history.all(Verb.READ, Verb.UPDATE, Verb.RECEIVE)
                .filter(use -> use.isLearners() && history.staticBehind(use).isPresent())
                .flatMap(use -> history.before(use)
                        .filter(change -> (change.writes() || change.verb == Verb.SEND) && change.isAtPlaceOf(use))
                        .limit(1)
                        .flatMap(change -> between(history, change, use).stream()
                                .map(text -> Cause.of(
                                        CauseKind.SHARED_STATIC,
                                        "%s In one of them %s, and in the other %s."
                                                .formatted(text, change.told(), use.told()),
                                        change,
                                        use))))
                .findFirst();
    }

    /** The sentence, if the two are in calls of a static method, or on different objects. */
    static Optional<String> between(History history, Fact one, Fact other) {
        Fact first = one.call;
        Fact second = other.call;
        if (first == null
                || second == null
                || first == second
                || (first.target != null && first.target == second.target)) {
            return Optional.empty();
        }
        String sharers = first.target != null && second.target != null
                ? "every " + first.target.getClass().getSimpleName() + " shares"
                : first.name().equals(second.name())
                        ? "both calls of " + first.name() + " share"
                        : "the calls of " + first.name() + " and " + second.name() + " share";
        return history.staticBehind(one).map(field -> "%s is static, so %s it.".formatted(field, sharers));
    }
}
