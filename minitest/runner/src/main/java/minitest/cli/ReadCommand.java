package minitest.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import minitest.report.Text;
import minitest.verdict.CauseKind;
import minitest.workbook.Workbook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "read", description = "Open the book in your browser, building it if need be.")
final class ReadCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "ID|CHAPTER|KIND",
            arity = "0..1",
            description = "An exercise, a chapter, or a kind of mistake that a report names, such as lost-update;"
                    + " the first unsolved exercise if not given.")
    @Nullable
    String name;

    ReadCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        Workbook workbook = console.workbookWithExercises();
        console.out().println(Text.inert(open(workbook)));
        return Main.PASSED;
    }

    private String open(Workbook workbook) throws InterruptedException {
        ChapterOpener book = new ChapterOpener(workbook, console);
        if (name == null) {
            return book.open(console.progress(workbook).current(workbook));
        }
        List<CauseKind> kinds = Stream.of(CauseKind.values())
                .filter(kind -> !kind.section().isEmpty())
                .toList();
        for (CauseKind kind : kinds) {
            if (kind.toString().equalsIgnoreCase(name)) {
                return book.open(kind);
            }
        }
        List<String> slugs = kinds.stream().map(CauseKind::toString).toList();
        return book.open(workbook.select(name, console.folder(), slugs).getFirst());
    }
}
