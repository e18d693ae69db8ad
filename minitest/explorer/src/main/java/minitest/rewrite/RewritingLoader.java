package minitest.rewrite;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Map;
import java.util.function.Function;
import minitest.model.jdk25.Copies;
import org.jspecify.annotations.Nullable;

/** Loads a program's own classes rewritten, and leaves all others to its parent. */
public final class RewritingLoader extends ClassLoader {
    private final Rewriter rewriter;

    private RewritingLoader(Function<String, byte @Nullable []> classFiles, ClassLoader parent) {
        super(parent);
        rewriter = new Rewriter(new Program(classFiles, parent));
        setDefaultAssertionStatus(true);
        Copies.areLoadedBy(CopyLoader.INSTANCE);
    }

    /** For classes that have just been compiled, by binary name. */
    public static RewritingLoader of(Map<String, byte[]> classFiles) {
        return new RewritingLoader(classFiles::get, RewritingLoader.class.getClassLoader());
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
            return new RewritingLoader(neighbours, original).loadClass(type.getName());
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

    /** A project's own classes are in folders, and its libraries in jars. */
    private static boolean isOfProject(ClassLoader loader, String className) {
        URL place = className.matches("(java|jdk|sun|csp|minitest)\\..*")
                ? null
                : loader.getResource(className.replace('.', '/') + ".class");
        return place != null && place.getProtocol().equals("file");
    }

    private static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    private static byte @Nullable [] read(ClassLoader loader, String className) {
        try (InputStream in = loader.getResourceAsStream(className.replace('.', '/') + ".class")) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
