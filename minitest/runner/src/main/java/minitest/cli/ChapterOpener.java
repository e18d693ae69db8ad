package minitest.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import minitest.grade.JdkSupport;
import minitest.verdict.CauseKind;
import minitest.workbook.Exercise;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;

/** Shows a chapter in the browser, from a site that it builds if the chapter is newer. */
record ChapterOpener(Workbook workbook, Console console) {
    /** An opener that has not failed by then is taken to be the browser itself. */
    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    /** Returns a sentence that says where the chapter is. */
    String open(Exercise exercise) throws InterruptedException {
        boolean isFirst = exercise.equals(exercisesOf(exercise.chapter()).getFirst());
        return open(exercise.chapter(), isFirst ? "" : "#exercise-" + exercise.id());
    }

    /** The same, for the section that teaches a kind of mistake. */
    String open(CauseKind kind) throws InterruptedException {
        return open(kind.chapter, "#" + kind);
    }

    private String open(String chapter, String fragment) throws InterruptedException {
        Path source = workbook.chapterNamed(chapter)
                .orElseThrow(() -> new UsageException("chapters/ has no chapter named " + chapter + "."));
        long written = Stream.concat(
                        Stream.of(source), exercisesOf(chapter).stream().map(Exercise::taskFile))
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElseThrow();
        Path page = pageOf(chapter, written)
                .orElseThrow(() -> new UsageException("The book could not be built. The chapter's text is in "
                        + console.lesson().path(source)));
        String address = page.toUri() + fragment;
        return (browse(address) ? "Opened " : "Open this in a browser: ") + address;
    }

    private List<Exercise> exercisesOf(String chapter) {
        return workbook.exercises().stream()
                .filter(one -> one.chapter().equals(chapter))
                .toList();
    }

    private Optional<Path> pageOf(String chapter, long written) throws InterruptedException {
        List<Path> pages = Stream.of("build/site", "build/draft")
                .map(folder -> workbook.root().resolve(folder).resolve(chapter + ".html"))
                .toList();
        Optional<Path> fresh = pages.stream()
                .filter(page -> page.toFile().lastModified() >= written)
                .findFirst();
        if (fresh.isPresent()) {
            return fresh;
        }
        console.complain("Building the book, which runs all its scripts and takes about a minute.");
        int status = site();
        if (status == 0) {
            return Optional.of(pages.getFirst());
        }
        // An experiment with another chapter's script is enough to fail the whole.
        if (status == Main.NOT_PASSED) {
            console.complain("Trying this chapter alone.");
            if (site("--only", chapter) == 0) {
                return Optional.of(pages.getLast());
            }
        }
        return pages.stream().filter(Files::exists).findFirst();
    }

    private int site(String... flags) throws InterruptedException {
        List<String> command = new ArrayList<>(
                console.commands().windows() ? List.of("cmd", "/c", ".\\jbang.cmd") : List.of("bash", "jbang"));
        command.add("site");
        command.addAll(List.of(flags));
        try {
            Process builder = new ProcessBuilder(command)
                    .directory(workbook.root().toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            builder.getOutputStream().close();
            // This program has given the same warning already.
            List<String> said = JdkSupport.warning().lines().toList();
            builder.errorReader().lines().filter(line -> !said.contains(line)).forEach(console::complain);
            return builder.waitFor();
        } catch (IOException e) {
            console.complain(String.valueOf(e.getMessage()));
            return Main.WRONG_CALL;
        }
    }

    private boolean browse(String address) throws InterruptedException {
        String chosen = System.getenv("BROWSER");
        List<String> command = new ArrayList<>();
        if (chosen != null && !chosen.isBlank()) {
            command.add(chosen);
        } else if (console.commands().windows()) {
            command.addAll(List.of("rundll32", "url.dll,FileProtocolHandler"));
        } else {
            command.add(System.getProperty("os.name").startsWith("Mac") ? "open" : "xdg-open");
        }
        command.add(address);
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            opener.getOutputStream().close();
            return !opener.waitFor(TIMEOUT) || opener.exitValue() == 0;
        } catch (IOException noBrowser) {
            return false;
        }
    }
}
