package browser.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import browser.translate.Translator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import javax.tools.ToolProvider;
import minitest.grade.Outline;
import minitest.workbook.UsageException;
import org.objectweb.asm.ClassReader;
import org.teavm.tooling.TeaVMTool;
import org.teavm.vm.TeaVM;

/** The two WebAssembly modules, each cached by itself, since the compiler takes far longer and changes far less. */
record Modules(Path root, Cache cache) {
    private static final String BUNDLES = """
            com.sun.tools.javac.resources.compiler
            com.sun.tools.javac.resources.javac
            """;

    Map<String, byte[]> compiler() throws IOException, InterruptedException {
        Path entry = root.resolve("browser/src/main/javac/Javac.java");
        Key key = keyOf("javac")
                .text(Jdk.IDENTITY)
                .text(Files.readString(entry))
                .code(FileTree.beside(Modules.class, "browser/build/Constants.*\\.class"))
                .code(FileTree.beside(Outline.class, "minitest/grade/(Outline|SourceText).*\\.class"));
        return cache.get(
                "compiler",
                key,
                () -> inScratch(folder -> {
                    SortedMap<String, byte[]> javac = Jdk.compiler();
                    javac.put("META-INF/services/java.util.ResourceBundle", BUNDLES.getBytes(UTF_8));
                    javac.replaceAll(Constants::patch);
                    compileEntry(entry, folder);
                    FileTree.write(folder, javac);
                    return Map.of("compiler.bin", Packs.gzip(Wasm.compile("Javac", folder)));
                }));
    }

    Map<String, byte[]> translator() throws IOException, InterruptedException {
        return cache.get(
                "translator",
                keyOf("translate").library(ClassReader.class),
                () -> inScratch(folder -> Map.of(
                        "translator.bin", Packs.gzip(Wasm.compile(Translator.class.getName(), folder)),
                        "teavm.js", loader())));
    }

    private static Key keyOf(String ownPackage) throws IOException {
        String ownClasses = "browser/(%s/.*|wasm/.*|build/(Wasm|JavacPatches))\\.class".formatted(ownPackage);
        return new Key().library(TeaVMTool.class).code(FileTree.beside(Modules.class, ownClasses));
    }

    private static byte[] loader() throws IOException {
        return FileTree.beside(TeaVM.class, ".*/wasm-gc-module-runtime\\.min\\.js")
                .firstEntry()
                .getValue();
    }

    private static void compileEntry(Path source, Path folder) {
        List<String> arguments = new ArrayList<>();
        for (String internal : List.of("main", "tree", "util")) {
            arguments.add("--add-exports=jdk.compiler/com.sun.tools.javac." + internal + "=ALL-UNNAMED");
        }
        arguments.addAll(List.of(
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString(),
                source.toString()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new)) != 0) {
            throw new UsageException("This JDK's compiler is not the one that we know:\n" + errors.toString(UTF_8));
        }
    }

    private interface Work {
        Map<String, byte[]> in(Path folder) throws IOException, InterruptedException;
    }

    private static Map<String, byte[]> inScratch(Work work) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("engine");
        try {
            return work.in(folder);
        } finally {
            FileTree.delete(folder);
        }
    }
}
