package explorer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import minitest.engine.CheckResult;
import minitest.grade.Grader;
import minitest.worker.Options;
import org.junit.jupiter.api.io.TempDir;

/** Explores source text as {@code minitest explore} does, in a real worker. */
abstract class Exploring {
    private static final Grader GRADER = Grader.forShortJobs();

    // One warm worker serves every class of tests.
    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Exploring::stopWorker));
    }

    @TempDir
    static Path folder;

    static CheckResult explore(String source, Options options) throws IOException, InterruptedException {
        return GRADER.explore(Files.writeString(folder.resolve("Script.java"), source), options)
                .checks()
                .getFirst();
    }

    static CheckResult explore(String source) throws IOException, InterruptedException {
        return explore(source, Options.USUAL);
    }

    /** The declarations are on line 2, and the body of the run on line 3. */
    static String script(String declarations, String body) {
        return "import static csp.Csp.*; import csp.*;\n" + declarations.replace('\n', ' ')
                + "\nvoid main() { run(() -> { " + body.replace('\n', ' ') + " }); }";
    }

    static void stopWorker() {
        GRADER.close();
    }
}
