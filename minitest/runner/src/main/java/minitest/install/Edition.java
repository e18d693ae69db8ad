package minitest.install;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import minitest.grade.ClassPath;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;

/**
 * A workbook as it is handed out: with starters, and without anybody's answers or stray files.
 *
 * @param origin the jar or folder that it was read from
 * @param files contents by path from the root, with forward slashes
 * @param answerFiles the path of the learner's file, by exercise id
 */
public record Edition(Path origin, SortedMap<String, byte[]> files, Map<String, String> answerFiles) {
    /** The folders at the top that are not for the learner's answers, as a pattern. */
    public static final String OWN_FOLDERS = "chapters|docs|csp|minitest|site|browser|dungeon|cookie|tests|benchmarks";

    static final String FOLDER_IN_JAR = "workbook";

    private static final String TOP =
            "README\\.md|LICENSE.*|pom\\.xml|jbang(\\.cmd|-catalog\\.json)?|\\.(ci|mvn|launcher|github|gitignore|gitattributes)|exercises|"
                    + OWN_FOLDERS;
    private static final String BELOW = "(?!target$|node_modules$)\\w[\\w.-]*(?<!\\.(bak|orig|swp|tmp|iml|class))";

    /** The edition in a folder, or in a jar that {@link WorkbookJar} wrote. */
    public static Edition at(Path place) {
        Path origin = place.toAbsolutePath().normalize();
        try {
            if (!Files.isRegularFile(origin)) {
                return read(origin, origin);
            }
            try (FileSystem jar = FileSystems.newFileSystem(origin)) {
                return read(origin, jar.getPath(FOLDER_IN_JAR));
            }
        } catch (IOException | ProviderNotFoundException e) {
            throw new UsageException("Cannot read a workbook from " + origin + ": " + e.getMessage());
        }
    }

    /** The workbook's jar that this program is running from, unless that is only an installation's own copy. */
    public static Optional<Path> thisJar() {
        return Optional.ofNullable(Edition.class.getResource("/" + FOLDER_IN_JAR + "/jbang-catalog.json"))
                .map(_ -> ClassPath.homeOf(Edition.class.getName()))
                .filter(jar -> !jar.endsWith(Installation.RUNNER));
    }

    private static Edition read(Path origin, Path root) throws IOException {
        Workbook workbook = Workbook.at(root);
        if (workbook.exercises().isEmpty() || !Files.exists(root.resolve("jbang-catalog.json"))) {
            throw new UsageException("There is no workbook at " + origin + ". Say where one is with --from.");
        }
        SortedMap<String, byte[]> files = new TreeMap<>();
        Deque<Path> left = new ArrayDeque<>(Folders.list(root, TOP));
        while (!left.isEmpty()) {
            Path next = left.pop();
            if (Files.isDirectory(next, LinkOption.NOFOLLOW_LINKS)) {
                boolean isExercise = workbook.exercises().stream()
                        .anyMatch(exercise -> exercise.folder().equals(next));
                left.addAll(Folders.list(next, isExercise ? "task\\.adoc|\\w+Checks\\.java|answers" : BELOW));
            } else if (Files.isRegularFile(next, LinkOption.NOFOLLOW_LINKS)) {
                files.put(workbook.relative(next), Files.readAllBytes(next));
            }
        }
        Map<String, String> answerFiles = new HashMap<>();
        for (Exercise exercise : workbook.exercises()) {
            answerFiles.put(exercise.id(), workbook.relative(exercise.file()));
            files.put(workbook.relative(exercise.file()), Files.readAllBytes(exercise.starter()));
        }
        return new Edition(origin, files, answerFiles);
    }
}
