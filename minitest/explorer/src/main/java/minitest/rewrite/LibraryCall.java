package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CD_Object;

import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.Objects;
import minitest.model.Contract.Trait;
import minitest.model.Rewrite;
import minitest.model.call.JdkMethod;
import minitest.model.call.JdkMethod.Dispatch;
import minitest.model.streams.ParallelStreams;
import minitest.model.streams.StreamContracts;
import minitest.runtime.Calls;
import minitest.runtime.Escapes;

/**
 * Writes one call to a method outside the program as its contract asks, between the hooks of {@link Calls}. The receiver
 * and the result stay on the stack, so that the JVM's message about a null still says where it came from.
 */
final class LibraryCall {
    private static final Hook BEFORE = Hook.of(Calls.class, "before");
    private static final Hook ARGUMENT = Hook.of(Calls.class, "argument");
    private static final Hook FAILS = Hook.of(Calls.class, "failsSpuriously");
    private static final Hook RETURNED = Hook.of(Calls.class, "returned");
    private static final Hook THREW = Hook.of(Calls.class, "threw");
    private static final Hook UNSUPPORTED = Hook.of(Escapes.class, "unsupported");
    private static final Hook DISTURB = Hook.of(Escapes.class, "disturb");
    private static final Hook ADOPT = Hook.of(ParallelStreams.class, "adopt");

    private final CodeBuilder code;
    private final ClassModel caller;
    private final JdkMethod method;
    private final Operands arguments;
    private final int callSlot;
    private final String line;
    private InvokeInstruction call;

    /** Locals from {@code spare} up are free to use. */
    LibraryCall(CodeBuilder code, InvokeInstruction call, ClassModel caller, String owner, int spare, String line) {
        Dispatch dispatch = call.opcode() == Opcode.INVOKESTATIC
                ? Dispatch.STATIC
                : call.opcode() == Opcode.INVOKESPECIAL ? Dispatch.SPECIAL : Dispatch.VIRTUAL;
        ClassDesc declaring = owner.startsWith("[") ? ClassDesc.ofDescriptor(owner) : ClassDesc.ofInternalName(owner);
        this.code = code;
        this.call = call;
        this.caller = caller;
        this.method = JdkMethod.of(dispatch, declaring, call.name().stringValue(), call.typeSymbol());
        this.arguments = new Operands(code, call.typeSymbol().parameterList(), spare + 1);
        this.callSlot = spare;
        this.line = line;
    }

    void write() {
        if (method.contract().rewrite() instanceof Rewrite.Refuse(String instead)) {
            UNSUPPORTED.call(code.ldc(method.toString()).ldc(instead));
        } else if (method.contract().rewrite() instanceof Rewrite.SupplyReceiver(Class<?> home, String name)
                && method.dispatch == Dispatch.VIRTUAL) {
            supplyReceiver(Hook.of(home, name));
        } else if (method.contract().is(Trait.CHANGES_THE_JVM)) {
            DISTURB.call(code);
        }
        boolean parallel = (method.isOnStream() || method.returnsStream()) && StreamContracts.goesParallel(caller);
        if (method.needsWatching() || (parallel && !method.returnsStream())) {
            invokeBetweenHooks();
        } else {
            invoke();
        }
        if (parallel && method.returnsStream()) {
            ADOPT.call(code);
            code.checkcast(method.type.returnType());
        }
    }

    /** The hook returns an interface, so a call on a class becomes one on that. */
    private void supplyReceiver(Hook hook) {
        arguments.store();
        hook.call(code);
        if (call.isInterface()) {
            code.checkcast(call.owner());
        } else {
            call = InvokeInstruction.of(
                    Opcode.INVOKEINTERFACE,
                    code.constantPool().interfaceMethodRefEntry(hook.type().returnType(), method.name, method.type));
        }
        arguments.load();
    }

    private void invokeBetweenHooks() {
        int newObjectSlot = arguments.slotOf(method.type.parameterCount());
        arguments.store();
        if (method.isConstructor()) {
            code.dup().astore(newObjectSlot).aconst_null();
        } else if (method.hasReceiver()) {
            code.dup();
        } else if (method.contract().is(Trait.MODELLED)) {
            code.ldc(method.owner);
        } else {
            code.aconst_null();
        }
        BEFORE.call(arguments.loadAsArray().ldc(method.key).ldc(line));
        code.astore(callSlot);
        Label done = code.newLabel();
        if (method.contract().is(Trait.FAILS_SPURIOUSLY)) {
            Label attempt = code.newLabel();
            FAILS.call(code.aload(callSlot));
            code.ifeq(attempt).pop().iconst_0().goto_(done).labelBinding(attempt);
        }
        for (int i = 0; i < method.type.parameterCount(); i++) {
            code.loadLocal(TypeKind.from(method.type.parameterType(i)), arguments.slotOf(i));
            if (method.mayReplaceArgument(i)) {
                ARGUMENT.call(code.loadConstant(i).aload(callSlot));
                code.checkcast(method.type.parameterType(i));
            }
        }
        if (method.isConstructor()) {
            // The verifier allows no handler around a call of super(...).
            invoke();
            RETURNED.call(code.aload(newObjectSlot).aload(callSlot));
            code.pop();
        } else {
            Operands.guard(
                    code,
                    this::invoke,
                    () -> report(code.labelBinding(done)),
                    () -> THREW.call(code.dup().aload(callSlot)));
        }
    }

    private void report(CodeBuilder result) {
        ClassDesc type = method.type.returnType();
        if (method.mayReplaceResult()) {
            RETURNED.call(result.aload(callSlot));
            code.checkcast(type);
        } else {
            RETURNED.call(Operands.copyResult(result, type).aload(callSlot));
            code.pop();
        }
    }

    private void invoke() {
        switch (method.contract().rewrite()) {
            case Rewrite.Replace(Class<?> home) -> {
                Hook hook = Hook.find(home, method.name, method.type, method.hasReceiver());
                if (hook == null) {
                    code.with(call);
                } else {
                    hook.call(code);
                }
            }
            case Rewrite.Rename(String name) -> {
                // Of an array of objects, the other method may ask less.
                boolean ofObjects = method.type.parameterType(0).isArray()
                        && !method.type.parameterType(0).componentType().isPrimitive();
                invoke(name, ofObjects ? method.type.changeParameterType(0, CD_Object.arrayType()) : method.type);
            }
            case Rewrite.SupplyArgument(Class<?> home, String name) -> {
                Hook hook = Objects.requireNonNull(Hook.find(home, name, method.type, false));
                hook.call(code);
                invoke(
                        method.name,
                        MethodTypeDesc.of(method.type.returnType(), hook.type().returnType()));
            }
            case null, default -> code.with(call);
        }
    }

    private void invoke(String name, MethodTypeDesc type) {
        code.invoke(call.opcode(), call.owner().asSymbol(), name, type, call.isInterface());
    }
}
