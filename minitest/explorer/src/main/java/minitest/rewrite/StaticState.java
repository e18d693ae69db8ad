package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.AccessFlags;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassElement;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.reflect.AccessFlag;
import minitest.runtime.ClassInitialization;
import org.jspecify.annotations.Nullable;

/**
 * Makes a class's static initialiser an ordinary method, which first clears the static fields, so
 * that {@link ClassInitialization} can run it once for each schedule.
 */
final class StaticState implements ClassTransform {
    /** An interface's fields must be final, so their values live in a class with this suffix. */
    static final String HOLDER_SUFFIX = "$minitest$Statics";

    private static final Hook ENSURE = Hook.of(ClassInitialization.class, "ensure");

    private final Program program;
    private final ClassModel type;
    private @Nullable CodeModel initializer;

    StaticState(Program program, ClassModel type) {
        this.program = program;
        this.type = type;
    }

    static void ensureInitialized(ClassModel type, CodeBuilder code) {
        if (Program.hasStaticState(type)) {
            ENSURE.call(code.ldc(type.thisClass().asSymbol()));
        }
    }

    /** The class in which the static variables of this one are kept. */
    static ClassDesc homeOf(ClassModel type) {
        String suffix = type.flags().has(AccessFlag.INTERFACE) ? HOLDER_SUFFIX : "";
        return ClassDesc.ofInternalName(type.thisClass().asInternalName() + suffix);
    }

    static byte[] holder(Program program, ClassModel type) {
        int flags = ClassFile.ACC_PUBLIC | ClassFile.ACC_STATIC;
        return program.format.build(
                homeOf(type),
                builder ->
                        type.fields().forEach(field -> builder.withField(field.fieldName(), field.fieldType(), flags)));
    }

    @Override
    public void accept(ClassBuilder builder, ClassElement element) {
        if (element instanceof MethodModel method && method.methodName().equalsString(CLASS_INIT_NAME)) {
            initializer = method.code().orElseThrow();
        } else if (element instanceof FieldModel field && isSetAgain(field)) {
            builder.transformField(field, (out, part) -> {
                if (part instanceof AccessFlags flags) {
                    out.withFlags(flags.flagsMask() & ~ClassFile.ACC_FINAL);
                } else {
                    out.with(part);
                }
            });
        } else {
            builder.with(element);
        }
    }

    private boolean isSetAgain(FieldModel field) {
        return !type.flags().has(AccessFlag.INTERFACE)
                && (Program.isStaticVariable(field) || type.flags().has(AccessFlag.ENUM));
    }

    @Override
    public void atEnd(ClassBuilder builder) {
        builder.withMethodBody(
                ClassInitialization.INITIALIZER,
                MTD_void,
                ClassFile.ACC_PRIVATE | ClassFile.ACC_STATIC | ClassFile.ACC_SYNTHETIC,
                code -> {
                    ClassModel parent =
                            program.find(type.superclass().orElseThrow().asInternalName());
                    if (parent != null) {
                        ensureInitialized(parent, code);
                    }
                    for (FieldModel field : type.fields()) {
                        if (Program.isStaticVariable(field) && !field.flags().has(AccessFlag.ENUM)) {
                            clear(field, code);
                        }
                    }
                    if (initializer == null) {
                        code.return_();
                    } else {
                        initializer.forEach(code);
                    }
                });
    }

    private void clear(FieldModel field, CodeBuilder code) {
        switch (TypeKind.from(field.fieldTypeSymbol())) {
            case REFERENCE -> code.aconst_null();
            case LONG -> code.lconst_0();
            case FLOAT -> code.fconst_0();
            case DOUBLE -> code.dconst_0();
            default -> code.iconst_0();
        }
        code.putstatic(homeOf(type), field.fieldName().stringValue(), field.fieldTypeSymbol());
    }
}
