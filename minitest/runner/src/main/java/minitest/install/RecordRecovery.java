package minitest.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import minitest.progress.Backups;
import minitest.progress.Digest;
import minitest.workbook.Exercise;
import minitest.workbook.Workbook;

/**
 * Stands in for a record that is lost, as in a copy that came through git. The workbook's files cannot
 * then be told from the learner's changes to them, so all that an update will touch is kept first.
 */
record RecordRecovery(Path root, Consumer<String> tell) {
    /** Digests by path, as if the files had been handed out as they now are. */
    Map<String, String> before(Edition next) throws IOException {
        Edition present = Edition.at(root);
        List<String> ownFiles = new ArrayList<>();
        Workbook workbook = Workbook.at(root);
        for (Exercise exercise : workbook.exercises()) {
            if (!next.answerFiles().containsKey(exercise.id())) {
                tell.accept(exercise.id() + " is not in the new edition. It may be your own, so it stays.");
                ownFiles.add(workbook.relative(exercise.folder()) + "/");
                exercise.given().forEach(file -> ownFiles.add(workbook.relative(file)));
            }
        }
        Map<String, String> digests = new TreeMap<>();
        List<String> touched = new ArrayList<>();
        present.files().forEach((path, content) -> {
            byte[] coming = next.files().get(path);
            if (coming == null && (ownFiles.stream().anyMatch(path::startsWith) || isOwnScript(path, present))) {
                return;
            }
            digests.put(path, Digest.of(content));
            if (!Arrays.equals(content, coming) && !present.answerFiles().containsValue(path)) {
                touched.add(path);
            }
        });
        if (!touched.isEmpty()) {
            tell.accept("There was no record of which files you had changed, so all that are replaced ("
                    + touched.size() + ") are kept in "
                    + root.relativize(new Backups(root).keepAll("before-update", touched)));
        }
        return digests;
    }

    /** A file in a chapter's folder is the book's if the chapter or the catalog names it. */
    private static boolean isOwnScript(String path, Edition present) {
        Matcher inChapter = Pattern.compile("(chapters/\\d+-([^/]+)/)(.+)").matcher(path);
        if (!inChapter.matches()) {
            return false;
        }
        String chapter = inChapter.group(1) + inChapter.group(2) + ".adoc";
        return !path.equals(chapter)
                && Stream.of(chapter, "jbang-catalog.json")
                        .map(text -> new String(present.files().getOrDefault(text, new byte[0]), UTF_8))
                        .noneMatch(text -> text.contains(inChapter.group(3)));
    }
}
