package browser.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import csp.Csp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import minitest.Minitest;
import minitest.grade.Grade;
import minitest.model.jdk25.Copies;
import minitest.rewrite.CopyLoader;
import org.jspecify.annotations.Nullable;

/** The class files that the browser compiles against and runs, in packs. */
record Classes(Path root, Cache cache) {
    private static final String CLASS = ".class";

    SortedMap<String, byte[]> packs() throws IOException, InterruptedException {
        SortedMap<String, byte[]> explorer = classesOf("minitest/explorer", CopyLoader.class);
        SortedMap<String, byte[]> library = new TreeMap<>(explorer);
        library.putAll(classesOf("csp", Csp.class));
        library.putAll(classesOf("minitest/core", Minitest.class));
        library.putAll(classesOf("minitest/grader", Grade.class));
        library.putAll(FileTree.beside(Classes.class, "browser/guest/.*\\.class"));
        String first = Files.readString(root.resolve(Engine.FIRST_DOWNLOAD));

        SortedMap<String, byte[]> packs = new TreeMap<>();
        packs.putAll(cache.get("library", key().files(library), () -> Map.of("library.bin", slimPack(library))));
        packs.putAll(cache.get("signatures", key(), () -> Map.of("signatures.bin", signatures())));
        packs.putAll(cache.get("first", key().text(first), () -> Map.of("jdk.bin", firstDownload(first))));
        packs.putAll(cache.get("jdk", key(), () -> Packs.onDemand("jdk", borrowed())));
        packs.putAll(cache.get("copies", key().files(explorer), () -> Packs.onDemand("copies", copies())));
        SortedMap<String, byte[]> indexes = new TreeMap<>();
        for (String index : Set.of("jdk.index", "copies.index")) {
            indexes.put(index, packs.remove(index));
        }
        packs.put("index.bin", Packs.of(indexes));
        return packs;
    }

    private static Key key() throws IOException {
        return new Key()
                .text(Jdk.IDENTITY)
                .library(Gson.class)
                .code(FileTree.beside(Classes.class, "browser/build/(Classes|Jdk|Packs)\\.class"));
    }

    /** JBang puts all modules in one jar, so a module's classes are known by the folders of its sources. */
    private SortedMap<String, byte[]> classesOf(String module, Class<?> member) throws IOException {
        String packages =
                FileTree.read(root.resolve(module + "/src/main/java"), ".*/package-info\\.java").keySet().stream()
                        .map(path -> path.substring(0, path.lastIndexOf('/')))
                        .collect(joining("|"));
        return FileTree.beside(member, "(" + packages + ")/(?!package-info)[^/]+\\.class");
    }

    private static byte[] signatures() throws IOException {
        SortedMap<String, byte[]> files = Jdk.signatures();
        FileTree.beside(Nullable.class, "org/jspecify/.*\\.class")
                .forEach((path, type) -> files.put("path/" + path, type));
        files.put("left-out.txt", Jdk.leftOut().getBytes(UTF_8));
        return Packs.of(files);
    }

    private static SortedMap<String, byte[]> borrowed() throws IOException {
        SortedMap<String, byte[]> files = Jdk.runtime();
        files.putAll(FileTree.beside(Gson.class, "com/google/gson/.*\\.class"));
        return files;
    }

    private static byte[] firstDownload(String list) throws IOException {
        Set<String> wanted = new HashSet<>(list.lines().toList());
        SortedMap<String, byte[]> files = borrowed();
        files.keySet().retainAll(wanted);
        return slimPack(files);
    }

    private static byte[] slimPack(Map<String, byte[]> files) throws IOException {
        return Packs.of(Packs.slim(files));
    }

    /** Rewriting these as they load would take the browser seconds. The explorer's loader asks its parent first. */
    private static SortedMap<String, byte[]> copies() throws IOException {
        SortedMap<String, byte[]> copies = new TreeMap<>();
        Set<String> paths = new HashSet<>(
                FileTree.read(Jdk.module("java.base"), "java/util/.*\\.class").keySet());
        Copies.DERIVED.keySet().forEach(name -> paths.add(name + CLASS));
        for (String path : paths) {
            byte[] copy = CopyLoader.copyOf(path.substring(0, path.length() - CLASS.length()));
            if (copy != null) {
                copies.put(Copies.PREFIX.replace('.', '/') + path, copy);
            }
        }
        return Packs.slim(copies);
    }
}
