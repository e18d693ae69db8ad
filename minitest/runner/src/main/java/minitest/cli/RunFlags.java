package minitest.cli;

import minitest.search.Search;
import minitest.search.Token;
import minitest.workbook.UsageException;
import minitest.worker.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that {@code check} and {@code explore} share. */
final class RunFlags {
    @Option(names = "--json", description = "Print JSON, and nothing else.")
    boolean json;

    @Option(names = "--trace", description = "Show every step of a failure, and not only those that matter.")
    boolean trace;

    @Option(names = "--states", description = "With --json, add the variables, channels and locks at each step.")
    boolean states;

    @Option(names = "--schedules", paramLabel = "N", description = "Try at most N schedules (${DEFAULT-VALUE}).")
    int schedules = Search.USUAL_SCHEDULES;

    @Option(names = "--replay", paramLabel = "TOKEN", description = "Repeat one failing schedule.")
    @Nullable
    String replay;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop code that runs this long without finishing (${DEFAULT-VALUE}).")
    int seconds = Options.USUAL_SECONDS;

    Options options() {
        if (schedules < 1 || seconds < 1) {
            throw new UsageException((schedules < 1 ? "--schedules" : "--time-limit") + " must be 1 or more.");
        }
        if (states && !json) {
            throw new UsageException("--states adds to the JSON, so give --json too.");
        }
        Options options = new Options(
                schedules, replay == null ? null : Token.parse(replay).toString(), seconds, false);
        return states ? options.keepingStates() : options;
    }
}
