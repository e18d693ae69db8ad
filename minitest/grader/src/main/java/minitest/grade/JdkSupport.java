package minitest.grade;

import java.util.stream.Collectors;
import minitest.rewrite.JdkCheck;

/** The JDK that the workbook is written for, and what is done on a later one. */
public final class JdkSupport {
    /** The explorer and the page's JVM depend on the internals of this release. */
    public static final int RELEASE = 25;

    private JdkSupport() {}

    /** Whole lines, which each program prints on standard error as it starts. Empty on the release itself. */
    public static String warning() {
        int running = Runtime.version().feature();
        return running <= RELEASE
                ? ""
                : warningOn(running)
                        + JdkCheck.problems().stream()
                                .map(problem -> "warning: " + problem + ".\n")
                                .collect(Collectors.joining());
    }

    static String warningOn(int runningJdk) {
        if (runningJdk <= RELEASE) {
            return "";
        }
        return """
                warning: this is JDK %1$s, and the workbook is written for JDK %2$s.
                Code that uses the JDK's threads, locks or pools may be refused or misjudged,
                replay tokens may differ, and a site that is built has no editor.
                Install JDK %2$s from https://adoptium.net/temurin/releases/?version=%2$s
                and the workbook's own jbang launcher will find it. For java -jar or an
                installed jbang, also put it in JAVA_HOME and first on the PATH.
                """.formatted(runningJdk, RELEASE);
    }
}
