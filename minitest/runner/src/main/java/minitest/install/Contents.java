package minitest.install;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import minitest.progress.Digest;
import minitest.progress.GradingDigest;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import minitest.workbook.Workbook;

/** What a workbook holds at one moment, as digests by name, to tell what an update has changed. */
public record Contents(
        Map<String, String> checks,
        Map<String, String> tasks,
        Map<String, String> chapters,
        String program,
        String rest) {

    public static Contents of(Path root) {
        Map<String, String> checks = new LinkedHashMap<>();
        Map<String, String> tasks = new LinkedHashMap<>();
        List<Path> rest = new ArrayList<>(Folders.list(root, "README\\.md|jbang|" + Edition.OWN_FOLDERS));
        for (Exercise exercise : Workbook.at(root).exercises()) {
            checks.put(exercise.id(), GradingDigest.ofChecks(exercise));
            tasks.put(exercise.id(), Digest.ofFiles(List.of(exercise.taskFile(), exercise.starter())));
            rest.add(exercise.answers());
        }
        Map<String, String> chapters = new LinkedHashMap<>();
        for (Path chapter : Folders.numbered(root.resolve("chapters"))) {
            chapters.put(Folders.slugOf(chapter), Digest.ofFiles(List.of(chapter)));
        }
        String program = Digest.ofFiles(List.of(root.resolve("csp"), root.resolve("minitest")));
        return new Contents(checks, tasks, chapters, program, Digest.ofFiles(rest));
    }

    /** One sentence for each kind of change. */
    public List<String> changesSince(Contents before) {
        List<String> news = new ArrayList<>();
        list("New exercises", only(checks, before.checks), news);
        list("Dropped exercises", only(before.checks, checks), news);
        list("Changed checks", changed(checks, before.checks), news);
        list("Changed tasks, hints or starters", changed(tasks, before.tasks), news);
        list("New chapters", only(chapters, before.chapters), news);
        list("Changed chapters", changed(chapters, before.chapters), news);
        if (!program.equals(before.program)) {
            news.add("The library or the runner has changed.");
        }
        if (news.isEmpty() && !rest.equals(before.rest)) {
            news.add("Only docs, solutions or other tools have changed.");
        }
        return news;
    }

    private static List<String> only(Map<String, String> these, Map<String, String> others) {
        return these.keySet().stream().filter(name -> !others.containsKey(name)).toList();
    }

    private static List<String> changed(Map<String, String> now, Map<String, String> before) {
        return now.keySet().stream()
                .filter(name -> before.containsKey(name) && !Objects.equals(now.get(name), before.get(name)))
                .toList();
    }

    private static void list(String heading, List<String> names, List<String> news) {
        if (!names.isEmpty()) {
            news.add(heading + ": " + String.join(", ", names) + ".");
        }
    }
}
