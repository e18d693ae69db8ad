package browser.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import browser.build.Engine;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import minitest.grade.Script;
import minitest.grade.SourceText;
import minitest.workbook.Exercise;

/** A bare page with the engine, served on loopback to a new browser. It does one job at a time: see {@code tab.js}. */
public final class Tab implements AutoCloseable {
    /** A backstop, far beyond any limit of the grader's. */
    private static final Duration TIMEOUT = Duration.ofMinutes(10);

    private static final String PAGE = "<!doctype html><title>Engine</title><script type=module src=tab.js></script>";

    private final Map<String, byte[]> files;
    private final BlockingQueue<String> jobs = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
    private final AtomicLong served = new AtomicLong();
    private final ExecutorService handlers = Executors.newVirtualThreadPerTaskExecutor();
    private final Path profile = Files.createTempDirectory("browser");
    private final HttpServer server;
    private final Process browser;

    public Tab(Path root, Headless kind) throws IOException, InterruptedException {
        files = Engine.files(root, Engine.usualCache());
        files.put("index.html", PAGE.getBytes(UTF_8));
        files.put("tab.js", Files.readAllBytes(root.resolve("browser/src/main/js/trial/tab.js")));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0, "/", this::answer);
        server.setExecutor(handlers);
        server.start();
        browser = kind.open("http://127.0.0.1:" + server.getAddress().getPort() + "/index.html", profile);
    }

    /** The engine's result, or else its "error"; with the "millis" that the page measured. */
    public JsonObject check(Exercise exercise, SourceText answer) throws InterruptedException {
        List<SourceText> sources = new ArrayList<>(List.of(answer, SourceText.read(exercise.checks())));
        exercise.given().forEach(file -> sources.add(SourceText.read(file)));
        return perform(
                "check",
                exercise.id(),
                sources,
                Map.of("starter", SourceText.read(exercise.starter()).text()));
    }

    public JsonObject explore(Script script, int schedules) throws InterruptedException {
        return perform("explore", script.main().getName(), script.sources(), Map.of("schedules", schedules));
    }

    public JsonObject run(Script script) throws InterruptedException {
        return perform("run", script.main().getName(), script.sources(), Map.of());
    }

    /** As a reader would who comes back to the page. */
    public void reload() throws InterruptedException {
        ask(Map.of("kind", "reload"));
    }

    /** Of the engine, so far. */
    public long bytesServed() {
        return served.get();
    }

    private JsonObject perform(String kind, String id, List<SourceText> sources, Map<String, Object> more)
            throws InterruptedException {
        List<Map<String, String>> texts = sources.stream()
                .map(source -> Map.of("name", source.getName(), "text", source.text()))
                .toList();
        Map<String, Object> job = new HashMap<>(more);
        job.putAll(Map.of("kind", kind, "id", id, "files", texts));
        return ask(job);
    }

    private JsonObject ask(Map<String, Object> job) throws InterruptedException {
        jobs.add(new Gson().toJson(job));
        String answer = answers.poll(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        if (answer == null) {
            throw new IllegalStateException("the browser has not answered for " + job.get("id"));
        }
        return JsonParser.parseString(answer).getAsJsonObject();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath().substring(1);
            byte[] body = path.equals("job") ? jobs.take().getBytes(UTF_8) : files.get(path);
            if (path.equals("answer")) {
                answers.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                exchange.sendResponseHeaders(204, -1);
            } else if (body == null) {
                exchange.sendResponseHeaders(404, -1);
            } else {
                served.addAndGet(path.startsWith("engine/") ? body.length : 0);
                String type = path.endsWith(".js") ? "text/javascript" : "application/octet-stream";
                exchange.getResponseHeaders().set("Content-Type", path.endsWith(".html") ? "text/html" : type);
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() throws IOException {
        browser.descendants().forEach(ProcessHandle::destroyForcibly);
        browser.destroyForcibly().onExit().join();
        server.stop(0);
        handlers.shutdownNow();
        try (Stream<Path> left = Files.walk(profile)) {
            left.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
    }
}
