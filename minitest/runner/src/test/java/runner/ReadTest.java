package runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import minitest.cli.Main;
import minitest.grade.ClassPath;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code read} builds the site, with a launcher that only pretends to. */
@EnabledOnOs(OS.LINUX)
class ReadTest {
    @TempDir
    Path root;

    private Path chapter;

    @BeforeEach
    void makeWorkbook() throws IOException {
        SmallWorkbook.in(root);
        chapter = Files.writeString(
                Files.createDirectories(root.resolve("chapters/01-sums")).resolve("sums.adoc"), "= Sums");
    }

    /** In a JVM of its own, which is the only way to give it another browser. */
    private String read(String launcher, String id) throws Exception {
        Files.writeString(root.resolve("jbang"), "echo \"asked for $*\" >&2\n" + launcher);
        ProcessBuilder builder = new ProcessBuilder(
                        ClassPath.javaCommand(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "read",
                        id)
                .directory(root.toFile())
                .redirectErrorStream(true);
        builder.environment().put("BROWSER", "true");
        return builder.start().inputReader().readAllAsString();
    }

    @Test
    void theSiteIsBuiltOnlyIfTheChapterIsNewer() throws Exception {
        String builds = "mkdir -p build/site; touch build/site/sums.html";
        assertThat(read(builds, "sums")).contains("asked for site").endsWith("build/site/sums.html\n");
        assertThat(read(builds, "tripler"))
                .doesNotContain("asked")
                .contains("Opened file:", "sums.html#exercise-tripler");
        Files.setLastModifiedTime(chapter, FileTime.from(Instant.now().plusSeconds(60)));
        assertThat(read(builds, "sums")).contains("asked for site");
    }

    @Test
    void aKindOfMistakeOpensItsSection() throws Exception {
        Files.writeString(
                Files.createDirectories(root.resolve("chapters/02-sharing")).resolve("sharing.adoc"), "= Sharing");
        assertThat(read("mkdir -p build/site; touch build/site/sharing.html", "lost-update"))
                .endsWith("build/site/sharing.html#lost-update\n");
    }

    @Test
    void ifTheWholeCannotBeBuiltTheChapterAloneIsAndOtherwiseItsTextIsNamed() throws Exception {
        assertThat(read("exit 1", "sums")).contains("asked for site --only sums", "chapters/01-sums/sums.adoc");
        assertThat(read("[ $# -gt 1 ]", "sums")).contains("build/draft/sums.html");
    }
}
