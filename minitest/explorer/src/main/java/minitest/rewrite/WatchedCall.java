package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_int;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.List;
import minitest.model.Signature;
import minitest.runtime.Calls;

/**
 * Writes the {@link Calls} hooks around one call. The receiver and the result stay on the stack, so that
 * the JVM's message about a null still says where it came from.
 */
final class WatchedCall {
    private static final Hook BEFORE = Hook.of(Calls.class, "before");
    private static final Hook WRAP = Hook.of(Calls.class, "wrap");
    private static final Hook AFTER = Hook.of(Calls.class, "after");
    private static final Hook THREW = Hook.of(Calls.class, "threw");

    private final CodeBuilder code;
    private final Signature signature;
    private final MethodTypeDesc type;
    private final List<ClassDesc> parameters;
    private final int callSlot;
    private final int newObjectSlot;
    private final Operands arguments;

    /** Locals from {@code spare} up are free to use. */
    WatchedCall(CodeBuilder code, Signature signature, MethodTypeDesc type, int spare) {
        this.code = code;
        this.signature = signature;
        this.type = type;
        this.parameters = type.parameterList();
        this.callSlot = spare;
        this.arguments = new Operands(code, parameters, spare + 1);
        this.newObjectSlot = arguments.slotOf(parameters.size());
    }

    /** The invocation finds the stack as the original call did. It may set aside the arguments from {@code spare + 1}. */
    void write(Runnable invocation, String line) {
        if (!signature.needsWatching()) {
            invocation.run();
            return;
        }
        arguments.store();
        if (signature.isConstructor()) {
            code.dup().astore(newObjectSlot);
        }
        if (signature.watchesReceiver()) {
            code.dup();
        } else {
            code.aconst_null();
        }
        loadArgumentsAsArray();
        BEFORE.call(code.ldc(signature.key()).ldc(line));
        code.astore(callSlot);
        loadWrappedArguments();
        if (signature.mayRunProgram()) {
            Operands.guard(code, invocation, () -> {}, () -> THREW.call(code.aload(callSlot)));
        } else {
            invocation.run();
        }
        reportResult();
    }

    private void loadArgumentsAsArray() {
        if (parameters.isEmpty()) {
            code.aconst_null();
            return;
        }
        code.loadConstant(parameters.size()).anewarray(CD_Object);
        for (int i = 0; i < parameters.size(); i++) {
            if (canBeReported(parameters.get(i))) {
                code.dup().loadConstant(i);
                arguments.loadBoxed(i).aastore();
            }
        }
    }

    private void loadWrappedArguments() {
        for (int i = 0; i < parameters.size(); i++) {
            code.loadLocal(TypeKind.from(parameters.get(i)), arguments.slotOf(i));
            if (signature.wraps(i)) {
                WRAP.call(code.loadConstant(i).aload(callSlot));
                code.checkcast(parameters.get(i));
            }
        }
    }

    private void reportResult() {
        ClassDesc result = type.returnType();
        if (signature.mayReplaceResult()) {
            AFTER.call(code.aload(callSlot));
            code.checkcast(result);
            return;
        }
        if (signature.isConstructor()) {
            code.aload(newObjectSlot);
        } else if (canBeReported(result) && !result.equals(CD_int)) {
            Operands.box(code.dup(), result);
        } else {
            code.aconst_null();
        }
        AFTER.call(code.aload(callSlot));
        code.pop();
    }

    private static boolean canBeReported(ClassDesc type) {
        return !type.isPrimitive() || type.equals(CD_int) || type.equals(CD_boolean);
    }
}
