package minitest.explain;

import java.util.Set;

/**
 * How a call reads in a trace, and what else is special about it. In the words, {} is the thing
 * called, {m} the method, {0} the first argument and {r} the result.
 *
 * @param done empty if the call is not worth a row
 * @param missed if it answered false or null; empty if that is nothing special
 * @param awaited what follows "waits"; empty if it does not
 */
public record Phrase(String done, String missed, String awaited, Set<Trait> traits) {
    /** What is special about a call. */
    public enum Trait {
        /** Nobody else can notice it, so it is no step. */
        PRIVATE,
        /** Unless it misses, it moves the program on. A loop of other calls is polling. */
        PROGRESS,
        /** It hands over code to be run later. */
        MAKES_TASK,
        /** What it returns is a part of the thing called, with {@code awaited} for a name. */
        GIVES_PART,
        /** Its contract orders nothing before what the caller goes on to do. */
        TELLS_NOTHING
    }

    static Phrase saying(String done, Trait... traits) {
        return new Phrase(done, "", "", Set.of(traits));
    }

    Phrase orElse(String missed) {
        return new Phrase(done, missed, awaited, traits);
    }

    Phrase waiting(String awaited) {
        return new Phrase(done, missed, awaited, traits);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Any other is written down as it starts, ahead of what it sets off. */
    public boolean needsOutcome() {
        return !awaited.isEmpty() || !missed.isEmpty() || done.contains("{r}");
    }
}
