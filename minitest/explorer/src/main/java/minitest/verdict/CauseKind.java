package minitest.verdict;

import java.util.Locale;

/** The kinds of mistake that a failure can be diagnosed as, each with the chapter that teaches it. */
public enum CauseKind {
    DATA_RACE("channels"),
    LOST_UPDATE("sharing"),
    CHECK_THEN_ACT("sharing"),
    ATOMICITY_VIOLATION("sharing"),
    NEEDS_VOLATILE("sharing"),
    SHARED_STATIC("csp"),
    ESCAPED_REFERENCE("sharing"),
    LOST_WAKE_UP("sharing"),
    WAIT_WITHOUT_LOOP("sharing"),
    ORDER_VIOLATION("csp"),
    MISSING_JOIN("csp"),
    USED_AFTER_SEND("channels"),
    EARLY_CLOSE("channels"),
    MISSING_CLOSE("deadlocks"),
    LOCK_ORDER_CYCLE("deadlocks"),
    CIRCULAR_WAIT("deadlocks"),
    WAIT_WITH_LOCK_HELD("deadlocks"),
    MISSING_UNLOCK("deadlocks"),
    SELF_DEADLOCK("deadlocks"),
    ABANDONED_SENDER("deadlocks"),
    POOL_STARVATION("jdk"),
    MISSING_SHUTDOWN("jdk"),
    /** The waits are told, to their root. */
    CHAIN_OF_WAITS(""),
    /** The time is accounted for. */
    TIMING(""),
    /** The evidence fits no kind. */
    NONE("");

    /** Empty if it is no mistake that a chapter names. */
    public final String chapter;

    CauseKind(String chapter) {
        this.chapter = chapter;
    }

    /** The address of its section, from the root of the site; or empty. */
    public String section() {
        return chapter.isEmpty() ? "" : chapter + ".html#" + this;
    }

    /** As it is spelled in JSON, in verdicts.txt and in the book's anchors, such as "lost-update". */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
