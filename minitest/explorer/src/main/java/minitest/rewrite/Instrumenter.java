package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CD_Class;
import static java.lang.constant.ConstantDescs.CD_Enum;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;

import java.lang.classfile.Attributes;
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
import java.lang.classfile.attribute.StackMapFrameInfo.SimpleVerificationTypeInfo;
import java.lang.classfile.attribute.StackMapFrameInfo.VerificationTypeInfo;
import java.lang.classfile.constantpool.ClassEntry;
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
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import minitest.model.Catalogue;
import minitest.model.jdk25.UnseenEffects;
import minitest.race.RaceDetector;
import minitest.runtime.Calls;
import minitest.runtime.ClassInitialization;
import minitest.runtime.Enums;
import minitest.runtime.Fields;
import minitest.runtime.Loops;
import minitest.runtime.Monitors;
import minitest.runtime.ProgramLoader;
import minitest.runtime.Reflection;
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
    private static final Hook LOOPED = Hook.of(Loops.class, "looped");
    private static final Hook ENTERED = Hook.of(ProgramLoader.class, "entered");
    private static final Hook ENSURE = Hook.of(ClassInitialization.class, "ensure", Class.class);
    private static final Hook CONSTRUCTING = Hook.of(ClassInitialization.class, "constructing");
    private static final Hook IN_LAMBDA = Hook.of(ClassInitialization.class, "inLambda");
    private static final Hook USING = Hook.of(Reflection.class, "using");
    private static final Hook RESET_CONSTANT = Hook.of(Enums.class, "reset");
    private static final Hook CONSTANT = Hook.of(Enums.class, "constant");

    private final Program program;
    private final ClassModel type;
    private final MethodModel method;
    private final String file;
    private final CodeBuilder code;
    private final List<LocalVariable> variables = new ArrayList<>();
    private final Map<Label, Integer> linesOfLabels = new HashMap<>();
    private final ArrayInitializers initializers = new ArrayInitializers();
    private final Map<Label, List<VerificationTypeInfo>> stacks = new HashMap<>();
    private List<VerificationTypeInfo> stackAtLabel = List.of();
    private int spare;
    private int line;
    private boolean justCreated;

    Instrumenter(Program program, ClassModel type, MethodModel method, String file, CodeBuilder code) {
        this.program = program;
        this.type = type;
        this.method = method;
        this.file = file;
        this.code = code;
    }

    void copy(CodeModel body) {
        spare = ((CodeAttribute) body).maxLocals();
        body.findAttribute(Attributes.stackMapTable())
                .ifPresent(table -> table.entries().forEach(frame -> stacks.put(frame.target(), frame.stack())));
        hookAtEntry();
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

    private void hookAtEntry() {
        String self = type.thisClass().asInternalName();
        String name = method.methodName().stringValue();
        // A bridge of ours is not the program's: the call that it stands for needs no class.
        boolean usesClass = program.needsInitializing(self)
                && program.libraryOwner(self, name, method.methodType().stringValue()) == null;
        if (usesClass && name.equals(INIT_NAME)) {
            CONSTRUCTING.call(code.ldc(type.thisClass()));
        } else if (usesClass && method.flags().has(AccessFlag.STATIC)) {
            (method.flags().has(AccessFlag.SYNTHETIC) ? IN_LAMBDA : ENSURE).call(code.ldc(type.thisClass()));
        } else if (mayBeCalledByLibrary()) {
            ENTERED.call(code.ldc(type.thisClass()));
        }
    }

    /** Lambdas, {@code main}, and what may override a method of the library's. */
    private boolean mayBeCalledByLibrary() {
        boolean inherits = !type.interfaces().isEmpty()
                || !(type.superclass().orElseThrow().matches(CD_Object)
                        || type.findAttribute(Attributes.record()).isPresent());
        return method.flags().has(AccessFlag.SYNTHETIC)
                || method.methodName().equalsString("main")
                || (inherits && method.flags().has(AccessFlag.PUBLIC));
    }

    private void note(CodeElement element) {
        switch (element) {
            case LocalVariable variable -> variables.add(variable);
            case LabelTarget target -> {
                linesOfLabels.put(target.label(), -1);
                stackAtLabel = stacks.getOrDefault(target.label(), List.of());
            }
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
        stackAtLabel = List.of();
        // Desugaring may have put a jump between the making of a thing and its store.
        if (instruction.opcode() == Opcode.GOTO) {
            return;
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
            case NewObjectInstruction made
            when program.needsInitializing(made.className().asInternalName()) ->
                ENSURE.call(code.ldc(made.className()));
            case StoreInstruction store
            when next instanceof LabelTarget scope ->
                variables.stream()
                        .filter(v -> v.slot() == store.slot() && v.startScope().equals(scope.label()))
                        .forEach(v -> nameAfter(v.name().stringValue(), v.typeSymbol()));
            default -> {}
        }
    }

    private void call(InvokeInstruction call) {
        String name = call.name().stringValue();
        String descriptor = call.type().stringValue();
        String owner = program.libraryOwner(call.owner().asInternalName(), name, descriptor);
        if (owner != null) {
            callLibrary(call, owner);
        } else if (call.opcode() == Opcode.INVOKEINTERFACE) {
            callOwnInterface(call, program.libraryImplementers(call.owner().asInternalName(), name, descriptor));
        } else {
            code.with(call);
        }
        if (name.equals(INIT_NAME) && type.flags().has(AccessFlag.ENUM)) {
            keepConstantSingle(call.owner());
        }
    }

    private void callLibrary(InvokeInstruction call, String owner) {
        String name = call.name().stringValue();
        List<ClassDesc> parameters = call.typeSymbol().parameterList();
        ClassDesc first = parameters.isEmpty() ? CD_void : parameters.getFirst();
        if (UnseenEffects.initializesClass(owner, name, first.equals(CD_Object))) {
            Operands arguments = new Operands(code, parameters, spare);
            arguments.store();
            if (first.equals(CD_Class)) {
                USING.call(code.aload(spare));
                code.pop();
            } else if (call.opcode() == Opcode.INVOKEVIRTUAL) {
                USING.call(code);
                code.checkcast(call.owner());
            }
            arguments.load();
        }
        if (!ThreadSwap.wrote(call, code)) {
            new LibraryCall(code, call, type, owner, spare, here()).write();
        }
    }

    /** A receiver that may have the method from one of these classes of the library is called as one of that class. */
    private void callOwnInterface(InvokeInstruction call, List<String> libraryClasses) {
        if (libraryClasses.isEmpty()) {
            code.with(call);
            return;
        }
        ClassEntry library = code.constantPool().classEntry(ClassDesc.ofInternalName(libraryClasses.getFirst()));
        Operands arguments = new Operands(code, call.typeSymbol().parameterList(), spare);
        arguments.store();
        Label otherwise = code.newLabel();
        Label end = code.newLabel();
        code.dup().instanceOf(library).ifeq(otherwise).checkcast(library);
        arguments.load();
        call(InvokeInstruction.of(
                Opcode.INVOKEVIRTUAL,
                code.constantPool().methodRefEntry(library, call.method().nameAndType())));
        code.goto_(end).labelBinding(otherwise);
        arguments.load();
        callOwnInterface(call, libraryClasses.subList(1, libraryClasses.size()));
        code.labelBinding(end);
    }

    /** An enum's constructor is called by another of its constructors, or by its static initialiser. */
    private void keepConstantSingle(ClassEntry constructed) {
        boolean isTop = constructed.asSymbol().equals(CD_Enum);
        if (!isTop && !program.isEnum(constructed.asInternalName())) {
            return;
        }
        if (method.flags().has(AccessFlag.STATIC)) {
            CONSTANT.call(code);
            code.checkcast(constructed);
        } else {
            (isTop ? RESET_CONSTANT : CONSTANT).call(code.aload(0));
            code.checkcast(type.thisClass()).astore(0);
        }
    }

    private void field(FieldInstruction access) {
        String owner = access.owner().asInternalName();
        String name = access.name().stringValue();
        boolean writes = access.opcode() == Opcode.PUTFIELD || access.opcode() == Opcode.PUTSTATIC;
        Program.Declared field = program.field(owner, name);
        if (field != null && writes && !field.is(AccessFlag.SYNTHETIC)) {
            nameAfter(name, access.typeSymbol());
        }
        if (field != null && field.is(AccessFlag.STATIC)) {
            staticField(access, field, writes);
            return;
        }
        if (field != null) {
            instanceField(access, field.qualifiedName(), field.field().flags().flagsMask());
        } else if (access.opcode() == Opcode.GETFIELD || access.opcode() == Opcode.PUTFIELD) {
            Field inherited = program.libraryField(owner, name);
            if (inherited != null) {
                instanceField(access, RaceDetector.Field.of(inherited).name(), inherited.getModifiers());
            }
        }
        code.with(access);
    }

    private void instanceField(FieldInstruction access, String qualifiedName, int modifiers) {
        // Before super(...), nobody else can have this object, and no hook can be given it.
        boolean beforeSuper = stackAtLabel.size() >= 2
                && stackAtLabel.get(stackAtLabel.size() - 2) == SimpleVerificationTypeInfo.UNINITIALIZED_THIS;
        if (Modifier.isFinal(modifiers)) {
            return;
        }
        if (access.opcode() == Opcode.GETFIELD) {
            code.dup();
            watch(qualifiedName, Modifier.isVolatile(modifiers), false);
        } else if (!beforeSuper) {
            TypeKind kind = TypeKind.from(access.typeSymbol());
            code.storeLocal(kind, spare).dup();
            watch(qualifiedName, Modifier.isVolatile(modifiers), true);
            code.loadLocal(kind, spare);
        }
    }

    private void staticField(FieldInstruction access, Program.Declared field, boolean writes) {
        if (!Program.isStaticVariable(field.field())) {
            code.with(access);
            return;
        }
        ENSURE.call(code.ldc(field.owner().thisClass()));
        ClassDesc home = StaticState.homeOf(field.owner());
        if (!field.is(AccessFlag.FINAL)) {
            code.ldc(home);
            watch(field.qualifiedName(), field.is(AccessFlag.VOLATILE), writes);
        }
        code.fieldAccess(access.opcode(), home, access.name().stringValue(), access.typeSymbol());
    }

    /** Takes the field's owner from the stack. */
    private void watch(String field, boolean isVolatile, boolean writes) {
        code.ldc(field);
        if (isVolatile) {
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
                || (variableType.descriptorString().startsWith("Ljava")
                        && Catalogue.of(variableType).isNamedByVariable());
        if (!variableType.isPrimitive() && (justCreated || container)) {
            NAME.call(code.dup().ldc(variable));
        }
    }

    private String here() {
        return file + ":" + line;
    }
}
