package browser.guest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import minitest.grade.SourceText;
import minitest.report.Text;
import minitest.worker.Options;

/**
 * A job from the page, once javac has been at it.
 *
 * @param command what the report quotes, for a replay
 * @param sources the reader's file comes first
 */
record Request(
        boolean isScript,
        String id,
        String command,
        List<SourceText> sources,
        List<String> arguments,
        Options options,
        int width,
        Map<String, byte[]> classes,
        Compiled compiled) {

    static Request parse(String text) {
        JsonObject json = JsonParser.parseString(text).getAsJsonObject();
        List<SourceText> sources = json.getAsJsonArray("files").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(file -> new SourceText(
                        file.get("name").getAsString(), file.get("text").getAsString()))
                .toList();
        Map<String, byte[]> classes = new LinkedHashMap<>();
        strings(json, "classes").forEach(name -> classes.put(name, Host.compiled(name)));
        return new Request(
                !json.get("kind").getAsString().equals("check"),
                json.get("id").getAsString(),
                json.get("command").getAsString(),
                sources,
                strings(json, "args"),
                new Options(number(json, "schedules", Options.USUAL.schedules()), null, Options.USUAL_SECONDS, false)
                        .keepingPrints(),
                number(json, "width", Text.WIDTH),
                classes,
                new Compiled(json.getAsJsonObject("compiled"), sources));
    }

    private static int number(JsonObject json, String name, int usual) {
        return json.has(name) ? json.get(name).getAsInt() : usual;
    }

    private static List<String> strings(JsonObject json, String name) {
        return json.getAsJsonArray(name).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    SourceText own() {
        return sources.getFirst();
    }
}
