package minitest.search;

import csp.Body;
import java.util.Locale;
import minitest.execution.Execution;
import minitest.execution.Run;
import minitest.execution.Strategy;
import minitest.explain.Recording;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Turns a failing run into a short one with a token and a trace, and a token back into those. */
record Replay(String name, Body program, long mostSteps) {
    private static final int LONGEST_TOKEN = 24;
    private static final int STEPS_SHOWN = 30_000;
    private static final int MOST_SAMPLES = 200;
    private static final long MOST_WORK = 1_000_000;

    /** The sample is the one that the run was, or that it was steered away from. */
    Report of(Run failing, Finding finding, Sample sample, int tried) {
        Run shrunk = shrink(failing);
        Token token = Token.of(name, shrunk);
        Sample source = token.toString().length() > LONGEST_TOKEN ? sampleWith(finding.verdict(), sample) : null;
        if (source != null) {
            shrunk = shrink(run(source.strategy()));
            token = Token.of(name, shrunk, source);
        }
        Report told = repeat(shrunk, token, tried);
        told = told != null ? told : repeat(failing, Token.of(name, failing), tried);
        if (told != null) {
            return told;
        }
        Finding once = new Finding(
                finding.verdict(),
                finding.summary(),
                "The same schedule went another way a second time, so there is no trace. Something"
                        + " outside the explorer's control, such as a file, is steering the program.",
                finding.lines());
        return new Report(new Exploration(once, tried, false, null, null));
    }

    /** Throws {@link ReplayException} if the token does not fit this program. */
    Report of(Token token) {
        Run run = run(token.strategy());
        run = token.isShrunkOnReplay() ? shrink(run) : run;
        Recording passing = NearestPass.to(run, program);
        Recording recorded = record(run);
        if (!token.fits(recorded.run)) {
            throw ReplayException.codeChanged(token);
        }
        return withRest(recorded.report(passing, 1, token.toString()), recorded.run, run);
    }

    private Run run(Strategy strategy) {
        return Execution.run(program, strategy, mostSteps);
    }

    /** The shrinker gives up early on a run that seems endless, so that has to be made sure of. */
    private Run shrink(Run run) {
        Finding finding = run.finding();
        if (finding == null) {
            return run;
        }
        Shrinker shrinker = new Shrinker(program, finding.verdict(), run);
        Run shrunk = shrinker.shrink();
        if (!shrinker.neverEnds() || shrunk.equals(run)) {
            return shrunk;
        }
        Run whole = run(Token.of(name, shrunk).strategy());
        return whole.finding() == null ? run : whole;
    }

    private @Nullable Sample sampleWith(Verdict verdict, Sample likeliest) {
        long work = 0;
        for (int number = -1; number < MOST_SAMPLES && work < MOST_WORK; number++) {
            Sample sample = number < 0 ? likeliest : likeliest.numbered(number);
            Run run = run(sample.strategy());
            Finding finding = run.finding();
            if (finding != null && finding.verdict() == verdict) {
                return sample;
            }
            work += run.work();
        }
        return null;
    }

    /** The report comes from a replay, so that the token is known to work. It is the last run, whose prints are kept. */
    private @Nullable Report repeat(Run run, Token token, int tried) {
        Recording passing = NearestPass.to(run, program);
        Recording again = record(run);
        return again.run.finding() == null
                ? null
                : withRest(again.report(passing, tried, token.toString()), again.run, run);
    }

    /** Of an endless run, the start shows as much as the whole, if it is going round the same loop by then. */
    private Recording record(Run run) {
        Strategy same = Token.of(name, run).strategy();
        Finding whole = run.finding();
        if (whole != null && whole.verdict() == Verdict.NO_PROGRESS) {
            Run start = Execution.run(program, same, STEPS_SHOWN);
            Finding early = start.finding();
            if (early != null
                    && early.verdict() == whole.verdict()
                    && early.lines().equals(whole.lines())
                    && start.fingerprint().endsLike(run.fingerprint())) {
                return Recording.of(program, same, STEPS_SHOWN, start.length());
            }
        }
        return Recording.of(program, same, mostSteps, run.length());
    }

    private static Report withRest(Report report, Run shown, Run whole) {
        if (report.result().verdict() != Verdict.NO_PROGRESS || shown.length() >= whole.length()) {
            return report;
        }
        String rest = String.format(Locale.ROOT, " It is no different after %,d steps.", whole.length());
        return report.reworded(
                summary -> summary + rest,
                report.result().schedules(),
                report.result().replay());
    }
}
