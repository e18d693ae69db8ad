package site;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import minitest.install.Edition;
import minitest.install.WorkbookJar;
import minitest.workbook.Workbook;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import site.book.Book;
import site.book.Page;
import site.book.Problem;
import site.code.Introductions;
import site.code.Library;
import site.code.PageCode;
import site.code.Uses;
import site.editor.Editors;
import site.editor.LiveBox;
import site.macros.PageBuild;
import site.run.BackgroundJobs;
import site.run.Javadoc;
import site.theme.Theme;

/**
 * Converts every page, running what it shows, then checks the links and adds the theme. It can build
 * again and again, and converts only the pages that it is told have changed.
 */
public final class SiteBuilder implements AutoCloseable {
    private record Converted(Element body, PageBuild build, Uses uses) {}

    private static final String DOWNLOAD = "workbook.jar";

    private final BackgroundJobs jobs = new BackgroundJobs();
    private final Library library = new Library();
    private final Map<Path, Converted> converted = new HashMap<>();
    private final String address;
    private final Consumer<String> progress;
    private @Nullable Converter converter;

    /** The address is where the site will be published, ending in a slash; or empty if that is not known. */
    public SiteBuilder(String address, Consumer<String> progress) {
        this.address = address;
        this.progress = progress;
    }

    public Site build(Workbook workbook, Predicate<Page> hasChanged) {
        Book book = Book.of(workbook.root());
        Editors editors = new Editors(workbook, jobs);
        List<PageBuild> builds = start(
                workbook,
                book.pages().stream().filter(page -> !converted.containsKey(page.source()) || hasChanged.test(page)));
        Future<Map<String, byte[]>> javadoc =
                jobs.start(List.of("javadoc", workbook.root()), _ -> Javadoc.of(workbook.root()));
        convert(builds);
        return assemble(book, workbook, book.pages(), BackgroundJobs.await(javadoc), editors);
    }

    /** These pages alone, without the Javadoc. No other page's scripts are run. */
    public Site draft(Workbook workbook, List<Page> wanted) {
        Book book = Book.of(workbook.root());
        Editors editors = new Editors(workbook, jobs);
        List<Page> pages = book.pages().stream().filter(wanted::contains).toList();
        convert(start(workbook, pages.stream()));
        return assemble(book, workbook, pages, Map.of(), editors);
    }

    private List<PageBuild> start(Workbook workbook, Stream<Page> pages) {
        return pages.map(page -> new PageBuild(page, workbook, jobs)).toList();
    }

    private void convert(List<PageBuild> builds) {
        for (PageBuild build : builds) {
            progress.accept("%2s/%s %s"
                    .formatted(
                            builds.indexOf(build) + 1,
                            builds.size(),
                            build.page().url()));
            // Started late, so that the scripts run while JRuby does.
            converter = converter == null ? new Converter() : converter;
            converted.put(build.page().source(), finish(converter.convert(build), build));
        }
    }

    private Converted finish(Element body, PageBuild build) {
        Explanations.fold(body, build);
        LiveBox.unfold(body);
        new PageRules(build, body).check();
        PageCode code = PageCode.of(build.workbook().root(), build.page(), build.exercises());
        if (build.problems().isEmpty()) {
            build.problems().addAll(code.number(body));
        }
        return new Converted(body, build, Uses.in(code, library));
    }

    private Site assemble(
            Book book, Workbook workbook, List<Page> pages, Map<String, byte[]> javadoc, Editors editors) {
        SortedMap<String, byte[]> files = new TreeMap<>(javadoc);
        Map<Page, Element> bodies = new LinkedHashMap<>();
        pages.forEach(page -> bodies.put(page, convertedFrom(page).body.clone()));
        bodies.values().forEach(body -> offerDownload(body, workbook, files));
        Links links = new Links(book, bodies);
        Introductions introductions = new Introductions(book, library);
        List<Problem> problems = new ArrayList<>();
        for (Page page : pages) {
            PageBuild build = convertedFrom(page).build;
            problems.addAll(build.problems());
            problems.addAll(links.resolve(page, build.sources()));
            files.putAll(build.files());
            Uses uses = convertedFrom(page).uses;
            problems.addAll(uses.code().tooWide());
            if (page.kind() == Page.Kind.CHAPTER) {
                problems.addAll(introductions.tooEarly(uses));
                requireNonNull(bodies.get(page)).prepend(introductions.needs(uses));
            }
        }
        if (problems.isEmpty()) {
            Map<String, byte[]> editor = editors.filesFor(bodies.values(), progress);
            files.putAll(editor);
            files.putAll(new Theme(book, workbook, bodies, address, !javadoc.isEmpty(), !editor.isEmpty()).files());
        }
        return new Site(files, problems);
    }

    /** A link to the packaged workbook puts it on the site. */
    private void offerDownload(Element body, Workbook workbook, Map<String, byte[]> files) {
        for (Element link : body.select("a[href=" + DOWNLOAD + "]")) {
            link.attr("data-built", true).attr("download", true);
            files.put(
                    DOWNLOAD,
                    BackgroundJobs.await(jobs.start(
                            List.of(DOWNLOAD, workbook.root()), _ -> WorkbookJar.of(Edition.at(workbook.root())))));
        }
    }

    private Converted convertedFrom(Page page) {
        return requireNonNull(converted.get(page.source()));
    }

    @Override
    public void close() {
        jobs.close();
        if (converter != null) {
            converter.close();
        }
    }
}
