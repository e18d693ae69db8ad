package minitest.model.jdk25;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Where the copies of the JDK's classes are, for the few hooks that must call one. */
public final class Copies {
    /** Goes before the original's name. */
    public static final String PREFIX = "minitest.copy.";

    private static volatile @Nullable ClassLoader loader;

    private Copies() {}

    public static void areLoadedBy(ClassLoader copier) {
        loader = copier;
    }

    /** The copy of a public static method, with the original's parameters. */
    public static Method method(Class<?> owner, String name, Class<?>... parameters) {
        try {
            return Class.forName(PREFIX + owner.getName(), true, loader).getMethod(name, parameters);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JDK has no " + owner.getSimpleName() + "." + name, e);
        }
    }

    public static Object call(Method method, Object... arguments) {
        try {
            return method.invoke(null, arguments);
        } catch (ReflectiveOperationException e) {
            switch (e.getCause()) {
                case RuntimeException unchecked -> throw unchecked;
                case Error error -> throw error;
                case null, default -> throw new LinkageError("cannot call " + method, e);
            }
        }
    }
}
