package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import minitest.model.jdk25.Copies;
import minitest.model.jdk25.JdkNames.Group;
import minitest.model.streams.ParallelStreams;
import org.jspecify.annotations.Nullable;

/**
 * Loads the running JDK's own locks, queues, pools, futures and streams a second time, rewritten to
 * stand on the model of threads. So they behave as the real ones do, with no agent and no second
 * implementation. There is one copy for all programs.
 */
public final class CopyLoader extends ClassLoader {
    static final CopyLoader INSTANCE = new CopyLoader(group -> JdkCheck.PROBLEMS.get(group));

    private final Program originals = new Program(CopyLoader::original, List::of, CopyLoader.class.getClassLoader());
    private final Function<Group, @Nullable String> problems;

    /** Given a group, the function says why that does not fit this JDK; null if it does. */
    CopyLoader(Function<Group, @Nullable String> problems) {
        super(CopyLoader.class.getClassLoader());
        this.problems = problems;
        // No flag of this JVM may switch on the JDK's own assertions.
        clearAssertionStatus();
    }

    /** The class file that stands in for a class, by internal name; null if that is not copied. */
    public static byte @Nullable [] copyOf(String name) {
        return INSTANCE.copy(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = name.startsWith(Copies.PREFIX)
                ? copy(name.substring(Copies.PREFIX.length()).replace('.', '/'))
                : null;
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }

    private synchronized byte @Nullable [] copy(String name) {
        Class<?> ours = Copies.DERIVED.get(name);
        if (ours != null) {
            byte[] source = Objects.requireNonNull(read(ours, ours.getName()));
            return ours == ParallelStreams.class
                    ? Renaming.ofCopy(source)
                    : Renaming.rename(Widening.of(source), Copies::nameInLongSynchronizer);
        }
        Group group = Copies.groupOf(name);
        ClassModel original = originals.find(name);
        if (group == null || original == null) {
            return null;
        }
        String problem = problems.apply(group);
        return problem == null
                ? new Rewriter(originals).copyOf(withToString(original))
                : Renaming.ofCopy(JdkCheck.refusing(original, group, problem));
    }

    /** The one in {@code Object} would show the copy's name. In a call of it, the instrumenter hides that. */
    private ClassModel withToString(ClassModel type) {
        if (!type.superclass().orElseThrow().matches(CD_Object)
                || type.flags().has(AccessFlag.INTERFACE)
                || type.methods().stream()
                        .anyMatch(method -> method.methodName().equalsString("toString"))
                || !Copies.isHandedOut(type.thisClass().asInternalName())) {
            return type;
        }
        MethodTypeDesc text = MethodTypeDesc.of(CD_String);
        return originals.format.parse(originals.format.transformClass(
                type,
                ClassTransform.endHandler(builder -> builder.withMethodBody(
                        "toString",
                        text,
                        ClassFile.ACC_PUBLIC,
                        code -> code.aload(0)
                                .invokespecial(CD_Object, "toString", text)
                                .areturn()))));
    }

    private static byte @Nullable [] original(String binaryName) {
        return Copies.groupOf(binaryName.replace('.', '/')) == null ? null : read(Object.class, binaryName);
    }

    static byte @Nullable [] read(Class<?> neighbour, String name) {
        try (InputStream in = neighbour.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
