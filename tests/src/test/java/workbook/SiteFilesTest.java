package workbook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The built site, as a reader without JavaScript gets it. */
@DisabledOnOs(OS.WINDOWS)
class SiteFilesTest {
    private static final Map<Path, Document> PAGES = new TreeMap<>();
    private static Path site;

    @BeforeAll
    static void readThePages() throws IOException {
        site = FreshWorkbook.site();
        try (Stream<Path> files = Files.walk(site)) {
            for (Path file : files.filter(
                            one -> one.toString().endsWith(".html") && !one.startsWith(site.resolve("api")))
                    .toList()) {
                PAGES.put(file, Jsoup.parse(file));
            }
        }
    }

    @Test
    void everyLinkAndAnchorLeadsSomewhereAndNothingComesFromAnotherHost() {
        PAGES.forEach((file, page) -> {
            assertThat(page.select("[id]").eachAttr("id")).as("%s", file).doesNotHaveDuplicates();
            for (Element link : page.select(
                    "a[href]:not([href^=https:]), link[rel=stylesheet], [src], [data-states], [data-engine]")) {
                String address = Stream.of("href", "src", "data-states", "data-engine")
                        .map(link::attr)
                        .collect(joining());
                String[] parts = address.split("#", 2);
                Path target = parts[0].isEmpty()
                        ? file
                        : file.resolveSibling(parts[0]).normalize();
                assertThat(target)
                        .as("%s in %s", address, file)
                        .startsWithRaw(site)
                        .isRegularFile();
                assertThat(parts.length == 1 || PAGES.get(target).getElementById(parts[1]) != null)
                        .as("%s in %s", address, file)
                        .isTrue();
            }
        });
    }

    @Test
    void noInlineCodeIsMangledByTheMarkup() {
        PAGES.forEach((file, page) -> assertThat(
                        page.select("p code:contains(`), p code > em, p code > strong, code > a.bare")
                                .eachText())
                .as("%s", file)
                .isEmpty());
    }

    @Test
    void theCoreChaptersHavePuzzlesThatReadWithoutScripts() {
        for (String slug : List.of("csp", "channels", "deadlocks", "select", "sharing")) {
            assertThat(PAGES.get(site.resolve(slug + ".html")).select(".puzzle"))
                    .as(slug)
                    .isNotEmpty()
                    .allSatisfy(puzzle -> assertThat(
                                    puzzle.select(".goal, .board code, details").eachText())
                            .hasSize(3));
        }
    }
}
