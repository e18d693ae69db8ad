package site.macros;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import minitest.workbook.Exercise;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import site.book.Page;
import site.book.Problem;
import site.run.BackgroundJobs;

/**
 * One page on its way to HTML. Its macros are found in its text and started at once; Asciidoctor
 * later asks for their results, in the same order.
 */
public final class PageBuild {
    private record Started(Call call, Future<Expansion> result) {}

    private final Page page;
    private final Workbook workbook;
    private final Deque<Started> started = new ArrayDeque<>();
    private final Deque<Integer> shellLines = new ArrayDeque<>();
    private final Future<List<ShellBlocks.Transcript>> transcripts;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Exercise> exercises = new ArrayList<>();
    private final Set<Path> scriptsRun = new HashSet<>();
    private final Set<String> sourcesShown = new HashSet<>();
    private final Map<String, byte[]> files = new TreeMap<>();
    private int shellBlocksShown;

    public PageBuild(Page page, Workbook workbook, BackgroundJobs jobs) {
        this.page = page;
        this.workbook = workbook;
        List<String> lines =
                TextFile.read(page.source()).lines().map(String::stripTrailing).toList();
        List<ShellBlocks.Block> blocks = new ArrayList<>();
        String fence = "";
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.matches("-{4,}|\\.{4,}|/{4,}|\\+{4,}") && (fence.isEmpty() || fence.equals(line))) {
                fence = fence.isEmpty() ? line : "";
            } else if (fence.isEmpty() && line.matches("\\[jshell.*]")) {
                shellLines.add(i + 2);
                blocks.add(new ShellBlocks.Block(
                        lines.stream()
                                .skip(i + 2L)
                                .takeWhile(typed -> !typed.equals("----"))
                                .toList(),
                        Call.argumentsIn(line.replace("]", "")).getOrDefault("fails", "")));
            } else if (fence.isEmpty()) {
                Call.parse(workbook, page, i + 1, line)
                        .ifPresent(call -> Macro.named(call.name())
                                .ifPresent(macro -> started.add(new Started(call, start(macro, call, jobs)))));
            }
        }
        ShellBlocks session = new ShellBlocks(blocks);
        transcripts = blocks.isEmpty()
                ? CompletableFuture.completedFuture(List.of())
                : jobs.start(session, _ -> session.evaluate());
    }

    private Future<Expansion> start(Macro macro, Call call, BackgroundJobs jobs) {
        try {
            if (macro.runsAScript()) {
                scriptsRun.add(call.file());
                if (call.showsARun()) {
                    sourcesShown.add(call.target());
                }
            } else if (macro == Macro.EXERCISE) {
                // It runs nothing, so it need not queue behind what does.
                Expansion box = new Expansion(ExerciseBox.of(call));
                exercises.add(call.exercise());
                return CompletableFuture.completedFuture(box);
            }
            return jobs.start(
                    List.of(macro, page.source(), call.target(), call.arguments(), macro.inputs(call)),
                    tools -> macro.expand(call, tools));
        } catch (UsageException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** The AsciiDoc for the next use of this macro. */
    public String expand(String macro, String target) {
        Optional<Started> next = started.stream()
                .filter(one ->
                        one.call.name().equals(macro) && one.call.target().equals(target))
                .findFirst();
        if (next.isEmpty()) {
            problemAt(target, macro + ":: works only in a page's own file, on a line to itself");
            return "";
        }
        started.remove(next.get());
        try {
            Expansion expansion = BackgroundJobs.await(next.get().result);
            files.putAll(expansion.files());
            return expansion.asciiDoc() + sourceAfter(next.get().call);
        } catch (UsageException e) {
            problem(page.source(), next.get().call.line(), e.getMessage());
            return "";
        }
    }

    /** A script's whole source follows its run, or the last of several in a row; or its schedule, if it has no run. */
    private String sourceAfter(Call call) {
        if (call.showsASchedule() && sourcesShown.add(call.target())) {
            return Blocks.wholeScript(call);
        }
        boolean runsAgain = started.stream()
                .limit(1)
                .anyMatch(next -> next.call.showsARun() && next.call.target().equals(call.target()));
        return call.showsARun() && !runsAgain ? Blocks.wholeScript(call) : "";
    }

    /** The HTML for the next JShell block. */
    public String nextShellBlock() {
        if (shellLines.isEmpty()) {
            problemAt("[jshell", "a JShell block works only in a page's own file");
            return "";
        }
        int line = shellLines.remove();
        ShellBlocks.Transcript transcript = BackgroundJobs.await(transcripts).get(shellBlocksShown++);
        if (!transcript.complaint().isEmpty()) {
            problem(page.source(), line + transcript.offset(), transcript.complaint());
        }
        return transcript.html();
    }

    public static List<String> macroNames() {
        return Stream.of(Macro.values()).map(Macro::written).toList();
    }

    public Page page() {
        return page;
    }

    public Workbook workbook() {
        return workbook;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** What its macros add to the site. */
    public Map<String, byte[]> files() {
        return files;
    }

    public void problem(Path file, int line, String message) {
        problems.add(Problem.at(workbook.root(), file, line, message));
    }

    /** A problem at the line that mentions the text. */
    public void problemAt(String text, String message) {
        problems.add(Problem.find(workbook.root(), sources(), text, message));
    }

    /** The files that the page's prose comes from. */
    public List<Path> sources() {
        return Stream.concat(
                        Stream.of(page.source()),
                        exercises.stream().map(Exercise::taskFile).filter(Files::exists))
                .toList();
    }

    public boolean hasRun(Path script) {
        return scriptsRun.contains(script);
    }

    public List<Exercise> exercises() {
        return exercises;
    }
}
