package minitest.search;

import java.util.Objects;
import java.util.function.UnaryOperator;
import minitest.trace.Explanation;
import minitest.verdict.Finding;
import org.jspecify.annotations.Nullable;

/** What came of a search, with what explains it. That is null if there is no trace. */
public record Report(Exploration result, @Nullable Explanation explanation) {
    public Report(Exploration result) {
        this(result, null);
    }

    /** The same failure in other words, found after so many schedules and with no token. */
    public Report retold(UnaryOperator<String> summary, int schedules) {
        return reworded(summary, schedules, null);
    }

    Report reworded(UnaryOperator<String> summary, int schedules, @Nullable String token) {
        Finding found = Objects.requireNonNull(result.finding());
        Finding finding = new Finding(found.verdict(), summary.apply(found.summary()), found.advice(), found.lines());
        return new Report(new Exploration(finding, schedules, false, token, result.trace()), explanation);
    }
}
