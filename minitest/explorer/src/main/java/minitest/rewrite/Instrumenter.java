package minitest.rewrite;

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
import java.lang.classfile.instruction.ArrayLoadInstruction;
import java.lang.classfile.instruction.ArrayStoreInstruction;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.ExceptionCatch;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.classfile.instruction.LineNumber;
import java.lang.classfile.instruction.LocalVariable;
import java.lang.classfile.instruction.MonitorInstruction;
import java.lang.classfile.instruction.NewObjectInstruction;
import java.lang.classfile.instruction.StoreInstruction;
import java.lang.constant.ClassDesc;
import java.lang.reflect.AccessFlag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import minitest.model.Patterns;
import minitest.runtime.Calls;
import minitest.runtime.ClassInitialization;
import minitest.runtime.EnumHashes;
import minitest.runtime.Fields;
import minitest.runtime.Loops;
import minitest.runtime.Monitors;
import org.jspecify.annotations.Nullable;

/**
 * Copies one method's code, adding a hook before each use of memory, each lock and each jump back.
 * A hook's arguments are copied from the stack; what lies on top of them waits in spare locals.
 */
final class Instrumenter {
    private static final Hook READ = Hook.of(Fields.class, "read");
    private static final Hook WRITE = Hook.of(Fields.class, "write");
    private static final Hook READ_VOLATILE = Hook.of(Fields.class, "readVolatile");
    private static final Hook WRITE_VOLATILE = Hook.of(Fields.class, "writeVolatile");
    private static final Hook READ_ELEMENT = Hook.of(Fields.class, "readElement");
    private static final Hook WRITE_ELEMENT = Hook.of(Fields.class, "writeElement");
    private static final Hook NAME = Hook.of(Fields.class, "name");
    private static final Hook INSPECTING = Hook.of(Calls.class, "inspecting");
    private static final Hook ENTER = Hook.of(Monitors.class, "enter");
    private static final Hook EXIT = Hook.of(Monitors.class, "exit");
    private static final Hook ENUM_CONSTRUCTED = Hook.of(EnumHashes.class, "constructed");
    private static final Hook LOOPED = Hook.of(Loops.class, "looped");
    private static final Hook KEEP_IDENTITY = Hook.of(ClassInitialization.class, "keepIdentity");

    private final Program program;
    private final ClassModel type;
    private final MethodModel method;
    private final String file;
    private final CodeBuilder code;
    private final List<LocalVariable> variables = new ArrayList<>();
    private final Map<Label, Integer> linesOfLabels = new HashMap<>();
    private final ArrayInitializers initializers = new ArrayInitializers();
    private int spare;
    private int line;
    private boolean justCreated;

    /**
     * In a constructor, {@code this} cannot be given to a hook until the super call has been made.
     */
    private int constructorCallsUntilThisIsReady;

    Instrumenter(Program program, ClassModel type, MethodModel method, String file, CodeBuilder code) {
        this.program = program;
        this.type = type;
        this.method = method;
        this.file = file;
        this.code = code;
    }

    void copy(CodeModel body) {
        spare = ((CodeAttribute) body).maxLocals();
        boolean isConstructor = method.methodName().equalsString(INIT_NAME);
        constructorCallsUntilThisIsReady = isConstructor ? 1 : 0;
        if (isConstructor || (method.flags().has(AccessFlag.STATIC) && isCalledFromOutside())) {
            StaticState.ensureInitialized(type, code);
        }
        List<CodeElement> elements = body.elementList();
        List<ExceptionCatch> handlers = new ArrayList<>();
        for (int i = 0; i < elements.size(); i++) {
            CodeElement element = elements.get(i);
            switch (element) {
                case ExceptionCatch handler -> handlers.add(handler);
                case Instruction instruction -> copy(instruction, i + 1 < elements.size() ? elements.get(i + 1) : null);
                default -> {
                    note(element);
                    code.with(element);
                }
            }
        }
        // The first handler that matches wins, and those added around single calls are innermost.
        handlers.forEach(code);
    }

    /** A lambda in a static initialiser counts: another process that runs it must wait for the class. */
    private boolean isCalledFromOutside() {
        String name = method.methodName().stringValue();
        return method.flags().has(AccessFlag.SYNTHETIC)
                ? name.startsWith("lambda$static$")
                : !name.equals(CLASS_INIT_NAME);
    }

    private void note(CodeElement element) {
        switch (element) {
            case LocalVariable variable -> variables.add(variable);
            case LabelTarget target -> linesOfLabels.put(target.label(), -1);
            case LineNumber number -> line = number.line();
            default -> {}
        }
    }

    private void copy(Instruction instruction, @Nullable CodeElement next) {
        linesOfLabels.replaceAll((_, known) -> known < 0 ? line : known);
        boolean fillsNewArray = initializers.isInitialStore(instruction, next);
        switch (instruction) {
            case ArrayStoreInstruction _ when fillsNewArray -> code.with(instruction);
            case FieldInstruction access -> field(access);
            case InvokeInstruction call -> call(call);
            default -> {
                hookBefore(instruction, next);
                if (!ThreadSwap.wrote(instruction, code)) {
                    code.with(instruction);
                }
            }
        }
        justCreated = instruction instanceof InvokeInstruction call
                && (call.name().equalsString(INIT_NAME)
                        || call.owner().name().equalsString("csp/Chan")
                        || call.owner().name().equalsString("csp/Csp")
                        || call.name().equalsString("unstarted"));
    }

    private void hookBefore(Instruction instruction, @Nullable CodeElement next) {
        switch (instruction) {
            case ArrayLoadInstruction _ -> READ_ELEMENT.call(code.dup2().ldc(here()));
            case ArrayStoreInstruction store -> {
                WRITE_ELEMENT.call(
                        code.storeLocal(store.typeKind(), spare).dup2().ldc(here()));
                code.loadLocal(store.typeKind(), spare);
            }
            case InvokeDynamicInstruction call
            when call.bootstrapMethod().owner().displayName().equals("ObjectMethods") -> {
                // The whole body of a record's toString, hashCode or equals.
                for (int slot = 0; slot < call.typeSymbol().parameterCount(); slot++) {
                    INSPECTING.call(code.aload(slot)
                            .loadConstant(call.name().equalsString("toString") ? 1 : 0)
                            .ldc(here()));
                }
            }
            case MonitorInstruction lock -> (lock.opcode() == Opcode.MONITORENTER ? ENTER : EXIT).call(code);
            case BranchInstruction jump
            when linesOfLabels.containsKey(jump.target()) -> {
                // Reports should point at the head of the loop, not at its last statement.
                code.lineNumber(linesOfLabels.getOrDefault(jump.target(), line));
                LOOPED.call(code);
                code.lineNumber(line);
            }
            case NewObjectInstruction _ when constructorCallsUntilThisIsReady > 0 -> constructorCallsUntilThisIsReady++;
            case StoreInstruction store
            when next instanceof LabelTarget scope ->
                variables.stream()
                        .filter(v -> v.slot() == store.slot() && v.startScope().equals(scope.label()))
                        .forEach(v -> nameAfter(v.name().stringValue(), v.typeSymbol()));
            default -> {}
        }
    }

    private void call(InvokeInstruction call) {
        if (call.name().equalsString(INIT_NAME) && constructorCallsUntilThisIsReady > 0) {
            constructorCallsUntilThisIsReady--;
        }
        String owner = program.libraryOwner(
                call.owner().asInternalName(),
                call.name().stringValue(),
                call.type().stringValue());
        if (owner == null) {
            code.with(call);
        } else if (!ThreadSwap.wrote(call, code)) {
            new ConcurrentCall(code, call, type, owner, spare, here()).write();
        }
        if (call.name().equalsString(INIT_NAME) && call.owner().name().equalsString("java/lang/Enum")) {
            ENUM_CONSTRUCTED.call(code.aload(0));
        }
    }

    private void field(FieldInstruction access) {
        String name = access.name().stringValue();
        Program.Declared field = program.field(access.owner().asInternalName(), name);
        if (field == null || (field.is(AccessFlag.SYNTHETIC) && !field.is(AccessFlag.STATIC))) {
            code.with(access);
            return;
        }
        boolean writes = access.opcode() == Opcode.PUTFIELD || access.opcode() == Opcode.PUTSTATIC;
        if (writes) {
            nameAfter(name, access.typeSymbol());
        }
        if (field.is(AccessFlag.STATIC)) {
            staticField(access, field, writes);
            return;
        }
        boolean watched = !field.is(AccessFlag.FINAL) && !(writes && constructorCallsUntilThisIsReady > 0);
        if (watched && writes) {
            TypeKind kind = TypeKind.from(access.typeSymbol());
            code.storeLocal(kind, spare).dup();
            watch(field, true);
            code.loadLocal(kind, spare);
        } else if (watched) {
            code.dup();
            watch(field, false);
        }
        code.with(access);
    }

    private void staticField(FieldInstruction access, Program.Declared field, boolean writes) {
        if (!Program.isStaticVariable(field.field()) || !Program.hasStaticState(field.owner())) {
            code.with(access);
            return;
        }
        ClassDesc home = StaticState.homeOf(field.owner());
        String name = access.name().stringValue();
        StaticState.ensureInitialized(field.owner(), code);
        if (!field.is(AccessFlag.FINAL)) {
            code.ldc(home);
            watch(field, writes);
        } else if (writes && field.is(AccessFlag.ENUM)) {
            KEEP_IDENTITY.call(code.getstatic(home, name, access.typeSymbol()));
            code.checkcast(home);
        }
        code.fieldAccess(access.opcode(), home, name, access.typeSymbol());
    }

    /** Takes the field's owner from the stack. */
    private void watch(Program.Declared field, boolean writes) {
        code.ldc(field.qualifiedName());
        if (field.is(AccessFlag.VOLATILE)) {
            (writes ? WRITE_VOLATILE : READ_VOLATILE).call(code);
        } else {
            (writes ? WRITE : READ).call(code.ldc(here()));
        }
    }

    /**
     * A channel or lock is named only where it is made: elsewhere one process's "left" is another's
     * "right". Arrays and collections are often filled before they are stored.
     */
    private void nameAfter(String variable, ClassDesc variableType) {
        boolean container = variableType.isArray()
                || Patterns.matches("Ljavax?/(util|text|nio|security|crypto)/.*", variableType.descriptorString());
        if (!variableType.isPrimitive() && (justCreated || container)) {
            NAME.call(code.dup().ldc(variable));
        }
    }

    private String here() {
        return file + ":" + line;
    }
}
