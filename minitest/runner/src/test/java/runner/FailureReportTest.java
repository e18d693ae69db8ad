package runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the commands give a failure's cause, and the way to the rest of its steps. */
class FailureReportTest {
    /** In the whole trace, and not among the key steps. */
    private static final String MINOR_STEP = "sends";

    @TempDir
    Path root;

    private SmallWorkbook workbook;

    @BeforeEach
    void makeWorkbook() throws IOException {
        workbook = SmallWorkbook.in(root);
        workbook.loseAnUpdate();
    }

    private JsonObject checkAsJson(String... arguments) {
        return JsonParser.parseString(workbook.run(arguments).out())
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("checks")
                .get(0)
                .getAsJsonObject();
    }

    @Test
    void checkShowsTheKeyStepsAndTraceShowsAll() {
        assertThat(workbook.run("check", "doubler").out())
                .contains("line 4", "--trace shows them", "minitest read lost-update")
                .doesNotContain(MINOR_STEP);
        assertThat(workbook.run("check", "doubler", "--trace").out())
                .contains(MINOR_STEP)
                .doesNotContain("left out");
    }

    @Test
    void aCommandWithoutTheFlagNamesOneThatHasIt() {
        for (String report : List.of(workbook.run("run").out(), workbook.run().out())) {
            assertThat(report).contains("minitest check doubler --trace\n").doesNotContain("--trace shows them");
        }
    }

    @Test
    void exploreTakesTheFlagToo() throws IOException {
        Files.writeString(root.resolve("Adding.java"), """
                volatile int total;
                void main() {
                    csp.Chan<Integer> done = csp.Chan.unbuffered("done");
                    csp.Csp.go(() -> { total++; done.send(1); });
                    total++;
                    done.receive();
                    csp.Chan<Integer> tray = csp.Chan.buffered("tray", 30);
                    for (int n = 0; n < 30; n++) tray.send(n);
                    assert total == 2;
                }
                """);
        assertThat(workbook.run("explore", "Adding.java").out())
                .contains("--trace shows them")
                .doesNotContain("sends 0 on tray");
        assertThat(workbook.run("explore", "Adding.java", "--trace").out()).contains("sends 0 on tray");
    }

    @Test
    void theJsonHasTheDiagnosisAndNoStatesUnlessTheyAreAskedFor() {
        JsonObject check = checkAsJson("check", "doubler", "--json");
        JsonObject diagnosis = check.getAsJsonObject("diagnosis");
        JsonArray steps = check.getAsJsonObject("trace").getAsJsonArray("steps");

        assertThat(diagnosis.get("kind").getAsString()).isEqualTo("lost-update");
        assertThat(diagnosis.get("section").getAsString()).isEqualTo("sharing.html#lost-update");
        assertThat(diagnosis.get("text").getAsString()).containsIgnoringCase("lost update");
        assertThat(diagnosis.getAsJsonArray("keySteps")).contains(diagnosis.get("decidingStep"));
        JsonObject deciding =
                steps.get(diagnosis.get("decidingStep").getAsInt()).getAsJsonObject();
        assertThat(deciding.get("line").getAsString()).isEqualTo("Doubler.java:4");
        assertThat(check.get("states").isJsonNull()).isTrue();
    }

    @Test
    void statesGivesOneForEachStep() {
        JsonObject check = checkAsJson("check", "doubler", "--json", "--states");
        JsonArray states = check.getAsJsonArray("states");

        assertThat(states).hasSameSizeAs(check.getAsJsonObject("trace").getAsJsonArray("steps"));
        JsonObject deciding = states.get(
                        check.getAsJsonObject("diagnosis").get("decidingStep").getAsInt())
                .getAsJsonObject();
        assertThat(deciding.keySet()).contains("processes", "fields", "channels", "locks");
        assertThat(deciding.getAsJsonObject("fields").asMap().values())
                .map(JsonElement::getAsString)
                .containsExactly("1");
        assertThat(deciding.getAsJsonArray("processes"))
                .map(process -> process.getAsJsonObject().get("locals").toString())
                .anyMatch(locals -> locals.contains("\"n\":\"1\""));
    }

    @Test
    void theCauseIsOnTheFirstScreen() {
        SmallWorkbook real = new SmallWorkbook(Path.of(System.getProperty("workbook.root")));
        Path answer = real.exercise("turnstiles").answers().resolve("wrong-volatile.java");
        List<String> screen = real.run("check", "turnstiles", "--answer", answer.toString())
                .out()
                .lines()
                .flatMap(line -> Stream.of(line.split("(?<=\\G.{80})")))
                .limit(24)
                .toList();
        assertThat(String.join("\n", screen))
                .containsIgnoringCase("lost update")
                .contains("inside++;", "In the book");
    }
}
