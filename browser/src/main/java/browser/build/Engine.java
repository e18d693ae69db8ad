package browser.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import minitest.workbook.UsageException;

/** All that a page needs to compile, run and grade Java. */
public final class Engine {
    /** Lists the borrowed classes that are downloaded at the start. Any other is fetched when it is needed. */
    public static final String FIRST_DOWNLOAD = "browser/first-download.txt";

    private Engine() {}

    /** In the user's own cache folder, so that it outlives a clean build. */
    public static Path usualCache() {
        return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .map(System::getenv)
                .filter(Objects::nonNull)
                .map(Path::of)
                .filter(Path::isAbsolute)
                .findFirst()
                .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                .resolve("java-workbook/engine");
    }

    /**
     * The files, by their paths on the site. All but {@code engine/grader.js} are in a folder named for their
     * contents, so that a browser can keep them for good and never mixes two editions.
     *
     * @throws UsageException if this JDK does not fit
     */
    public static SortedMap<String, byte[]> files(Path root, Path cacheFolder)
            throws IOException, InterruptedException {
        SortedMap<String, byte[]> files = FileTree.read(root.resolve("browser/src/main/js/engine"), ".*\\.js");
        JdkCompatibility.require(files.values());
        Cache cache = new Cache(cacheFolder);
        Modules modules = new Modules(root, cache);
        try (ExecutorService threads = Executors.newCachedThreadPool()) {
            for (Future<Map<String, byte[]>> part : threads.<Map<String, byte[]>>invokeAll(
                    List.of(modules::compiler, modules::translator, new Classes(root, cache)::packs))) {
                files.putAll(part.get());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UsageException incompatible) {
                throw incompatible;
            }
            throw new IOException("cannot build the browser's grader: " + e.getCause(), e);
        }

        String edition = new Key().files(files).finish();
        SortedMap<String, byte[]> site = new TreeMap<>();
        files.forEach((path, bytes) -> site.put("engine/" + edition + "/" + path, bytes));
        site.put("engine/grader.js", ("export * from \"./" + edition + "/grader.js\";\n").getBytes(UTF_8));
        return site;
    }
}
