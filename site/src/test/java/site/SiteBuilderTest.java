package site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import minitest.verdict.CauseKind;
import minitest.workbook.Workbook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import site.book.Book;
import site.book.Problem;

class SiteBuilderTest {
    private static final List<String> SAID = new CopyOnWriteArrayList<>();
    private static final SiteBuilder BUILDER = new SiteBuilder("https://example.com/book/", SAID::add);

    @TempDir
    Path root;

    @BeforeEach
    void writeFrontPage() throws IOException {
        write("chapters/index.adoc", "= Book\n\n[#start]\n== Start\n");
    }

    @AfterAll
    static void stop() {
        BUILDER.close();
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }

    private Site build(String chapter) throws IOException {
        write("chapters/01-one/one.adoc", chapter);
        return BUILDER.build(Workbook.at(root), _ -> true);
    }

    @Test
    void aJdkThatTheNativesDoNotFitGivesTheBookWithoutItsEditorAndSaysWhy() throws IOException {
        write("chapters/01-one/Hello.java", "void main() {}");
        write("browser/src/main/js/editor/start.js", "");
        write("browser/src/main/js/engine/natives.js", "replace(\"java/lang/Thread\", {\n  gone: nothing,\n});\n");
        Site site = build("= One\n\noutput::Hello.java[]\n");
        assertThat(SAID)
                .anySatisfy(line -> assertThat(line)
                        .contains("no editor", Runtime.version().toString(), "lacks: java/lang/Thread.gone"));
        assertThat(site.files().keySet()).noneMatch(path -> path.matches("(editor|engine|sources)/.*"));
        assertThat(new String(site.files().get("one.html"), UTF_8))
                .contains("built without the editor")
                .doesNotContain("start.js");
    }

    @Test
    void aPageShowsWhatItsCodeReallyDoes() throws IOException {
        write("chapters/01-one/Hello.java", """
                void main() {
                  // tag::say[]
                  IO.println("<b>" + 6 * 7 + "\\n++++\\ninclude::secret[]");
                  // end::say[]
                }
                """);
        write("exercises/01-one/01-sum/task.adoc", "= Sums\n\nAdd up.\n\n== Hint\n\nUse plus.\n");
        write("exercises/01-one/01-sum/answers/starter.java", "//JAVA 25+\nclass Sum { /* TODO */ }\n");
        write("exercises/01-one/01-sum/answers/solution.java", "class Sum { /* </pre> solved */ }\n");
        write("exercises/01-one/01-sum/Sum.java", "class Sum { /* the learner's own */ }\n");
        Site site = build("""
                = One

                [source,java]
                ----
                include::Hello.java[tag=say]
                ----

                output::Hello.java[]

                [jshell]
                ----
                int n = 6 * 7
                n + 1
                ----

                exercise::sum[]

                xref:../index.adoc#start[Back]
                """);
        assertThat(site.problems()).isEmpty();
        Document page = Jsoup.parse(new String(site.files().get("one.html"), UTF_8));
        assertThat(page.select("pre.terminal").eachText())
                .containsExactly(
                        "./jbang chapters/01-one/Hello.java\n<b>42\n++++\ninclude::secret[]",
                        "jshell> int n = 6 * 7\nn ==> 42\njshell> n + 1\n$2 ==> 43",
                        "./jbang minitest check sum");
        assertThat(page.select("pre[data-lines]").eachAttr("data-lines")).containsExactly("3", "1\n3\n5", "2");
        assertThat(page.select("#exercise-sum").text())
                .contains("Sums", "Add up.", "TODO")
                .doesNotContain("learner's", "JAVA");
        assertThat(page.select("#exercise-sum details:not([open])").text()).isEqualTo("Hint 1 Use plus.");
        assertThat(page.select("main p a").eachAttr("href")).containsExactly("solutions/sum.html", "index.html#start");
        assertThat(site.files().get("solutions/sum.html")).asString(UTF_8).contains("&lt;/pre&gt; solved");
        assertThat(site.files().get("sitemap.xml"))
                .asString(UTF_8)
                .contains("<loc>https://example.com/book/one.html</loc>");
        assertThat(site.files().get("404.html")).asString(UTF_8).contains("href=\"https://example.com/book/book.css\"");
    }

    @Test
    void eachFaultIsReportedAtItsLine() throws IOException {
        write("chapters/01-one/Fine.java", "void main() {}");
        write("chapters/01-one/Throws.java", "void main() { throw new Error(\"oops\"); }");
        write("chapters/01-one/Unused.java", "void main() {}");
        Site site = build("""
                = One

                include::Gone.java[]

                include::Fine.java[tag=gone]

                output::Throws.java[]

                output::Fine.java[fails=Oops]

                explore::Fine.java[verdict=deadlock]

                exercise::nothing[]

                xref:../02-two/two.adoc[Two]

                xref:../index.adoc#nowhere[Nowhere]

                [jshell]
                ----
                int n = "one"
                ----

                [source,java]
                ----
                int typedIn;
                ----
                """);
        Map<Integer, String> expected = Map.of(
                3,
                "include file not found",
                5,
                "tag 'gone' not found",
                7,
                "oops",
                9,
                "meant to fail",
                11,
                "verdict deadlock",
                13,
                "no exercise",
                15,
                "no page",
                17,
                "no anchor",
                21,
                "does not compile",
                26,
                "must be included");
        assertThat(site.problems())
                .hasSize(expected.size() + 1)
                .map(Problem::toString)
                .anyMatch(text -> text.startsWith("chapters/01-one/Unused.java:1:"));
        expected.forEach((line, words) -> assertThat(site.problems())
                .map(Problem::toString)
                .anyMatch(
                        text -> text.startsWith("chapters/01-one/one.adoc:" + line + ":") && text.contains(words),
                        line + ": " + words));
    }

    @Test
    void anExplanationIsFoldedWithItsPrediction() throws IOException {
        write("chapters/01-one/Hello.java", "void main() { IO.println(42); }");
        Site site = build("""
                = One

                output::Hello.java[predict="What is it?"]

                [.explanation]
                Six sevens.

                [.explanation]
                --
                Or seven sixes.
                --

                Moving on.
                """);
        Document page = Jsoup.parse(new String(site.files().get("one.html"), UTF_8));
        assertThat(page.select("details.predict:not([open]) p").eachText())
                .containsExactly("Six sevens.", "Or seven sixes.");
        assertThat(build("= One\n\noutput::Hello.java[]\n\n[.explanation]\nSix sevens.\n")
                        .problems())
                .extracting(Problem::line)
                .containsExactly(6);
    }

    @Test
    void aReportLinksToItsCauseAndShowsEveryStepOnlyIfAsked() throws IOException {
        write("chapters/01-one/Twice.java", """
                import csp.*;
                int count;
                void main() {
                  Mutex warmUp = new Mutex("warmUp");
                  for (int i = 0; i < 6; i++) warmUp.withLock(() -> {});
                  Csp.go("other", () -> { count = 7; }).join();
                  Mutex door = new Mutex("door");
                  door.lock();
                  if (count == 7) door.lock();
                }
                """);
        Site site = build("""
                = One

                explore::Twice.java[verdict=deadlock]

                explore::Twice.java[verdict=deadlock,trace=whole]

                sequence::Twice.java[verdict=deadlock,caption=Stuck]
                """);
        assertThat(site.problems()).isEmpty();
        Document page = Jsoup.parse(new String(site.files().get("one.html"), UTF_8));
        List<String> reports = page.select("pre.terminal").eachText();
        assertThat(reports.getFirst()).doesNotContain("Twice.java --trace", "locks warmUp");
        assertThat(reports.getLast()).contains("Twice.java --trace", "locks warmUp", "count = 7");
        assertThat(page.select("pre.terminal a").eachAttr("href"))
                .containsExactly("deadlocks.html#self-deadlock", "deadlocks.html#self-deadlock");
        assertThat(page.select("figure svg").text()).contains("locks door").doesNotContain("count");
        assertThat(build("= One\n\nexplore::Twice.java[verdict=deadlock,trace=all]\n")
                        .problems())
                .map(Problem::toString)
                .anyMatch(text -> text.contains("one.adoc:3") && text.contains("trace=whole"));
    }

    @Test
    void aChapterMustShowTheAnchorsThatReportsLinkTo() throws IOException {
        write("chapters/02-jdk/jdk.adoc", """
                = The JDK

                [%collapsible]
                ====
                [#pool-starvation]
                Folded.
                ====
                """);
        assertThat(build("= One\n").problems())
                .map(Problem::toString)
                .anyMatch(text -> text.contains("jdk.html#pool-starvation"))
                .anyMatch(text -> text.contains("jdk.html#missing-shutdown"));
    }

    @Test
    void everyKindOfMistakeHasItsAnchorInTheRealBook() throws IOException {
        Book book = Book.of(Path.of(System.getProperty("workbook.root")));
        for (CauseKind kind : CauseKind.values()) {
            if (!kind.chapter.isEmpty()) {
                assertThat(Files.readAllLines(book.named(kind.chapter).source()))
                        .as(kind.section())
                        .containsOnlyOnce("[#" + kind + "]");
            }
        }
    }

    @Test
    void aDraftRunsOnlyThePagesThatAreNamed() throws IOException {
        write("chapters/01-one/one.adoc", "= One\n\noutput::Gone.java[]\n");
        write("chapters/02-two/two.adoc", "= Two\n\nxref:../01-one/one.adoc#far[One]\n");
        Book book = Book.of(root);
        assertThat(List.of("2", "02", "02-two")).map(book::named).containsOnly(book.named("two"));
        assertThatThrownBy(() -> book.named("tw")).hasMessageContaining("index, one, two");
        Site site = BUILDER.draft(Workbook.at(root), List.of(book.named("two")));
        assertThat(site.problems()).isEmpty();
        assertThat(site.files()).containsKey("two.html").doesNotContainKey("one.html");
    }

    @Test
    void theSidebarIsInPartsAndTheMaintainersPagesStandApart() throws IOException {
        write("chapters/02-two/two.adoc", "= Two\n");
        write("chapters/03-three/three.adoc", "= Three\n");
        write("docs/design.adoc", "= Design\n");
        write("docs/words.adoc", "= Words\n");
        write("chapters/parts.txt", "First: one\nLater: two\nMaintainers: design\n");
        Document page = Jsoup.parse(new String(build("= One\n").files().get("docs/words.html"), UTF_8));
        assertThat(page.select("#contents > p").eachText())
                .containsExactly("First", "Later", "Reference", "Maintainers");
        assertThat(page.select("#contents ol[start=2] a").eachText()).containsExactly("Two", "Three");
        assertThat(page.select("#contents ul:last-child a").eachText()).containsExactly("Design");
        assertThat(page.select(".turn a").eachAttr("href")).containsExactly("../three.html");

        write("chapters/parts.txt", "First: one\nLater: too\n");
        assertThatThrownBy(() -> Book.of(root)).hasMessageContaining("parts.txt:2:");
    }

    @Test
    void aWideLineOrAnUntaughtNameFailsTheBuild() throws IOException {
        write("chapters/01-one/Door.java", "class Door {\ncsp.Mutex lock;\nint " + "x".repeat(84) + ";\n}\n");
        assertThat(build("= One\n\n[source,java]\n----\ninclude::Door.java[]\n----\n")
                        .problems())
                .extracting(Problem::line)
                .containsExactlyInAnyOrder(2, 3);
    }

    @Test
    void onlyItsOwnFilesAreReplacedOrRemoved() throws IOException {
        write("out/notes.txt", "mine");
        Output output = new Output(root.resolve("out"));
        output.write(Map.of("old.html", new byte[1]));
        output.write(Map.of("new.html", new byte[1]));
        assertThat(root.resolve("out/old.html")).doesNotExist();
        assertThatThrownBy(() -> output.write(Map.of("notes.txt", new byte[1]))).hasMessageContaining("not made by");
        assertThat(root.resolve("out/notes.txt")).hasContent("mine");
    }

    @Test
    void aPuzzleHasTheProgramsRealStatesAndMustBeAsItSays() throws IOException {
        write("chapters/01-one/Two.java", """
                import csp.*;
                void main() {
                  Chan<String> box = Chan.buffered("box", 2);
                  Csp.go("other", () -> box.send("theirs"));
                  box.send("mine");
                  assert box.receive().equals("mine");
                }
                """);
        Site site = build("= One\n\npuzzle::Two.java[verdict=failed,goal=\"Be second.\"]\n");
        assertThat(Jsoup.parse(new String(site.files().get("one.html"), UTF_8))
                        .select(".puzzle li")
                        .eachText())
                .containsExactly(
                        "other sends \"theirs\" on box",
                        "main sends \"mine\" on box",
                        "main receives \"theirs\" from box");
        assertThat(site.files().get("puzzles/one-two.js"))
                .asString(UTF_8)
                .contains("holds \\\"theirs\\\", \\\"mine\\\"", "holds \\\"mine\\\", \\\"theirs\\\"");
        assertThat(build(
                                "= One\n\npuzzle::Two.java[verdict=deadlock,goal=x]\n\npuzzle::Two.java[verdict=failed,possible=no,goal=x]\n")
                        .problems())
                .extracting(Problem::line)
                .containsExactly(3, 5);
    }

    @Test
    void thePreviewFollowsChangesAndServesNothingElse() throws Exception {
        write("chapters/01-one/one.adoc", "= One\n\nFirst draft.\n");
        try (Preview preview = new Preview(0);
                HttpClient browser = HttpClient.newBuilder()
                        .proxy(HttpClient.Builder.NO_PROXY)
                        .build()) {
            Function<String, String> get = path -> browser.sendAsync(
                            HttpRequest.newBuilder(URI.create(preview.address() + path))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString())
                    .thenApply(response -> response.statusCode() + " " + response.body())
                    .join();
            Rebuilder rebuilder = new Rebuilder(root, BUILDER, preview);
            rebuilder.rebuildIfChanged();
            String edition = get.apply(".edition");
            assertThat(get.apply("one.html")).contains("First draft.", "location.reload");
            assertThat(List.of("../chapters/index.adoc", "%2e%2e/chapters/index.adoc", "chapters/index.adoc"))
                    .map(get)
                    .allMatch(answer -> answer.startsWith("404"));

            write("chapters/01-one/one.adoc", "= One\n\ninclude::Gone.java[]\n");
            rebuilder.rebuildIfChanged();
            assertThat(get.apply("one.html")).startsWith("503").contains("one.adoc:3");
            write("chapters/01-one/one.adoc", "= One\n\nSecond draft.\n");
            rebuilder.rebuildIfChanged();
            assertThat(get.apply("one.html")).contains("Second draft.");
            assertThat(get.apply(".edition")).isNotEqualTo(edition);
        }
    }
}
