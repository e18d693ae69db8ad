package minitest.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import minitest.progress.AtomicFile;
import minitest.progress.Backups;
import minitest.workbook.Exercise;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;

/** Updates a git clone in which exercises have been solved, where a plain pull would refuse or clash. */
public record Clone(Path root, Consumer<String> tell) {
    private record GitOutput(boolean succeeded, String text) {}

    /** The project's parts were committed one by one. In a repository made from a copy, they all arrived at once. */
    public boolean hasTheProjectsHistory() throws IOException, InterruptedException {
        if (!Files.exists(root.resolve(".git"))) {
            return false;
        }
        Set<String> arrivals = new HashSet<>();
        for (String part : List.of("jbang-catalog.json", "csp", "minitest", "exercises")) {
            GitOutput commits = git("rev-list", "--reverse", "HEAD", "--", part);
            if (commits.succeeded) {
                commits.text.lines().findFirst().ifPresent(arrivals::add);
            }
        }
        return arrivals.size() > 1;
    }

    public void update() throws IOException, InterruptedException {
        if (!Files.exists(root.resolve(".git"))) {
            throw new UsageException("This workbook is not a git clone, and has no record of where it came from."
                    + " Name a newer workbook.jar or a checkout with --from.");
        }
        require(git("fetch", "--quiet"), "git could not fetch");
        require(git("rev-parse", "--verify", "@{upstream}"), "This branch follows no other");
        if (git("merge-base", "--is-ancestor", "@{upstream}", "HEAD").succeeded) {
            return;
        }
        if (!git("merge-base", "--is-ancestor", "HEAD", "@{upstream}").succeeded) {
            throw new UsageException(
                    "You have commits of your own here, so update with git pull. Nothing was changed.");
        }
        Workbook before = Workbook.at(root);
        Map<String, Path> copies = new LinkedHashMap<>();
        for (Exercise exercise : before.exercises()) {
            if (exercise.isStarted()) {
                copies.put(exercise.id(), new Backups(root).keep(exercise.file()));
            }
        }
        Set<Path> tracked = git("ls-files", "-z", "exercises")
                .text
                .lines()
                .flatMap(line -> Stream.of(line.split("\0")))
                .map(root::resolve)
                .collect(Collectors.toSet());
        try {
            for (Exercise exercise : before.exercises()) {
                if (copies.containsKey(exercise.id()) && tracked.contains(exercise.file())) {
                    require(
                            git("checkout", "--quiet", "HEAD", "--", before.relative(exercise.file())),
                            "git could not set an answer aside");
                }
            }
            require(git("merge", "--quiet", "--ff-only", "@{upstream}"), "git could not bring the changes in");
            clearAbandonedFolders(before, tracked);
        } finally {
            putBack(copies);
        }
    }

    /** A folder that git has emptied stays if the learner had put something else in it. */
    private void clearAbandonedFolders(Workbook before, Set<Path> tracked) throws IOException {
        for (Exercise exercise : before.exercises()) {
            if (tracked.contains(exercise.checks())
                    && Files.exists(exercise.folder())
                    && !Files.exists(exercise.checks())) {
                new Relocation(root, tell).moveOut(exercise, Optional.empty(), _ -> false);
            }
        }
    }

    private void putBack(Map<String, Path> copies) throws IOException {
        for (Exercise exercise : Workbook.at(root).exercises()) {
            Path copy = copies.remove(exercise.id());
            if (copy != null) {
                AtomicFile.write(exercise.file(), Files.readAllBytes(copy));
                Files.delete(copy);
            }
        }
        copies.forEach((id, copy) ->
                tell.accept(id + " is no longer in the book. Your answer is kept in " + root.relativize(copy)));
    }

    private static void require(GitOutput said, String complaint) {
        if (!said.succeeded) {
            throw new UsageException(complaint + ", so nothing was changed:\n" + said.text.strip());
        }
    }

    private GitOutput git(String... arguments) throws IOException, InterruptedException {
        Process git;
        try {
            git = new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments))
                            .toList())
                    .directory(root.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            throw new UsageException("Updating a clone needs git, which could not be started.");
        }
        git.getOutputStream().close();
        String text = new String(git.getInputStream().readAllBytes(), UTF_8);
        return new GitOutput(git.waitFor() == 0, text);
    }
}
