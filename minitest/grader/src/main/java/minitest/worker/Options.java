package minitest.worker;

import minitest.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * How to run checks.
 *
 * @param replay a token; if given, only that one schedule of that one check is run
 * @param seconds how long a check may run, or an explored one go without taking a step
 * @param slow whether a process of an explored script may be held up past any timeout
 * @param keepsPrints whether to report what a check printed even if it passed
 * @param keepsStates whether to report the program's state at each step of a trace
 */
public record Options(
        int schedules,
        @Nullable String replay,
        int seconds,
        boolean stopAtFailure,
        boolean slow,
        boolean keepsPrints,
        boolean keepsStates) {
    public static final int USUAL_SECONDS = 5;
    public static final Options USUAL = new Options(Search.USUAL_SCHEDULES, null, USUAL_SECONDS, false);

    public Options(int schedules, @Nullable String replay, int seconds, boolean stopAtFailure) {
        this(schedules, replay, seconds, stopAtFailure, false, false, false);
    }

    public Options slowed() {
        return new Options(schedules, replay, seconds, stopAtFailure, true, keepsPrints, keepsStates);
    }

    public Options keepingPrints() {
        return new Options(schedules, replay, seconds, stopAtFailure, slow, true, keepsStates);
    }

    public Options keepingStates() {
        return new Options(schedules, replay, seconds, stopAtFailure, slow, keepsPrints, true);
    }

    public Options replaying(String token) {
        return new Options(schedules, token, seconds, stopAtFailure, slow, keepsPrints, keepsStates);
    }

    public Options stoppingAtFailure() {
        return new Options(schedules, replay, seconds, true, slow, keepsPrints, keepsStates);
    }
}
