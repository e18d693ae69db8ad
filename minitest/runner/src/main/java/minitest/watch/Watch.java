package minitest.watch;

import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import minitest.grade.Grade;
import minitest.progress.Backups;
import minitest.progress.Progress;
import minitest.workbook.Exercise;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import minitest.worker.Options;

/** The loop, and what each event does to the {@link ViewModel}. Only one thread runs this. */
public final class Watch {
    private static final Options OPTIONS = Options.USUAL.keepingPrints();

    private final Workbook workbook;
    private final Progress progress;
    private final WatchContext context;
    private final BlockingQueue<Event> events;
    private final BackgroundGrader runs;
    private final Tty tty;
    private final Screen screen;

    private ViewModel model;
    private List<SavePoller> saves = List.of();

    /** Until something has been shown, exercises that turn out to pass already are stepped over. */
    private boolean seeking;

    private boolean toldOfTrouble;
    private Optional<Runnable> awaitingYes = Optional.empty();

    private Watch(Workbook workbook, Progress progress, Optional<Exercise> first, WatchContext context)
            throws IOException {
        this.workbook = workbook;
        this.progress = progress;
        this.context = context;
        events = new LinkedBlockingQueue<>();
        runs = new BackgroundGrader(events::add);
        seeking = first.isEmpty();
        model = modelFor(first.orElseGet(() -> progress.current(workbook)));
        model.welcomes = workbook.exercises().stream().noneMatch(Exercise::isStarted);
        tty = new Tty(events::add);
        screen = context.text().style().color() ? new FullScreen(context, tty::size) : new PlainScreen(context);
    }

    /** Starts at the exercise that is given, or else at the first unsolved. Returns when the learner quits. */
    public static void run(Workbook workbook, Progress progress, Optional<Exercise> first, WatchContext context)
            throws IOException, InterruptedException {
        new Watch(workbook, progress, first, context).loop();
    }

    private void loop() throws IOException, InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(screen::leave));
        try (runs;
                tty) {
            try {
                screen.enter();
                begin();
                mentionLapses();
                screen.showActivity(model);
                while (handle(events.take())) {}
            } finally {
                screen.leave();
                saves.forEach(SavePoller::close);
            }
        }
        if (screen instanceof FullScreen) {
            context.out().println(context.text().bar(workbook, progress));
        }
    }

    /** What was said while they were regraded is now behind the screen. */
    private void mentionLapses() {
        List<String> ids = workbook.exercises().stream()
                .filter(progress::hasLapsed)
                .map(Exercise::id)
                .toList();
        if (!ids.isEmpty()) {
            model.notice = "No longer passing since the checks changed: "
                    + String.join(", ", ids.subList(0, Math.min(3, ids.size())))
                    + (ids.size() > 3 ? " and " + (ids.size() - 3) + " more." : ".");
        }
    }

    /** Says whether to go on. */
    private boolean handle(Event event) throws InterruptedException {
        try {
            switch (event) {
                case Event.Key(int key)
                when key == Keys.HANG_UP || (key == 'q' && model.picker.isEmpty()) -> {
                    return false;
                }
                case Event.Key(int key) -> press(key);
                case Event.Saved(Path file)
                when file.startsWith(model.exercise.folder()) -> {
                    seeking = false;
                    grade(Optional.empty());
                }
                case Event.Graded graded when runs.isLatest(graded) -> accept(graded);
                case Event.Resized() when screen instanceof FullScreen -> repaint();
                case Event.Resumed() -> resume();
                default -> {}
            }
        } catch (UsageException | UncheckedIOException problem) {
            // One damaged exercise must not end the session.
            announce(String.valueOf(problem.getMessage()));
        }
        return true;
    }

    private void press(int key) throws InterruptedException {
        if (key == Keys.CTRL_Z) {
            suspend();
            Tty.stopJob();
            resume();
            return;
        }
        Optional<Runnable> question = awaitingYes;
        awaitingYes = Optional.empty();
        model.notice = "";
        if (question.isPresent()) {
            question.filter(_ -> key == 'y').ifPresentOrElse(Runnable::run, () -> screen.show(model));
        } else if (model.picker.isPresent()) {
            pick(model.picker.get(), key);
        } else {
            command(key);
        }
    }

    private void command(int key) throws InterruptedException {
        switch (key) {
            case 't' -> showTab(Tab.TASK);
            case 'v' -> showTab(Tab.VERDICT);
            case 'p' -> showTab(Tab.PRINTS);
            case '?' -> showTab(Tab.HELP);
            case '\t' -> showTab(model.tab == Tab.TASK ? Tab.VERDICT : Tab.TASK);
            case 'a' -> toggleSteps();
            case 'h' -> hint();
            case 's' -> {
                if (model.done.contains(model.exercise) || model.tab == Tab.SOLUTION) {
                    showTab(Tab.SOLUTION);
                } else {
                    ask("You have not solved this yet. Show a solution?", () -> showTab(Tab.SOLUTION));
                }
            }
            case 'n' -> open(next());
            case 'l' -> {
                model.picker = Optional.of(new Picker(workbook, model.exercise));
                screen.show(model);
            }
            case 'r' -> {
                if (model.failingSchedule.isPresent()) {
                    grade(model.failingSchedule);
                } else {
                    announce("There is no failing schedule to replay.");
                }
            }
            case 'x' ->
                ask(
                        "Put the starter back? Your version will be kept.",
                        () -> announce(context.text()
                                .reset(model.exercise, new Backups(workbook.root()).reset(model.exercise))));
            case 'c' -> openChapter();
            case Keys.CTRL_L -> repaint();
            default -> screen.scroll(key, model);
        }
    }

    private void toggleSteps() {
        if (!model.hasSteps()) {
            announce("There are no steps to show.");
            return;
        }
        model.showsAllSteps = !model.showsAllSteps;
        model.notice = model.showsAllSteps ? "Press a again for only the steps that matter." : "";
        showTab(Tab.VERDICT);
    }

    /** Coming back to read the hints again must not give away another. */
    private void hint() {
        boolean comesBack = screen instanceof FullScreen && model.tab != Tab.HINTS && model.hintsSeen > 0;
        int all = model.exercise.task().hints().size();
        if (!comesBack) {
            model.hintsSeen = progress.revealHint(model.exercise, all);
        }
        if (screen instanceof FullScreen) {
            model.notice =
                    model.hintsSeen < all ? "Press h for another hint." : "That is the last hint. s shows a solution.";
        }
        showTab(Tab.HINTS);
    }

    private void pick(Picker list, int key) {
        list.press(key);
        if (key == '\r' || key == '\n') {
            seeking = false;
            open(list.chosen());
            return;
        }
        if (key == 'q' || key == Keys.ESCAPE) {
            model.picker = Optional.empty();
        }
        screen.show(model);
    }

    private void openChapter() throws InterruptedException {
        suspend();
        try {
            model.notice = context.book().open(model.exercise);
        } finally {
            resume();
        }
    }

    private void suspend() {
        screen.leave();
        tty.restore();
    }

    private void resume() {
        tty.enterRawMode();
        repaint();
    }

    private void repaint() {
        screen.enter();
        screen.show(model);
    }

    /** The next that is not done, going round to the start; or simply the next, if all are. */
    private Exercise next() {
        List<Exercise> after = new ArrayList<>(workbook.exercises());
        Collections.rotate(after, -after.indexOf(model.exercise) - 1);
        return after.stream()
                .filter(one -> !model.done.contains(one))
                .findFirst()
                .orElse(after.getFirst());
    }

    private void open(Exercise chosen) {
        model = modelFor(chosen);
        begin();
        screen.show(model);
    }

    private ViewModel modelFor(Exercise exercise) {
        return new ViewModel(workbook, exercise, exercise.isStarted());
    }

    private void begin() {
        saves.forEach(SavePoller::close);
        saves = Stream.of(model.exercise.file(), model.exercise.checks())
                .map(file -> new SavePoller(file, events::add))
                .toList();
        runs.start(model.exercise, OPTIONS);
        model.hintsSeen = progress.hintsSeen(model.exercise);
        model.hasLapsed = progress.hasLapsed(model.exercise);
        model.done = workbook.exercises().stream().filter(progress::isDone).collect(toCollection(HashSet::new));
    }

    /** Somebody who is reading their prints wants the new ones. Anybody else wants the verdict. */
    private void grade(Optional<String> schedule) {
        model.activity = schedule.isPresent() ? ViewModel.Activity.REPLAYING : ViewModel.Activity.GRADING;
        runs.start(model.exercise, schedule.map(OPTIONS::replaying).orElse(OPTIONS));
        model.isStarted = model.exercise.isStarted();
        model.tab = model.tab == Tab.PRINTS ? Tab.PRINTS : Tab.VERDICT;
        if (screen instanceof FullScreen && schedule.isEmpty() && model.isStarted && awaitingYes.isEmpty()) {
            model.notice = "";
        }
        screen.showActivity(model);
    }

    private void accept(Event.Graded graded) {
        model.isReplay = model.activity == ViewModel.Activity.REPLAYING;
        model.activity = ViewModel.Activity.IDLE;
        model.grade = graded.grade();
        model.refusal = graded.refusal();
        if (graded.grade().isPresent() && !model.isReplay) {
            Grade grade = graded.grade().get();
            record(grade);
            if (grade.passed() && seeking && !model.done.contains(next())) {
                open(next());
                return;
            }
        }
        seeking = false;
        screen.show(model);
    }

    private void record(Grade grade) {
        progress.record(model.exercise, grade.source().text(), grade.passed());
        model.failingSchedule = grade.failingSchedule().or(() -> model.failingSchedule);
        model.hasLapsed = progress.hasLapsed(model.exercise);
        if (grade.passed()) {
            model.done.add(model.exercise);
            model.asked = Optional.empty();
            model.notice = awaitingYes.isPresent() ? model.notice : "";
        } else {
            model.done.remove(model.exercise);
        }
        if (!toldOfTrouble && !progress.trouble().isEmpty()) {
            toldOfTrouble = true;
            model.notice = progress.trouble();
            screen.enter();
        }
    }

    private void showTab(Tab tab) {
        model.tab = tab;
        model.asked = Optional.of(tab);
        screen.show(model);
    }

    private void ask(String question, Runnable ifYes) {
        awaitingYes = Optional.of(ifYes);
        announce(question + " (y/n)");
    }

    private void announce(String words) {
        model.notice = words;
        screen.show(model);
    }
}
