package workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import minitest.workbook.Exercise;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;

/** The editor in real Chromium, from the reader's side. */
@DisabledOnOs(OS.WINDOWS)
class EditorTest {
    private static final Exercise LEAP_YEAR = Checkout.WORKBOOK.selectOne("leap-year", Checkout.ROOT);
    private static final String STORED = "workbook:answer:exercise/leap-year";

    private static Browser browser;
    private static Path site;
    private static ServedSite served;
    private static EditorBox leapYear;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start().orElseGet(() -> abort("The editor's tests need chromium and chromedriver."));
        site = FreshWorkbook.site();
        served = new ServedSite(site);
        leapYear = new EditorBox(browser, "exercise/leap-year");
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
        if (served != null) {
            served.close();
        }
    }

    @BeforeEach
    void startAfresh() {
        browser.setScreen(1366, "light");
        open("404.html");
        script("localStorage.clear()");
        browser.consoleErrors();
    }

    @AfterEach
    void theConsoleIsClean() {
        assertThat(browser.consoleErrors()).isEmpty();
    }

    private static void open(String page) {
        browser.driver.get(served.url(page));
    }

    private static Object script(String code, Object... arguments) {
        return browser.driver.executeScript(code, arguments);
    }

    private static EditorBox editLeapYear() {
        open("minitest.html");
        return leapYear.edit();
    }

    private static String keptCopies() {
        return leapYear.find(".copies").getDomProperty("textContent");
    }

    /** Those differ between a terminal and the page. */
    private static String withoutFootnotes(String report) {
        return report.replaceAll("(?m)(left out;|In the book:).*", "").stripTrailing();
    }

    private static void focusRow(WebElement report, String words) {
        script(
                "[...arguments[0].querySelectorAll('.row')].find((row) => row.textContent.includes(arguments[1])).focus()",
                report,
                words);
    }

    @Test
    void aFailureLightsItsLinesFoldsItsOtherStepsAndLinksToTheBook() throws IOException {
        Exercise exercise = Checkout.WORKBOOK.selectOne("turnstiles", Checkout.ROOT);
        EditorBox turnstiles = new EditorBox(browser, "exercise/turnstiles");
        open("sharing.html");
        turnstiles.edit().paste(Files.readString(exercise.answers().resolve("wrong-volatile.java")));
        assertThat(turnstiles.control(Keys.ENTER).outcome()).isEqualTo("Not yet: failed.");
        assertThat(turnstiles.find("> .report").getText()).doesNotContain("--trace", "minitest read");

        turnstiles.click(".all-steps summary");
        for (String words : List.of("(line", "writes inside")) {
            focusRow(turnstiles.find("> .report"), words);
            turnstiles.await(".lit pre", "inside++");
            focusRow(turnstiles.find(".all-steps pre"), "busiest");
            turnstiles.await(".lit pre", "inside > busiest");
        }
        turnstiles.type(Keys.ARROW_UP, Keys.ARROW_UP);
        turnstiles.await(".lit pre", "inside++");
        assertThat(browser.axeViolations()).isEqualTo(List.of());

        assertThat(turnstiles.find(".report a").getDomProperty("href"))
                .isEqualTo(served.url("sharing.html#lost-update"));
    }

    @Test
    void aVisitorMendsTheDeadlockOnTheFrontPage() throws IOException {
        open("index.html");
        EditorBox diner = new EditorBox(browser, "script/chapters/04-deadlocks/Diner.java");
        String printed = diner.find(".printed pre").getDomProperty("textContent");
        diner.edit().control(Keys.ENTER);
        assertThat(diner.outcome()).isEqualTo("Verdict: deadlock.");
        assertThat(withoutFootnotes(printed))
                .endsWith(withoutFootnotes(diner.find(".report").getDomProperty("textContent")));

        diner.find(".row[tabindex='0']").sendKeys(Keys.ARROW_DOWN);
        int line = Integer.parseInt(diner.find(".row:focus").getDomAttribute("data-line"));
        assertThat(diner.find(".lit .CodeMirror-linenumber").getText()).isEqualTo(String.valueOf(line));
        assertThat(diner.find(".lit pre").getText()).contains(".lock()");
        for (String theme : List.of("light", "dark")) {
            browser.setScreen(theme.equals("dark") ? 360 : 1366, theme);
            assertThat(browser.axeViolations()).as(theme).isEqualTo(List.of());
        }
        assertThat(script("return document.documentElement.scrollWidth <= 360")).isEqualTo(true);

        diner.type(Keys.ENTER).find(".CodeMirror-focused");
        diner.paste(diner.text().replaceFirst("(till.lock\\(\\);)(\\s+)(pantry.lock\\(\\);)", "$3$2$1"));
        assertThat(diner.control(Keys.ENTER).outcome()).startsWith("Passed: no deadlock");
        assertThat(diner.press("run").outcome()).isEqualTo("It has ended.");
        assertThat(diner.find(".report").getText()).contains("cook pays", "waiter sells");

        open("index.html");
        diner.await("> .status", "Edited since this report.");
    }

    @Test
    void anAnswerGoesFromACompileErrorAndAnAccidentToATick() throws IOException {
        String answer = "class LeapYear {\n static boolean isLeap(int year) {\n  %s\n }\n}\n";
        editLeapYear().paste(answer.formatted("return yaer > 0;")).control(Keys.ENTER);
        assertThat(leapYear.outcome()).isEqualTo("Not yet: compile-error.");
        assertThat(leapYear.find(".has-error").getText()).contains("3", "return yaer", "cannot find symbol");
        assertThat(leapYear.find(".at-error").getText()).isEqualTo("yaer");

        leapYear.paste(answer.formatted("while (true) {}")).control(Keys.ENTER);
        leapYear.await("> .status", "Checking");
        assertThat(leapYear.press("stop").outcome()).isEqualTo("Stopped.");

        leapYear.click("[role=textbox]");
        leapYear.paste(answer.formatted("IO.println(\"<img src=x>\"); return false;"));
        assertThat(leapYear.press("check").outcome()).isEqualTo("Not yet: failed.");
        assertThat(leapYear.find(".report").getText()).contains("<img src=x>");
        assertThat(browser.find("[data-exercise=leap-year] input").isSelected()).isFalse();

        leapYear.click("[role=textbox]");
        leapYear.paste(
                answer.formatted("if (year == 1900) IO.println(\"<i>here\"); return java.time.Year.isLeap(year);"));
        assertThat(leapYear.control(Keys.ENTER).outcome()).isEqualTo("Passed.");
        leapYear.click(".prints summary");
        assertThat(leapYear.find(".prints pre").getText()).contains("<i>here");
        assertThat(browser.find("[data-exercise=leap-year] input").isSelected()).isTrue();
        assertThat(browser.driver.executeAsyncScript("""
                        const calls = [workbook.grade("leap-year", arguments[0]), workbook.grade("../x", ""), workbook.grade("leap-year")];
                        Promise.all(calls.map((call) => call.then((json) => json.verdict, (error) => error.name))).then(arguments[1]);""", Files.readString(LEAP_YEAR.starter())))
                .isEqualTo(List.of("failed", "RangeError", "TypeError"));
    }

    @Test
    void theEngineWaitsForAnEditAndTheEditorKeepsItsKeysButNotTab() {
        int before = served.requested().size();
        open("minitest.html");
        leapYear.find("[name=edit]");
        assertThat(served.requested().stream().skip(before))
                .filteredOn(path -> path.matches("(engine|editor|sources)/.*"))
                .isSubsetOf("editor/start.js");

        leapYear.edit().type("1/2", Keys.ARROW_LEFT, "3", Keys.ARROW_RIGHT, Keys.TAB);
        leapYear.find("[name=check]:focus");
        assertThat(leapYear.text()).startsWith("1/32");

        leapYear.type(Keys.TAB, "int i;");
        assertThat(leapYear.text()).as("typing on after a second Tab").startsWith("1/32");
        leapYear.click(".given summary");
        assertThat(leapYear.find(".given pre").getText()).contains("2000 is a leap year");
    }

    @Test
    void dictatedTextReplacesTheSelection() {
        editLeapYear().control("a");
        browser.driver.executeCdpCommand("Input.insertText", Map.of("text", "// one\n// two"));
        assertThat(leapYear.text()).isEqualTo("// one\n// two");
    }

    @Test
    void anAnswerSurvivesAReloadASecondTabAndReset() throws IOException {
        editLeapYear().paste("// one");
        String first = browser.driver.getWindowHandle();
        browser.driver.switchTo().newWindow(WindowType.TAB);
        open("minitest.html#exercise-leap-year");
        leapYear.find("");
        assertThat(leapYear.text()).isEqualTo("// one");
        leapYear.click("[role=textbox]");
        leapYear.paste("// two");
        browser.driver.close();
        browser.driver.switchTo().window(first);
        leapYear.await(".CodeMirror", "// two");

        assertThat(leapYear.press("reset").text()).isEqualTo(Files.readString(LEAP_YEAR.starter()));
        editLeapYear().click(".copies > summary");
        leapYear.click(".copies details summary");
        assertThat(leapYear.press("restore").text()).isEqualTo("// two");
    }

    @Test
    void whatOtherEditionsStoredOpensWholeAndIsNotOverwritten() {
        script("localStorage['workbook:done:leap-year'] = 'true'");
        script("localStorage[arguments[0]] = arguments[1]", STORED, """
                {"version": 1, "file": "LeapYear.java", "text": "// mine", "starter": "// older", "saved": 1}""");
        open("minitest.html");
        leapYear.find("");
        assertThat(leapYear.text()).isEqualTo("// mine");
        assertThat(leapYear.outcome()).contains("has changed since you began");
        assertThat(browser.find("[data-exercise=leap-year] input").isSelected()).isTrue();

        for (String entry : List.of("{\"version\": 2, \"text\": \"// later\"}", "{\"text\": \"// cut sh")) {
            script("localStorage[arguments[0]] = arguments[1]", STORED, entry);
            leapYear.click("[role=textbox]");
            leapYear.type("x");
        }
        assertThat(keptCopies()).contains("// later", "// cut sh");
    }

    @Test
    void aFullStoreIsReportedAndResetDoesNotDropTheSavedAnswer() {
        editLeapYear().paste("// precious");
        script("""
                for (let size = 1 << 23, n = 0; size > 0; n++) {
                  try { localStorage.setItem("filler" + n, "x".repeat(size)); } catch { size >>= 1; }
                }""");
        leapYear.press("reset");
        assertThat(leapYear.find(".trouble").getText()).contains("storage is full");
        assertThat((String) script("return localStorage[arguments[0]]", STORED)).contains("// precious");

        script(
                "Object.keys(localStorage).filter((key) => key.startsWith('filler')).forEach((key) => delete localStorage[key])");
        leapYear.paste("// next");
        assertThat(leapYear.find(".trouble").getText()).isEmpty();
        assertThat((String) script("return Object.values(localStorage).join()")).contains("// precious", "// next");
    }

    @Test
    void aBlockedStoreIsReported() {
        open("minitest.html");
        script(
                "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('', 'SecurityError'); }})");
        leapYear.edit().paste("// mine");
        assertThat(leapYear.find(".trouble").getText()).contains("blocks the site's storage");
        assertThat(leapYear.text()).isEqualTo("// mine");
        // With nothing left to lose, the page does not ask before it is left.
        leapYear.paste((String) script(
                "return fetch('sources/exercise/leap-year.json').then((r) => r.json()).then((s) => s.files[0].text)"));
    }

    @Test
    @ResourceLock(FreshWorkbook.JBANG)
    void theExportIsGradedByTheRunnerAndImportedAgain(@TempDir Path folder) throws Exception {
        String solution = Files.readString(LEAP_YEAR.solution()) + "// déjà vu\n";
        editLeapYear()
                .paste("class LeapYear { /* abandoned */ }")
                .press("reset")
                .paste(solution);
        browser.click("[data-exercise=leap-year] input");
        browser.driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        leapYear.press("export").await(".transfer", "Exported 1 answer.");
        Path zip = folder.resolve("workbook-answers.zip");
        for (int tries = 0; tries < 2400 && !Files.exists(zip); tries++) {
            Thread.sleep(50);
        }
        Shell.Result graded = FreshWorkbook.jbang(
                FreshWorkbook.root(), "", "minitest", "check", "leap-year", "--answers", zip.toString());
        assertThat(graded.status()).as("%s", graded).isZero();

        startAfresh();
        editLeapYear().paste("// meanwhile");
        Path broken = Files.writeString(folder.resolve("broken.zip"), "PK");
        leapYear.find("input[type=file]").sendKeys(broken + "\n" + zip);
        leapYear.await(".transfer", "Imported 1 answer.");
        assertThat(leapYear.find(".transfer").getText()).contains("broken.zip: it is not a zip");
        assertThat(leapYear.text()).isEqualTo(solution);
        assertThat(keptCopies()).contains("// meanwhile", "abandoned");
        assertThat(browser.find("[data-exercise=leap-year] input").isSelected()).isTrue();
    }

    @Test
    void importReadsFilesAsPeopleSaveThemAndSaysWhatItLeftOut(@TempDir Path folder) throws IOException {
        editLeapYear();
        Map<String, byte[]> saved = Map.of(
                "LeapYear.java.txt", "\uFEFF// notepad é\r\n".getBytes(UTF_16LE),
                "leapyear (1).java", "// western é\r\n".getBytes(ISO_8859_1),
                "LeapYear.java", new byte[0]);
        List<String> paths = new ArrayList<>();
        for (String name : List.of("LeapYear.java.txt", "leapyear (1).java", "LeapYear.java")) {
            paths.add(Files.write(folder.resolve(name), saved.get(name)).toString());
        }
        leapYear.find("input[type=file]").sendKeys(String.join("\n", paths));
        leapYear.await(".transfer", "Imported 1 answer.");
        assertThat(leapYear.find(".transfer").getText())
                .contains("leapyear (1).java answers leap-year too", "LeapYear.java: it is empty.");
        assertThat(leapYear.text()).isEqualTo("// western é\n");
        assertThat(keptCopies()).contains("// notepad é\n");
    }

    @Test
    @Tag("slow")
    void aScriptTakesItsArgumentsAndTheEditsToAFileThatItUses() {
        open("network.html");
        EditorBox chat = new EditorBox(browser, "script/chapters/10-network/JdkDeaf.java").edit();
        chat.paste("void main(String[] args) { IO.println(JdkRoom.greet(args[1])); }");
        chat.click(".used summary");
        chat.click(".used [role=textbox]");
        chat.paste("class JdkRoom { static String greet(String name) { return \"hello \" + name; } }");
        chat.find("[name=arguments]").sendKeys("ada ben");
        assertThat(chat.press("run").outcome()).isEqualTo("It has ended.");
        assertThat(chat.find(".report").getText()).isEqualTo("hello ben");

        chat.click("[role=textbox]");
        chat.paste("void main() { while (true) IO.println(\"again and again and again\"); }");
        assertThat(chat.press("run").outcome()).contains("kept printing");
        chat.click("[role=textbox]");
        chat.paste("void main() { throw new IllegalStateException(); }");
        assertThat(chat.press("run").outcome()).isEqualTo("It threw an exception.");
        assertThat(chat.find(".report").getText()).endsWith("JdkDeaf.main(JdkDeaf.java:1)");
    }

    @Test
    @Tag("slow")
    void aBoxThatCannotRunSaysWhy() {
        browser.driver.get(site.resolve("minitest.html").toUri().toString());
        assertThat(leapYear.find("> .status").getText()).contains("opened from a file");

        open("minitest.html");
        script("WebAssembly.validate = () => false");
        leapYear.press("check").await("> .status", "lacks WebAssembly with garbage collection");
        assertThat(leapYear.find("pre").getText()).contains("class LeapYear");

        open("network.html");
        EditorBox echo = new EditorBox(browser, "script/chapters/10-network/Echo.java");
        assertThat(echo.find("> .status").getDomProperty("textContent"))
                .contains("real sockets")
                .endsWith("./jbang chapters/10-network/Echo.java");

        EditorBox pieces = new EditorBox(browser, "script/chapters/10-network/Pieces.java").edit();
        pieces.paste("void main() throws Exception { new Socket(InetAddress.getLoopbackAddress(), 1); }");
        assertThat(pieces.press("run").outcome()).contains("real sockets");
        assertThat(pieces.find(".report").getText()).isEqualTo("./jbang chapters/10-network/Pieces.java");
    }
}
