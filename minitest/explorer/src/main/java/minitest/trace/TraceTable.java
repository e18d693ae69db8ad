package minitest.trace;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import minitest.Durations;
import minitest.trace.Trace.Kind;
import minitest.trace.Trace.Step;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * A trace as text: a column for each process, time running down, and the source line at the right.
 * Words stay within their column. To make room, the lines lose their file's name; and if there are
 * still too many processes, each row names its own.
 */
public final class TraceTable {
    private static final int WIDTH = 77;
    private static final int GAP = 2;
    private static final int NARROWEST = 14;
    private static final String LINE = "line";
    private static final String IN_CHECKS = "check";

    private final List<Step> steps;
    private final List<String> processes;
    private final @Nullable Step deciding;
    private final boolean isExcerpt;
    private final int margin;

    /** Whether only the line's number is at the right. */
    private final boolean brief;

    /** Of each process's column. Empty if there is no room for columns. */
    private final int[] widths;

    private TraceTable(Trace trace, List<Step> steps, @Nullable Step deciding, boolean isExcerpt) {
        this.steps = steps;
        this.deciding = deciding;
        this.isExcerpt = isExcerpt && isFromOneFile();
        processes = trace.processes().stream()
                .filter(name -> steps.stream().anyMatch(step -> step.process().equals(name)))
                .toList();
        margin = (deciding == null ? 3 : 4)
                + String.valueOf(steps.stream().mapToInt(Step::move).max().orElse(0))
                        .length();
        int[] natural = processes.stream()
                .mapToInt(name ->
                        Math.max(name.length(), longest(step -> step.process().equals(name) ? step.action() : "")))
                .toArray();
        boolean squeezed = !this.isExcerpt && span(natural) > room(longest(Step::line)) && isFromOneFile();
        int[] fitted = narrowed(natural, room(squeezed ? IN_CHECKS.length() : longest(this::fullPlaceOf)));
        // An excerpt must fit a screen, so it has a row for each step if it can.
        widths = this.isExcerpt && !Arrays.equals(fitted, natural) ? new int[0] : fitted;
        brief = squeezed && widths.length > 0;
    }

    /** Of a long trace, the start, the end and what went wrong. */
    public static String of(Trace trace) {
        return render(trace, Abridgement.of(trace.steps()), null, false);
    }

    /** Every step, with only what repeats folded. */
    public static String whole(Trace trace, Explanation explanation) {
        return render(trace, Abridgement.folded(trace.steps()), explanation.decidingStep(), false);
    }

    public static String keySteps(Trace trace, Explanation explanation) {
        return render(
                trace,
                explanation.keySteps().stream().map(trace.steps()::get).toList(),
                explanation.decidingStep(),
                true);
    }

    private static String render(Trace trace, List<Step> shown, @Nullable Integer deciding, boolean isExcerpt) {
        return shown.isEmpty()
                ? ""
                : new TraceTable(
                                trace,
                                shown,
                                deciding == null ? null : trace.steps().get(deciding),
                                isExcerpt)
                        .render();
    }

    private int longest(Function<Step, String> part) {
        return steps.stream().map(part).mapToInt(String::length).max().orElse(0);
    }

    private int room(int forLines) {
        return WIDTH - margin - forLines;
    }

    private static int span(int[] widths) {
        return IntStream.of(widths).sum() + GAP * widths.length;
    }

    private boolean isFromOneFile() {
        return steps.stream()
                        .map(Step::line)
                        .filter(UserLine::isLearners)
                        .map(line -> line.substring(0, line.lastIndexOf(':')))
                        .distinct()
                        .count()
                <= 1;
    }

    private int[] narrowed(int[] natural, int room) {
        for (int widest = room; widest >= NARROWEST; widest--) {
            int most = widest;
            int[] tried = IntStream.range(0, natural.length)
                    .map(i -> Math.max(longestWordOf(processes.get(i)), Math.min(natural[i], most)))
                    .toArray();
            if (span(tried) <= room) {
                return tried;
            }
        }
        return new int[0];
    }

    /** With the space that sets in a continued row. */
    private int longestWordOf(String process) {
        return steps.stream()
                .filter(step -> step.process().equals(process))
                .flatMap(step -> Stream.of(step.action().split(" ", -1)))
                .mapToInt(word -> word.length() + (word.length() < NARROWEST ? 0 : 1))
                .reduce(process.length(), Math::max);
    }

    private String render() {
        List<String> rows = new ArrayList<>();
        if (widths.length > 0) {
            String header = "";
            for (int i = 0; i < widths.length; i++) {
                header += padded(processes.get(i), widths[i] + GAP);
            }
            rows.add(" ".repeat(margin) + header + (brief ? LINE : ""));
        }
        int move = 0;
        long nanos = 0;
        for (Step step : steps) {
            if (step.kind() == Kind.GAP) {
                rows.add(" ".repeat(margin) + "... " + step.action());
                continue;
            }
            if (step.nanos() != nanos && !isExcerpt) {
                nanos = step.nanos();
                rows.add(" ".repeat(margin) + "-- at " + Durations.show(Duration.ofNanos(nanos)) + " --");
            }
            String number = step.move() > 0 && step.move() != move ? step.move() + "  " : "";
            move = Math.max(move, step.move());
            String marker = step == deciding ? " >" : "";
            addRows(step, padded(marker, margin - number.length()) + number, rows);
        }
        return rows.stream().map(String::stripTrailing).collect(Collectors.joining("\n"));
    }

    private void addRows(Step step, String gutter, List<String> rows) {
        int column = processes.indexOf(step.process());
        boolean listed = widths.length == 0;
        int start = listed ? longest(Step::process) + GAP : span(Arrays.copyOf(widths, column));
        int width = listed
                ? Math.clamp(
                        room(longest(this::fullPlaceOf)) - start - GAP,
                        NARROWEST,
                        Math.max(NARROWEST, longest(Step::action)))
                : widths[column];
        List<String> words = wrapped(step.action(), width);
        String text = padded(listed ? step.process() : "", start) + words.getFirst();
        rows.add(gutter + padded(text, listed ? start + width + GAP : span(widths)) + placeOf(step));
        words.stream().skip(1).forEach(more -> rows.add(" ".repeat(margin + start) + more));
        if (brief && step.kind() != Kind.STEP && !step.line().isEmpty()) {
            // These are the lines to look at, so they are given in full.
            rows.add(" "
                            .repeat(Math.max(
                                    margin,
                                    Math.min(margin + start, WIDTH - step.line().length())))
                    + step.line());
        }
    }

    private String placeOf(Step step) {
        String line = step.line();
        if (!brief || line.isEmpty()) {
            return fullPlaceOf(step);
        }
        if (step.kind() != Kind.STEP) {
            return "";
        }
        return UserLine.isInChecks(line) ? IN_CHECKS : line.substring(line.lastIndexOf(':') + 1);
    }

    private String fullPlaceOf(Step step) {
        String line = step.line();
        if (!isExcerpt) {
            return line;
        }
        String place = line.isEmpty()
                ? ""
                : UserLine.isInChecks(line) ? IN_CHECKS : LINE + " " + line.substring(line.lastIndexOf(':') + 1);
        return steps.getLast().nanos() == 0
                ? place
                : place + (place.isEmpty() ? "at " : ", at ") + Durations.show(Duration.ofNanos(step.nanos()));
    }

    /** What does not fit goes on below, set in by a space. */
    private static List<String> wrapped(String action, int width) {
        List<String> lines = new ArrayList<>();
        String rest = action;
        while (rest.length() > width) {
            int space = rest.lastIndexOf(' ', width);
            space = space > 0 ? space : rest.indexOf(' ', width);
            if (space < 0) {
                break;
            }
            lines.add(rest.substring(0, space));
            rest = rest.substring(space);
        }
        lines.add(rest);
        return lines;
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
