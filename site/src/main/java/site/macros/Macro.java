package site.macros;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.grade.Script;
import minitest.grade.SourceText;
import minitest.workbook.TextFile;
import site.run.BackgroundJobs;

/** Every macro that a page can use. The page on writing, in docs/, describes them. */
enum Macro {
    OUTPUT,
    EXPLORE,
    FIGURE,
    COMPUTED,
    SEQUENCE,
    PUZZLE,
    PLAYGROUND,
    CHECK,
    EXERCISE;

    String written() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Optional<Macro> named(String name) {
        return Stream.of(values()).filter(macro -> macro.written().equals(name)).findFirst();
    }

    boolean runsAScript() {
        return this != PLAYGROUND && this != CHECK && this != EXERCISE;
    }

    /** The texts that the result depends on. */
    List<String> inputs(Call call) {
        return switch (this) {
            case PLAYGROUND -> List.of(TextFile.read(call.file()));
            case EXERCISE ->
                Stream.of(call.exercise().taskFile(), call.exercise().starter())
                        .map(TextFile::read)
                        .toList();
            case CHECK ->
                Stream.concat(
                                Stream.of(call.exercise().checks(), Runs.answerOf(call)),
                                call.exercise().given().stream())
                        .map(TextFile::read)
                        .toList();
            default ->
                Script.read(call.file()).sources().stream()
                        .map(SourceText::text)
                        .toList();
        };
    }

    Expansion expand(Call call, BackgroundJobs.Tools tools) throws IOException, InterruptedException {
        return switch (this) {
            case OUTPUT -> new Expansion(Runs.output(call, tools));
            case EXPLORE -> new Expansion(Runs.explored(call, tools.grader()));
            case CHECK -> new Expansion(Runs.checked(call, tools.grader()));
            case COMPUTED -> new Expansion(call.run(tools.scripts()));
            case FIGURE -> new Expansion(Blocks.figure(call.run(tools.scripts()), call.require("caption")));
            case SEQUENCE ->
                new Expansion(
                        Blocks.figure(SequenceDiagram.of(Runs.traceOf(call, tools.grader())), call.require("caption")));
            case PUZZLE -> new Puzzle(call, tools.grader().survey(call.file())).expand();
            case PLAYGROUND -> Playground.expand(call);
            case EXERCISE -> new Expansion(ExerciseBox.of(call));
        };
    }
}
