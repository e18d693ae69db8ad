package stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import module java.base;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Generated programs as class files, so that their calls are real call sites. It loads them as they are. */
final class Compiled extends ClassLoader {
    /** What the explorer gets for {@link Jitter}. Live, the parent loader's real one comes first. */
    private static final String NO_JITTER = """
            package stress;
            public final class Jitter {
                public static boolean isLive() { return false; }
                public static void pause() {}
            }
            """;

    private final Map<String, byte[]> classFiles = new HashMap<>();

    /** Many at once, since the compiler is slow to start. */
    Compiled(List<Source> sources) {
        super(Compiled.class.getClassLoader());
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StringWriter complaints = new StringWriter();
        List<String> options =
                List.of("-g", "-proc:none", "-nowarn", "-cp", testClasses().toString());
        List<JavaFileObject> units = new ArrayList<>(List.of(unit("Jitter", NO_JITTER)));
        sources.forEach(source -> units.add(unit(source.name(), Source.IMPORTS + source.text())));
        try (JavaFileManager files = inMemory(compiler.getStandardFileManager(null, null, UTF_8))) {
            if (!compiler.getTask(complaints, files, null, options, null, units).call()) {
                throw new IllegalArgumentException(complaints.toString());
            }
            for (Class<?> type : Program.class.getNestMembers()) {
                Path file = testClasses().resolve(type.getName().replace('.', '/') + ".class");
                classFiles.put(type.getName(), Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** By binary name, with {@link Program} and its nested classes. */
    Map<String, byte[]> classFiles() {
        return classFiles;
    }

    Callable<Program<?>> constructorOf(Source source) throws ReflectiveOperationException {
        Constructor<?> constructor = loadClass(source.name()).getConstructor();
        return () -> (Program<?>) constructor.newInstance();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classFiles.get(name);
        return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }

    private static JavaFileObject unit(String name, String text) {
        return SimpleJavaFileObject.forSource(URI.create("memory:/" + name + ".java"), text);
    }

    private static Path testClasses() {
        return Path.of(URI.create(Program.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
    }

    private JavaFileManager inMemory(JavaFileManager standard) {
        return new ForwardingJavaFileManager<>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/" + name + kind.extension), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return new ByteArrayOutputStream() {
                            @Override
                            public void close() {
                                classFiles.put(name, toByteArray());
                            }
                        };
                    }
                };
            }
        };
    }
}
