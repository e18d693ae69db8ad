package minitest.execution;

import java.util.List;

/** What a choice is between, for a report to put into words. The first is the usual one. */
public sealed interface Options {
    /** Who moves next. */
    record Movers(List<ProcessState> ready) implements Options {}

    /** Which of the ready cases of a select fires. */
    record Cases(int count) implements Options {}

    /** Which is woken, of some processes or of some places in a queue. */
    record Waiters(List<?> waiters) implements Options {}

    /** None, or one of these waiters, wakes spuriously. */
    record WakeUps(List<ProcessState> waiters) implements Options {}

    /** How something comes out that Java leaves open. Each label follows "Let it", and is only ever shown. */
    record Outcomes(List<String> labels) implements Options {}
}
