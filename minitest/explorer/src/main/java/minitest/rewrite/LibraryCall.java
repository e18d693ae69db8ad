package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.INIT_NAME;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Opcode;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import minitest.model.Signature;
import minitest.model.Signature.Dispatch;
import minitest.runtime.Escapes;
import minitest.runtime.Printing;
import minitest.runtime.Randomness;
import minitest.runtime.Time;

/** Writes one call to a method outside the program, with whatever hooks it needs. */
final class LibraryCall {
    private static final Hook UNSUPPORTED = Hook.of(Escapes.class, "unsupported");
    private static final Hook DISTURB = Hook.of(Escapes.class, "disturb");
    private static final Hook PRINTS = Hook.of(Printing.class, "prints");
    private static final Hook SEED = Hook.of(Randomness.class, "seed");
    private static final Hook STEADY = Hook.of(Randomness.class, "steady");
    private static final Hook IN_FIXED_ORDER = Hook.of(Randomness.class, "inFixedOrder");
    private static final Hook MILLIS = Hook.of(Time.class, "currentTimeMillis");
    private static final Hook CLOCK = Hook.of(Time.class, "systemDefaultZone");
    private static final Hook CLOCK_IN_ZONE = Hook.of(Time.class, "system", ZoneId.class);

    private final CodeBuilder code;
    private final InvokeInstruction call;
    private final JdkMethod method;
    private final List<ClassDesc> parameters;
    private final int spare;
    private final String line;

    /** Locals from {@code spare} up are free to use. */
    LibraryCall(CodeBuilder code, InvokeInstruction call, String owner, int spare, String line) {
        this.code = code;
        this.call = call;
        this.method = new JdkMethod(
                owner, call.name().stringValue(), call.typeSymbol(), call.opcode() == Opcode.INVOKESTATIC);
        this.parameters = call.typeSymbol().parameterList();
        this.spare = spare;
        this.line = line;
    }

    void write() {
        String instead = Unschedulable.adviceFor(method);
        if (instead != null) {
            UNSUPPORTED.call(code.ldc(method.displayName()).ldc(instead));
        } else if (method.changesTheJvm()) {
            DISTURB.call(code);
        } else if (method.prints()) {
            PRINTS.call(code);
        }
        Dispatch dispatch = method.isStatic()
                ? Dispatch.STATIC
                : call.opcode() == Opcode.INVOKESPECIAL ? Dispatch.SPECIAL : Dispatch.VIRTUAL;
        Signature signature = Signature.of(dispatch, method.owner(), method.name(), method.type());
        new WatchedCall(code, signature, method.type(), spare).write(this::invoke, line);
        if (method.shufflesByDesign()) {
            IN_FIXED_ORDER.call(code);
            code.checkcast(method.type().returnType());
        }
    }

    private void invoke() {
        Hook replacement = Replacements.FOR_PROGRAMS.of(method);
        if (replacement != null) {
            replacement.call(code);
        } else if (method.isOnGenerator() && call.opcode() != Opcode.INVOKESPECIAL) {
            callOnGenerator();
        } else if (!suppliedClockOrSeed()) {
            code.with(call);
        }
    }

    private void callOnGenerator() {
        Operands arguments = new Operands(code, parameters, spare + 1);
        arguments.store();
        STEADY.call(code);
        boolean onInterface = call.opcode() == Opcode.INVOKEINTERFACE;
        ClassDesc owner = onInterface ? call.owner().asSymbol() : Hook.describe(Random.class);
        code.checkcast(owner);
        arguments.load();
        code.invoke(call.opcode(), owner, method.name(), method.type(), onInterface);
    }

    /** Turns {@code now()} into {@code now(clock)}, and {@code new Random()} into a seeded one. */
    private boolean suppliedClockOrSeed() {
        ClassDesc supplied;
        if (method.readsSystemClock()) {
            (parameters.isEmpty() ? CLOCK : CLOCK_IN_ZONE).call(code);
            supplied = Hook.describe(Clock.class);
        } else if (parameters.isEmpty() && method.is("java/util/(Splittable)?Random", INIT_NAME)) {
            SEED.call(code);
            supplied = CD_long;
        } else if (parameters.isEmpty() && method.is("java/util/Date", INIT_NAME)) {
            MILLIS.call(code);
            supplied = CD_long;
        } else {
            return false;
        }
        MethodTypeDesc type = MethodTypeDesc.of(method.type().returnType(), supplied);
        code.invoke(call.opcode(), call.owner().asSymbol(), method.name(), type, false);
        return true;
    }
}
