package minitest.rewrite;

import static java.lang.constant.ConstantDescs.INIT_NAME;

import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.constantpool.NameAndTypeEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.constant.ClassDesc;
import minitest.model.streams.ParallelStreams;
import minitest.runtime.SynchronizerCall;
import minitest.runtime.VarHandles;

/**
 * Writes a call of the program's that may be on a thread, lock, queue, pool, future, parallel stream
 * or handle: it is a {@link LibraryCall}, with the hooks around it that make it a step.
 */
final class ConcurrentCall {
    private static final Hook BEGIN = Hook.of(SynchronizerCall.class, "begin");
    private static final Hook RETURNED = Hook.of(SynchronizerCall.class, "returned");
    private static final Hook THREW = Hook.of(SynchronizerCall.class, "threw");
    private static final Hook ADOPT = Hook.of(ParallelStreams.class, "adopt");
    private static final Hook ADOPT_LATE = Hook.of(ParallelStreams.class, "adoptLate");
    private static final Hook ACCESS = Hook.of(VarHandles.class, "access");
    private static final Hook UPDATE = Hook.of(VarHandles.class, "update");
    private static final Hook MADE_UPDATER = Hook.of(VarHandles.class, "madeUpdater");

    /** The types by which a program may know one of the modelled objects, besides its class. */
    private static final String VIEWS = "java/lang/(Thread|Iterable|AutoCloseable)"
            + "|java/util/((Abstract)?Queue|Deque|(Sequenced)?Collection|Iterator)"
            + "|java/util/concurrent/(locks/\\w+|\\w*(Executor|Service|Future)|Blocking\\w+|TransferQueue|Flow\\$\\w+)";

    private static final String STREAMS = "java/util/stream/(Base|Int|Long|Double)?Stream";
    private static final String UPDATERS = "java/util/concurrent/atomic/\\w+FieldUpdater";

    private final CodeBuilder code;
    private final InvokeInstruction call;
    private final ClassModel caller;
    private final JdkMethod method;
    private final Operands arguments;
    private final int spare;
    private final String line;

    /** Locals from {@code spare} up are free to use. */
    ConcurrentCall(CodeBuilder code, InvokeInstruction call, ClassModel caller, String owner, int spare, String line) {
        this.code = code;
        this.call = call;
        this.caller = caller;
        String name = call.name().stringValue();
        this.method = new JdkMethod(
                ThreadSwap.declaring(owner, name), name, call.typeSymbol(), call.opcode() == Opcode.INVOKESTATIC);
        this.arguments = new Operands(code, call.typeSymbol().parameterList(), spare + 1);
        this.spare = spare;
        this.line = line;
    }

    void write() {
        if (method.is("java/lang/invoke/VarHandle", "(get|set|(weakC|c)ompareAnd).*")
                && !method.name().equals("getClass")) {
            accessThroughHandle();
        } else if (method.is(UPDATERS, "(?!<init>).*")) {
            callOnUpdater();
        } else if (method.is("java/util/Arrays", "parallelSort")) {
            // It promises the same result, and would call a comparator on threads that are not ours.
            plainly(InvokeInstruction.of(
                    Opcode.INVOKESTATIC,
                    code.constantPool().methodRefEntry(call.owner().asSymbol(), "sort", call.typeSymbol())));
        } else if (isStep()) {
            callAsStep();
        } else if (method.is(STREAMS, "parallel")) {
            ADOPT_LATE.call(code);
            code.checkcast(call.owner()).with(call);
        } else {
            plainly(call);
            if (returnsStream() && goesParallel()) {
                ADOPT.call(code);
                code.checkcast(call.typeSymbol().returnType());
            }
        }
    }

    private boolean isStep() {
        if (method.name().equals(INIT_NAME) || returnsStream()) {
            return false;
        }
        if (method.isStatic()) {
            return method.is(ThreadSwap.THREAD, "interrupted|activeCount")
                    || (Renaming.isExchanged(method.owner()) && !method.name().matches("values|valueOf"));
        }
        return Renaming.isExchanged(method.owner())
                || method.is(VIEWS, "(?!getClass|wait|notify).*")
                || (method.is(STREAMS, "(?!isParallel|close).*") && goesParallel());
    }

    private boolean returnsStream() {
        String type = call.typeSymbol().returnType().descriptorString();
        return type.startsWith("Ljava/util/stream/") && type.matches("L" + STREAMS + ";");
    }

    private boolean goesParallel() {
        for (PoolEntry entry : caller.constantPool()) {
            if (entry instanceof NameAndTypeEntry member
                    && (member.name().stringValue().matches("parallel(Stream)?")
                            || member.type().stringValue().contains(";Z)Ljava/util/stream/"))) {
                return true;
            }
        }
        return false;
    }

    private void plainly(InvokeInstruction instruction) {
        new LibraryCall(code, instruction, method.owner(), spare + 1, line).write();
    }

    private void callAsStep() {
        arguments.store();
        if (method.isStatic()) {
            code.ldc(ClassDesc.ofInternalName(method.owner()));
        } else {
            code.dup();
        }
        code.ldc(method.name());
        BEGIN.call(arguments.loadBoxed(0).ldc(line));
        code.astore(spare);
        arguments.load();
        Operands.guard(
                code,
                () -> plainly(call),
                this::tellResult,
                () -> THREW.call(code.dup().aload(spare)));
    }

    private void tellResult() {
        ClassDesc result = call.typeSymbol().returnType();
        switch (TypeKind.from(result).slotSize()) {
            case 0 -> code.aload(spare);
            case 1 -> Operands.box(code.dup(), result);
            default -> Operands.box(code.dup2(), result);
        }
        RETURNED.call(code.aload(spare));
    }

    private void accessThroughHandle() {
        arguments.store();
        code.dup().ldc(method.name());
        arguments.loadBoxed(0);
        ACCESS.call(arguments.loadBoxed(1).ldc(caller.thisClass().asSymbol()).ldc(line));
        arguments.load();
        code.with(call);
    }

    /** An updater must be made by the class that may use the field, so that call stays where it is. */
    private void callOnUpdater() {
        arguments.store();
        if (!method.isStatic()) {
            code.dup().ldc(method.name());
            UPDATE.call(arguments.loadBoxed(0));
        }
        arguments.load();
        code.with(call);
        if (method.isStatic()) {
            code.dup();
            arguments.loadBoxed(0);
            MADE_UPDATER.call(arguments.loadBoxed(arguments.types().size() - 1));
        }
    }
}
