package runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import minitest.classroom.Entry;
import minitest.classroom.Submission;
import minitest.progress.AtomicFile;
import minitest.workbook.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import runner.SmallWorkbook.Result;

/** Other people's answers: {@code --answers} and {@code --class}. */
class HandedInTest {
    private static final String DOUBLER = SmallWorkbook.answer("Doubler", "return 2 * n;");
    private static final String TRIPLER = SmallWorkbook.answer("Tripler", "return 3 * n;");

    @TempDir
    Path root;

    private SmallWorkbook workbook;

    @BeforeEach
    void makeWorkbook() throws IOException {
        workbook = SmallWorkbook.in(root);
    }

    private static byte[] bytes(Object content) {
        return content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8);
    }

    /** Names and contents alternate. */
    private static byte[] zip(Charset names, Object... files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (int i = 0; i < files.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) files[i]));
                zip.write(bytes(files[i + 1]));
            }
        }
        return bytes.toByteArray();
    }

    private void handIn(Object... files) throws IOException {
        for (int i = 0; i < files.length; i += 2) {
            AtomicFile.write(root.resolve("handed in").resolve((String) files[i]), bytes(files[i + 1]));
        }
    }

    private static List<JsonObject> objects(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static List<String> outcomes(JsonElement marks) {
        return objects(marks).stream()
                .map(mark -> mark.get("answer").getAsString() + " "
                        + mark.get("verdict").getAsString())
                .toList();
    }

    private List<String> ignoredOf(String... names) {
        List<Entry> files = Stream.of(names)
                .map(name -> new Entry(name, () -> new ByteArrayInputStream(new byte[0])))
                .toList();
        return new Submission(files, Workbook.at(root).exercises()).ignored();
    }

    @Test
    void anAnswerIsKnownThroughWhatIsAddedToItsName() {
        assertThat(ignoredOf(
                        "doejo_123_456_Doubler-1.java",
                        "doejo_LATE_1_2_Doubler.java",
                        "Doubler (1).java",
                        "Doubler(2).java",
                        "Doubler.java.txt",
                        "Doubler.java (1).txt",
                        "Doubler - Copy (2).java",
                        "week 1/DOUBLER.JAVA",
                        "Week 1_jdoe_attempt_2026-01-05-10-00-00_Doubler.java"))
                .isEmpty();
        String[] others = {
            "DoublerChecks.java",
            "Doubler.class",
            "Doubler.java~",
            "._Doubler.java",
            "Redoubler.java",
            "Doubler_test.java",
            "notes.txt"
        };
        assertThat(ignoredOf(others)).containsExactlyInAnyOrder(others);
        assertThat(ignoredOf(
                        "mine/jbang-catalog.json",
                        "mine/chapters/01-sums/Doubler.java",
                        "mine/browser/src/Doubler.java",
                        "mine/exercises/a/b/Doubler.java",
                        "__MACOSX/Doubler.java"))
                .containsExactly("__MACOSX/", "mine/(the rest of a workbook)");
    }

    @Test
    void missingBrokenAndAmbiguousAreToldApartAndAffectNothingElse() throws IOException {
        SmallWorkbook.add(root, "03-keeper", "Keeper", 1);
        SmallWorkbook.add(root, "04-negater", "Negater", -1);
        handIn(
                "week 1/doubler.java",
                DOUBLER,
                "Doubler (1).java",
                DOUBLER.replace("\n", "\r\n"),
                "DoublerChecks.java",
                "not even Java",
                "Tripler.java",
                TRIPLER,
                "Tripler-1.java",
                TRIPLER + "// later",
                "Keeper.java.txt",
                "class Keeper {");
        Result result = workbook.run("check", "--answers", "handed in", "--json");
        assertThat(outcomes(JsonParser.parseString(result.out())))
                .containsExactly(
                        "found passed", "ambiguous compile-error", "found compile-error", "missing compile-error");
        assertThat(result.err()).contains("Tripler-1.java, Tripler.java", "Ignored: DoublerChecks.java");
        assertThat(workbook.run("check", "negater", "--answers", "handed in").out())
                .contains("negater: missing");
        assertThat(root.resolve(".minitest")).doesNotExist();
    }

    @Test
    void aZipIsReadInMemoryWhateverItsNames() throws IOException {
        handIn("one.zip", zip(Charset.forName("IBM437"), "Zoë\\Doubler.java", DOUBLER, "../../Tripler.java", TRIPLER));
        Result result = workbook.run("check", "--answers", "handed in/one.zip");
        assertThat(result.out()).contains("✓ doubler", "missing", "Ignored: ../");
        assertThat(root.resolve("handed in")).isDirectoryNotContaining(file -> !file.endsWith("one.zip"));
    }

    @Test
    void oneStudentsAccidentAffectsNoOther() throws IOException {
        handIn(
                "class.zip",
                zip(
                        UTF_8,
                        "week 1/ada/Doubler.java",
                        SmallWorkbook.answer("Doubler", "while (true) IO.println(\"again and again\");"),
                        "week 1/ada/Tripler.java",
                        TRIPLER,
                        "week 1/big.zip",
                        zip(UTF_8, "film.bin", new byte[101 << 20]),
                        "week 1/cut.zip",
                        Arrays.copyOf(zip(UTF_8, "Doubler.java", DOUBLER), 60),
                        "week 1/doejo_123_456_Doubler-1.java",
                        DOUBLER,
                        "week 1/doejo_LATE_123_457_Tripler.java",
                        TRIPLER,
                        "week 1/empty/",
                        "",
                        "week 1/helped/Doubler.java",
                        SmallWorkbook.answer("Doubler", "return Adder.add(n);"),
                        "week 1/helped/Adder.java",
                        "class Adder {}",
                        "week 1/Zoë Li_77_assignsubmission_file_/all.zip",
                        zip(UTF_8, "src/Doubler.java", DOUBLER),
                        "week 1/=1+1,\"x\"/Doubler.java",
                        DOUBLER,
                        "week 1/index.html",
                        ""));
        Result result = workbook.run("check", "--class", "handed in/class.zip", "--csv", "marks.csv", "--json");
        assertThat(result.status()).isEqualTo(1);
        assertThat(root.resolve("marks.csv")).content(UTF_8).isEqualTo("""
                \uFEFFstudent,passed,total,doubler,tripler
                "'=1+1,""x\"\"\",1,2,passed,missing
                "ada",1,2,timeout,passed
                "big",0,2,unreadable,unreadable
                "cut",0,2,unreadable,unreadable
                "doejo_123",2,2,passed,passed
                "empty",0,2,missing,missing
                "helped",0,2,compile-error,missing
                "Zoë Li_77",1,2,passed,missing
                """.replace("\n", "\r\n"));
        assertThat(result.err()).contains("8/8", "Ignored: index.html");
        List<JsonObject> students = objects(JsonParser.parseString(result.out()));
        assertThat(students.getFirst().get("student").getAsString()).isEqualTo("=1+1,\"x\"");
        assertThat(students.get(2).get("problems").toString()).contains("100 MB");
        assertThat(students.get(6).toString()).contains("second file, Adder.java");
    }

    @Test
    @Tag("slow")
    void theTableLeadsToOneStudentsReport() throws IOException {
        handIn("ada.java", DOUBLER, "bo b/Doubler.java", DOUBLER.replace("2 *", "5 *"), "bo b/notes.txt", "");
        assertThat(workbook.run("check", "doubler", "--class", "handed in").out())
                .contains(
                        "ada      ✓  1 of 1",
                        "bo b     ✗  0 of 1",
                        "bo b: Ignored: bo b/notes.txt",
                        "check doubler --class 'handed in' --student='bo b'");
        assertThat(workbook.run("check", "doubler", "--class", "handed in", "--student=bo b")
                        .out())
                .contains("expected 2 but got 5");
    }
}
