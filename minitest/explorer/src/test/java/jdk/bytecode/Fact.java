package jdk.bytecode;

import java.util.Set;

/**
 * One thing that a call may do.
 *
 * @param member the method that is called or the field that is used, as "Class.name"
 * @param held the locks that it holds meanwhile, not counting those of fresh objects
 * @param where the method whose code does it, as "Class.name"
 */
public record Fact(Action action, Origin on, String member, Set<Origin> held, String where) {
    public enum Action {
        LOCKS,
        READS,
        WRITES,
        /** It calls a method that only the JDK implements, as a rule. */
        CALLS,
        /** It calls a method of Object's, of an interface or of an abstract class, so the program may be called back. */
        CALLS_BACK,
        /** It uses System.out or System.err. */
        PRINTS,
        /** It reaches a clock, randomness, an identity hash, the files or a setting; or it blocks, or starts a thread. */
        REACHES_OUT
    }
}
