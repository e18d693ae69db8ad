package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CD_int;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.util.function.Consumer;
import java.util.stream.Stream;
import minitest.model.Modelled;
import minitest.model.jdk25.Copies;
import minitest.model.jdk25.UnseenEffects;
import minitest.runtime.Randomness;
import minitest.runtime.Reflection;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a class in passes: {@link Desugaring} brings hidden calls and locks into the open, {@link
 * Instrumenter} adds the hooks, {@link FrameInstrumenter} shows a report the local variables,
 * {@link StaticState} lets the class be initialised again, and {@link
 * Renaming} points it at the model.
 */
final class Rewriter {
    private static final Hook IDENTITY_HASH = Hook.of(Randomness.class, "identityHash");
    private static final String HASH_FIELD = "minitest$hash";

    private static final ClassDesc MODELLED = Hook.describe(Modelled.class);

    private interface CodeCopier {
        void copy(MethodModel method, CodeModel body, CodeBuilder code);
    }

    private final Program program;

    Rewriter(Program program) {
        this.program = program;
    }

    /** Null if the class is not one of the program's. */
    byte @Nullable [] classFile(String binaryName) {
        String name = binaryName.replace('.', '/');
        if (name.endsWith(Reflection.HOLDER_SUFFIX)) {
            ClassModel owner = program.find(name.substring(0, name.length() - Reflection.HOLDER_SUFFIX.length()));
            return owner == null ? null : Renaming.ofProgram(StaticState.holder(program, owner));
        }
        ClassModel original = program.find(name);
        if (original == null) {
            return null;
        }
        ClassFile format = program.format;
        ClassModel type = desugared(original);
        String file = type.findAttribute(Attributes.sourceFile())
                .map(source -> source.sourceFile().stringValue())
                .orElse(type.thisClass().asInternalName());
        byte[] instrumented = rebuild(
                type, (method, body, code) -> new Instrumenter(program, type, method, file, code).copy(body), _ -> {});
        if (!UserLine.isInChecks(file + ":")) {
            instrumented = withFrames(instrumented);
        }
        return Renaming.ofProgram(
                Program.hasStaticState(original)
                        ? format.transformClass(format.parse(instrumented), new StaticState(original))
                        : instrumented);
    }

    /** For a class of the JDK's, when the program is all that {@link CopyLoader} copies. */
    byte[] copyOf(ClassModel original) {
        ClassModel type = Copies.isStream(original.thisClass().asInternalName()) ? original : desugared(original);
        return Renaming.ofCopy(rebuild(
                type,
                (method, body, code) -> new CopyInstrumenter(program, type, method, code).copy(body),
                builder -> builder.withInterfaceSymbols(Stream.concat(
                                type.interfaces().stream().map(ClassEntry::asSymbol),
                                Stream.of(MODELLED).filter(_ -> !type.flags().has(AccessFlag.INTERFACE)))
                        .toList())));
    }

    private byte[] withFrames(byte[] classFile) {
        ClassModel type = program.format.parse(classFile);
        try {
            return program.format.transformClass(type, FrameInstrumenter.of(type));
        } catch (IllegalArgumentException tooLong) {
            // A method would outgrow the JVM's limit, and only a report needs its frames.
            return classFile;
        }
    }

    private ClassModel desugared(ClassModel original) {
        return program.format.parse(program.format.transformClass(original, new Desugaring(program, original)));
    }

    private byte[] rebuild(ClassModel type, CodeCopier copier, Consumer<ClassBuilder> lastly) {
        return program.format.build(type.thisClass().asSymbol(), builder -> {
            for (var element : type) {
                if (element instanceof MethodModel method) {
                    builder.transformMethod(method, (out, part) -> {
                        if (part instanceof CodeModel body) {
                            out.withCode(code -> copier.copy(method, body, code));
                        } else {
                            out.with(part);
                        }
                    });
                } else {
                    ThreadSwap.copy(element, builder);
                }
            }
            if (inheritsIdentityHash(type)) {
                addHashCode(builder, type.thisClass().asSymbol());
            }
            lastly.accept(builder);
        });
    }

    private static boolean inheritsIdentityHash(ClassModel type) {
        return !type.flags().has(AccessFlag.INTERFACE)
                && UnseenEffects.hashesByIdentity(
                        type.superclass().orElseThrow().asInternalName())
                && type.methods().stream().noneMatch(m -> m.methodName().equalsString("hashCode"));
    }

    /** So that a HashSet of such objects is in the same order whenever a schedule is repeated. */
    private static void addHashCode(ClassBuilder builder, ClassDesc self) {
        builder.withField(
                HASH_FIELD, CD_int, ClassFile.ACC_PRIVATE | ClassFile.ACC_TRANSIENT | ClassFile.ACC_SYNTHETIC);
        builder.withMethodBody(
                "hashCode", MethodTypeDesc.of(CD_int), ClassFile.ACC_PUBLIC | ClassFile.ACC_SYNTHETIC, code -> {
                    var known = code.newLabel();
                    code.aload(0)
                            .getfield(self, HASH_FIELD, CD_int)
                            .ifne(known)
                            .aload(0)
                            .aload(0);
                    IDENTITY_HASH.call(code);
                    code.putfield(self, HASH_FIELD, CD_int).labelBinding(known);
                    code.aload(0).getfield(self, HASH_FIELD, CD_int).ireturn();
                });
    }
}
