package minitest.explore;

import csp.Csp;
import java.util.function.Consumer;
import minitest.Minitest.Check;
import minitest.Minitest.Test;
import minitest.execution.Execution;
import minitest.rewrite.RewritingLoader;
import minitest.search.Exploration;
import minitest.search.Search;
import minitest.verdict.Diagnosed;
import minitest.verdict.Finding;

/**
 * What {@link Explore#explored} returns. The engine knows it, and reports its whole result.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // The linter does not know the standard tag that keeps this out of the Javadoc.
public record ExploredCheck(Check body) implements Check {
    public Search search(String name) {
        return search(name, _ -> {});
    }

    /** The observer is shown each unchecked exception that ends the check. */
    public Search search(String name, Consumer<RuntimeException> observer) {
        requireRewritten(body);
        return new Search(name, () -> {
                    try {
                        require(body);
                    } catch (RuntimeException thrown) {
                        observer.accept(thrown);
                        throw thrown;
                    }
                })
                .reduced();
    }

    /** Within a schedule, as under {@code minitest explore}, it is simply part of that schedule. */
    @Override
    public boolean passes() throws Exception {
        if (Execution.current() != null) {
            Csp.run(() -> require(body));
            return true;
        }
        return passesIf(search("").explore(Search.USUAL_SCHEDULES));
    }

    static void requireRewritten(Object lambda) {
        if (!(lambda.getClass().getClassLoader() instanceof RewritingLoader)) {
            throw new IllegalStateException(
                    "an explored check would miss races here: run this file with ./jbang minitest explore");
        }
    }

    static boolean passesIf(Exploration result) {
        Finding finding = result.finding();
        if (finding != null) {
            throw new Diagnosed(new Finding(finding.verdict(), result.explanation(), "", finding.lines()));
        }
        return true;
    }

    /** Throws an {@link AssertionError} if the check answers false. */
    public static void require(Check check) throws Exception {
        if (!check.passes()) {
            throw new AssertionError("the check answered false");
        }
    }

    /** The same, for one test among a script's several: a failure says which. */
    public static void require(Test test) throws Exception {
        try {
            require(test.check());
        } catch (AssertionError failure) {
            throw new AssertionError(test.name() + ": " + failure.getMessage(), failure);
        }
    }
}
