package minitest.classroom;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file that was handed in, wherever it is kept. It is only ever read.
 *
 * @param path with forward slashes, and ending in one if it is a folder
 */
public record Entry(String path, Contents contents) {
    /** Opens the file. */
    public interface Contents {
        InputStream open() throws IOException;
    }

    private static final Pattern JUNK = Pattern.compile("(^|/)(\\.[^/]*|__MACOSX|node_modules)(/|$)");

    /** Zips made on Windows can have backslashes. */
    static Entry inZip(String name, Contents contents) {
        return new Entry(name.replace('\\', '/').replaceFirst("^(\\.?/)+", ""), contents);
    }

    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    String folder() {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    boolean isFolder() {
        return name().isEmpty();
    }

    boolean isZip() {
        return name().toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** The hidden file or tool's folder that this is, or is in. */
    Optional<String> junk() {
        Matcher junk = JUNK.matcher(path);
        return junk.find() ? Optional.of(path.substring(0, junk.end())) : Optional.empty();
    }

    Entry movedTo(String newPath) {
        return new Entry(newPath, contents);
    }
}
