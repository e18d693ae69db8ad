package csp.runtime;

/** The kinds of step that a process takes: how each reads in a report, and what it orders. */
public enum Op {
    SEND("sends {value} on {}", "to send on {}", Order.BOTH, Effect.HANDS_OVER),
    RECEIVE("receives {value} from {}", "to receive from {}", Order.BOTH, Effect.HANDS_OVER),
    SELECT("selects", "in a select with no case switched on", Order.BOTH, Effect.NONE),
    CLOSE("closes {}", "", Order.PUBLISHES, Effect.HANDS_OVER),
    FIND_CLOSED("finds {} closed", "for {} to be closed and empty", Order.OBSERVES, Effect.NONE),
    MISS("finds {} not ready", "", Order.NONE, Effect.GIVES_WAY),
    TIME_OUT("times out after {value}", "", Order.NONE, Effect.NONE),
    SLEEP("wakes after {value}", "for its sleep to end", Order.NONE, Effect.NONE),
    YIELD("yields", "", Order.NONE, Effect.GIVES_WAY),
    LOCK("locks {}", "for {}", Order.OBSERVES, Effect.NONE),
    UNLOCK("unlocks {}", "", Order.PUBLISHES, Effect.NONE),
    READ_LOCK("read-locks {}", "to read-lock {}", Order.OBSERVES, Effect.NONE),
    READ_UNLOCK("read-unlocks {}", "", Order.PUBLISHES, Effect.NONE),
    DOWNGRADE("downgrades {}", "", Order.PUBLISHES, Effect.NONE),
    ACQUIRE("acquires {}", "for a permit from {}", Order.OBSERVES, Effect.NONE),
    RELEASE("releases {}", "", Order.PUBLISHES, Effect.NONE),
    ADD("adds {value} to {}", "", Order.PUBLISHES, Effect.CHANGES),
    DONE("tells {} it is done", "", Order.PUBLISHES, Effect.CHANGES),
    AWAIT("sees {} at zero", "for {} to reach zero", Order.OBSERVES, Effect.NONE),
    ONCE("enters {}", "for {} to finish", Order.OBSERVES, Effect.NONE),
    FINISH_ONCE("finishes {}", "", Order.PUBLISHES, Effect.CHANGES),
    AWAIT_SIGNAL("is signalled on {}", "for a signal on {}", Order.OBSERVES, Effect.CHANGES),
    WAKE_SPURIOUSLY("wakes spuriously from its wait on {}", "", Order.NONE, Effect.NONE),
    SIGNAL("signals {}", "", Order.PUBLISHES, Effect.NONE),
    JOIN("sees {} end", "for {} to end", Order.OBSERVES, Effect.NONE),
    CANCEL("cancels {}", "", Order.PUBLISHES, Effect.CHANGES),
    RUN("leaves its run", "for its run to end", Order.OBSERVES, Effect.NONE),
    READ_CLOCK("reads the clock", "", Order.NONE, Effect.NONE),
    READ("reads {}", "", Order.OBSERVES, Effect.NONE),
    WRITE("writes {}", "", Order.PUBLISHES, Effect.CHANGES),
    POLL("calls {}.{value}", "", Order.BOTH, Effect.NONE),
    QUERY("calls {}.{value}", "", Order.OBSERVES, Effect.NONE),
    UPDATE("calls {}.{value}", "", Order.BOTH, Effect.CHANGES),
    // Steps in code that is not ours. It says for itself what they order, and what happened.
    CALL("{value}", "", Order.NONE, Effect.NONE),
    CALL_IN_VAIN("{value}", "", Order.NONE, Effect.GIVES_WAY),
    CALL_THAT_HANDS_OVER("{value}", "", Order.NONE, Effect.HANDS_OVER),
    PARK("", "to be unparked", Order.NONE, Effect.NONE);

    /** How much a step moves the program on; a process that only takes the first two is polling. */
    public enum Effect {
        GIVES_WAY,
        NONE,
        CHANGES,
        HANDS_OVER
    }

    private enum Order {
        NONE,
        PUBLISHES,
        OBSERVES,
        BOTH
    }

    private final String done;
    private final String awaited;
    private final Order order;
    private final Effect effect;

    Op(String done, String awaited, Order order, Effect effect) {
        this.done = done;
        this.awaited = awaited;
        this.order = order;
        this.effect = effect;
    }

    /** For example "sends 3 on orders". */
    public String done(Object target, String value, Names names) {
        String[] parts = done.split("\\{value}", -1);
        for (int i = 0; i < parts.length; i++) {
            parts[i] = naming(parts[i], target, names);
        }
        return String.join(value, parts);
    }

    /** What follows "waits", for example "to send on orders". */
    public String awaited(Object target, Names names) {
        return naming(awaited, target, names);
    }

    private static String naming(String phrase, Object target, Names names) {
        return phrase.contains("{}") ? phrase.replace("{}", names.of(target)) : phrase;
    }

    /** Whether all that the process did so far happens before a later observer of the target. */
    public boolean publishes() {
        return order == Order.PUBLISHES || order == Order.BOTH;
    }

    /** Whether the process sees, from here on, all that was published on the target. */
    public boolean observes() {
        return order == Order.OBSERVES || order == Order.BOTH;
    }

    /** Whether it is a step in code that is not ours. */
    public boolean isForeign() {
        return this == CALL || this == CALL_IN_VAIN || this == CALL_THAT_HANDS_OVER;
    }

    public Effect effect() {
        return effect;
    }
}
