package minitest.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import minitest.engine.CheckResult;
import minitest.grade.Grade;
import minitest.grade.SourceText;
import minitest.trace.Explanation;
import minitest.trace.Trace;
import minitest.trace.TraceTable;

/**
 * A grade for people. The first failure is explained in full, since the rest often follow from it.
 */
public record TextReport(Style style, int width, Viewer viewer, boolean showsWholeTrace) {
    private static final int NOTE_COLUMN = 50;
    private static final int MOST_PRINTED_LINES = 12;
    private static final int MOST_QUOTED_LINES = 6;
    private static final String CUT_SHORT = "A search was cut short because each run takes so many steps, so a bug"
            + " may have slipped through. Less polling or a smaller case would let it try more schedules.";

    public TextReport(Style style) {
        this(style, Text.WIDTH);
    }

    public TextReport(Style style, int width) {
        this(style, width, Viewer.COMMAND_WITH_TRACE_FLAG, false);
    }

    public TextReport withWholeTrace(boolean whole) {
        return new TextReport(style, width, viewer, whole);
    }

    public TextReport shownBy(Viewer other) {
        return new TextReport(style, width, other, showsWholeTrace);
    }

    /** The command is a {@code check} or {@code explore} that gives this grade, to which flags can be added. */
    public String of(Grade grade, String command) {
        List<String> out = new ArrayList<>();
        boolean explained = false;
        for (CheckResult check : grade.checks()) {
            out.add(heading(check));
            if (!explained && hasMoreToSay(check)) {
                explained = true;
                out.add("\n" + explanation(check, grade.source(), command) + "\n");
            }
        }
        caveats(grade).forEach(caveat -> out.add("\n" + caveat));
        return String.join("\n", out).stripTrailing();
    }

    private static boolean hasMoreToSay(CheckResult check) {
        return !check.message().isEmpty() || !check.printed().isBlank();
    }

    /** Every step of the failure that {@link #of} explains; empty if it leaves out none. */
    public String allSteps(Grade grade) {
        return grade.checks().stream()
                .filter(TextReport::hasMoreToSay)
                .findFirst()
                .filter(check -> !leftOut(check).isEmpty())
                .map(withWholeTrace(true)::stepsOf)
                .orElse("");
    }

    /** As {@link #of}, ending with the verdict on the whole. */
    public String withVerdict(Grade grade, String command) {
        return withVerdict(grade, grade.verdict().toString(), command);
    }

    /** The same, with another word for what is wrong. */
    public String withVerdict(Grade grade, String outcome, String command) {
        return of(grade, command) + "\n\n" + style.bold(grade.id() + ": " + outcome);
    }

    /** For a window that shows the top: the first failure, and then every check. */
    public String failureFirst(Grade grade, String command) {
        List<String> parts = new ArrayList<>();
        grade.firstFailure()
                .or(() -> grade.checks().stream()
                        .filter(check -> !check.message().isEmpty())
                        .findFirst())
                .ifPresent(check -> {
                    parts.add(heading(check));
                    parts.add(indented(check.words()));
                    parts.add(quote(check.lines(), grade.source()));
                    parts.add(stepsOf(check));
                    parts.add(footnotes(check, command));
                    parts.add(printedBy(check));
                });
        if (parts.isEmpty() || grade.checks().size() > 1) {
            parts.add((parts.isEmpty() ? "" : style.bold("All the checks") + "\n")
                    + grade.checks().stream().map(this::heading).collect(joining("\n")));
        }
        parts.addAll(caveats(grade));
        return paragraphs(parts);
    }

    private List<String> caveats(Grade grade) {
        List<String> caveats = new ArrayList<>();
        if (grade.checks().stream()
                .anyMatch(check -> check.explored() != null && check.explored().cutShort())) {
            caveats.add(indented(CUT_SHORT));
        }
        grade.checks().stream()
                .map(check -> check.explored() == null ? null : check.explored().unfollowed())
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(what -> caveats.add(indented(
                        "The explorer does not follow " + what + ", so a bug there may have slipped through.")));
        return caveats;
    }

    /** What each check printed, under its name; empty if none did. */
    public String prints(Grade grade) {
        return paragraphs(grade.checks().stream()
                .filter(check -> !check.printed().isBlank())
                .map(check -> row(check.isPass(), check.name(), check.explored() == null ? "" : "in one schedule")
                        + "\n" + printed(check.printed(), Integer.MAX_VALUE))
                .toList());
    }

    /** One line, for a list of many. */
    public String brief(Grade grade) {
        return brief(grade, grade.verdict().toString());
    }

    /** The same, with another word for what is wrong. */
    public String brief(Grade grade, String outcome) {
        return row(grade.passed(), grade.id(), grade.passed() ? "" : outcome);
    }

    /** A schedule that passed is there only because it was asked for, and so is shown whole. */
    private String stepsOf(CheckResult check) {
        Trace trace = check.trace();
        Explanation explanation = check.explanation();
        if (trace == null || explanation == null) {
            return "";
        }
        String table = showsWholeTrace
                ? TraceTable.whole(trace, explanation)
                : check.isPass() ? TraceTable.of(trace) : TraceTable.keySteps(trace, explanation);
        return Text.inert(table).lines().map(row -> "  " + row).collect(joining("\n"));
    }

    /** How to see the rest of the trace, and where the book teaches the cause. */
    private String footnotes(CheckResult check, String command) {
        List<String> notes = new ArrayList<>();
        if (!showsWholeTrace && !leftOut(check).isEmpty()) {
            notes.add("  " + leftOut(check) + " are left out; " + viewer.howToSeeSteps(command));
        }
        if (!check.cause().section().isEmpty()) {
            notes.add("  In the book: " + viewer.howToRead(check.cause()));
        }
        return String.join("\n", notes);
    }

    /** What a failure's key steps leave out, such as "19 other steps"; or empty. */
    private static String leftOut(CheckResult check) {
        Trace trace = check.trace();
        Explanation explanation = check.explanation();
        if (check.isPass() || trace == null || explanation == null) {
            return "";
        }
        int rest = trace.steps().size() - explanation.keySteps().size();
        if (rest <= 0 || (rest == 1 && trace.steps().getLast().kind() == Trace.Kind.DEATH)) {
            return "";
        }
        return rest == 1 || trace.steps().stream().anyMatch(step -> step.kind() == Trace.Kind.GAP)
                ? "Some steps"
                : rest + " other steps";
    }

    private String indented(String words) {
        return Text.fit(Text.inert(words), 2, width);
    }

    private static String printedBy(CheckResult check) {
        return check.printed().isBlank() ? "" : "  It printed:\n" + printed(check.printed(), MOST_PRINTED_LINES);
    }

    private static String paragraphs(List<String> parts) {
        return parts.stream().filter(part -> !part.isEmpty()).collect(joining("\n\n"));
    }

    private String heading(CheckResult check) {
        List<String> notes = new ArrayList<>();
        if (!check.isPass()) {
            notes.add(check.wasRun() ? check.verdict().toString() : "not run");
        }
        if (check.explored() != null) {
            notes.add(check.explored().extent());
        }
        return row(check.isPass(), check.name(), String.join(", ", notes));
    }

    private String row(boolean passed, String name, String note) {
        String shown = Text.inert(name);
        String start = (passed ? style.tick() : style.cross()) + " " + shown;
        if (note.isEmpty()) {
            return start;
        }
        int column = Math.min(Math.max(NOTE_COLUMN, shown.length() + 4), Math.max(0, width - note.length()));
        int gap = column - shown.length() - 2;
        return start
                + (gap >= 2 ? " ".repeat(gap) : "\n" + " ".repeat(Math.min(NOTE_COLUMN, column)))
                + (passed ? style.faint(note) : style.bold(note));
    }

    private String explanation(CheckResult check, SourceText source, String command) {
        List<String> notes = new ArrayList<>(footnotes(check, command).lines().toList());
        if (check.explored() != null && check.explored().replay() != null && !check.isPass()) {
            notes.add("  Replay: " + command + " --replay " + check.explored().replay());
        } else if (check.explored() != null
                && check.isPass()
                && !check.explored().exhaustive()) {
            notes.add("  This one schedule passes. To try the others: " + command);
        }
        return paragraphs(List.of(
                indented(check.words()),
                quote(check.lines(), source),
                stepsOf(check),
                printedBy(check),
                String.join("\n", notes)));
    }

    private static String quote(List<String> lines, SourceText source) {
        String prefix = source.getName() + ":";
        return lines.stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> Integer.valueOf(line.substring(prefix.length())))
                .sorted()
                .limit(MOST_QUOTED_LINES)
                .map(number -> "  %4d | %s"
                        .formatted(number, Text.inert(source.line(number).strip())))
                .collect(joining("\n"));
    }

    private static String printed(String output, int mostLines) {
        List<String> lines = Text.inert(output.replace("\r\n", "\n")).lines().toList();
        return lines.stream()
                        .limit(mostLines)
                        .map(line -> "    " + (line.length() > 200 ? line.substring(0, 200) + "..." : line))
                        .collect(joining("\n"))
                + (lines.size() > mostLines ? "\n    ..." : "");
    }
}
