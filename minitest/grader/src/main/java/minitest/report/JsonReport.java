package minitest.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import minitest.engine.CheckResult;
import minitest.grade.Grade;
import minitest.trace.Explanation;
import minitest.trace.Trace;

/**
 * The JSON of {@code check} and {@code explore}. Fields may be added, never removed.
 */
public final class JsonReport {
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7e]+");
    private static final Gson GSON = new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .registerTypeAdapter(Trace.Kind.class, (JsonSerializer<Trace.Kind>)
                    (kind, _, _) -> new JsonPrimitive(kind.name().toLowerCase(Locale.ROOT)))
            .create();

    private JsonReport() {}

    public static String check(List<Grade> grades) {
        JsonArray all = new JsonArray();
        grades.forEach(grade -> all.add(of(grade)));
        return write(all);
    }

    public static JsonObject of(Grade grade) {
        JsonArray checks = new JsonArray();
        for (CheckResult check : grade.checks()) {
            JsonObject json = new JsonObject();
            json.addProperty("name", check.name());
            json.addProperty("passed", check.isPass());
            checks.add(details(check, json, check.explored() != null));
        }
        JsonObject json = new JsonObject();
        json.addProperty("id", grade.id());
        json.addProperty("verdict", grade.verdict().toString());
        json.add("checks", checks);
        return json;
    }

    public static String explore(Grade grade) {
        return write(details(grade.checks().getFirst(), new JsonObject(), true));
    }

    private static JsonObject details(CheckResult check, JsonObject json, boolean withSchedules) {
        CheckResult.Explored explored = check.explored();
        json.addProperty("verdict", check.verdict().toString());
        json.addProperty("message", check.message());
        json.add("lines", GSON.toJsonTree(check.lines()));
        json.addProperty("printed", check.printed());
        if (withSchedules) {
            json.addProperty("schedules", explored == null ? 0 : explored.schedules());
            json.addProperty("exhaustive", explored != null && explored.exhaustive());
            json.addProperty("cutShort", explored != null && explored.cutShort());
            json.addProperty("unfollowed", explored == null ? null : explored.unfollowed());
            json.addProperty("replay", explored == null ? null : explored.replay());
            json.add("trace", GSON.toJsonTree(explored == null ? null : explored.trace()));
            json.add("diagnosis", check.isPass() ? null : diagnosis(check));
            json.add(
                    "states",
                    GSON.toJsonTree(
                            explored == null || explored.explanation() == null
                                    ? null
                                    : explored.explanation().states()));
        }
        return json;
    }

    private static JsonObject diagnosis(CheckResult check) {
        Explanation explanation = check.explanation();
        JsonObject json = new JsonObject();
        json.addProperty("kind", check.cause().toString());
        json.addProperty("text", check.words());
        json.addProperty(
                "section",
                check.cause().section().isEmpty() ? null : check.cause().section());
        json.add("keySteps", GSON.toJsonTree(explanation == null ? List.of() : explanation.keySteps()));
        json.addProperty("decidingStep", explanation == null ? null : explanation.decidingStep());
        return json;
    }

    /** Pure ASCII, so that it reads the same whatever the console's encoding. */
    public static String write(JsonElement json) {
        return BEYOND_ASCII.matcher(GSON.toJson(json)).replaceAll(run -> {
            StringBuilder escapes = new StringBuilder();
            run.group().chars().forEach(unit -> escapes.append("\\u%04x".formatted(unit)));
            return Matcher.quoteReplacement(escapes.toString());
        });
    }
}
