package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_Throwable;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;
import static java.lang.constant.ConstantDescs.INIT_NAME;

import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.Instruction;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.attribute.CodeAttribute;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.ExceptionCatch;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.classfile.instruction.MonitorInstruction;
import java.lang.classfile.instruction.NewObjectInstruction;
import java.lang.classfile.instruction.ReturnInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import minitest.model.jdk25.CopyReplacements;
import minitest.model.jdk25.PerScheduleStatics;
import minitest.model.jdk25.PrivateMonitors;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ThreadMethods;
import minitest.runtime.Escapes;
import minitest.runtime.Loops;
import minitest.runtime.PoolHooks;

/**
 * Copies one method of the JDK's. Its code is trusted, so nothing looks for races in it, and it runs
 * without steps. The hooks report what it orders, and mark the few places where others must get in.
 */
final class CopyInstrumenter {
    private static final Hook READS = Hook.of(JavaThread.class, "reads");
    private static final Hook WRITES = Hook.of(JavaThread.class, "writes");
    private static final Hook UPDATES = Hook.of(JavaThread.class, "updates");
    private static final Hook INITIALIZERS = Hook.of(JavaThread.class, "changeInitializers");
    private static final Hook MADE = Hook.of(PoolHooks.class, "made");
    private static final Hook STARTING_WORKER = Hook.of(PoolHooks.class, "startingWorker");
    private static final Hook QUEUEING = Hook.of(PoolHooks.class, "queueing");
    private static final Hook CALLING_BACK = Hook.of(PoolHooks.class, "callingBack");
    private static final Hook CALLED_BACK = Hook.of(PoolHooks.class, "calledBack");
    private static final Hook CALLBACK_THREW = Hook.of(PoolHooks.class, "callbackThrew");
    private static final Hook BOUNDARY = Hook.of(CopyReplacements.class, "boundary");
    private static final Hook AS_ORIGINAL = Hook.of(CopyReplacements.class, "asOriginal");
    private static final Hook FRESH = Hook.of(PerScheduleStatics.class, "instead");
    private static final Hook MONITOR = Hook.of(PrivateMonitors.class, "pass");
    private static final Hook LOOPED = Hook.of(Loops.class, "looped");
    private static final Hook UNSUPPORTED = Hook.of(Escapes.class, "unsupported");

    private static final String CONCURRENT = "java/util/concurrent/";
    private static final String READING = "get(?!And).*|is.*|size|contains.*";

    private final Program originals;
    private final String owner;
    private final MethodModel method;
    private final CodeBuilder code;
    private final boolean isStream;
    private final Set<Label> passed = new HashSet<>();
    private int spare;
    private int constructorCallsUntilThisIsReady;

    CopyInstrumenter(Program originals, ClassModel type, MethodModel method, CodeBuilder code) {
        this.originals = originals;
        this.owner = type.thisClass().asInternalName();
        this.method = method;
        this.code = code;
        this.isStream = Renaming.isCopiedStream(owner);
    }

    void copy(CodeModel body) {
        spare = ((CodeAttribute) body).maxLocals();
        constructorCallsUntilThisIsReady = method.methodName().equalsString(INIT_NAME) ? 1 : 0;
        if (isInitializer()) {
            INITIALIZERS.call(code.iconst_1());
        } else if (beginsAnotherAction()) {
            BOUNDARY.call(code);
        }
        List<ExceptionCatch> handlers = new ArrayList<>();
        for (CodeElement element : body) {
            switch (element) {
                case ExceptionCatch handler -> handlers.add(handler);
                case Instruction instruction -> copy(instruction);
                default -> {
                    if (element instanceof LabelTarget target) {
                        passed.add(target.label());
                    }
                    code.with(element);
                }
            }
        }
        // The first handler that matches wins, and those added around single calls are innermost.
        handlers.forEach(code);
    }

    /** A pool goes to its queue in mid-call, and {@code addAll} goes there again and again. */
    private boolean beginsAnotherAction() {
        String name = method.methodName().stringValue();
        return name.equals("poolSubmit")
                || (owner.matches(".*(Queue|Deque)")
                        && method.flags().has(AccessFlag.PUBLIC)
                        && name.matches("offer|add|put|take|poll"));
    }

    private boolean isInitializer() {
        return method.methodName().equalsString(CLASS_INIT_NAME);
    }

    private void copy(Instruction instruction) {
        switch (instruction) {
            case FieldInstruction access -> field(access);
            case InvokeInstruction call when call.name().equalsString(INIT_NAME) -> construct(call);
            case InvokeInstruction call -> call(call);
            default -> {
                hookBefore(instruction);
                if (!ThreadSwap.wrote(instruction, code)) {
                    code.with(instruction);
                }
            }
        }
    }

    private void hookBefore(Instruction instruction) {
        switch (instruction) {
            case MonitorInstruction _ -> MONITOR.call(code);
            case BranchInstruction jump
            when passed.contains(jump.target()) && !isStream && !isInitializer() -> LOOPED.call(code);
            case NewObjectInstruction _ when constructorCallsUntilThisIsReady > 0 -> constructorCallsUntilThisIsReady++;
            case ReturnInstruction _ when isInitializer() -> INITIALIZERS.call(code.iconst_m1());
            default -> {}
        }
    }

    private void field(FieldInstruction access) {
        String name = access.name().stringValue();
        Program.Declared field = originals.field(access.owner().asInternalName(), name);
        if (field != null && field.is(AccessFlag.VOLATILE) && access.opcode() == Opcode.GETFIELD) {
            READS.call(code.dup());
        } else if (field != null && field.is(AccessFlag.VOLATILE) && access.opcode() == Opcode.PUTFIELD) {
            TypeKind kind = TypeKind.from(access.typeSymbol());
            WRITES.call(code.storeLocal(kind, spare).dup());
            code.loadLocal(kind, spare);
        }
        code.with(access);
        if (field != null && access.opcode() == Opcode.GETSTATIC && PerScheduleStatics.FIELDS.contains(name)) {
            FRESH.call(code);
            code.checkcast(access.typeSymbol());
        }
    }

    /** A few constructors of the JDK's exceptions are closed to a class outside their package. */
    private void construct(InvokeInstruction call) {
        JdkMethod made = new JdkMethod(call.owner().asInternalName(), INIT_NAME, call.typeSymbol(), false);
        ClassDesc type = call.owner().asSymbol();
        if (made.is(CONCURRENT + "(Completion|Execution)Exception", ".*")
                && made.type().parameterCount() == 0) {
            code.aconst_null().invokespecial(type, INIT_NAME, MethodTypeDesc.of(CD_void, CD_Throwable));
        } else if (made.is(CONCURRENT + "CancellationException", ".*")
                && made.type().parameterCount() == 2) {
            code.astore(spare)
                    .invokespecial(type, INIT_NAME, MethodTypeDesc.of(CD_void, CD_String))
                    .dup()
                    .aload(spare);
            code.invokevirtual(CD_Throwable, "initCause", MethodTypeDesc.of(CD_Throwable, CD_Throwable))
                    .pop();
        } else if (!ThreadSwap.wrote(call, code)) {
            code.with(call);
        }
        boolean thisIsNowReady = constructorCallsUntilThisIsReady > 0 && --constructorCallsUntilThisIsReady == 0;
        if (thisIsNowReady && !Renaming.isCopied(made.owner()) && owner.matches(".*(Future|Task|Executor\\w*|Timer)")) {
            MADE.call(code.aload(0));
        }
    }

    private void call(InvokeInstruction call) {
        String name = call.name().stringValue();
        String named = call.owner().asInternalName();
        String declaring = ThreadSwap.declaring(
                Objects.requireNonNullElse(
                        originals.libraryOwner(named, name, call.type().stringValue()), named),
                name);
        JdkMethod target = new JdkMethod(declaring, name, call.typeSymbol(), call.opcode() == Opcode.INVOKESTATIC);
        Operands arguments = new Operands(code, call.typeSymbol().parameterList(), spare + 1);
        Hook replacement = Replacements.FOR_COPIES.of(target);
        if (target.is("java/lang/Runtime", "availableProcessors")) {
            // The others ask only to know how long to spin, and nobody runs while they do.
            code.pop().loadConstant(owner.matches(".*/(Executors|ForkJoinPool)") ? ThreadMethods.PROCESSORS : 1);
        } else if (replacement != null) {
            replacement.call(code);
        } else if (isCallback(target)) {
            callBack(call, arguments);
        } else {
            hookBefore(target, arguments);
            code.with(call);
            hookAfter(target);
        }
    }

    /** A stream's functions are not: there is one call for each element, and each task has its own. */
    private boolean isCallback(JdkMethod target) {
        return !isStream
                && (target.is("java/lang/Runnable|java/util/TimerTask", "run")
                        || target.is(
                                "java/util/function/.*|" + CONCURRENT + "(Callable|Flow\\$Subscriber)", "(?!equals).*")
                        || target.is(CONCURRENT + "ForkJoinTask", "exec"));
    }

    private void callBack(InvokeInstruction call, Operands arguments) {
        arguments.store();
        code.dup();
        CALLING_BACK.call(loadThis());
        code.astore(spare);
        arguments.load();
        Operands.guard(
                code,
                () -> code.with(call),
                () -> CALLED_BACK.call(code.aload(spare)),
                () -> CALLBACK_THREW.call(code.dup().aload(spare)));
    }

    private void hookBefore(JdkMethod target, Operands arguments) {
        if (target.owner().startsWith("jdk/") && !hasStandIn(target)) {
            UNSUPPORTED.call(code.ldc("this JDK's " + target.displayName()).ldc("The explorer was made for JDK 25."));
        }
        if (target.is("java/lang/invoke/VarHandle", ".*") && !target.isStatic()) {
            arguments.store();
            orderingOf(target).call(arguments.loadBoxed(0));
            arguments.load();
        } else if (target.is(CONCURRENT + "(atomic/|Concurrent).*|java/util/Set", ".*") && !target.isStatic()) {
            arguments.store();
            orderingOf(target).call(code.dup());
            arguments.load();
        } else if (target.is("jdk/internal/.*", "start")) {
            arguments.store();
            arguments.loadBoxed(0);
            STARTING_WORKER.call(loadThis());
            arguments.load();
        } else if (target.is(ThreadSwap.THREAD, "start")) {
            code.dup();
            STARTING_WORKER.call(loadThis());
        } else if (target.is(CONCURRENT + "BlockingQueue", "offer|add|put") || target.is(".*", "poolSubmit")) {
            QUEUEING.call(loadThis());
        }
    }

    private void hookAfter(JdkMethod target) {
        if (target.is(".*", "fork")) {
            BOUNDARY.call(code);
        } else if (target.is("java/lang/Object", "toString") || target.is("java/lang/Class", "getName")) {
            AS_ORIGINAL.call(code);
        }
    }

    private static Hook orderingOf(JdkMethod target) {
        return target.is(".*", READING) ? READS : target.is(".*", "set.*") ? WRITES : UPDATES;
    }

    private static boolean hasStandIn(JdkMethod target) {
        Class<?> standIn = Renaming.standInFor(target.owner());
        return standIn != null
                && Stream.of(standIn.getMethods()).anyMatch(one -> one.getName().equals(target.name()));
    }

    private CodeBuilder loadThis() {
        return method.flags().has(AccessFlag.STATIC) || constructorCallsUntilThisIsReady > 0
                ? code.aconst_null()
                : code.aload(0);
    }
}
