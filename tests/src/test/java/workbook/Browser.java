package workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementClickInterceptedException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium, from the PATH. */
final class Browser implements AutoCloseable {
    /** A backstop. Every wait is for something to appear, and ends as soon as it has. */
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    final ChromeDriver driver;

    private Browser(Path chromium, Path chromedriver) {
        ChromeOptions options = new ChromeOptions().setBinary(chromium.toFile());
        options.addArguments(
                "--headless",
                "--disable-gpu",
                // Otherwise a key such as Space goes on scrolling the page after the test has moved on.
                "--disable-smooth-scrolling",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.toFile())
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(TIMEOUT).scriptTimeout(TIMEOUT);
    }

    /** Chrome comes first: Ubuntu lets it have its sandbox, but not a Chromium from outside its own packages. */
    static Optional<Browser> start() {
        return onPath("google-chrome", "chromium", "chromium-browser")
                .flatMap(chromium -> onPath("chromedriver").map(chromedriver -> new Browser(chromium, chromedriver)));
    }

    private static Optional<Path> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    void setScreen(int width, String theme) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
    }

    /** Waits for it, and brings it into the middle of the window. */
    WebElement find(String selector) {
        WebElement found = driver.findElement(By.cssSelector(selector));
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", found);
        return found;
    }

    /** Waits until it holds still in the middle of the window, with nothing over it, and clicks it. */
    void click(String selector) {
        Instant deadline = Instant.now().plus(TIMEOUT);
        while (true) {
            try {
                WebElement found = driver.findElement(By.cssSelector(selector));
                driver.executeAsyncScript("""
                        const [element, done] = arguments;
                        const place = () => JSON.stringify(element.getBoundingClientRect());
                        (function settle() {
                          element.scrollIntoView({block: 'center'});
                          const before = place();
                          setTimeout(() => (place() === before ? done() : settle()), 40);
                        })();""", found);
                found.click();
                return;
            } catch (ElementClickInterceptedException | StaleElementReferenceException moved) {
                // The driver checks before it clicks, so nothing has been clicked yet.
                if (Instant.now().isAfter(deadline)) {
                    throw moved;
                }
            }
        }
    }

    /** Opens all that is folded, and waits for the puzzles and the playground to start. */
    void unfoldEverything() {
        driver.executeScript("document.querySelectorAll('details').forEach(one => one.open = true)");
        long count = (Long) driver.executeScript("return document.querySelectorAll('.board').length");
        for (int i = 0; i < count; i++) {
            WebElement board = driver.findElements(By.cssSelector(".board")).get(i);
            driver.executeScript("arguments[0].scrollIntoView()", board);
            board.findElement(By.cssSelector(".outcome"));
        }
    }

    Object axeViolations() throws IOException {
        try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
            driver.executeScript(new String(axe.readAllBytes(), UTF_8));
        }
        return driver.executeAsyncScript("""
                axe.run({resultTypes: ['violations'], preload: false})
                  .then(found => arguments[0](found.violations.map(one => one.id + ': ' + one.nodes[0].html.slice(0, 200))))""");
    }

    /** Those since the last call. */
    List<String> consoleErrors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
