package browser.build;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import minitest.grade.JdkSupport;

/** The parts of the running JDK that go to the browser. */
final class Jdk {
    static final Path HOME = Path.of(System.getProperty("java.home"));
    static final String IDENTITY =
            System.getProperty("java.vendor") + " " + Runtime.version() + " " + System.getProperty("os.name");

    /** A check measures allocation through these. */
    private static final String MANAGEMENT = "(java/lang|com/sun)/management/[^/]+";

    private Jdk() {}

    static Path module(String name) {
        return FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules", name);
    }

    /** What programs run on, with the types in which the grader reads compile errors. */
    static SortedMap<String, byte[]> runtime() throws IOException {
        SortedMap<String, byte[]> files = FileTree.read(module("java.base"), "(?!module-info).*");
        files.putAll(FileTree.read(module("java.compiler"), "javax/tools/.*"));
        files.putAll(FileTree.read(module("java.management"), MANAGEMENT));
        files.putAll(FileTree.read(module("jdk.management"), MANAGEMENT));
        files.put("jdk/lib/tzdb.dat", Files.readAllBytes(HOME.resolve("lib/tzdb.dat")));
        return files;
    }

    static SortedMap<String, byte[]> compiler() throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (String name : new String[] {"java.compiler", "jdk.compiler", "jdk.internal.opt"}) {
            files.putAll(FileTree.read(module(name), "(?!module-info).*"));
        }
        return files;
    }

    /** What programs are compiled against, under "base/" or "path/", from the JDK's own store for --release. */
    static SortedMap<String, byte[]> signatures() throws IOException {
        String release =
                "\\w*" + Character.toUpperCase(Character.forDigit(JdkSupport.RELEASE, Character.MAX_RADIX)) + "\\w*/";
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (FileSystem store = FileSystems.newFileSystem(HOME.resolve("lib/ct.sym"))) {
            FileTree.read(store.getPath("/"), release + "(java\\.base/.*|[\\w.]+/" + MANAGEMENT + ")\\.sig")
                    .forEach((path, bytes) -> {
                        String[] parts = path.split("/", 3);
                        String place = parts[1].equals("java.base") ? "base/" : "path/";
                        files.put(place + parts[2].replace(".sig", ".class"), bytes);
                    });
        }
        return files;
    }

    /** The other modules and their packages, a line each: code that names one is right, but cannot run here. */
    static String leftOut() {
        return ModuleFinder.ofSystem().findAll().stream()
                .map(module -> module.descriptor())
                .filter(module -> !module.name().equals("java.base"))
                .<String>mapMulti((module, names) -> {
                    names.accept(module.name());
                    module.exports().stream()
                            .filter(export -> !export.isQualified())
                            .map(ModuleDescriptor.Exports::source)
                            .forEach(names);
                })
                .sorted()
                .collect(joining("\n"));
    }
}
