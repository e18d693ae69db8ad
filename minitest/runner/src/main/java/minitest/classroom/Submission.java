package minitest.classroom;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import minitest.classroom.Answer.Status;
import minitest.grade.SourceText;
import minitest.install.Edition;
import minitest.workbook.Exercise;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;

/** One student's files, in any layout, sorted into answers and the rest. */
public final class Submission {
    private static final String CATALOG = "jbang-catalog.json";
    private static final Pattern WORKBOOKS_OWN =
            Pattern.compile("(?s)(" + Edition.OWN_FOLDERS + "|build|exercises/[^/]+/given)/.*");

    private final Unpacker unpacker = new Unpacker();
    private final Map<Exercise, List<Entry>> candidates = new HashMap<>();
    private final List<Entry> sources = new ArrayList<>();
    private final Set<String> ignored = new TreeSet<>();

    public Submission(List<Entry> entries, List<Exercise> exercises) {
        FileNames names = new FileNames(exercises);
        List<Entry> files = unpacker.unpack(entries);
        Set<String> workbooks = foldersWith(CATALOG, files);
        Set<String> modelAnswers = foldersWith("starter.java", files);
        modelAnswers.removeIf(folder -> !folder.endsWith("answers/"));
        boolean isAlone = files.stream().filter(file -> !file.isFolder()).count() == 1;
        for (Entry file : files) {
            if (file.isFolder() && file.junk().isEmpty()) {
                continue;
            }
            Optional<String> workbook =
                    workbooks.stream().filter(file.path()::startsWith).findFirst();
            boolean isTheirs = file.junk().isEmpty()
                    && !modelAnswers.contains(file.folder())
                    && workbook.filter(root -> WORKBOOKS_OWN
                                    .matcher(file.path().substring(root.length()))
                                    .matches())
                            .isEmpty();
            Optional<Exercise> answered = Optional.empty();
            if (isTheirs && FileNames.isSource(file.name())) {
                sources.add(file);
                answered = names.mentionIn(file.name())
                        .filter(mention -> mention.after().isEmpty() || declares(file, mention.exercise()))
                        .map(FileNames.Mention::exercise)
                        .or(() -> isAlone ? declaredIn(file, exercises) : Optional.empty());
            }
            if (answered.isPresent()) {
                candidates
                        .computeIfAbsent(answered.get(), _ -> new ArrayList<>())
                        .add(file);
            } else {
                ignored.add(workbook.map(root -> root + "(the rest of a workbook)")
                        .or(file::junk)
                        .orElse(file.path()));
            }
        }
    }

    private static Set<String> foldersWith(String name, List<Entry> files) {
        return files.stream()
                .filter(file -> file.name().equals(name))
                .map(Entry::folder)
                .collect(toCollection(TreeSet::new));
    }

    /** The files that answer no exercise. */
    public List<String> ignored() {
        return List.copyOf(ignored);
    }

    /** What could not be opened, and why. */
    public List<String> problems() {
        return unpacker.problems();
    }

    Answer answerTo(Exercise exercise) {
        List<Entry> files = candidates.getOrDefault(exercise, List.of());
        if (files.isEmpty()) {
            return problems().isEmpty()
                    ? new Answer(
                            Status.MISSING, List.of(), "No file named like " + exercise.fileName() + " was handed in.")
                    : new Answer(Status.UNREADABLE, List.of(), String.join("\n", problems()));
        }
        Map<String, Entry> byText = new LinkedHashMap<>();
        try {
            files.forEach(file -> byText.putIfAbsent(unpacker.text(file), file));
        } catch (UsageException unreadable) {
            return new Answer(Status.UNREADABLE, files.stream().map(Entry::path).toList(), unreadable.getMessage());
        }
        if (byText.size() > 1) {
            byText.remove(TextFile.read(exercise.starter()));
        }
        List<String> paths = byText.values().stream().map(Entry::path).toList();
        return byText.size() == 1
                ? new Answer(Status.FOUND, paths, byText.keySet().iterator().next())
                : new Answer(
                        Status.AMBIGUOUS,
                        paths,
                        "There is more than one answer to " + exercise.id() + ", and they differ: "
                                + String.join(", ", paths) + ".");
    }

    /** The student's Java files that are no answers, in which a helper class may be. */
    List<SourceText> otherSources() {
        return sources.stream()
                .filter(file -> !file.name().endsWith("Checks.java"))
                .filter(file -> candidates.values().stream().noneMatch(files -> files.contains(file)))
                .flatMap(file -> read(file).stream())
                .toList();
    }

    private boolean declares(Entry file, Exercise exercise) {
        return read(file)
                .filter(source -> source.declares(exercise.className()))
                .isPresent();
    }

    private Optional<Exercise> declaredIn(Entry file, List<Exercise> exercises) {
        return read(file)
                .flatMap(source -> exercises.stream()
                        .filter(one -> source.declares(one.className()))
                        .findFirst());
    }

    private Optional<SourceText> read(Entry file) {
        try {
            return Optional.of(new SourceText(file.name(), unpacker.text(file)));
        } catch (UsageException unreadable) {
            return Optional.empty();
        }
    }
}
