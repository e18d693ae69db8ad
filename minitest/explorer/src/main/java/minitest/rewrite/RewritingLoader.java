package minitest.rewrite;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.classfile.ClassModel;
import java.lang.classfile.MethodModel;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import minitest.model.jdk25.Copies;
import minitest.runtime.ProgramLoader;
import org.jspecify.annotations.Nullable;

/** Loads a program's own classes rewritten, and leaves all others to its parent. */
public final class RewritingLoader extends ProgramLoader {
    private static final String CLASS = ".class";

    private final Program program;
    private final Rewriter rewriter;
    private final Map<ClassModel, Boolean> selfContained = new HashMap<>();

    private RewritingLoader(Program program, ClassLoader parent) {
        super(parent);
        this.program = program;
        rewriter = new Rewriter(program);
        setDefaultAssertionStatus(true);
    }

    /** For classes that have just been compiled, by binary name. */
    public static RewritingLoader of(Map<String, byte[]> classFiles) {
        ClassLoader parent = RewritingLoader.class.getClassLoader();
        return new RewritingLoader(new Program(classFiles::get, classFiles::keySet, parent), parent);
    }

    /** The class loaded again, rewritten, with the rest of its package and of its project. */
    public static Class<?> reload(Class<?> type) {
        ClassLoader original = type.getClassLoader();
        if (original instanceof RewritingLoader) {
            return type;
        }
        Function<String, byte @Nullable []> neighbours =
                name -> packageOf(name).equals(type.getPackageName()) || isOfProject(original, name)
                        ? read(original, name)
                        : null;
        try {
            Program program = new Program(neighbours, () -> namesInFolderOf(type), original);
            return new RewritingLoader(program, original).loadClass(type.getName());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("cannot read the class file of " + type, e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            if (name.startsWith(Copies.PREFIX)) {
                return CopyLoader.INSTANCE.loadClass(name);
            }
            byte[] bytes = rewriter.classFile(name);
            return bytes == null ? super.loadClass(name, resolve) : defineClass(name, bytes, 0, bytes.length);
        }
    }

    /** A class file reads as it was compiled. */
    @Override
    protected @Nullable URL findResource(String name) {
        byte[] bytes = name.endsWith(CLASS) ? program.bytesOf(name.substring(0, name.length() - CLASS.length())) : null;
        try {
            return bytes == null ? null : URL.of(new URI("memory", "/" + name, null), handlerOf(bytes));
        } catch (URISyntaxException | MalformedURLException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    @Override
    protected synchronized boolean isSelfContained(Class<?> type) {
        ClassModel model = compiled(type);
        return model != null && InitializerAnalysis.isSelfContained(program, selfContained, model);
    }

    @Override
    protected synchronized OptionalInt compiledModifiers(Member member) {
        ClassModel type = compiled(member.getDeclaringClass());
        if (type == null) {
            return OptionalInt.empty();
        }
        if (member instanceof Method method) {
            String descriptor = Hook.of(method).type().descriptorString().replace(Copies.PREFIX.replace('.', '/'), "");
            MethodModel original = Program.method(type, method.getName(), descriptor);
            return original == null
                    ? OptionalInt.empty()
                    : OptionalInt.of(original.flags().flagsMask());
        }
        return type.fields().stream()
                .filter(field -> field.fieldName().equalsString(member.getName()))
                .mapToInt(field -> field.flags().flagsMask())
                .findAny();
    }

    private static URLStreamHandler handlerOf(byte[] contents) {
        return new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL place) {
                return new URLConnection(place) {
                    @Override
                    public void connect() {}

                    @Override
                    public InputStream getInputStream() {
                        return new ByteArrayInputStream(contents);
                    }
                };
            }
        };
    }

    private @Nullable ClassModel compiled(Class<?> type) {
        return program.find(type.getName().replace('.', '/'));
    }

    private static List<String> namesInFolderOf(Class<?> type) {
        URL place = type.getClassLoader().getResource(type.getName().replace('.', '/') + CLASS);
        String[] files = place == null || !place.getProtocol().equals("file")
                ? null
                : new File(URI.create(place.toString())).getParentFile().list();
        String prefix = type.getPackageName().isEmpty() ? "" : type.getPackageName() + ".";
        return Stream.ofNullable(files)
                .flatMap(Stream::of)
                .filter(file -> file.endsWith(CLASS))
                .map(file -> prefix + file.substring(0, file.length() - CLASS.length()))
                .toList();
    }

    /** A project's own classes are in folders, and its libraries in jars. */
    private static boolean isOfProject(ClassLoader loader, String className) {
        URL place = className.matches("(java|jdk|sun|csp|minitest)\\..*")
                ? null
                : loader.getResource(className.replace('.', '/') + CLASS);
        return place != null && place.getProtocol().equals("file");
    }

    private static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    private static byte @Nullable [] read(ClassLoader loader, String className) {
        try (InputStream in = loader.getResourceAsStream(className.replace('.', '/') + CLASS)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
