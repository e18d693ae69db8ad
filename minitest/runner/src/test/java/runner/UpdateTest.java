package runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import minitest.progress.AtomicFile;
import minitest.workbook.Exercise;
import minitest.workbook.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same changes upstream must reach a folder that init made, and a git clone. */
class UpdateTest {
    private static final String ANSWER = "return n + n; // mine";

    @TempDir
    Path temporary;

    private SmallWorkbook upstream;

    @BeforeEach
    void publish() throws IOException {
        upstream = SmallWorkbook.in(Files.createDirectory(temporary.resolve("upstream")));
        Files.writeString(upstream.root().resolve("README.md"), "first");
    }

    private SmallWorkbook initialised() {
        assertThat(upstream.run("init", "../my book").status()).isZero();
        return new SmallWorkbook(temporary.resolve("my book"));
    }

    private SmallWorkbook cloned() throws Exception {
        git(upstream.root(), "init");
        commit();
        git(temporary, "clone", "file://" + upstream.root(), "my clone");
        return new SmallWorkbook(temporary.resolve("my clone"));
    }

    private void commit() throws Exception {
        commit(upstream.root());
    }

    private static void commit(Path root) throws Exception {
        git(root, "add", "-A");
        git(
                root,
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.com",
                "-c",
                "commit.gpgsign=false",
                "commit",
                "-m",
                "A release");
    }

    private static void git(Path folder, String... arguments) throws Exception {
        Process git = new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = git.inputReader().readAllAsString();
        assertThat(git.waitFor()).as(said).isZero();
    }

    private void moveMendRemoveAndAdd() throws IOException {
        Path chapter = Files.createDirectory(upstream.root().resolve("exercises/02-more"));
        Files.move(upstream.exercise("doubler").folder(), chapter.resolve("05-doubler"));
        Exercise moved = upstream.exercise("doubler");
        Files.writeString(moved.checks(), Files.readString(moved.checks()).replace("zero works", "nought works"));
        for (Path file : List.of(moved.starter(), moved.file())) {
            Files.writeString(file, "// Clearer.\n" + Files.readString(file));
        }
        Files.move(upstream.exercise("tripler").folder(), temporary.resolve("retired"));
        SmallWorkbook.add(upstream.root(), "02-keeper", "Keeper", 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void answersAndProgressSurviveAnything(boolean isClone) throws Exception {
        SmallWorkbook mine = isClone ? cloned() : initialised();
        mine.write("doubler", ANSWER);
        mine.write("tripler", "return 33;");
        Files.writeString(mine.exercise("doubler").folder().resolve("notes.txt"), "my notes");
        mine.run("hint", "doubler");
        moveMendRemoveAndAdd();
        if (isClone) {
            commit();
        }

        SmallWorkbook.Result result = new SmallWorkbook(mine.root().resolve("exercises")).run("update");
        assertThat(result.out())
                .as("%s", result)
                .contains(
                        "New exercises: keeper",
                        "Dropped exercises: tripler",
                        "Changed checks: doubler",
                        "Still passing: 1 of 1",
                        "Tripler-1.java",
                        "notes-1.txt");
        assertThat(Workbook.at(mine.root()).exercises())
                .extracting(Exercise::id)
                .containsExactly("keeper", "doubler");
        assertThat(mine.exercise("doubler").file()).content().contains(ANSWER);
        assertThat(mine.exercise("doubler").checks()).content().contains("nought works");
        assertThat(mine.root().resolve(".minitest/kept/Tripler-1.java"))
                .content()
                .contains("33");
        assertThat(mine.run("list").out()).contains("✓ doubler");
        assertThat(mine.run("hint", "doubler").out()).contains("A shove.");
        assertThat(mine.run("update").out()).isEqualToIgnoringNewLines("The workbook is up to date.");
        AtomicFile.write(upstream.root().resolve("browser/editor.js"), new byte[1]);
        if (isClone) {
            commit();
        }
        assertThat(mine.run("update").out()).contains("other tools have changed");
        assertThat(mine.run("update").out()).isEqualToIgnoringNewLines("The workbook is up to date.");
    }

    /** The first release had git ignore the record of what was handed out. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCopyThatCameThroughTheLearnersOwnRepositoryIsUpdated(boolean hasRecord) throws Exception {
        Files.writeString(
                upstream.root().resolve(".gitignore"),
                hasRecord
                        ? Files.readString(Path.of(System.getProperty("workbook.root"), ".gitignore"))
                        : "/.minitest/\n");
        Path obsolete = Path.of("minitest/grader/Obsolete.java");
        AtomicFile.write(upstream.root().resolve(obsolete), new byte[1]);
        AtomicFile.write(upstream.root().resolve("chapters/01-sums/sums.adoc"), new byte[1]);
        SmallWorkbook first = initialised();
        first.write("doubler", ANSWER);
        Files.writeString(first.root().resolve("README.md"), "scribbled on");
        Files.writeString(first.root().resolve("chapters/01-sums/Mine.java"), "an experiment");
        git(first.root(), "init");
        commit(first.root());
        git(temporary, "clone", "my book", "second machine");
        SmallWorkbook second = new SmallWorkbook(temporary.resolve("second machine"));
        Files.delete(upstream.root().resolve(obsolete));
        Files.writeString(upstream.root().resolve("README.md"), "second");
        moveMendRemoveAndAdd();
        Files.move(upstream.root(), temporary.resolve("newer"));

        assertThat(second.run("update").err()).contains("--from");
        assertThat(second.run("update", "--from", "../newer").out())
                .contains("New exercises: keeper", "Changed checks: doubler");
        assertThat(second.exercise("doubler").file()).content().contains(ANSWER);
        assertThat(second.root().resolve("exercises/01-sums/01-doubler")).doesNotExist();
        assertThat(second.root().resolve(obsolete)).doesNotExist();
        assertThat(second.root().resolve("chapters/01-sums/Mine.java")).hasContent("an experiment");
        assertThat(second.root()
                        .resolve(".minitest/kept")
                        .resolve(hasRecord ? "README-1.md" : "before-update-1/README.md"))
                .hasContent("scribbled on");
        assertThat(second.run("list").out()).contains("✓ doubler");
        assertThat(second.run("update").out()).isEqualToIgnoringNewLines("The workbook is up to date.");
    }

    @Test
    void aCloneOfTheProjectIsNeverOverwrittenFromElsewhere() throws Exception {
        SmallWorkbook mine = cloned();
        AtomicFile.write(upstream.root().resolve("csp/Later.java"), new byte[1]);
        commit();
        assertThat(mine.run("update").out()).contains("The library or the runner has changed.");
        assertThat(mine.run("update", "--from", "../upstream").err()).contains("updated from its git remote");
    }

    @Test
    void aCloneThatCannotBeMergedIsLeftAsItWas() throws Exception {
        SmallWorkbook mine = cloned();
        mine.write("doubler", ANSWER);
        Files.writeString(mine.root().resolve("README.md"), "scribbled on");
        Files.writeString(upstream.root().resolve("README.md"), "second");
        commit();
        assertThat(mine.run("update").err()).contains("nothing was changed", "README.md");
        assertThat(mine.exercise("doubler").file()).content().contains(ANSWER);
    }

    @Test
    void aFileThatBothHaveChangedIsKeptAndAnUntouchedStarterIsReplaced() throws IOException {
        SmallWorkbook mine = initialised();
        Files.writeString(mine.root().resolve("README.md"), "scribbled on");
        mine.run("update");
        assertThat(mine.root().resolve("README.md")).hasContent("scribbled on");
        Files.writeString(upstream.root().resolve("README.md"), "second");
        Files.writeString(upstream.exercise("tripler").starter(), "// A better start.");
        assertThat(mine.run("update").out()).contains("README-1.md");
        assertThat(mine.root().resolve(".minitest/kept/README-1.md")).hasContent("scribbled on");
        assertThat(mine.exercise("tripler").file()).hasContent("// A better start.");
    }

    @Test
    void withItsRecordDamagedAnUpdateStillLosesNothing() throws IOException {
        SmallWorkbook mine = initialised();
        mine.write("doubler", ANSWER);
        Files.writeString(mine.root().resolve(".minitest/installed.json"), "{");
        moveMendRemoveAndAdd();
        assertThat(mine.run("update").err()).contains("--from");
        assertThat(mine.run("update", "--from", "../upstream").status()).isZero();
        assertThat(mine.exercise("doubler").file()).content().contains(ANSWER);
    }

    @Test
    void initHandsOutStartersAndRefusesAFolderThatIsInUse() throws IOException {
        upstream.write("doubler", ANSWER);
        Files.writeString(upstream.exercise("doubler").folder().resolve("Doubler.java~"), ANSWER);
        SmallWorkbook mine = initialised();
        assertThat(mine.exercise("doubler").folder()).isDirectoryNotContaining("glob:**~");
        assertThat(mine.exercise("doubler").isStarted()).isFalse();
        assertThat(upstream.run("init", "../my book").err()).contains("update");
        assertThat(upstream.run("init", "..").err()).contains("other things in it");
        assertThat(upstream.run("init", "README.md").err()).contains("is a file");
    }
}
