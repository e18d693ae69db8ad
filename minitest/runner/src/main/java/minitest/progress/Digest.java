package minitest.progress;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Tells whether some content is what it was, without keeping it. */
public final class Digest {
    private Digest() {}

    public static String of(byte[] content) {
        return HexFormat.of().formatHex(sha256().digest(content));
    }

    /** Of the text files, and of all that is in the folders. Where they are, and how their lines end, does not count. */
    public static String ofFiles(List<Path> places) {
        MessageDigest digest = sha256();
        places.forEach(place -> add(place.toFile(), digest));
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void add(File place, MessageDigest digest) {
        File[] inside = place.listFiles(file -> !isJunk(file.getName()));
        if (inside != null) {
            Arrays.sort(inside);
            for (File file : inside) {
                add(file, digest);
            }
            return;
        }
        try (InputStream in = new FileInputStream(place)) {
            digest.update(withLineFeeds(in.readAllBytes()));
        } catch (IOException missing) {
            // It counts as empty.
        }
        digest.update((byte) 0);
    }

    private static boolean isJunk(String name) {
        return name.startsWith(".") || name.endsWith("~") || name.equals("target") || name.equals("node_modules");
    }

    /** As it was before git on Windows checked it out. */
    public static byte[] withLineFeeds(byte[] text) {
        return new String(text, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
