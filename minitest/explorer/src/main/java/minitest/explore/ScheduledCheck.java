package minitest.explore;

import minitest.Minitest.Check;
import minitest.search.Report;

/**
 * A check that picks its own schedules. The engine knows it, and reports how many it tried.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // The linter does not know the standard tag that keeps this out of the Javadoc.
public interface ScheduledCheck extends Check {
    Report run();
}
