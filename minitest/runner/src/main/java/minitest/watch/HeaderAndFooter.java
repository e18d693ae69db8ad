package minitest.watch;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.engine.CheckResult;
import minitest.lesson.LessonText;
import minitest.report.Style;
import minitest.report.Text;
import minitest.verdict.Verdict;
import minitest.workbook.Exercise;
import org.jline.utils.AttributedString;

/** What stays in view around the text that scrolls. */
record HeaderAndFooter(LessonText text, int columns) {
    private static final int BAR = 10;

    String title(ViewModel model) {
        Style style = text.style();
        List<Exercise> chapter = model.workbook.exercises().stream()
                .filter(one -> one.chapter().equals(model.exercise.chapter()))
                .toList();
        String title = (model.done.contains(model.exercise) ? style.tick() + " " : "")
                + style.bold(Text.inert(model.exercise.title()));
        String place = style.faint(
                "%s %s/%s".formatted(model.exercise.chapter(), chapter.indexOf(model.exercise) + 1, chapter.size()));
        String bar = text.bar(model.done.size(), model.workbook.exercises().size(), BAR);
        return Stream.of(place + "  " + bar, bar)
                .filter(right -> width(title) + 2 + width(right) <= columns)
                .map(right -> title + " ".repeat(columns - width(title) - width(right)) + right)
                .findFirst()
                .orElse(title);
    }

    /** If it does not fit, it is the file's name that is kept. */
    String file(ViewModel model) {
        String path = text.path(model.exercise.file());
        int room = Math.max(4, columns - "Edit ".length());
        return "Edit " + (path.length() <= room ? path : "..." + path.substring(path.length() - room + 3));
    }

    String tabs(ViewModel model, Viewport view) {
        String tabs = Stream.of(Tab.values())
                .filter(tab -> model.picker.isEmpty() && (tab != Tab.HELP || tab == model.tab))
                .map(tab -> tab(tab, model))
                .collect(joining());
        if (width(tabs) > columns) {
            tabs = tab(model.tab, model);
        }
        return rule(tabs, view.linesAbove() == 0 ? "" : text.style().glyph("↑ ", "^ ") + view.linesAbove() + " more");
    }

    private String tab(Tab tab, ViewModel model) {
        Style style = text.style();
        String label = tab == model.tab ? style.inverse(" " + tab.label() + " ") : " " + tab.label() + " ";
        Optional<String> badge = switch (tab) {
            case VERDICT -> model.grade.map(grade -> grade.passed() ? style.tick() : style.cross());
            case PRINTS ->
                model.grade
                        .filter(grade -> grade.checks().stream()
                                .anyMatch(check -> !check.printed().isBlank()))
                        .map(_ -> "*");
            default -> Optional.empty();
        };
        return label + badge.map(sign -> sign + " ").orElse("");
    }

    String more(Viewport view) {
        Style style = text.style();
        List<String> signs = new ArrayList<>();
        if (view.hasMoreLeft()) {
            signs.add(style.glyph("←", "<") + " more");
        }
        if (view.hasMoreRight()) {
            signs.add(style.glyph("→", ">") + " more");
        }
        if (view.linesBelow() > 0) {
            signs.add(style.glyph("↓ ", "v ") + view.linesBelow() + " more (space)");
        }
        return rule("", String.join("  ", signs));
    }

    /** One line or more. */
    String status(ViewModel model, String notice) {
        Style style = text.style();
        if (!notice.isEmpty()) {
            return style.warning(Text.fit(Text.inert(notice), 0, columns));
        }
        if (model.activity != ViewModel.Activity.IDLE) {
            return style.faint(model.activity == ViewModel.Activity.REPLAYING ? "Replaying..." : "Grading...");
        }
        return model.congratulation().isEmpty()
                ? Text.fit(advice(model), 0, columns)
                : style.bold(Text.fit(model.congratulation(), 0, columns));
    }

    private static String advice(ViewModel model) {
        if (model.isReplay) {
            return "This is a replay of one schedule. Save to have them all tried.";
        }
        if (!model.isStarted && model.tab == Tab.TASK) {
            return "Each save is graded. Press v to see what the checks say now.";
        }
        String standing = model.grade
                .map(grade -> "%s of %s checks pass. "
                        .formatted(
                                grade.checks().stream()
                                        .filter(CheckResult::isPass)
                                        .count(),
                                grade.checks().size()))
                .filter(_ -> model.grade.get().verdict() != Verdict.COMPILE_ERROR)
                .orElse("");
        return standing + "Save to grade again" + (model.failingSchedule.isPresent() ? ", or press r to replay." : ".");
    }

    /** As many lines as they need. */
    String keys(ViewModel model) {
        List<String> keys = model.picker.isPresent()
                ? Screen.keys(text.style(), Picker.KEYS.toArray(String[]::new))
                : Screen.keys(
                        text.style(),
                        "h hint",
                        "a steps",
                        "n next",
                        "l list",
                        "c chapter",
                        "r replay",
                        "x reset",
                        "? help",
                        "q quit");
        StringBuilder lines = new StringBuilder();
        int used = 0;
        for (String key : keys) {
            boolean fits = used + 2 + width(key) <= columns;
            lines.append(used == 0 ? "" : fits ? "  " : "\n").append(key);
            used = (used > 0 && fits ? used + 2 : 0) + width(key);
        }
        return lines.toString();
    }

    private String rule(String left, String right) {
        Style style = text.style();
        String line = style.glyph("─", "-");
        String end = right.isEmpty() ? "" : " " + style.bold(right) + " " + style.faint(line);
        return left + style.faint(line.repeat(Math.max(0, columns - width(left) - width(end)))) + end;
    }

    private static int width(String styled) {
        return AttributedString.fromAnsi(styled).columnLength();
    }
}
