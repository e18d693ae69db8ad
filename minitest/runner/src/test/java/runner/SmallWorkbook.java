package runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import minitest.cli.Console;
import minitest.cli.Main;
import minitest.report.Style;
import minitest.workbook.Exercise;
import minitest.workbook.Workbook;

/** A workbook of two exercises, "doubler" and "tripler", to run the commands in. */
record SmallWorkbook(Path root) {
    record Result(int status, String out, String err) {}

    static SmallWorkbook in(Path root) throws IOException {
        Files.writeString(root.resolve("jbang-catalog.json"), "{}");
        add(root, "01-doubler", "Doubler", 2);
        add(root, "02-tripler", "Tripler", 3);
        return new SmallWorkbook(root);
    }

    /** The body is on line 3. */
    static String answer(String type, String body) {
        return "class " + type + " {\n  static int of(int n) {\n    " + body + "\n  }\n}\n";
    }

    static void add(Path root, String name, String type, int factor) throws IOException {
        Path folder = root.resolve("exercises/01-sums").resolve(name);
        Files.createDirectories(folder.resolve("answers"));
        Files.writeString(folder.resolve(type + ".java"), answer(type, "return 0; // TODO"));
        Files.writeString(folder.resolve("answers/starter.java"), answer(type, "return 0; // TODO"));
        Files.writeString(folder.resolve("answers/solution.java"), answer(type, "return " + factor + " * n;"));
        Files.writeString(
                folder.resolve("task.adoc"),
                "= The " + type + "\n\nMultiply.\n\n== Hint\n\nA nudge.\n\n== Hint\n\nA shove.\n");
        Files.writeString(
                folder.resolve(type + "Checks.java"), """
                import static minitest.Expect.*;
                import static minitest.Minitest.*;
                void main() {
                  test("one <&> works", () -> equal(%2$d, %1$s.of(1)));
                  test("zero works", () -> equal(0, %1$s.of(0)));
                  suite();
                }
                """.replace("%1$s", type).replace("%2$d", "" + factor));
    }

    Exercise exercise(String id) {
        return Workbook.at(root).selectOne(id, root);
    }

    void write(String id, String body) throws IOException {
        Files.writeString(exercise(id).file(), answer(exercise(id).className(), body));
    }

    /** Makes the doubler add 1 twice at once, and so lose an update on line 4. */
    void loseAnUpdate() throws IOException {
        Files.writeString(exercise("doubler").file(), """
                class Doubler {
                  volatile int total;
                  void add(int n) {
                    total += n;
                  }
                }
                """);
        Files.writeString(exercise("doubler").checks(), """
                import static csp.Csp.*;
                import static minitest.Expect.*;
                import static minitest.Minitest.*;
                import static minitest.explore.Explore.*;
                void main() {
                  test("it adds twice", explored(() -> {
                    Doubler doubler = new Doubler();
                    csp.Chan<String> done = csp.Chan.unbuffered("done");
                    for (String name : List.of("left", "right")) {
                      go(name, () -> {
                        doubler.add(1);
                        done.send(name);
                      });
                    }
                    done.receive();
                    done.receive();
                    return equal(2, doubler.total);
                  }));
                  suite();
                }
                """);
    }

    Result run(String... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Main.run(
                new Console(
                        root, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), Style.PLAIN, false),
                args);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
