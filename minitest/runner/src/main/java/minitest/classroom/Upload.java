package minitest.classroom;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import minitest.workbook.Folders;
import minitest.workbook.UsageException;

/** The folder, zip or single file that a teacher names, as a flat list. Nothing is unpacked to disk. */
public record Upload(List<Entry> entries, Optional<ZipFile> zip) implements AutoCloseable {
    /** What a zip's names are in, if not in UTF-8. */
    static final Charset OLD_ZIP_NAMES = Charset.forName("IBM437");

    private static final int MOST_ENTRIES = 1_000_000;

    public static Upload at(Path place) throws IOException {
        if (Files.isDirectory(place)) {
            List<Entry> entries = new ArrayList<>();
            list(place, "", entries);
            return new Upload(entries, Optional.empty());
        }
        if (!Files.isRegularFile(place)) {
            throw new UsageException("There is no folder or zip " + place + ".");
        }
        if (FileNames.isSource(Folders.nameOf(place))) {
            return new Upload(
                    List.of(new Entry(Folders.nameOf(place), () -> Files.newInputStream(place))), Optional.empty());
        }
        ZipFile zip = open(place);
        if (zip.size() > MOST_ENTRIES) {
            zip.close();
            throw tooMany();
        }
        return new Upload(
                zip.stream()
                        .map(entry -> Entry.inZip(entry.getName(), () -> zip.getInputStream(entry)))
                        .sorted(Comparator.comparing(Entry::path))
                        .toList(),
                Optional.of(zip));
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException perhapsItsNames) {
            try {
                return new ZipFile(file.toFile(), OLD_ZIP_NAMES);
            } catch (ZipException broken) {
                throw new UsageException(
                        file + " is neither a folder nor a zip that can be read: " + broken.getMessage() + ".");
            }
        }
    }

    /** A link to a folder is followed only at the top, where the teacher put it. */
    private static void list(Path folder, String prefix, List<Entry> entries) {
        for (Path file : Folders.list(folder, "(?s).*")) {
            if (entries.size() > MOST_ENTRIES) {
                throw tooMany();
            }
            boolean isFolder = Files.isDirectory(file);
            Entry entry = new Entry(prefix + Folders.nameOf(file) + (isFolder ? "/" : ""), () -> openRegular(file));
            entries.add(entry);
            if (isFolder && entry.junk().isEmpty() && (prefix.isEmpty() || !Files.isSymbolicLink(file))) {
                try {
                    list(file, entry.path(), entries);
                } catch (UncheckedIOException locked) {
                    entries.add(entry.movedTo(entry.path() + "(cannot be listed)"));
                }
            }
        }
    }

    private static InputStream openRegular(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("it is not an ordinary file");
        }
        return Files.newInputStream(file);
    }

    private static UsageException tooMany() {
        return new UsageException(
                String.format(Locale.ROOT, "That holds more than %,d files. Is it the right folder?", MOST_ENTRIES));
    }

    @Override
    public void close() throws IOException {
        if (zip.isPresent()) {
            zip.get().close();
        }
    }
}
