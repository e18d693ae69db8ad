package site.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import minitest.grade.ClassPath;
import minitest.grade.Compiler;
import minitest.grade.Script;
import minitest.workbook.UsageException;

/** Runs a script in a JVM of its own, as JBang would, but with a compiler that is already warm. */
public final class Scripts {
    private static final int MOST_SECONDS = 60;
    private static final int MOST_BYTES = 200_000;

    /** Standard output and error together, as on a terminal. */
    public record Result(int status, String output) {}

    /** Ours, less the big libraries that no script needs and that would slow each one down. */
    private final String classPath = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*(jruby|teavm|asciidoctor|webjars).*\\.jar"))
            .collect(joining(File.pathSeparator));

    private final Compiler compiler = new Compiler(classPath);

    public Result run(Path file, List<String> arguments, Path folder) throws IOException, InterruptedException {
        Script script = Script.read(file);
        Compiler.Result compiled = compiler.compile(script.sources());
        if (!compiled.errors().isEmpty()) {
            throw new UsageException(
                    "the script does not compile:\n" + compiled.errors().getFirst());
        }
        String main = script.mainClass(compiled.classes())
                .orElseThrow(() -> new UsageException(file.getFileName() + " has no main method"));
        try (TempFolder scratch = TempFolder.create()) {
            for (var type : compiled.classes().entrySet()) {
                Path target = scratch.folder().resolve(type.getKey().replace('.', '/') + ".class");
                Files.createDirectories(target.getParent());
                Files.write(target, type.getValue());
            }
            return launch(main, arguments, scratch.folder(), folder);
        }
    }

    private Result launch(String main, List<String> arguments, Path scratch, Path folder)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                ClassPath.javaCommand(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US",
                "-cp",
                scratch + File.pathSeparator + classPath,
                main));
        command.addAll(arguments);
        Path log = scratch.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // The JVM would announce these at the top of the output.
        builder.environment().keySet().removeIf(name -> name.matches("JAVA_TOOL_OPTIONS|(JDK)?_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            for (int tenths = 0; !process.waitFor(100, TimeUnit.MILLISECONDS); tenths++) {
                if (tenths > 10 * MOST_SECONDS || Files.size(log) > MOST_BYTES) {
                    throw new UsageException("the script does not finish");
                }
            }
            return new Result(process.exitValue(), new String(Files.readAllBytes(log), UTF_8).replace("\r\n", "\n"));
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
