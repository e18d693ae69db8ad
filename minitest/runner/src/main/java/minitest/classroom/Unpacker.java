package minitest.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;

/** Reads one student's files and zips in memory, within limits that they all share. */
final class Unpacker {
    private static final int MOST_FILES = 20_000;
    private static final int MOST_MEGABYTES = 100;
    private static final int DEEPEST_ZIP = 2;

    private final List<String> problems = new ArrayList<>();
    private int filesLeft = MOST_FILES;
    private long bytesLeft = (long) MOST_MEGABYTES << 20;

    /** What could not be opened, and why. */
    List<String> problems() {
        return problems;
    }

    /** The files, with each zip replaced by what is in it. */
    List<Entry> unpack(List<Entry> entries) {
        filesLeft -= entries.size();
        if (filesLeft < 0) {
            problems.add("It was not read: " + tooManyFiles() + ".");
            return List.of();
        }
        return unpack(entries, 0);
    }

    private List<Entry> unpack(List<Entry> entries, int depth) {
        List<Entry> files = new ArrayList<>();
        for (Entry entry : entries) {
            if (!entry.isZip() || entry.junk().isPresent()) {
                files.add(entry);
            } else if (depth == DEEPEST_ZIP) {
                problems.add(entry.path() + " was not opened: it is inside " + DEEPEST_ZIP + " other zips.");
            } else {
                try {
                    files.addAll(unpack(unzip(entry), depth + 1));
                } catch (IOException | IllegalArgumentException e) {
                    problems.add(entry.path() + " could not be opened: "
                            + Objects.requireNonNullElse(e.getMessage(), "it is cut short") + ".");
                }
            }
        }
        return files;
    }

    private List<Entry> unzip(Entry zip) throws IOException {
        byte[] bytes;
        try (InputStream in = zip.contents().open()) {
            bytes = take(in);
        }
        if (bytes.length < 22 || bytes[0] != 'P' || bytes[1] != 'K') {
            throw new IOException("it is not a zip");
        }
        try {
            return unzip(zip.path(), bytes, UTF_8);
        } catch (ZipException | IllegalArgumentException perhapsItsNames) {
            return unzip(zip.path(), bytes, Upload.OLD_ZIP_NAMES);
        }
    }

    private List<Entry> unzip(String path, byte[] bytes, Charset names) throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes), names)) {
            for (ZipEntry next = in.getNextEntry(); next != null; next = in.getNextEntry()) {
                if (--filesLeft < 0) {
                    throw new IOException(tooManyFiles());
                }
                byte[] content = take(in);
                Entry entry = Entry.inZip(next.getName(), () -> new ByteArrayInputStream(content));
                entries.add(entry.movedTo(path + "/" + entry.path()));
            }
        }
        return entries;
    }

    /** Counts what really comes out, since a zip can say anything of its sizes. */
    private byte[] take(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((int) Math.max(0, bytesLeft) + 1);
        spend(bytes.length);
        return bytes;
    }

    private void spend(int bytes) throws IOException {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            throw new IOException("one student's files may come to " + MOST_MEGABYTES + " MB, unpacked");
        }
    }

    String text(Entry file) {
        try (InputStream in = file.contents().open()) {
            spend(0);
            byte[] bytes = in.readNBytes(TextFile.LARGEST + 1);
            spend(bytes.length);
            return TextFile.read(new ByteArrayInputStream(bytes), file.path());
        } catch (IOException e) {
            throw new UsageException("Cannot read " + file.path() + ": " + e.getMessage() + ".");
        }
    }

    private static String tooManyFiles() {
        return String.format(Locale.ROOT, "one student may hand in %,d files", MOST_FILES);
    }
}
