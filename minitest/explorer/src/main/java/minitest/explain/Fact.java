package minitest.explain;

import csp.runtime.Op;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import minitest.execution.ProcessState;
import minitest.model.Operation;
import minitest.trace.Trace;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * One thing that one process did in a recorded run, in the few terms that diagnoses need, and with its values as they
 * were at the time. It is the same for csp, for monitors and for java.util.concurrent.
 */
final class Fact {
    enum Verb {
        READ,
        /** Whatever was there is lost. */
        WRITE,
        /** A read and a write in one step. */
        UPDATE,
        LOCK,
        UNLOCK,
        ENTER_ONCE,
        ACQUIRE,
        RELEASE,
        /** Begins to wait for a signal. */
        AWAIT,
        WAKE,
        SIGNAL,
        SEND,
        RECEIVE,
        CLOSE,
        FIND_CLOSED,
        /** Adds to what a wait group counts. */
        ADD,
        /** Counts a wait group or a latch down. */
        DONE,
        /** Sees another process end, or a count reach zero. */
        JOIN,
        CANCEL,
        /** Any wait, a sleep too. */
        BLOCK,
        START,
        /** Hands a task to a pool. */
        SUBMIT,
        /** Tries, and gives up. */
        MISS,
        END,
        /** From outside into the learner's code. */
        CALL,
        RETURN,
        /** A method that took a lock returns a collection to other code of the learner's. */
        HAND_OUT,
        /** The learner's line is about to close a connection or to link an actor. */
        COMMAND,
        READ_CLOCK,
        DEATH,
        /** Stands for what a long run left out. */
        GAP,
        OTHER
    }

    final ProcessState process;
    String who;
    final String line;
    long nanos;
    Verb verb;
    int index;
    int move;

    /** What it was done to: a channel, a lock, a collection, a process, or the owner of a field. */
    @Nullable
    Object target;

    /** Which field, element or key of the target, if any. */
    @Nullable
    Object key;

    /** Of the target, or of that part of it. Asked late, since a thing may get its name after its first use. */
    Supplier<String> name = () -> "";

    /** What was read, written, sent or returned. */
    @Nullable
    Object value;

    String shown = "";

    /** A call's name with its arguments, such as "put(3)". */
    String method = "";

    /** What its row says. */
    Supplier<String> words = () -> "";

    /** Null if it has a row only where it matters, as a plain read does. */
    Trace.@Nullable Kind row;

    Trace.@Nullable Transfer transfer;

    /** The facts by which its process took the locks and permits that it still has. */
    List<Fact> held = List.of();

    /** The lock or semaphore that it gives back, if it does. */
    @Nullable
    Object released;

    /** The outermost call of the learner's code that its process is in. */
    @Nullable
    Frame frame;

    /** The innermost such call. */
    @Nullable
    Frame innermost;

    /** The call from outside that it is part of, through however many processes. */
    @Nullable
    Fact call;

    /** Null unless states are kept, and its line is the learner's. */
    @Nullable
    Map<String, String> locals;

    /** The learner's fields just after it. Empty unless states are kept. */
    Map<String, String> fields = Map.of();

    /** Null unless it is a {@link Verb#BLOCK}. */
    @Nullable
    Blocking blocking;

    /** Whether the learner's line only called the code that did it: the checks', or a connection's. */
    boolean isIndirect;

    /** For a call of the JDK's. */
    @Nullable
    Operation operation;

    /** For a {@link Verb#START}: {@code Actor} or {@code Feed}, if it is one of those that starts. */
    @Nullable
    Class<?> starts;

    /** For a {@link Verb#WAKE}. */
    boolean spurious;

    Fact(ProcessState process, String who, Verb verb, String line, long nanos) {
        this.process = process;
        this.who = who;
        this.verb = verb;
        this.line = line;
        this.nanos = nanos;
    }

    String name() {
        return name.get();
    }

    String words() {
        return words.get();
    }

    boolean is(Verb... verbs) {
        return Arrays.asList(verbs).contains(verb);
    }

    /** For a {@link Verb#BLOCK}. */
    Blocking blocking() {
        return Objects.requireNonNull(blocking);
    }

    boolean receives() {
        return blocking != null
                && blocking.offers.stream().allMatch(offer -> offer.op() == Op.RECEIVE || offer.op() == Op.FIND_CLOSED);
    }

    int lineNumber() {
        return Integer.parseInt(line.substring(line.lastIndexOf(':') + 1));
    }

    boolean isAccess() {
        return is(Verb.READ, Verb.WRITE, Verb.UPDATE);
    }

    boolean writes() {
        return is(Verb.WRITE, Verb.UPDATE);
    }

    boolean isLearners() {
        return UserLine.isLearners(line);
    }

    /** A call with no key may be about any. */
    boolean isAtPlaceOf(Fact other) {
        return target != null && target == other.target && (key == null || other.key == null || key.equals(other.key));
    }

    List<Fact> locks() {
        return held.stream().filter(hold -> hold.verb == Verb.LOCK).toList();
    }

    String at() {
        return UserLine.inBrackets(line);
    }

    /** Such as "north reads inside: 0 (line 17)". */
    String told() {
        return who + " " + words() + at();
    }
}
