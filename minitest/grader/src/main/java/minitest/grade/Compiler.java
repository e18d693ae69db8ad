package minitest.grade;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import minitest.workbook.UsageException;

/** The JDK's compiler, from text to class files in memory, kept warm between uses. */
public final class Compiler {
    /** Class files by binary name, if there are no errors. */
    public record Result(Map<String, byte[]> classes, List<Diagnostic<? extends JavaFileObject>> errors) {}

    private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, null);
    private final List<String> options;

    public Compiler(String classPath) {
        this(classPath, Runtime.version().feature());
    }

    Compiler(String classPath, int runningJdk) {
        // -g keeps the names of local variables, which traces use for channels and locks.
        options = new ArrayList<>(List.of("-g", "-proc:none", "-implicit:none", "-cp", classPath));
        // On the release itself the flag would change nothing, and slow the first compilation.
        if (runningJdk > JdkSupport.RELEASE) {
            options.addAll(List.of("--release", String.valueOf(JdkSupport.RELEASE)));
        }
    }

    List<String> options() {
        return List.copyOf(options);
    }

    public Result compile(List<SourceText> sources) {
        Map<String, byte[]> classes = new LinkedHashMap<>();
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var toMemory = new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return classFile(name, classes);
            }
        };
        boolean finished;
        try {
            finished = javac.getTask(Writer.nullWriter(), toMemory, diagnostics, options, null, sources)
                    .call();
        } catch (IllegalStateException | StackOverflowError crash) {
            finished = false;
        }
        List<Diagnostic<? extends JavaFileObject>> errors = diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .toList();
        if (!finished && errors.isEmpty()) {
            throw new UsageException("The compiler gave up on "
                    + sources.getFirst().getName() + ". Is something in it nested thousands deep?");
        }
        return new Result(classes, errors);
    }

    /** Shows the reader a file's syntax tree, with the types and the meanings of its names. */
    public <T> T analyse(SourceText source, List<SourceText> others, BiFunction<CompilationUnitTree, Trees, T> reader) {
        var sources = Stream.concat(Stream.of(source), others.stream()).toList();
        var task = (JavacTask) javac.getTask(Writer.nullWriter(), files, _ -> {}, options, null, sources);
        try {
            CompilationUnitTree unit = task.parse().iterator().next();
            task.analyze();
            return reader.apply(unit, Trees.instance(task));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Outline outline(SourceText source) {
        var task = (JavacTask) javac.getTask(Writer.nullWriter(), files, _ -> {}, options, null, List.of(source));
        try {
            CompilationUnitTree unit = task.parse().iterator().next();
            return Outline.of(unit, Trees.instance(task).getSourcePositions());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JavaFileObject classFile(String name, Map<String, byte[]> classes) {
        return new SimpleJavaFileObject(URI.create("memory:/output.class"), JavaFileObject.Kind.CLASS) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        classes.put(name, toByteArray());
                    }
                };
            }
        };
    }
}
