package minitest.workbook;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder of chapters and exercises. The exercises are found by looking; no list names them. */
public record Workbook(Path root, List<Exercise> exercises) {
    /** How messages name the runner: as it is typed in the workbook's root. A console respells it for where it is. */
    public static final String RUNNER = "./jbang minitest";

    /** The launcher sets this to its own folder, for when it is called from elsewhere. */
    private static final String HOME_VARIABLE = "WORKBOOK_HOME";

    public static Workbook at(Path root) {
        List<Exercise> exercises = new ArrayList<>();
        for (Path chapter : Folders.numbered(root.resolve("exercises"))) {
            for (Path folder : Folders.numbered(chapter)) {
                exercises.add(new Exercise(Folders.slugOf(folder), Folders.slugOf(chapter), folder));
            }
        }
        return new Workbook(root, List.copyOf(exercises));
    }

    /** The workbook that the folder is in, or else the launcher's. */
    public static Optional<Workbook> around(Path folder) {
        return rootsAround(folder).findFirst().map(Workbook::at);
    }

    /** The roots of the workbooks that the folder is in, nearest first, and then the launcher's. */
    public static Stream<Path> rootsAround(Path folder) {
        return Stream.concat(
                        Stream.iterate(folder.toAbsolutePath(), path -> path != null, Path::getParent),
                        Stream.ofNullable(System.getenv(HOME_VARIABLE)).map(Path::of))
                .filter(root -> Files.isDirectory(root.resolve("exercises")))
                .filter(root -> Files.isRegularFile(root.resolve("jbang-catalog.json")));
    }

    public static Workbook requireAround(Path folder) {
        return around(folder)
                .orElseThrow(() ->
                        new UsageException("This is not inside a workbook: no folder above holds both exercises/ and"
                                + " jbang-catalog.json. Change to the workbook's folder first."));
    }

    /** What the names select between them; everything if there are none. */
    public List<Exercise> select(List<String> names, Path from) {
        return names.isEmpty()
                ? exercises
                : names.stream()
                        .flatMap(name -> select(name, from, List.of()).stream())
                        .distinct()
                        .toList();
    }

    /**
     * The exercises that an id, a chapter's slug, or the path of either's file or folder names.
     *
     * @param otherNames what else the caller accepts, and so a misspelt name may have been meant for
     */
    public List<Exercise> select(String name, Path from, List<String> otherNames) {
        String slug = name.toLowerCase(Locale.ROOT);
        List<Exercise> named = exercises.stream()
                .filter(e -> e.id().equals(slug) || e.chapter().equals(slug))
                .toList();
        if (named.isEmpty()) {
            named = exercises.stream()
                    .filter(exercise -> isAt(exercise, name, from))
                    .toList();
        }
        if (named.isEmpty()) {
            List<String> names = Stream.concat(
                            exercises.stream().flatMap(e -> Stream.of(e.id(), e.chapter())), otherNames.stream())
                    .toList();
            throw new UsageException("There is no exercise or chapter \"%s\".%s To see them all: %s list"
                    .formatted(
                            name,
                            Spelling.nearest(slug, names)
                                    .map(n -> " Did you mean " + n + "?")
                                    .orElse(""),
                            RUNNER));
        }
        return named;
    }

    public Exercise selectOne(String name, Path from) {
        List<Exercise> named = select(name, from, List.of());
        if (named.size() > 1) {
            throw new UsageException("\"%s\" has %d exercises. Name one, such as %s."
                    .formatted(name, named.size(), named.getFirst().id()));
        }
        return named.getFirst();
    }

    /** The AsciiDoc of the chapter that the exercise belongs to, if there is one. */
    public Optional<Path> chapterOf(Exercise exercise) {
        return chapterNamed(exercise.chapter());
    }

    public Optional<Path> chapterNamed(String slug) {
        return Folders.numbered(root.resolve("chapters")).stream()
                .map(folder -> folder.resolve(slug + ".adoc"))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** From the root, with forward slashes. */
    public String relative(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static boolean isAt(Exercise exercise, String name, Path from) {
        try {
            Path path = from.toAbsolutePath().resolve(name).normalize();
            return !name.isBlank()
                    && ((path.startsWith(exercise.folder()) && Files.exists(path))
                            || path.equals(exercise.file())
                            || path.equals(exercise.folder().getParent())
                            || name.equalsIgnoreCase(exercise.className())
                            || name.equalsIgnoreCase(exercise.fileName()));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }
}
