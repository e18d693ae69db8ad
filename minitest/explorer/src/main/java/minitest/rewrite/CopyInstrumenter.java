package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CD_Boolean;
import static java.lang.constant.ConstantDescs.CD_Number;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_Throwable;
import static java.lang.constant.ConstantDescs.CD_VarHandle;
import static java.lang.constant.ConstantDescs.CD_boolean;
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
import minitest.model.jdk25.Copies;
import minitest.model.jdk25.CopyReplacements;
import minitest.model.jdk25.JdkNames;
import minitest.model.jdk25.PerScheduleStatics;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ThreadMethods;
import minitest.runtime.CopyCalls;
import minitest.runtime.Escapes;
import minitest.runtime.Loops;
import minitest.runtime.PoolHooks;
import minitest.runtime.SynchronizerCall;
import org.jspecify.annotations.Nullable;

/**
 * Copies one method of the JDK's. Its code is trusted, so nothing looks for races in it, and it runs
 * without steps. The hooks report what it orders, and mark the places where others must get in.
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
    private static final Hook CALLING = Hook.of(CopyCalls.class, "calling");
    private static final Hook CALLED = Hook.of(CopyCalls.class, "called");
    private static final Hook IS_UNANNOUNCED = Hook.of(CopyCalls.class, "isUnannounced");
    private static final Hook BEGIN = Hook.of(CopyCalls.class, "begin");
    private static final Hook RETURNED = Hook.of(SynchronizerCall.class, "returned");
    private static final Hook THREW = Hook.of(SynchronizerCall.class, "threw");
    private static final Hook VISITING = Hook.of(CopyCalls.class, "visitingNode");
    private static final Hook BOUNDARY = Hook.of(CopyReplacements.class, "boundary");
    private static final Hook NOT_FOLLOWED = Hook.of(Escapes.class, "notFollowed");
    private static final Hook AS_ORIGINAL = Hook.of(CopyReplacements.class, "asOriginal");
    private static final Hook FRESH = Hook.of(PerScheduleStatics.class, "instead");
    private static final Hook ENTER = Hook.of(CopyReplacements.class, "enter");
    private static final Hook EXIT = Hook.of(CopyReplacements.class, "exit");
    private static final Hook LOOPED = Hook.of(Loops.class, "looped");
    private static final Hook UNSUPPORTED = Hook.of(Escapes.class, "unsupported");

    private final Program originals;
    private final String owner;
    private final MethodModel method;
    private final String name;
    private final CodeBuilder code;
    private final boolean isStream;
    private final Set<Label> passed = new HashSet<>();
    private int spare;
    private int constructorCallsUntilThisIsReady;

    CopyInstrumenter(Program originals, ClassModel type, MethodModel method, CodeBuilder code) {
        this.originals = originals;
        this.owner = type.thisClass().asInternalName();
        this.method = method;
        this.name = method.methodName().stringValue();
        this.code = code;
        this.isStream = Copies.isStream(owner);
    }

    static boolean isOpen(MethodModel method) {
        return method.flags().has(AccessFlag.PUBLIC) || method.flags().has(AccessFlag.PROTECTED);
    }

    void copy(CodeModel body) {
        spare = ((CodeAttribute) body).maxLocals();
        constructorCallsUntilThisIsReady = name.equals(INIT_NAME) ? 1 : 0;
        if (name.equals(CLASS_INIT_NAME)) {
            INITIALIZERS.call(code.iconst_1());
        } else if (isEntry()) {
            IS_UNANNOUNCED.call(code.aload(0).ldc(name));
            code.ifThen(_ -> callAgainAsStep());
        }
        if (JdkNames.ESTIMATES.contains(JdkNames.of(owner, name))) {
            NOT_FOLLOWED.call(code.ldc("all that " + JdkNames.of(owner, name) + " may give"));
        }
        List<ExceptionCatch> handlers = new ArrayList<>();
        for (CodeElement element : body) {
            switch (element) {
                case ExceptionCatch handler -> handlers.add(handler);
                case FieldInstruction access -> field(access);
                case InvokeInstruction call when call.name().equalsString(INIT_NAME) -> construct(call);
                case InvokeInstruction call -> call(call);
                default -> other(element);
            }
        }
        // The first handler that matches wins, and those added around single calls are innermost.
        handlers.forEach(code);
    }

    private boolean isEntry() {
        return !isStream
                && method.flags().has(AccessFlag.PUBLIC)
                && hasThis()
                && !JdkNames.CONSTANT.contains(name)
                && Copies.isHandedOut(owner);
    }

    private void callAgainAsStep() {
        MethodTypeDesc type = method.methodTypeSymbol();
        Operands arguments = new Operands(code, type.parameterList(), 1);
        code.aload(0).ldc(name);
        BEGIN.call(arguments.loadBoxed(0));
        code.astore(spare).aload(0);
        arguments.load();
        TypeKind result = TypeKind.from(type.returnType());
        Operands.guard(
                code,
                () -> code.invokespecial(ClassDesc.ofInternalName(owner), name, type),
                () -> RETURNED.call(
                        (result == TypeKind.VOID ? code.aload(spare) : Operands.copyResult(code, type.returnType()))
                                .aload(spare)),
                () -> THREW.call(code.dup().aload(spare)));
        code.return_(result);
    }

    private void other(CodeElement element) {
        boolean initializer = name.equals(CLASS_INIT_NAME);
        switch (element) {
            case LabelTarget target -> passed.add(target.label());
            case MonitorInstruction lock -> (lock.opcode() == Opcode.MONITORENTER ? ENTER : EXIT).call(code);
            case BranchInstruction jump
            when passed.contains(jump.target()) && !isStream && !initializer -> LOOPED.call(code);
            case NewObjectInstruction _ when constructorCallsUntilThisIsReady > 0 -> constructorCallsUntilThisIsReady++;
            case ReturnInstruction _ when initializer -> INITIALIZERS.call(code.iconst_m1());
            default -> {}
        }
        if (!(element instanceof Instruction instruction && ThreadSwap.wrote(instruction, code))) {
            code.with(element);
        }
    }

    private void field(FieldInstruction access) {
        Program.Declared field =
                originals.field(access.owner().asInternalName(), access.name().stringValue());
        String member =
                JdkNames.of(access.owner().asInternalName(), access.name().stringValue());
        letOthersInBefore(member, access.name().stringValue());
        if (field != null && field.is(AccessFlag.VOLATILE) && access.opcode() == Opcode.GETFIELD) {
            READS.call(code.dup());
        } else if (field != null && field.is(AccessFlag.VOLATILE) && access.opcode() == Opcode.PUTFIELD) {
            TypeKind kind = TypeKind.from(access.typeSymbol());
            WRITES.call(code.storeLocal(kind, spare).dup());
            code.loadLocal(kind, spare);
        }
        code.with(access);
        if (access.opcode() == Opcode.GETSTATIC && JdkNames.STATICS.contains(member)) {
            FRESH.call(code.loadConstant(member.equals(JdkNames.COUNTS_FROM_ONE) ? 1 : 0));
            code.checkcast(access.typeSymbol());
        }
    }

    private void letOthersInBefore(String member, String used) {
        String site = JdkNames.of(owner, name) + ":" + used;
        if (JdkNames.TRAVERSALS.contains(site)) {
            VISITING.call(code);
        } else if (site.equals(JdkNames.NEXT_DEPENDENT)) {
            code.dup().instanceOf(ClassDesc.of(ClassDesc.ofInternalName(owner).packageName(), JdkNames.WAITER));
            code.ifThen(Opcode.IFEQ, BOUNDARY::call);
        } else if (JdkNames.SECOND_EFFECTS.contains(site) || JdkNames.SECOND_EFFECTS.contains(member)) {
            BOUNDARY.call(code);
        }
    }

    private void construct(InvokeInstruction call) {
        String made = call.owner().asInternalName();
        ClassDesc type = call.owner().asSymbol();
        boolean closed = JdkNames.CLOSED_CONSTRUCTORS.contains(JdkNames.of(made, INIT_NAME) + ":" + call.type());
        if (closed && call.typeSymbol().parameterCount() == 0) {
            code.aconst_null().invokespecial(type, INIT_NAME, MethodTypeDesc.of(CD_void, CD_Throwable));
        } else if (closed) {
            code.astore(spare).invokespecial(type, INIT_NAME, MethodTypeDesc.of(CD_void, CD_String));
            code.dup().aload(spare);
            code.invokevirtual(CD_Throwable, "initCause", MethodTypeDesc.of(CD_Throwable, CD_Throwable))
                    .pop();
        } else if (!ThreadSwap.wrote(call, code)) {
            code.with(call);
        }
        boolean thisIsNowReady = constructorCallsUntilThisIsReady > 0 && --constructorCallsUntilThisIsReady == 0;
        if (thisIsNowReady && !made.equals(owner) && JdkNames.NAMED_IN_TRACES.contains(JdkNames.of(owner))) {
            MADE.call(code.aload(0));
        }
    }

    private void call(InvokeInstruction call) {
        String called = call.name().stringValue();
        String target = declaring(call.owner().asInternalName(), call);
        boolean isStatic = call.opcode() == Opcode.INVOKESTATIC;
        String member = JdkNames.of(target, called);
        Operands arguments = new Operands(code, call.typeSymbol().parameterList(), spare + 1);
        Hook replacement = Copies.replacementsFor(target).stream()
                .map(home -> Hook.find(home, called, call.typeSymbol(), !isStatic))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        hookBefore(target, call, arguments);
        if (member.equals(JdkNames.PROCESSORS)) {
            boolean sizesPool = JdkNames.SIZED_BY_PROCESSORS.contains(JdkNames.of(owner));
            code.pop().loadConstant(sizesPool ? ThreadMethods.PROCESSORS : 1);
        } else if (replacement != null) {
            replacement.call(code);
        } else if (Copies.standInFor(target) != null) {
            callStandIn(target, call, arguments);
        } else if (!isStream && JdkNames.CALLBACKS.contains(member)) {
            // Not a stream's functions: there is one call for each element, and each task has its own.
            callBack(call, arguments);
        } else if (!isStatic && isAnnounced(target, call)) {
            arguments.store();
            CALLING.call(code.dup());
            code.istore(spare);
            arguments.load();
            CALLED.call(code.with(call).iload(spare));
        } else {
            code.with(call);
        }
        if (member.equals(JdkNames.FORK)) {
            BOUNDARY.call(code);
        } else if (member.equals(JdkNames.SHOWS_CLASS)) {
            AS_ORIGINAL.call(code);
        }
    }

    /**
     * Whether it may get to a copy's public method, or to the program's code. Calling a stream's stage or a
     * constructor is no step, so a queue that one of those reads must take its own.
     */
    private boolean isAnnounced(String target, InvokeInstruction call) {
        MethodModel copied = declaredIn(target, call);
        if (copied != null) {
            return isOpen(copied) && !Copies.isStream(target);
        }
        boolean mayBeOnCopy = call.isInterface()
                || call.opcode() == Opcode.INVOKESPECIAL
                || call.owner().matches(CD_Object)
                || !call.owner().name().equalsString(target);
        return mayBeOnCopy && !isStream && !name.equals(INIT_NAME);
    }

    /** The copied class that has the method, or else the nearest superclass that is not copied. */
    private String declaring(String named, InvokeInstruction call) {
        ClassModel type = originals.find(named);
        return type == null || declaredIn(named, call) != null
                ? named
                : declaring(type.superclass().orElseThrow().asInternalName(), call);
    }

    private @Nullable MethodModel declaredIn(String name, InvokeInstruction call) {
        ClassModel type = originals.find(name);
        return type == null
                ? null
                : Program.method(type, call.name().stringValue(), call.type().stringValue());
    }

    private void hookBefore(String target, InvokeInstruction call, Operands arguments) {
        String called = call.name().stringValue();
        String member = JdkNames.of(target, called);
        boolean onHandle = JdkNames.of(target).equals(CD_VarHandle.displayName());
        if (call.opcode() != Opcode.INVOKESTATIC && (onHandle || JdkNames.ATOMICS.contains(JdkNames.of(target)))) {
            arguments.store();
            Hook ordering = JdkNames.WRITES.contains(called) ? WRITES : UPDATES;
            (JdkNames.READS.contains(called) ? READS : ordering).call(onHandle ? arguments.loadBoxed(0) : code.dup());
            arguments.load();
        } else if (JdkNames.STARTS.contains(member)) {
            arguments.store();
            STARTING_WORKER.call(loadThis(arguments.types().isEmpty() ? code.dup() : arguments.loadBoxed(0)));
            arguments.load();
        } else if (JdkNames.ENQUEUES.contains(member)) {
            QUEUEING.call(loadThis(code));
        }
        letOthersInBefore(member, called);
    }

    private void callStandIn(String target, InvokeInstruction call, Operands arguments) {
        String called = call.name().stringValue();
        ClassDesc type = ClassDesc.ofInternalName(target);
        String general = Copies.methodFor(target, called);
        if (Copies.lacksStandIn(target, called)) {
            UNSUPPORTED.call(
                    code.ldc("this JDK's " + JdkNames.of(target, called)).ldc("The explorer was made for JDK 25."));
        }
        if (general.equals(called)) {
            // No stand-in is an interface.
            code.invoke(
                    call.opcode() == Opcode.INVOKEINTERFACE ? Opcode.INVOKEVIRTUAL : call.opcode(),
                    type,
                    general,
                    call.typeSymbol(),
                    false);
            return;
        }
        List<ClassDesc> parameters = new ArrayList<>(arguments.types());
        arguments.store();
        code.aload(arguments.slotOf(0)).lload(arguments.slotOf(1));
        for (int i = 2; i < parameters.size(); i++) {
            arguments.loadBoxed(i);
            parameters.set(i, CD_Object);
        }
        ClassDesc result = call.typeSymbol().returnType();
        code.invokevirtual(type, general, MethodTypeDesc.of(result.equals(CD_void) ? result : CD_Object, parameters));
        if (result.isPrimitive() && !result.equals(CD_void)) {
            ClassDesc box = result.equals(CD_boolean) ? CD_Boolean : CD_Number;
            code.checkcast(box).invokevirtual(box, result.displayName() + "Value", MethodTypeDesc.of(result));
        }
    }

    private void callBack(InvokeInstruction call, Operands arguments) {
        arguments.store();
        CALLING_BACK.call(loadThis(code.dup()));
        code.astore(spare);
        CALLING.call(code.dup());
        code.pop();
        arguments.load();
        Operands.guard(
                code,
                () -> code.with(call),
                () -> CALLED_BACK.call(code.aload(spare)),
                () -> CALLBACK_THREW.call(code.dup().aload(spare)));
    }

    private boolean hasThis() {
        return !method.flags().has(AccessFlag.STATIC) && constructorCallsUntilThisIsReady == 0;
    }

    private CodeBuilder loadThis(CodeBuilder after) {
        return hasThis() ? after.aload(0) : after.aconst_null();
    }
}
