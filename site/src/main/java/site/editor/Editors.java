package site.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import browser.build.Engine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import minitest.workbook.Folders;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import org.jsoup.nodes.Element;
import site.run.BackgroundJobs;
import site.theme.Assets;

/** Adds the engine, the editor and the files that they work on to a site. Without an engine, the site does without. */
public final class Editors {
    static final String CODEMIRROR = "/META-INF/resources/webjars/codemirror/5.65.21/";
    private static final String JSZIP = "/META-INF/resources/webjars/jszip/3.10.1/";
    private static final String SCRIPTS = "browser/src/main/js/editor";

    private final Workbook workbook;
    private final Future<Map<String, byte[]>> engine;

    /** Starts on the engine, which is slow the first time. */
    public Editors(Workbook workbook, BackgroundJobs jobs) {
        this.workbook = workbook;
        engine = Files.isDirectory(workbook.root().resolve(SCRIPTS))
                ? jobs.start(
                        List.of("engine", workbook.root()), _ -> Engine.files(workbook.root(), Engine.usualCache()))
                : CompletableFuture.failedFuture(new UsageException("There is no folder " + SCRIPTS + "."));
    }

    /** By their paths on the site. If there can be no editor there are none, and each box says so. */
    public Map<String, byte[]> filesFor(Collection<Element> bodies, Consumer<String> warn) {
        List<Element> boxes =
                bodies.stream().flatMap(body -> body.select(".live").stream()).toList();
        Map<String, byte[]> files = new TreeMap<>();
        try {
            files.putAll(BackgroundJobs.await(engine));
        } catch (UsageException noEngine) {
            warn.accept("warning: the site will have no editor. " + noEngine.getMessage());
            boxes.forEach(box -> box.appendElement("p")
                    .addClass("status")
                    .text("This copy of the book was built without the editor, so use the command."));
            return files;
        }
        Map<String, String> texts = new TreeMap<>(new SourceFiles(workbook).of(boxes));
        texts.putAll(scripts());
        texts.put(Notices.FILE, Notices.of(workbook.root(), Path.of(System.getProperty("java.home"))));
        texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
        return files;
    }

    private Map<String, String> scripts() {
        Map<String, String> files = new TreeMap<>();
        for (Path file : Folders.list(workbook.root().resolve(SCRIPTS), ".*\\.(js|css)")) {
            files.put("editor/" + Folders.nameOf(file), TextFile.read(file));
        }
        files.merge("editor/editor.css", Assets.resource(CODEMIRROR + "lib/codemirror.css"), (ours, its) -> its + ours);
        files.put(
                "editor/codemirror.js",
                Stream.of(
                                "lib/codemirror.js",
                                "mode/clike/clike.js",
                                "addon/comment/comment.js",
                                "addon/edit/closebrackets.js",
                                "addon/edit/matchbrackets.js")
                        .map(name -> Assets.resource(CODEMIRROR + name))
                        .collect(joining("\n")));
        files.put("editor/jszip.js", Assets.resource(JSZIP + "jszip.min.js"));
        return files;
    }
}
