package minitest.rewrite;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.classfile.ClassModel;
import minitest.model.jdk25.Copies;
import org.jspecify.annotations.Nullable;

/**
 * Loads the running JDK's own locks, queues, pools, futures and streams a second time, rewritten to
 * stand on the model of threads. So they behave as the real ones do, with no agent and no second
 * implementation. There is one copy for all programs.
 */
public final class CopyLoader extends ClassLoader {
    static final CopyLoader INSTANCE = new CopyLoader();

    private final Program originals = new Program(CopyLoader::original, CopyLoader.class.getClassLoader());

    private CopyLoader() {
        super(CopyLoader.class.getClassLoader());
        // No flag of this JVM may switch on the JDK's own assertions.
        clearAssertionStatus();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = name.startsWith(Copies.PREFIX) ? copyOf(name.substring(Copies.PREFIX.length())) : null;
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }

    /** The class file that stands in for a class of the JDK's, by binary name; null if that is not copied. */
    public static byte @Nullable [] copyOf(String name) {
        synchronized (INSTANCE) {
            ClassModel original = INSTANCE.originals.find(name.replace('.', '/'));
            return original == null ? null : new Rewriter(INSTANCE.originals).copyOf(original);
        }
    }

    private static byte @Nullable [] original(String binaryName) {
        String name = binaryName.replace('.', '/');
        if (!Renaming.isCopied(name) && !Renaming.isCopiedStream(name)) {
            return null;
        }
        try (InputStream in = Object.class.getModule().getResourceAsStream(name + ".class")) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
