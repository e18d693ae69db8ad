package site.macros;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import minitest.grade.Grade;
import minitest.grade.Grader;
import minitest.report.Style;
import minitest.report.TextReport;
import minitest.workbook.Exercise;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import minitest.worker.Options;
import site.book.Page;
import site.run.Scripts;

/** One use of a macro, such as {@code output::Bakery.java[clock=virtual]}. */
public record Call(Workbook workbook, Page page, int line, String name, String target, Map<String, String> arguments) {
    private static final Pattern FORM = Pattern.compile("(\\w+)::([^\\[\\s]+)\\[(.*)]\\s*");
    private static final Pattern ARGUMENT = Pattern.compile("(\\w+)=(?:\"([^\"]*)\"|([^,]*))");

    static Optional<Call> parse(Workbook workbook, Page page, int line, String text) {
        Matcher form = FORM.matcher(text);
        return form.matches()
                ? Optional.of(new Call(workbook, page, line, form.group(1), form.group(2), argumentsIn(form.group(3))))
                : Optional.empty();
    }

    static Map<String, String> argumentsIn(String text) {
        Map<String, String> arguments = new TreeMap<>();
        ARGUMENT.matcher(text)
                .results()
                .forEach(one -> arguments.put(one.group(1), Objects.requireNonNullElse(one.group(2), one.group(3))));
        return arguments;
    }

    boolean showsARun() {
        return (name.equals(Macro.OUTPUT.written()) || name.equals(Macro.EXPLORE.written())) && !namesAnAlias();
    }

    boolean showsASchedule() {
        return (name.equals(Macro.PUZZLE.written()) || name.equals(Macro.SEQUENCE.written())) && !namesAnAlias();
    }

    boolean showsWholeTrace() {
        return switch (get("trace")) {
            case "" -> false;
            case "whole" -> true;
            default -> throw new UsageException(name + ":: takes trace=whole, not trace=" + get("trace"));
        };
    }

    /** Empty if it is not given. */
    String get(String argument) {
        return arguments.getOrDefault(argument, "");
    }

    String require(String argument) {
        if (get(argument).isEmpty()) {
            throw new UsageException(name + ":: needs " + argument + "=...");
        }
        return get(argument);
    }

    boolean namesAnAlias() {
        return !target.contains(".");
    }

    /** The file that the target names: by its path from the page, or by its alias in the catalog. */
    Path file() {
        Path file = namesAnAlias() ? aliased() : page.folder().resolve(target).normalize();
        if (!Files.isRegularFile(file)) {
            throw new UsageException("there is no file " + workbook.relative(file));
        }
        return file;
    }

    private Path aliased() {
        JsonObject alias = JsonParser.parseString(TextFile.read(workbook.root().resolve("jbang-catalog.json")))
                .getAsJsonObject()
                .getAsJsonObject("aliases")
                .getAsJsonObject(target);
        if (alias == null) {
            throw new UsageException("the catalog has no alias " + target);
        }
        return workbook.root().resolve(alias.get("script-ref").getAsString());
    }

    Exercise exercise() {
        return workbook.selectOne(target, workbook.root());
    }

    /** What to type to run the script. */
    String command() {
        return ("./jbang " + (namesAnAlias() ? target : workbook.relative(file())) + " " + get("args")).strip();
    }

    /** What the script prints, live. It must succeed, or else fail as the macro says that it will. */
    String run(Scripts scripts) throws IOException, InterruptedException {
        Scripts.Result result = scripts.run(
                file(), get("args").isEmpty() ? List.of() : List.of(get("args").split(" ")), workbook.root());
        String failure = get("fails");
        if (failure.isEmpty() && result.status() != 0) {
            throw new UsageException(target + " failed with status " + result.status() + ":\n" + result.output());
        }
        if (!failure.isEmpty() && (result.status() == 0 || !result.output().contains(failure))) {
            throw new UsageException(target + " was meant to fail with " + failure + ":\n" + result.output());
        }
        return result.output();
    }

    /** What the explorer makes of the script, which must be the verdict that the macro gives. */
    Grade explore(Grader grader, int schedules) throws InterruptedException {
        Grade grade = grader.explore(file(), new Options(schedules, null, Options.USUAL_SECONDS, false));
        String expected = arguments.getOrDefault("verdict", "passed");
        if (!grade.verdict().toString().equals(expected)) {
            throw new UsageException(target + " was meant to get the verdict " + expected + ":\n"
                    + new TextReport(Style.PLAIN).of(grade, exploreCommand()));
        }
        return grade;
    }

    String exploreCommand() {
        return Workbook.RUNNER + " explore " + workbook.relative(file());
    }
}
