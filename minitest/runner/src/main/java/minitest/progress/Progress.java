package minitest.progress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import minitest.workbook.Exercise;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;

/**
 * What a learner has solved, and how many hints they have seen. It notes a digest of each answer
 * that passed and of what it was judged by, so an exercise counts as done only while both are the same.
 */
public final class Progress {
    /** How the file was found. */
    public enum State {
        WHOLE,
        MISSING,
        DAMAGED
    }

    private static final int VERSION = 1;

    /** A file lock belongs to the whole JVM, so its threads must take turns to ask for it. */
    private static final Object ONE_THREAD_AT_A_TIME = new Object();

    private final Path root;
    private final Path file;
    private final Consumer<String> warn;
    private final Map<String, String> passed = new TreeMap<>();
    private final Map<String, Integer> hintsSeen = new TreeMap<>();
    private final Map<String, String> judgedBy = new TreeMap<>();
    private final Set<String> lapsed = new TreeSet<>();
    private final GradingDigest gradingDigest;
    private State state;
    private String trouble = "";

    public Progress(Workbook workbook, Consumer<String> warn) {
        this.root = workbook.root();
        this.file = root.resolve(".minitest/progress.json");
        this.warn = warn;
        this.gradingDigest = new GradingDigest(root);
        this.state = read();
    }

    public State state() {
        return state;
    }

    /** Why it could not be saved; empty if it always could. */
    public String trouble() {
        return trouble;
    }

    /** The first release did not note what it judged by. Its ticks stand until {@link Recovery} has regraded them. */
    public boolean isDone(Exercise exercise) {
        return hasPassed(exercise) && (!judgedBy.containsKey(exercise.id()) || isJudgedAsBefore(exercise));
    }

    /** Whether the answer passed once, but not under what it would be judged by today. */
    public boolean needsRegrading(Exercise exercise) {
        return hasPassed(exercise) && !isJudgedAsBefore(exercise);
    }

    /** Whether a change to the checks took its tick away, and it has not passed since. */
    public boolean hasLapsed(Exercise exercise) {
        return lapsed.contains(exercise.id());
    }

    /** The first exercise that is not done, or the last if all are. */
    public Exercise current(Workbook workbook) {
        return workbook.exercises().stream()
                .filter(exercise -> !isDone(exercise))
                .findFirst()
                .orElse(workbook.exercises().getLast());
    }

    private boolean hasPassed(Exercise exercise) {
        String digest = passed.get(exercise.id());
        try {
            return digest != null && digest.equals(digest(TextFile.read(exercise.file())));
        } catch (UsageException unreadable) {
            return false;
        }
    }

    private boolean isJudgedAsBefore(Exercise exercise) {
        return gradingDigest.of(exercise).equals(judgedBy.get(exercise.id()));
    }

    public void record(Exercise exercise, String answer, boolean passes) {
        String id = exercise.id();
        if (passes) {
            if (state != State.WHOLE || !digest(answer).equals(passed.get(id)) || !isJudgedAsBefore(exercise)) {
                update(() -> tick(exercise, answer));
            }
        } else if (state != State.WHOLE || passed.containsKey(id)) {
            update(() -> {
                if (digest(answer).equals(passed.remove(id)) && !isJudgedAsBefore(exercise)) {
                    lapsed.add(id);
                }
                judgedBy.remove(id);
            });
        }
    }

    /** Records these answers in one write, so that a rebuild is never left half done. */
    void restore(Map<Exercise, String> passingAnswers) {
        update(() -> passingAnswers.forEach(this::tick));
    }

    private void tick(Exercise exercise, String answer) {
        passed.put(exercise.id(), digest(answer));
        judgedBy.put(exercise.id(), gradingDigest.of(exercise));
        lapsed.remove(exercise.id());
    }

    public int hintsSeen(Exercise exercise) {
        return hintsSeen.getOrDefault(exercise.id(), 0);
    }

    /** Counts one more hint as seen, and returns how many now are. */
    public int revealHint(Exercise exercise, int available) {
        update(() -> hintsSeen.put(exercise.id(), Math.min(available, hintsSeen(exercise) + 1)));
        return hintsSeen(exercise);
    }

    /** Reads again under a lock, so that two runners do not undo each other. */
    private void update(Runnable change) {
        boolean changed = false;
        synchronized (ONE_THREAD_AT_A_TIME) {
            try (FileChannel guard = FileChannel.open(
                            Files.createDirectories(root.resolve(".minitest")).resolve("progress.lock"),
                            CREATE,
                            WRITE);
                    FileLock _ = guard.lock()) {
                if (read() == State.DAMAGED) {
                    new Backups(root).keep(file);
                }
                change.run();
                changed = true;
                Map<String, Object> stored = new TreeMap<>(Map.of(
                        "version",
                        VERSION,
                        "passed",
                        passed,
                        "hintsSeen",
                        hintsSeen,
                        "judgedBy",
                        judgedBy,
                        "lapsed",
                        lapsed));
                AtomicFile.write(
                        file,
                        new GsonBuilder()
                                .setPrettyPrinting()
                                .create()
                                .toJson(stored)
                                .getBytes(UTF_8));
                state = State.WHOLE;
            } catch (IOException e) {
                if (!changed) {
                    change.run();
                }
                if (trouble.isEmpty()) {
                    trouble = "Your progress could not be saved in " + file + ": " + e;
                    warn.accept(trouble);
                }
            }
        }
    }

    /** What is in memory is replaced only by a file that is whole. */
    private State read() {
        Map<String, String> foundPassed = new TreeMap<>();
        Map<String, Integer> foundHints = new TreeMap<>();
        Map<String, String> foundJudges = new TreeMap<>();
        Set<String> foundLapsed = new TreeSet<>();
        try {
            JsonObject stored = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
            if (field(stored, "version").getAsInt() > VERSION) {
                throw new UsageException(file + " comes from a newer workbook. Update this one.");
            }
            field(stored, "passed")
                    .getAsJsonObject()
                    .asMap()
                    .forEach((id, digest) -> foundPassed.put(id, digest.getAsString()));
            field(stored, "hintsSeen")
                    .getAsJsonObject()
                    .asMap()
                    .forEach((id, count) -> foundHints.put(id, Math.max(0, count.getAsInt())));
            if (stored.has("judgedBy")) {
                field(stored, "judgedBy")
                        .getAsJsonObject()
                        .asMap()
                        .forEach((id, digest) -> foundJudges.put(id, digest.getAsString()));
                field(stored, "lapsed").getAsJsonArray().forEach(id -> foundLapsed.add(id.getAsString()));
            }
        } catch (NoSuchFileException e) {
            return State.MISSING;
        } catch (IOException
                | JsonParseException
                | IllegalStateException
                | UnsupportedOperationException
                | NumberFormatException e) {
            return State.DAMAGED;
        }
        passed.clear();
        passed.putAll(foundPassed);
        hintsSeen.clear();
        hintsSeen.putAll(foundHints);
        judgedBy.clear();
        judgedBy.putAll(foundJudges);
        lapsed.clear();
        lapsed.addAll(foundLapsed);
        return State.WHOLE;
    }

    private static JsonElement field(JsonObject object, String name) {
        return Objects.requireNonNullElse(object.get(name), JsonNull.INSTANCE);
    }

    private static String digest(String answer) {
        return Digest.of(answer.getBytes(UTF_8));
    }
}
