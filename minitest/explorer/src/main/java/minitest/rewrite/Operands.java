package minitest.rewrite;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;
import java.util.List;

/** The arguments of a call, set aside in spare locals so that a hook can be shown one, or the receiver. */
record Operands(CodeBuilder code, List<ClassDesc> types, int firstSlot) {
    void store() {
        for (int i = types.size() - 1; i >= 0; i--) {
            code.storeLocal(TypeKind.from(types.get(i)), slotOf(i));
        }
    }

    void load() {
        for (int i = 0; i < types.size(); i++) {
            code.loadLocal(TypeKind.from(types.get(i)), slotOf(i));
        }
    }

    /** Null if there is no such argument. */
    CodeBuilder loadBoxed(int index) {
        if (index < 0 || index >= types.size()) {
            return code.aconst_null();
        }
        return box(code.loadLocal(TypeKind.from(types.get(index)), slotOf(index)), types.get(index));
    }

    /** Null if there are none. */
    CodeBuilder loadAsArray() {
        if (types.isEmpty()) {
            return code.aconst_null();
        }
        code.loadConstant(types.size()).anewarray(ConstantDescs.CD_Object);
        for (int i = 0; i < types.size(); i++) {
            code.dup().loadConstant(i);
            loadBoxed(i).aastore();
        }
        return code;
    }

    /** Pushes a boxed copy of what a method of this return type has left on the stack; null if that is nothing. */
    static CodeBuilder copyResult(CodeBuilder code, ClassDesc type) {
        return switch (TypeKind.from(type).slotSize()) {
            case 0 -> code.aconst_null();
            case 1 -> box(code.dup(), type);
            default -> box(code.dup2(), type);
        };
    }

    static CodeBuilder box(CodeBuilder code, ClassDesc type) {
        if (!type.isPrimitive()) {
            return code;
        }
        MethodType returning = MethodType.fromMethodDescriptorString("()" + type.descriptorString(), null);
        ClassDesc boxed = Hook.describe(returning.wrap().returnType());
        return code.invokestatic(boxed, "valueOf", MethodTypeDesc.of(boxed, type));
    }

    /** Writes the body, and after it what must follow if it returns and if it throws. */
    static void guard(CodeBuilder code, Runnable body, Runnable ifReturned, Runnable ifThrown) {
        Label start = code.newBoundLabel();
        Label after = code.newLabel();
        body.run();
        code.goto_(after);
        Label handler = code.newBoundLabel();
        ifThrown.run();
        code.athrow().exceptionCatchAll(start, handler, handler).labelBinding(after);
        ifReturned.run();
    }

    int slotOf(int index) {
        return firstSlot
                + types.stream()
                        .limit(index)
                        .mapToInt(type -> TypeKind.from(type).slotSize())
                        .sum();
    }
}
