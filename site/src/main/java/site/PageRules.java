package site;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import minitest.verdict.CauseKind;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import minitest.workbook.TextFile;
import org.jsoup.nodes.Element;
import site.book.Page;
import site.code.Markup;
import site.macros.PageBuild;

/** What keeps a page honest: its Java is included from code that runs, and nothing is left out. */
record PageRules(PageBuild build, Element body) {
    private static final Pattern MAIN = Pattern.compile("\\bvoid main\\(");

    void check() {
        listingsAreIncludes();
        if (build.page().kind() == Page.Kind.CHAPTER) {
            scriptsAreRun();
            exercisesAppearInOrder();
            causesHaveTheirAnchors();
        }
    }

    private void listingsAreIncludes() {
        Markup.of(build.page().source()).blocks().stream()
                .filter(Markup.Block::isJava)
                .flatMap(block -> block.lines().stream()
                        .filter(line -> !line.text().isEmpty() && !line.text().startsWith("include::"))
                        .limit(1))
                .forEach(line ->
                        build.problem(line.file(), line.number(), "Java must be included from a file that runs"));
    }

    private void scriptsAreRun() {
        for (Path script : Folders.list(build.page().folder(), "\\w+\\.java")) {
            if (MAIN.matcher(TextFile.read(script)).find() && !build.hasRun(script)) {
                build.problem(script, 1, "no macro in the chapter runs this script");
            }
        }
    }

    /** Reports link to these, so no link in the book need do so for a missing one to matter. */
    private void causesHaveTheirAnchors() {
        for (CauseKind kind : CauseKind.values()) {
            if (kind.chapter.equals(build.page().slug())) {
                Element anchor = body.getElementById(kind.toString());
                if (anchor == null || anchor.closest("details") != null) {
                    build.problemAt(
                            "[#" + kind, "reports link to " + kind.section() + ", which is missing or folded away");
                }
            }
        }
    }

    private void exercisesAppearInOrder() {
        List<String> expected = build.workbook().exercises().stream()
                .filter(exercise -> exercise.chapter().equals(build.page().slug()))
                .map(Exercise::id)
                .toList();
        List<String> shown = build.exercises().stream().map(Exercise::id).toList();
        if (!shown.equals(expected)) {
            build.problemAt(
                    "exercise::",
                    "the chapter shows the exercises %s, but its folder has %s".formatted(shown, expected));
        }
    }
}
