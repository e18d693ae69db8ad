package workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import minitest.grade.ClassPath;
import minitest.install.Edition;
import minitest.install.WorkbookJar;
import workbook.Shell.Result;

/** The checkout, packaged and then set up by the jar's own {@code init} in an awkward folder. Made once. */
final class FreshWorkbook {
    /** JBang cannot build one jar for two callers at once, so its users take turns, once the site is built. */
    static final String JBANG = "jbang";

    private static final Path FOLDER = emptyFolder();
    private static final Path ROOT = initialise();

    private static final class Built {
        /** A thread that joins it lets JUnit's pool run another test meanwhile. */
        static final CompletableFuture<Path> SITE =
                CompletableFuture.supplyAsync(FreshWorkbook::buildSite, Thread::startVirtualThread);
    }

    private FreshWorkbook() {}

    static Path root() {
        return ROOT;
    }

    static Path jar() {
        return FOLDER.resolve("workbook.jar");
    }

    /** Its site, which is built for the first caller. */
    static Path site() {
        return Built.SITE.join();
    }

    static Result jbang(Path from, String input, String... arguments) throws IOException, InterruptedException {
        return new Shell(from, Map.of("LANG", "C", "JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1"))
                .run(
                        input,
                        Stream.concat(Stream.of(ROOT.resolve("jbang").toString()), Stream.of(arguments))
                                .toArray(String[]::new));
    }

    private static Path emptyFolder() {
        try {
            Path folder = Files.createTempDirectory("fresh-workbook");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void delete(File file) {
        Stream.of(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(FreshWorkbook::delete);
        file.delete();
    }

    private static Path initialise() {
        boolean canSpellAccents = System.getProperty("sun.jnu.encoding").equals("UTF-8");
        Path root = FOLDER.resolve(canSpellAccents ? "my cahier d'été" : "my cahier d'ete");
        succeeds(() -> {
            WorkbookJar.write(Edition.at(Checkout.ROOT), jar());
            return new Shell(FOLDER, Map.of("LC_ALL", "C.UTF-8"))
                    .run("", ClassPath.javaCommand(), "-jar", jar().toString(), "init", root.toString());
        });
        return root;
    }

    private static Path buildSite() {
        succeeds(() -> jbang(ROOT, "", "site"));
        return ROOT.resolve("build/site");
    }

    private static void succeeds(Callable<Result> command) {
        try {
            Result result = command.call();
            assertThat(result.status()).as("%s", result).isZero();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
