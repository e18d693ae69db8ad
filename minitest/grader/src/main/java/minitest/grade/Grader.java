package minitest.grade;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import minitest.search.StateSpace;
import minitest.trace.StateGraph;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;
import minitest.worker.Job;
import minitest.worker.Options;
import org.jspecify.annotations.Nullable;

/** Grades one answer after another, keeping the compiler and the worker between them. */
public final class Grader implements AutoCloseable {
    private final Compiler compiler = new Compiler(ClassPath.forLearners());
    private @Nullable WorkerProcess worker;
    private final boolean forShortJobs;

    public Grader() {
        this(false);
    }

    private Grader(boolean forShortJobs) {
        this.forShortJobs = forShortJobs;
    }

    /** For many jobs that are each over in a moment. */
    public static Grader forShortJobs() {
        return new Grader(true);
    }

    /** A grader that is tuned for this much work. */
    public static Grader forJobs(int count, Options options) {
        return new Grader(count == 1 && options.schedules() <= Options.USUAL.schedules());
    }

    /** Grades the learner's own file. */
    public Grade grade(Exercise exercise, Options options) throws InterruptedException {
        return grade(exercise, exercise.file(), options);
    }

    public Grade grade(Exercise exercise, Path answerFile, Options options) throws InterruptedException {
        if (answerFile.equals(exercise.file()) && !Files.isRegularFile(answerFile)) {
            return Grade.ungraded(
                    exercise,
                    Grade.COMPILES,
                    exercise.fileName() + " is missing.",
                    CompileErrors.resetAdvice(exercise.id()));
        }
        String name = String.valueOf(answerFile.getFileName());
        boolean usable = name.endsWith(".java") && !name.endsWith("Checks.java");
        SourceText answer;
        try {
            answer = new SourceText(usable ? name : exercise.fileName(), TextFile.read(answerFile));
        } catch (UsageException unreadable) {
            return Grade.ungraded(exercise, Grade.COMPILES, unreadable.getMessage(), "");
        }
        return grade(exercise, answer, () -> sourcesBeside(answerFile), options);
    }

    /** An exercise whose own files are damaged must not keep others from being graded. */
    public Grade gradeEvenIfDamaged(Exercise exercise, Path answerFile, Options options) throws InterruptedException {
        try {
            return grade(exercise, answerFile, options);
        } catch (UsageException damaged) {
            return Grade.damaged(exercise, damaged);
        }
    }

    public Grade grade(Exercise exercise, SourceText answer, Options options) throws InterruptedException {
        return grade(exercise, answer, List::of, options);
    }

    /** The neighbours are the author's other files. They are not compiled, but may explain an error. */
    public Grade grade(Exercise exercise, SourceText answer, Supplier<List<SourceText>> neighbours, Options options)
            throws InterruptedException {
        // The worker starts up while the compiler is busy.
        WorkerProcess ready = worker();
        List<SourceText> sources = new ArrayList<>(List.of(answer, SourceText.read(exercise.checks())));
        exercise.given().forEach(file -> sources.add(SourceText.read(file)));
        Compiler.Result compiled = compiler.compile(sources);
        if (!compiled.errors().isEmpty()) {
            return Grade.uncompiled(
                    exercise.id(),
                    answer,
                    CompileErrors.explain(
                            exercise.id(),
                            answer,
                            compiled.errors(),
                            neighbours,
                            () -> SourceText.read(exercise.starter()),
                            compiler::outline));
        }
        Job job = new Job(compiled.classes(), exercise.checksClass(), answer.getName(), options, false);
        return ready.perform(job, exercise.id(), answer);
    }

    private static List<SourceText> sourcesBeside(Path answerFile) {
        List<SourceText> sources = new ArrayList<>();
        for (Path file : Folders.list(answerFile.toAbsolutePath().resolveSibling("."), "\\w.*(?<!Checks)\\.java")) {
            try {
                sources.add(SourceText.read(file));
            } catch (UsageException unreadable) {
                // Then it explains nothing.
            }
        }
        return sources;
    }

    /** Runs any script's {@code main} under the explorer. */
    public Grade explore(Path file, Options options) throws InterruptedException {
        Script script = Script.read(file);
        String name = script.main().getName();
        WorkerProcess ready = worker();
        Compiler.Result compiled = compiler.compile(script.sources());
        if (!compiled.errors().isEmpty()) {
            return Grade.uncompiled(name, script.main(), CompileErrors.explain(script.main(), compiled.errors()));
        }
        return ready.perform(script.job(compiled.classes(), options, false), name, script.main());
    }

    /** Every state of a small script. */
    public StateGraph survey(Path file) throws InterruptedException {
        Script script = Script.read(file);
        Compiler.Result compiled = compiler.compile(script.sources());
        if (!compiled.errors().isEmpty()) {
            throw new UsageException(
                    CompileErrors.explain(script.main(), compiled.errors()).message());
        }
        return worker().survey(script.job(compiled.classes(), Options.USUAL, true))
                .orElseThrow(() -> new UsageException(script.main().getName() + " has more than "
                        + StateSpace.MOST_STATES + " states, or does not end."));
    }

    /** Starts a new worker now if the next job would need one. */
    public void prepare() {
        worker();
    }

    public Compiler compiler() {
        return compiler;
    }

    synchronized WorkerProcess worker() {
        if (worker == null || !worker.isReusable()) {
            close();
            worker = new WorkerProcess(forShortJobs);
        }
        return worker;
    }

    /** Ends the worker. From another thread, it makes a grading that is under way end with a worthless result. */
    @Override
    public synchronized void close() {
        if (worker != null) {
            worker.close();
        }
    }
}
