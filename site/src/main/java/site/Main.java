package site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import minitest.grade.JdkSupport;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import site.book.Book;
import site.book.Page;

/** {@code jbang site}. */
@Command(name = "./jbang site", description = "Build the book as a static site.")
public final class Main implements Callable<Integer> {
    @Option(names = "--out", paramLabel = "DIR", description = "Where to put it (build/site).")
    @Nullable
    Path out;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "Where it will be published, for the sitemap and the 404 page.")
    String url = "";

    @Option(
            names = "--only",
            paramLabel = "PAGE",
            split = ",",
            description = "Build a draft of these pages alone, in build/draft: chapters by name or number, or docs.")
    List<String> only = List.of();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.err.print(JdkSupport.warning());
        System.exit(new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((problem, _, _) -> {
                    System.err.println(problem instanceof UsageException ? problem.getMessage() : problem);
                    return 2;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException {
        if (!url.matches("|https?://[^\\s\"<>]+")) {
            throw new UsageException("--url needs a whole address, such as https://example.com/workbook/");
        }
        Workbook workbook = Workbook.requireAround(Path.of(""));
        Output output =
                new Output(out == null ? workbook.root().resolve(only.isEmpty() ? "build/site" : "build/draft") : out);
        Book book = Book.of(workbook.root());
        List<Page> wanted = only.stream().map(book::named).toList();
        Site site;
        try (SiteBuilder builder = new SiteBuilder(url.replaceFirst("(?<=[^/])$", "/"), Main::showProgress)) {
            site = only.isEmpty() ? builder.build(workbook, _ -> true) : builder.draft(workbook, wanted);
        }
        if (!site.problems().isEmpty()) {
            site.problems().forEach(System.err::println);
            System.err.println("The site was not written.");
            return 1;
        }
        output.write(site.files());
        System.out.println("Open "
                + output.uriOf(
                        (only.isEmpty() ? book.pages() : wanted).getFirst().url()));
        return 0;
    }

    @Command(name = "serve", description = "Preview the site on this machine, rebuilding what you change.")
    int serve(
            @Option(
                            names = "--port",
                            paramLabel = "N",
                            defaultValue = "8000",
                            description = "Where to listen; 0 for any free port (8000).")
                    int port)
            throws IOException, InterruptedException {
        Path root = Workbook.requireAround(Path.of("")).root();
        try (Preview preview = new Preview(port);
                SiteBuilder builder = new SiteBuilder(preview.address(), Main::showProgress)) {
            Rebuilder rebuilder = new Rebuilder(root, builder, preview);
            rebuilder.rebuildIfChanged();
            System.out.println("Serving " + preview.address() + " until Ctrl-C.");
            while (true) {
                Thread.sleep(Rebuilder.LOOK_EVERY);
                rebuilder.rebuildIfChanged();
            }
        }
    }

    private static void showProgress(String line) {
        System.err.println(line);
    }
}
