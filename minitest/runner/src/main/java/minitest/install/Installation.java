package minitest.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import minitest.progress.AtomicFile;
import minitest.progress.Backups;
import minitest.progress.Digest;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * A workbook that {@code init} made. It notes a digest of each file as handed out, by which an
 * update tells the learner's changes from its own. An update that is cut short can be run again.
 */
public final class Installation {
    /** A copy of the jar that it came from, with which the launcher needs no JBang. */
    static final String RUNNER = ".minitest/runner.jar";

    private static final String RECORD = ".minitest/installed.json";
    private static final int VERSION = 1;
    private static final Gson GSON = new GsonBuilder().setPrettyPrinting().create();

    private record Stored(
            int version, @Nullable String origin, @Nullable Map<String, String> files) {}

    private final Path root;
    private final Backups backups;
    private final @Nullable String origin;
    private @Nullable Map<String, String> handedOut;

    private Installation(Path root, Stored stored) {
        this.root = root;
        this.backups = new Backups(root);
        this.origin = stored.origin;
        this.handedOut = stored.files;
    }

    /** Refuses a folder that has anything in it. */
    public static void create(Path folder, Edition edition) throws IOException {
        if (Files.exists(folder.resolve(RECORD))) {
            throw new UsageException(folder + " is a workbook already. To bring it up to date, run update in it.");
        }
        List<Path> present = Folders.list(folder, "(?s)(?!\\.DS_Store$).*");
        if (!present.isEmpty() || Files.isRegularFile(folder)) {
            throw new UsageException(folder
                    + (present.isEmpty()
                            ? " is a file"
                            : " has other things in it, such as " + Folders.nameOf(present.getFirst()))
                    + ". Choose a new or empty folder.");
        }
        Installation installation = new Installation(folder, new Stored(VERSION, null, Map.of()));
        installation.save(edition, Map.of());
        installation.update(edition, _ -> {});
    }

    public static Optional<Installation> around(Path folder) {
        return Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(root -> Files.exists(root.resolve(RECORD)))
                .findFirst()
                .map(root -> new Installation(root, read(root.resolve(RECORD))));
    }

    /** A workbook that has no record. Updating it gives it one. */
    public static Installation unrecorded(Path root) {
        return new Installation(root, new Stored(VERSION, null, null));
    }

    private static Stored read(Path file) {
        Stored found;
        try {
            found = GSON.fromJson(Files.readString(file), Stored.class);
        } catch (IOException | JsonParseException damaged) {
            found = null;
        }
        if (found != null && found.version > VERSION) {
            throw new UsageException(file + " comes from a newer workbook than this program.");
        }
        return found == null ? new Stored(VERSION, null, null) : found;
    }

    public Path root() {
        return root;
    }

    /** What is now at the place that it was last installed from. */
    public Edition origin() {
        if (origin == null || !new File(origin).exists()) {
            throw new UsageException((origin == null
                            ? "There is no record of where this workbook came from."
                            : "This workbook came from " + origin + ", which is not there now.")
                    + " Name a newer workbook.jar or a checkout with --from.");
        }
        return Edition.at(Path.of(origin));
    }

    public void update(Edition edition, Consumer<String> tell) throws IOException {
        if (edition.origin().equals(root)) {
            throw new UsageException("A workbook cannot be updated from itself.");
        }
        Workbook before = Workbook.at(root);
        if (handedOut == null) {
            handedOut = before.exercises().isEmpty() ? Map.of() : new RecordRecovery(root, tell).before(edition);
        }
        Set<Path> answers = new HashSet<>();
        for (Exercise exercise : before.exercises()) {
            String destination = edition.answerFiles().get(exercise.id());
            if (exercise.isStarted() && destination != null) {
                answers.add(root.resolve(destination));
            }
        }
        Relocation relocation = new Relocation(root, tell);
        for (Exercise exercise : before.exercises()) {
            String destination = edition.answerFiles().get(exercise.id());
            if (destination == null
                    ? wasHandedOut(before.relative(exercise.checks()))
                    : !root.resolve(destination).equals(exercise.file())) {
                relocation.moveOut(
                        exercise,
                        Optional.ofNullable(destination).map(root::resolve),
                        file -> isAsHandedOut(before.relative(file)));
            }
        }
        Map<String, String> digests = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : edition.files().entrySet()) {
            digests.put(file.getKey(), Digest.of(file.getValue()));
            if (!answers.contains(root.resolve(file.getKey()))) {
                install(file.getKey(), file.getValue(), tell);
            }
        }
        for (String path : handedOut().keySet()) {
            if (!digests.containsKey(path) && isAsHandedOut(path)) {
                Relocation.delete(root.resolve(path), root);
            }
        }
        save(edition, digests);
        // Last, since the launcher trusts it only if no source is newer.
        if (Files.isRegularFile(edition.origin())) {
            AtomicFile.write(root.resolve(RUNNER), Files.readAllBytes(edition.origin()));
        } else {
            Files.deleteIfExists(root.resolve(RUNNER));
        }
    }

    private void install(String path, byte[] content, Consumer<String> tell) throws IOException {
        Path file = root.resolve(path);
        if (Files.exists(file)) {
            boolean nothingNew = Digest.of(content).equals(handedOut().get(path));
            if (nothingNew || Arrays.equals(content, Files.readAllBytes(file))) {
                return;
            }
            if (!isAsHandedOut(path)) {
                tell.accept(
                        "You had changed " + path + ". Your version is kept in " + root.relativize(backups.keep(file)));
            }
            AtomicFile.write(file, content);
        } else {
            Files.createDirectories(file.resolveSibling(".").normalize());
            Files.write(file, content);
        }
        if (content.length > 2 && content[0] == '#' && content[1] == '!') {
            file.toFile().setExecutable(true, false);
        }
    }

    private Map<String, String> handedOut() {
        return Objects.requireNonNullElse(handedOut, Map.of());
    }

    private boolean wasHandedOut(String path) {
        return handedOut().containsKey(path);
    }

    private boolean isAsHandedOut(String path) {
        Path file = root.resolve(path).normalize();
        try {
            if (!file.startsWith(root)) {
                return false;
            }
            byte[] content = Files.readAllBytes(file);
            return Stream.of(content, Digest.withLineFeeds(content))
                    .anyMatch(form -> Digest.of(form).equals(handedOut().get(path)));
        } catch (IOException missing) {
            return false;
        }
    }

    private void save(Edition edition, Map<String, String> digests) throws IOException {
        AtomicFile.write(
                root.resolve(RECORD),
                GSON.toJson(new Stored(VERSION, edition.origin().toString(), digests))
                        .getBytes(UTF_8));
    }
}
