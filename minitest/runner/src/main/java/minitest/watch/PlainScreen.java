package minitest.watch;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import minitest.lesson.LessonText;
import minitest.report.Text;
import minitest.workbook.UsageException;

/** For a terminal that is to get no escape codes: one page after another, with what matters most at the bottom. */
record PlainScreen(WatchContext context) implements Screen {
    @Override
    public void show(ViewModel model) {
        LessonText text = context.text();
        String bar = text.bar(model.done.size(), model.workbook.exercises().size(), LessonText.BAR);
        if (model.picker.isPresent()) {
            page(
                    model.picker.get().draw(text.style(), model.done),
                    bar + "\n" + keys(Picker.KEYS.toArray(String[]::new)));
            return;
        }
        Panes panes = new Panes(text, Text.WIDTH);
        String task = task(model);
        String aside = model.asked
                .filter(tab -> tab != Tab.VERDICT)
                .map(tab -> tab == Tab.TASK ? task : panes.of(tab, model))
                .orElse("");
        String shown = model.notice.isEmpty() ? aside : Text.inert(model.notice);
        page(
                shown.equals(task) ? "" : task,
                model.hasLapsed ? Panes.LAPSED : "",
                model.verdict()
                        .map(grade -> panes.report(model).of(grade, model.exercise.checkCommand()))
                        .orElse(model.refusal.isEmpty() ? "Grading..." : Text.inert(model.refusal)),
                model.congratulation(),
                shown,
                bar + "   " + model.exercise.id() + "\n"
                        + keys(
                                "h hint",
                                "t task",
                                "a steps",
                                "n next",
                                "l list",
                                "r replay",
                                "s solution",
                                "x reset",
                                "q quit"));
    }

    @Override
    public void showActivity(ViewModel model) {
        if (model.picker.isEmpty()) {
            String what = model.grade.isEmpty() ? " " + model.exercise.id() : "";
            context.out()
                    .println(
                            model.activity == ViewModel.Activity.REPLAYING ? "Replaying..." : "Grading" + what + "...");
        }
    }

    private String task(ViewModel model) {
        try {
            return context.text().task(model.exercise);
        } catch (UsageException damaged) {
            return Text.inert(damaged.getMessage());
        }
    }

    private String keys(String... bindings) {
        return String.join("  ", Screen.keys(context.text().style(), bindings));
    }

    /** Each part is a paragraph. Empty ones are left out. */
    private void page(String... parts) {
        String page = Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining("\n\n"));
        context.out()
                .print("\n" + "=".repeat(Text.WIDTH) + "\n" + context.respell().apply(page) + "\n");
        context.out().flush();
    }
}
