package workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static workbook.FreshWorkbook.jbang;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import minitest.grade.ClassPath;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import minitest.workbook.Workbook;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import runner.PseudoTerminal;
import workbook.Shell.Result;

/** The workbook as a newcomer has it, used through the real JBang. */
@DisabledOnOs(OS.WINDOWS)
@ResourceLock(FreshWorkbook.JBANG)
class NewcomerTest {
    private static final Path HOME = FreshWorkbook.root();

    @BeforeAll
    static void waitForTheSite() {
        FreshWorkbook.site();
    }

    private static void says(int status, Result result, String... words) {
        assertThat(result.status()).as("%s", result).isEqualTo(status);
        assertThat(result.out()).as("%s", result).contains(words);
    }

    /** An alias that is also a folder's name takes another way in from the root, so both are tried. */
    private static void fromRootAndBelow(String words, String... arguments) throws Exception {
        for (Path from : List.of(HOME, HOME.resolve("chapters"))) {
            says(0, jbang(from, "", arguments), words);
        }
    }

    private static Map<String, Executable> usesOfAliases() {
        return Map.of(
                "bench",
                () -> says(0, jbang(HOME, "", "bench", "--help"), "CHANNELS"),
                // With a flag first, the launcher leaves it all to JBang, as if that were installed.
                "minitest",
                () -> fromRootAndBelow("leap-year", "--quiet", "minitest", "list"),
                "repl",
                () -> says(
                        0,
                        jbang(HOME, """
                        Chan<String> c = Chan.unbuffered("c")
                        go(() -> { sleep(Duration.ofMillis(200)); c.send("hello"); })
                        c.receive()
                        c.receive()
                        test("sum", () -> equal(2, 1 + 1))
                        suite()
                        /exit
                        """, "repl"),
                        "==> \"hello\"",
                        "DeadlockException",
                        "waits to receive from c",
                        "1 of 1 passed"),
                "site",
                () -> {
                    says(0, jbang(HOME.resolve("docs"), "", "site", "--help"), "--out", "serve");
                    assertThat(FreshWorkbook.site().resolve("channels.html"))
                            .content()
                            .contains("did the audit", "exercise-egg-boxes");
                },
                "dungeon",
                () -> fromRootAndBelow(
                        "#.@..+",
                        "dungeon",
                        "view",
                        HOME.resolve("chapters/11-raycasting/cellar.txt").toString(),
                        "--at",
                        "2,2"),
                "cookie",
                () -> fromRootAndBelow("looks secret", "cookie", "Cookie: a=eyJ0b2tlbiI6IngifQ=="),
                "verify",
                () -> says(
                        0, jbang(HOME, "", "verify", "--version"), "Apache Maven", System.getProperty("java.version")));
    }

    @TestFactory
    Stream<DynamicTest> everyAliasIsDescribedAndRuns() throws IOException {
        JsonObject aliases = JsonParser.parseString(Files.readString(HOME.resolve("jbang-catalog.json")))
                .getAsJsonObject()
                .getAsJsonObject("aliases");
        assertThat(aliases.keySet()).containsAll(usesOfAliases().keySet());
        return aliases.keySet().stream()
                .filter(name -> Checkout.THOROUGH || List.of("site", "bakery").contains(name))
                .map(name -> dynamicTest(name, () -> {
                    JsonObject alias = aliases.getAsJsonObject(name);
                    assertThat(alias.get("description").getAsString()).isNotBlank();
                    if (alias.get("script-ref").getAsString().startsWith("chapters/")) {
                        Result result = jbang(HOME, "", name);
                        assertThat(result.status()).as("%s", result).isZero();
                        assertThat(result.out()).isNotBlank();
                    } else {
                        assertThat(usesOfAliases()).containsKey(name);
                        usesOfAliases().get(name).execute();
                    }
                }));
    }

    @Test
    void anExerciseFailsIsMendedAndPasses() throws Exception {
        Exercise first = Workbook.at(HOME).exercises().getFirst();
        says(0, jbang(HOME, "", "minitest"), first.title(), "expected false but got true");
        says(
                1,
                jbang(HOME.getParent(), "", first.file().toString()),
                "expected false but got true",
                "leap-year: failed");
        Files.copy(first.solution(), first.file(), StandardCopyOption.REPLACE_EXISTING);
        says(0, jbang(first.folder(), "", "--offline", first.fileName()), "leap-year: passed");
        says(0, jbang(HOME, "", "minitest", "list"), "1 of ");
    }

    @Test
    @Tag("slow")
    void aConcurrentExerciseGetsTheSameReportEitherWay() throws Exception {
        Exercise racy = Workbook.at(HOME).selectOne("turnstiles", HOME);
        Result direct = jbang(HOME, "", racy.file().toString());
        says(1, direct, "turnstiles: race");
        assertThat(jbang(HOME, "", "minitest", "check", "turnstiles").out()).isEqualTo(direct.out());
    }

    @Test
    void theSitesJarExplainsItselfAndNeedsOnlyAJdk(@TempDir Path downloads) throws Exception {
        Path jar = Files.copy(FreshWorkbook.site().resolve("workbook.jar"), downloads.resolve("workbook.jar"));
        // Neither JBang nor Maven may be used, so both are hidden behind programs that fail.
        Path bin = Files.createDirectory(downloads.resolve("bin"));
        for (String tool : List.of("jbang", "mvn")) {
            Files.writeString(bin.resolve(tool), "#!/bin/sh\nexit 9\n").toFile().setExecutable(true);
        }
        String path = bin + ":" + Path.of(ClassPath.javaCommand()).getParent() + ":" + System.getenv("PATH");
        Shell shell = new Shell(
                downloads,
                Map.of(
                        "PATH",
                        path,
                        "XDG_CACHE_HOME",
                        downloads.resolve("cache").toString()));
        String lines = Jsoup.parse(FreshWorkbook.site().resolve("index.html"))
                .selectFirst("pre:contains(workbook.jar)")
                .wholeText();
        says(0, shell.run("", "java", "-jar", "workbook.jar"), lines.lines().toArray(String[]::new));
        says(0, shell.run("", "sh", "-ec", lines), "expected false but got true");
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            ClassModel start = ClassFile.of().parse(zip.getPath("minitest/cli/JarStart.class"));
            assertThat(start.majorVersion()).isEqualTo(ClassFile.JAVA_8_VERSION);
            assertThat(start.constantPool().bootstrapMethodCount())
                    .as("uses of newer features")
                    .isZero();
        }
    }

    @Test
    @Tag("slow")
    void theSecondCheckMakesACacheThatChangesNoReport(@TempDir Path caches) throws Exception {
        Shell shell = new Shell(HOME, Map.of("XDG_CACHE_HOME", caches.toString()));
        Path folder = caches.resolve("java-workbook");
        Result cold = shell.run("", "./jbang", "minitest", "check", "turnstiles");
        says(1, cold, "--replay");
        assertThat(folder).isDirectoryNotContaining("glob:**.aot");
        assertThat(shell.run("", "./jbang", "minitest", "check", "turnstiles")).isEqualTo(cold);
        assertThat(Folders.list(folder, "runner-.*\\.aot")).singleElement().matches(Files::isRegularFile);
        assertThat(shell.run("", "./jbang", "minitest", "check", "turnstiles")).isEqualTo(cold);
    }

    @Test
    void readOpensTheChapterThatTheSiteHas() throws Exception {
        Path page = FreshWorkbook.site().resolve("sharing.html");
        says(
                0,
                new Shell(HOME, Map.of("BROWSER", "true")).run("", "./jbang", "minitest", "read", "sharing"),
                "Opened " + page.toUri());
    }

    @Test
    @Tag("slow")
    void aChangedSourceSendsTheLauncherBackToJBang(@TempDir Path cache) throws Exception {
        Path packed = HOME.resolve(".minitest/runner.jar");
        Path aside = Files.move(packed, cache.resolve("runner.jar"));
        try {
            Files.setLastModifiedTime(Files.writeString(packed, "out of date"), FileTime.fromMillis(0));
            says(0, jbang(HOME, "", "minitest", "list"), "leap-year");
        } finally {
            Files.move(aside, packed, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    @Test
    @Tag("slow")
    void aTurkishLocaleChangesNothing() throws Exception {
        Result result = new Shell(HOME, Map.of("JAVA_TOOL_OPTIONS", "-Duser.language=tr -Duser.country=TR"))
                .run(
                        "",
                        "./jbang",
                        "minitest",
                        "check",
                        "WIND-GAUGE",
                        "--json",
                        "--answer",
                        Workbook.at(HOME)
                                .selectOne("wind-gauge", HOME)
                                .solution()
                                .toString());
        says(0, result, "\"wind-gauge\"", "\"passed\"");
    }

    @Test
    @Tag("slow")
    void theJarCanBeInstalledAsAnApp(@TempDir Path elsewhere) throws Exception {
        Path bin = Files.createDirectories(elsewhere.resolve("jbang/bin"));
        Shell shell = new Shell(
                elsewhere,
                Map.of(
                        "JBANG_DIR",
                        bin.getParent().toString(),
                        "PATH",
                        bin + ":" + System.getenv("PATH") + ":" + HOME));
        assertThat(shell.run(
                                "",
                                HOME + "/jbang",
                                "app",
                                "install",
                                FreshWorkbook.jar().toString())
                        .status())
                .isZero();
        says(
                0,
                shell.run("", "sh", "-c", "workbook init mine && cd mine/chapters && workbook update && workbook list"),
                "up to date",
                "0 of ");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    @Tag("slow")
    void theDungeonCanBePlayedAndGivesTheTerminalBack() throws IOException {
        try (PseudoTerminal terminal = new PseudoTerminal(HOME, Map.of(), "./jbang dungeon")) {
            terminal.await("Sight: symmetric");
            terminal.type("ddddd\u001b[C");
            terminal.await("The door creaks open.");
            terminal.type("v");
            terminal.await("Sight: octant");
            terminal.type("\u0003");
            terminal.await("the end");
            assertThat(terminal.shown()).contains("\u001b[?1049l", "You leave the dungeon.", "restored");
        }
    }
}
