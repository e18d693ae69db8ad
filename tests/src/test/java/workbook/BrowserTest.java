package workbook;

import static java.util.Comparator.comparingLong;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.SimpleFileServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import minitest.workbook.Folders;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The site in real Chromium: from files, and from a server under a sub-path. */
@DisabledOnOs(OS.WINDOWS)
class BrowserTest {
    /** One of each kind. With -Dworkbook.everyPage=true, axe looks at all of them, which takes minutes. */
    private static final List<String> SAMPLE = List.of("index.html", "select.html", "exercises.html", "docs/io.html");

    private static Browser browser;
    private static Path site;

    @BeforeAll
    static void start() {
        browser = Browser.start().orElseGet(() -> {
            String notice = "SKIPPED the browser tests: they need chromium and chromedriver on the PATH.";
            System.err.println(notice);
            return abort(notice);
        });
        site = FreshWorkbook.site();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void useALaptop() {
        browser.setScreen(1366, "light");
    }

    @AfterEach
    void theConsoleIsClean() {
        assertThat(browser.consoleErrors()).isEmpty();
    }

    private static void open(String page) {
        browser.driver.get(site.resolve(page).toUri().toString());
    }

    private static void press(CharSequence... keys) {
        new Actions(browser.driver).sendKeys(keys).perform();
    }

    private static List<String> everyPage() {
        return Stream.concat(
                        Stream.of(site, site.resolve("docs"))
                                .flatMap(folder -> Folders.list(folder, "(?!print).*\\.html").stream())
                                .map(file -> site.relativize(file).toString()),
                        Stream.of("solutions/relay.html"))
                .toList();
    }

    @Test
    void linksAndKeysTurnThePages() {
        open("index.html");
        browser.click("#contents a[href='csp.html']");
        browser.find("[aria-current][href='csp.html']");
        press(Keys.ARROW_RIGHT);
        browser.find("[aria-current][href='channels.html']");
        browser.click("a[rel=prev]");
        assertThat(browser.find("[aria-current][href='csp.html']").getText())
                .isEqualTo(browser.find("h1").getText());
    }

    @Test
    void aChapterReadToItsEndLoadsUnderTwoHundredKilobytes() throws IOException {
        List<String> longestFirst = Folders.numbered(Checkout.ROOT.resolve("chapters")).stream()
                .map(chapter -> Folders.slugOf(chapter) + ".html")
                .sorted(comparingLong(page -> -site.resolve(page).toFile().length()))
                .toList();
        for (String page : Checkout.THOROUGH ? longestFirst : longestFirst.subList(0, 3)) {
            try (ServedSite served = new ServedSite(site)) {
                browser.driver.get(served.url(page));
                browser.unfoldEverything();
                assertThat(served.requested().stream()
                                .mapToLong(path -> site.resolve(path).toFile().length())
                                .sum())
                        .as("%s", served.requested())
                        .isBetween(20_000L, 200_000L);
            }
        }
    }

    @Test
    void theWidestLineThatTheBuildAllowsFitsAnExerciseBox() {
        open("cookies.html");
        assertThat(browser.driver.executeScript("""
                        const code = document.querySelector(".exercise pre[data-lines] > code");
                        code.textContent = "x".repeat(88);
                        return code.parentElement.scrollWidth - code.parentElement.clientWidth;""")).isEqualTo(0L);
    }

    @Test
    void searchAndCopyWorkUnderASubPath() {
        HttpServer server = SimpleFileServer.createFileServer(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                site.getParent(),
                SimpleFileServer.OutputLevel.NONE);
        server.start();
        try {
            browser.driver.get("http://localhost:" + server.getAddress().getPort() + "/site/docs/io.html");
            press("/");
            browser.find("dialog[open] input").sendKeys("title:^ dining philosoph");
            browser.find("dialog li:first-child a[href^='../deadlocks.html#']");
            press(Keys.ENTER);
            browser.find("[aria-current][href='deadlocks.html']");

            browser.driver.setPermission("clipboard-read", "granted");
            browser.click(".copyable:has(.command) button");
            browser.driver.findElement(By.xpath("//button[.='Copied']"));
            assertThat(browser.driver.executeAsyncScript("navigator.clipboard.readText().then(arguments[0])"))
                    .isEqualTo("./jbang chapters/04-deadlocks/OneTooMany.java");
            assertThat(browser.find("code .token.keyword").getText()).isNotBlank();
        } finally {
            server.stop(0);
        }
    }

    @Test
    void searchWorksFromAFile() {
        open("index.html");
        browser.click("#search");
        browser.find("dialog[open] input").sendKeys("nonce");
        assertThat(browser.find("dialog li:first-child a[href^='cookies.html#'] ~ p mark")
                        .getText())
                .startsWithIgnoringCase("nonce");
    }

    @Test
    void aPuzzleIsSolvedByKeyboardAfterAnUndo() {
        open("deadlocks.html");
        WebElement diner = browser.find("#puzzle-deadlocks-diner");
        diner.findElement(By.cssSelector("[data-mover=cook]")).sendKeys(Keys.ENTER);
        press(Keys.ENTER);
        assertThat(diner.getText()).contains("till held by cook");
        diner.findElement(By.xpath(".//button[.='Undo']")).sendKeys(Keys.ENTER);
        diner.findElement(By.xpath(".//button[.='It cannot be done']")).sendKeys(Keys.ENTER);
        assertThat(diner.getText()).contains("It can.").doesNotContain("Solved");
        for (String mover : List.of("waiter", "waiter", "cook")) {
            diner.findElement(By.cssSelector("[data-mover=" + mover + "]")).sendKeys(Keys.ENTER);
        }
        assertThat(diner.getText()).contains("Solved. waiter waits for cook");

        WebElement mended = browser.find("#puzzle-deadlocks-orderedforks");
        mended.findElement(By.xpath(".//button[.='It cannot be done']")).sendKeys(Keys.ENTER);
        assertThat(mended.getText()).contains("Solved.");
    }

    @Test
    @ResourceLock(FreshWorkbook.JBANG)
    void thePlaygroundSeesWhatTheJavaProgramSees() throws Exception {
        open("raycasting.html");
        browser.find(".playground");
        String first = browser.find(".playground .outcome").getText();
        browser.find(".playground [role=application]").sendKeys(Keys.ARROW_LEFT, Keys.ARROW_RIGHT);
        assertThat(browser.find(".playground:not([aria-busy]) .outcome").getText())
                .isEqualTo(first);
        browser.find(".playground [role=application]").sendKeys(Keys.ARROW_LEFT);
        String view = FreshWorkbook.jbang(
                        FreshWorkbook.root(), "", "dungeon", "view", "chapters/11-raycasting/ruins.txt", "--at", "14,9")
                .out();
        String before = browser.find(".playground .outcome").getText();
        assertThat(before)
                .contains("From 14,9 the viewer sees "
                        + view.replaceAll("\\s", "").length() + " cells");
        browser.find(".playground [role=application]").sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT));
        assertThat(browser.find(".playground .outcome").getText())
                .contains("From 14,")
                .isNotEqualTo(before);
        browser.click(".playground [name=compare] [value=OCTANT]");
        assertThat(browser.find(".playground .outcome").getText()).containsPattern("disagree on the [1-9]");
    }

    @Test
    void thePlaygroundStepsThroughTheBeamsByKeyboard() {
        open("raycasting.html");
        browser.find(".playground");
        var map = browser.find(".playground [role=application]");
        var outcome = browser.find(".playground .outcome");
        String whole = outcome.getText();
        map.sendKeys("n");
        browser.find(".playground:not([aria-busy])");
        assertThat(outcome.getText())
                .startsWith("Beam 1 of ")
                .contains("north, at depth 1, the beam from -1 to 1 touches columns -1 to 1 and lights 3 cells");
        browser.find(".playground [name=next]").sendKeys(Keys.ENTER);
        assertThat(outcome.getText()).startsWith("Beam 2 of ").endsWith("through: -1 to 1.");
        map.sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_UP), "p");
        assertThat(outcome.getText()).startsWith("Beam 1 of ").endsWith("through: -1 to -1/2, and 1/2 to 1.");
        map.sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_UP), Keys.ESCAPE);
        assertThat(outcome.getText()).isEqualTo(whole);

        String countLit = "return document.querySelectorAll('.playground [fill*=lit-]').length";
        Object litInTheWholeView = browser.driver.executeScript(countLit);
        map.sendKeys("p");
        assertThat(outcome.getText()).containsPattern("^Beam (\\d+) of \\1\\. Facing west");
        assertThat(browser.driver.executeScript(countLit)).isEqualTo(litInTheWholeView);
    }

    @Test
    void ticksAndTheThemeAreRemembered() {
        open("minitest.html");
        browser.click("[data-exercise=leap-year] input");
        browser.click("#theme");
        open("exercises.html");
        assertThat(browser.find("#tally").getText()).startsWith("1 of ");
        assertThat(browser.find("html").getDomAttribute("data-theme")).isEqualTo("dark");
        browser.driver.executeScript("localStorage.clear()");
    }

    @Test
    void theCookieComesApartStepByStep() {
        open("cookies.html");
        browser.click("details:has(figure .controls) > summary");
        browser.click("figure .controls button:nth-child(2)");
        assertThat(browser.find("figure [role=status]").getText()).startsWith("2 of 5");
    }

    @Test
    void noPageScrollsSidewaysOnAPhone() {
        browser.setScreen(360, "light");
        for (String page : Checkout.THOROUGH ? everyPage() : SAMPLE) {
            open(page);
            browser.unfoldEverything();
            assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
                    .as(page)
                    .isLessThanOrEqualTo(360);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void axeFindsNothing(String theme) throws IOException {
        browser.setScreen(1366, theme);
        Map<String, Object> violations = new TreeMap<>();
        List<String> sample = theme.equals("light") ? SAMPLE : List.of("select.html");
        for (String page : Boolean.getBoolean("workbook.everyPage") ? everyPage() : sample) {
            open(page);
            browser.unfoldEverything();
            violations.put(page, browser.axeViolations());
        }
        assertThat(violations.values()).as("%s", violations).containsOnly(List.of());
    }
}
