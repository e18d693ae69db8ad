package minitest.classroom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import minitest.workbook.Exercise;

/**
 * Whose files are whose, in what a whole class handed in.
 *
 * @param strays entries that belong to nobody
 */
public record Roster(SortedMap<String, List<Entry>> students, Set<String> strays) {
    /** The first group of each is the student, or the first two are. */
    private static final List<Pattern> COURSE_SYSTEMS = List.of(
            Pattern.compile("(.+)_assignsubmission_.*"),
            Pattern.compile(".+_([^_]+)_attempt_\\d{4}-[\\d-]+[_.].*"),
            Pattern.compile("(.+?)(?:_(?i:late))?(_\\d+)_\\d+_.+"));

    public static Roster of(List<Entry> entries, List<Exercise> exercises) {
        FileNames names = new FileNames(exercises);
        Roster roster = group(entries, names);
        if (roster.students.size() != 1) {
            return roster;
        }
        // Zipping a folder puts that folder around the students.
        List<Entry> only = roster.students.firstEntry().getValue();
        if (only.stream().allMatch(entry -> entry.path().contains("/"))) {
            Roster inner = group(
                    only.stream()
                            .map(entry -> entry.movedTo(
                                    entry.path().substring(entry.path().indexOf('/') + 1)))
                            .toList(),
                    names);
            boolean isOneStudents = inner.strays.stream()
                    .anyMatch(name -> FileNames.isSource(name) || name.equals("jbang-catalog.json"));
            if (inner.students.size() > 1 && !isOneStudents) {
                return inner;
            }
        }
        return roster;
    }

    private static Roster group(List<Entry> entries, FileNames names) {
        Roster roster = new Roster(
                new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder())), new TreeSet<>());
        Map<String, Optional<String>> owners = new HashMap<>();
        for (Entry entry : entries) {
            int slash = entry.path().indexOf('/');
            Entry top = slash < 0 ? entry : entry.movedTo(entry.path().substring(0, slash + 1));
            Optional<String> owner = owners.computeIfAbsent(top.path(), _ -> ownerOf(top, names));
            if (owner.isPresent()) {
                roster.students
                        .computeIfAbsent(owner.get(), _ -> new ArrayList<>())
                        .add(entry);
            } else if (!top.path().isEmpty()) {
                roster.strays.add(top.path());
            }
        }
        return roster;
    }

    private static Optional<String> ownerOf(Entry top, FileNames names) {
        String name = top.path().replaceFirst("/$", "");
        if (name.isEmpty() || top.junk().isPresent()) {
            return Optional.empty();
        }
        for (Pattern system : COURSE_SYSTEMS) {
            Matcher match = system.matcher(name);
            if (match.matches()) {
                return Optional.of(match.group(1) + (match.groupCount() > 1 ? match.group(2) : ""));
            }
        }
        if (top.isFolder()) {
            return Optional.of(name);
        }
        if (top.isZip() || name.matches("(?is).+\\.(rar|7z|tgz|tar(\\.gz)?)")) {
            return Optional.of(name.replaceFirst("(?i)(\\.tar)?\\.\\w+$", ""));
        }
        return names.mentionIn(name)
                .map(mention -> (mention.before().isBlank() ? mention.after() : mention.before())
                        .replaceAll("^[ _.-]+|[ _.-]+$", ""))
                .or(() -> FileNames.stem(name))
                .filter(student -> !student.isEmpty());
    }
}
