package site.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import minitest.grade.Script;
import minitest.grade.SourceText;

/** What a script plainly needs and the page lacks, so that its box can say so at once. The engine finds the rest. */
final class MissingFeatures {
    private static final Pattern OPENS_A_SOCKET =
            Pattern.compile("\\bService\\.(tcp|udp)\\(|\\bnew (Server|Datagram)?Socket\\(");

    private MissingFeatures() {}

    static Optional<String> of(Path script) {
        List<SourceText> sources = Script.read(script).sources();
        String own = sources.getFirst().text();
        if (OPENS_A_SOCKET.matcher(own).find() || imports(sources, "com.sun.net.httpserver.")) {
            return Optional.of("real sockets");
        }
        return imports(sources, "javax.management.")
                ? Optional.of("the JVM's management beans")
                : foreignLibraryOf(own);
    }

    private static boolean imports(List<SourceText> sources, String prefix) {
        return sources.stream().anyMatch(source -> source.text().contains("import " + prefix));
    }

    /** JSpecify is only annotations, and the page has those. */
    private static Optional<String> foreignLibraryOf(String text) {
        return text.lines()
                .filter(line -> line.startsWith("//DEPS "))
                .flatMap(line -> Stream.of(line.split("\\s+", -1)))
                .filter(name -> name.contains(":") && !name.startsWith("org.jspecify:"))
                .findFirst();
    }
}
