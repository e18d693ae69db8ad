package site.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DocumentationTool;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import minitest.workbook.Folders;
import minitest.workbook.UsageException;

/** The API pages of what a learner imports. */
public final class Javadoc {
    public static final String FOLDER = "api/";

    private static final List<String> SOURCES =
            List.of("csp/src/main/java", "minitest/core/src/main/java", "minitest/explorer/src/main/java");
    public static final List<String> PACKAGES =
            List.of("csp", "csp.flow", "csp.actor", "csp.io", "minitest", "minitest.explore");

    /** What the explorer hands to a check. The rest of their packages is the grader's own. */
    private static final List<String> RESULTS =
            List.of("search/Exploration", "verdict/Verdict", "verdict/Finding", "trace/Trace");

    private Javadoc() {}

    /** By path from the site's root. Nothing if the workbook lacks the sources. */
    public static Map<String, byte[]> of(Path root) throws IOException {
        if (!SOURCES.stream().map(root::resolve).allMatch(Files::isDirectory)) {
            return Map.of();
        }
        DocumentationTool javadoc = ToolProvider.getSystemDocumentationTool();
        try (TempFolder out = TempFolder.create();
                StandardJavaFileManager files = javadoc.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            Stream<Path> packaged = SOURCES.stream()
                    .map(root::resolve)
                    .flatMap(folder -> PACKAGES.stream()
                            .flatMap(name ->
                                    Folders.list(folder.resolve(name.replace('.', '/')), ".*\\.java").stream()));
            Stream<Path> results =
                    RESULTS.stream().map(name -> root.resolve(SOURCES.getLast() + "/minitest/" + name + ".java"));
            List<Path> sources = Stream.concat(packaged, results).toList();
            List<String> options = List.of(
                    "-d",
                    out.folder().toString(),
                    "-classpath",
                    System.getProperty("java.class.path"),
                    "-public",
                    "-quiet",
                    "-notimestamp",
                    "--no-fonts",
                    "-Xdoclint:none",
                    "-nohelp",
                    "-notree",
                    "-doctitle",
                    "csp and minitest",
                    "-windowtitle",
                    "csp and minitest",
                    "-header",
                    "<a href=\"{@docRoot}/../index.html\">Back to the book</a>");
            StringWriter said = new StringWriter();
            if (!javadoc.getTask(said, files, null, null, options, files.getJavaFileObjectsFromPaths(sources))
                    .call()) {
                throw new UsageException("Javadoc failed:\n" + said);
            }
            return out.contents().entrySet().stream()
                    .collect(Collectors.toMap(file -> FOLDER + file.getKey(), Map.Entry::getValue));
        }
    }
}
