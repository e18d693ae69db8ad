package site.editor;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import minitest.workbook.Exercise;
import minitest.workbook.Workbook;
import org.jsoup.nodes.Element;
import site.book.Html;

/** A listing that start.js can turn into an editor. Its key names its sources, and the reader's saved text. */
public final class LiveBox {
    static final String EXERCISE = "exercise/";
    static final String SCRIPT = "script/";

    private LiveBox() {}

    public static String of(Exercise exercise) {
        return html(exercise.starter(), Map.of("key", EXERCISE + exercise.id()));
    }

    /**
     * For a script.
     *
     * @param first "run" or "explore": what Ctrl-Enter does
     * @param arguments the macro's
     */
    public static String of(Workbook workbook, Path script, String first, Map<String, String> arguments) {
        String path = workbook.relative(script);
        Map<String, String> data = new TreeMap<>(arguments);
        data.keySet().removeIf(name -> !name.matches("args|schedules"));
        data.putAll(Map.of("key", SCRIPT + path, "first", first));
        String command = ("./jbang " + path + " " + arguments.getOrDefault("args", "")).strip();
        MissingFeatures.of(script)
                .ifPresent(need -> data.put(
                        "unavailable",
                        "This script needs %s, which a page cannot have. In a workbook of your own, run: %s"
                                .formatted(need, command)));
        return html(script, data);
    }

    /** In a block with the role "mend", the script is unfolded, and its printed report stands where the reader's will. */
    public static void unfold(Element body) {
        for (Element mend : body.select(".mend:has(.whole > .live):has(pre.terminal)")) {
            Element box = mend.expectFirst(".live");
            Element report = mend.expectFirst("pre.terminal");
            box.appendElement("div").addClass("printed").appendChild(report);
            mend.expectFirst(".whole").replaceWith(box);
        }
    }

    private static String html(Path file, Map<String, String> data) {
        return new TreeMap<>(data)
                .entrySet().stream()
                        .map(one -> " data-%s=\"%s\"".formatted(one.getKey(), Html.escape(one.getValue())))
                        .collect(joining("", "<div class=\"live\"", ">" + Html.java(file) + "</div>"));
    }
}
