package minitest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import minitest.grade.AotCache;
import minitest.grade.ClassPath;
import minitest.workbook.Folders;

/**
 * Gets a one-off command a JVM with an {@link AotCache}. The launcher starts one itself, by a link that is
 * kept here. JBang cannot, so then the command is handed to a second JVM, which is still the quicker way.
 */
final class QuickStart {
    private static final Set<String> ONE_OFF = Set.of("check", "run", "explore");
    private static final String LINK_PROPERTY = "minitest.aot.link";
    private static final int CACHES_KEPT = 4;
    private static final Duration LONGEST_TRAINING = Duration.ofMinutes(2);

    private final AotCache cache;

    private QuickStart(AotCache cache) {
        this.cache = cache;
    }

    /** Empty if the command would gain nothing, or no cache can be had. */
    static Optional<QuickStart> of(String[] args) {
        if (args.length == 0 || !ONE_OFF.contains(args[0]) || System.getenv("WORKBOOK_NO_AOT") != null) {
            return Optional.empty();
        }
        // This runs before all else in a cold JVM, where a stream or a + on strings is slow.
        StringBuilder identity =
                new StringBuilder(System.getProperty("java.home")).append(System.getProperty("java.vm.version"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            File jar = new File(entry);
            if (!jar.isFile()) {
                return Optional.empty();
            }
            identity.append(entry)
                    .append(jar.getAbsolutePath())
                    .append(jar.length())
                    .append(jar.lastModified());
        }
        CRC32 name = new CRC32();
        name.update(identity.toString().getBytes(UTF_8));
        return Optional.of(new QuickStart(
                new AotCache(folder().resolve(Long.toHexString(name.getValue()).concat(".aot")))));
    }

    /** The launcher's, too. */
    private static Path folder() {
        String caches = System.getenv("XDG_CACHE_HOME");
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return (caches == null || caches.isEmpty() ? Path.of(home, ".cache") : Path.of(caches))
                .resolve("java-workbook")
                .toAbsolutePath();
    }

    /** The command's exit status, if there is a cache that this JVM lacks. */
    OptionalInt handOver(String[] args) {
        if (AotCache.inUse().isPresent() || !cache.file().toFile().isFile()) {
            return OptionalInt.empty();
        }
        List<String> command = java();
        command.addAll(cache.options());
        command.add(String.join("", "-D", AotCache.PROPERTY, "=", cache.file().toString()));
        command.add(Main.class.getName());
        command.addAll(List.of(args));
        try {
            link();
            return OptionalInt.of(start(new ProcessBuilder(command).inheritIO()).waitFor());
        } catch (IOException e) {
            return OptionalInt.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return OptionalInt.of(Main.WRONG_CALL);
        }
    }

    /** Makes the cache at the second call, so that a machine that grades once never pays for it. It is tried only once. */
    void prepareForNextTime(Console console) {
        try {
            if (Files.exists(cache.file()) || isFirst("seen") || !isFirst("tried")) {
                return;
            }
            if (console.interactive()) {
                console.complain("Preparing to start faster from now on. This takes some seconds, once.");
            }
            train();
            link();
            prune();
        } catch (IOException | UncheckedIOException e) {
            // All works without it.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean isFirst(String note) throws IOException {
        Files.createDirectories(folder());
        return sibling(note).toFile().createNewFile();
    }

    private Path sibling(String ending) {
        return Path.of(cache.file() + "." + ending);
    }

    private void train() throws IOException, InterruptedException {
        Path draft = sibling("draft");
        List<String> command = java();
        command.addAll(AotCache.commonOptions());
        command.addAll(List.of("-XX:AOTCacheOutput=" + draft, TrainingRun.class.getName()));
        Process training = start(
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD));
        if (training.waitFor(LONGEST_TRAINING) && training.exitValue() == 0) {
            Files.move(draft, cache.file(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private void link() throws IOException {
        String link = System.getProperty(LINK_PROPERTY);
        if (link != null) {
            Files.deleteIfExists(Path.of(link));
            Files.createSymbolicLink(Path.of(link), cache.file());
        }
    }

    /** Each new runner needs its own cache, of some 40 MB. */
    private static void prune() throws IOException {
        List<Path> caches = new ArrayList<>(Folders.list(folder(), "\\p{XDigit}+\\.aot"));
        caches.sort(Comparator.comparingLong(file -> -file.toFile().lastModified()));
        for (Path old : caches.stream().skip(CACHES_KEPT).toList()) {
            for (Path file : Folders.list(folder(), Pattern.quote(Folders.nameOf(old)) + ".*")) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static List<String> java() {
        return new ArrayList<>(List.of(ClassPath.javaCommand(), "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    }

    /** It does not outlive this JVM. */
    private static Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroy);
                process.destroy();
            }
        }));
        return process;
    }
}
