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
import java.lang.classfile.FieldBuilder;
import java.lang.classfile.FieldElement;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.reflect.AccessFlag;
import minitest.runtime.ClassInitialization;
import minitest.runtime.Reflection;
import org.jspecify.annotations.Nullable;

/**
 * Makes a class's static initialiser an ordinary method, which first clears the static fields, so
 * that {@link ClassInitialization} can run it once for each schedule.
 */
final class StaticState implements ClassTransform {
    private final ClassModel type;
    private @Nullable CodeModel initializer;

    StaticState(ClassModel type) {
        this.type = type;
    }

    /** The class in which the static variables of this one are kept. */
    static ClassDesc homeOf(ClassModel type) {
        String suffix = type.flags().has(AccessFlag.INTERFACE) ? Reflection.HOLDER_SUFFIX : "";
        return ClassDesc.ofInternalName(type.thisClass().asInternalName() + suffix);
    }

    static byte[] holder(Program program, ClassModel type) {
        return program.format.build(homeOf(type), builder -> {
            for (FieldModel field : type.fields()) {
                builder.transformField(field, StaticState::withoutFinal);
            }
        });
    }

    private static void withoutFinal(FieldBuilder field, FieldElement part) {
        if (part instanceof AccessFlags flags) {
            field.withFlags(flags.flagsMask() & ~ClassFile.ACC_FINAL);
        } else {
            field.with(part);
        }
    }

    @Override
    public void accept(ClassBuilder builder, ClassElement element) {
        if (element instanceof MethodModel method && method.methodName().equalsString(CLASS_INIT_NAME)) {
            initializer = method.code().orElseThrow();
        } else if (element instanceof FieldModel field && isSetAgain(field)) {
            builder.transformField(field, StaticState::withoutFinal);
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
                    for (FieldModel field : type.fields()) {
                        if (Program.isStaticVariable(field)) {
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
