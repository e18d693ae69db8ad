package minitest.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import minitest.progress.Progress;
import minitest.watch.Watch;
import minitest.watch.WatchContext;
import minitest.workbook.Exercise;
import minitest.workbook.Workbook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "watch", description = "The same as no command, but it can start at any exercise.")
final class WatchCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "ID|CHAPTER",
            arity = "0..1",
            description = "Where to start; the first unsolved if not given.")
    @Nullable
    String name;

    WatchCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Workbook workbook = console.workbookWithExercises();
        List<Exercise> chosen = workbook.select(name == null ? List.of() : List.of(name), console.folder());
        Progress progress = console.progress(workbook);
        if (!console.interactive()) {
            FirstUnsolved.show(workbook, chosen, progress, console);
            return Main.PASSED;
        }
        Optional<Exercise> first = Optional.ofNullable(name)
                .map(_ -> chosen.stream()
                        .filter(one -> !progress.isDone(one))
                        .findFirst()
                        .orElse(chosen.getFirst()));
        ChapterOpener chapters = new ChapterOpener(workbook, console);
        Watch.run(
                workbook,
                progress,
                first,
                new WatchContext(console.lesson(), console.out(), console.commands()::respell, chapters::open));
        return Main.PASSED;
    }
}
