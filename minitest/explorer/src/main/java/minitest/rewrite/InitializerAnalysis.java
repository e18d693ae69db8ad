package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static minitest.model.jdk25.UnseenEffects.isConfined;

import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeElement;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.FieldRefEntry;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.MethodHandleEntry;
import java.lang.classfile.instruction.ConstantInstruction.LoadConstantInstruction;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.MonitorInstruction;
import java.lang.classfile.instruction.NewObjectInstruction;
import java.lang.reflect.AccessFlag;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a class's initialiser is <em>self-contained</em>: it reaches only the objects that it makes and
 * others' constants, takes no step, and cannot be part of a cycle. When unsure it says no, which costs only schedules.
 */
final class InitializerAnalysis {
    private final Program program;
    private final Map<ClassModel, Boolean> verdicts;
    private final ClassModel root;
    private final Set<MethodModel> visited = new HashSet<>();

    private InitializerAnalysis(Program program, Map<ClassModel, Boolean> verdicts, ClassModel root) {
        this.program = program;
        this.verdicts = verdicts;
        this.root = root;
    }

    static boolean isSelfContained(Program program, Map<ClassModel, Boolean> verdicts, ClassModel type) {
        // Whoever comes upon the class meanwhile is in a cycle with it.
        if (verdicts.putIfAbsent(type, false) == null) {
            InitializerAnalysis analysis = new InitializerAnalysis(program, verdicts, type);
            verdicts.put(
                    type,
                    type.methods().stream()
                            .filter(method -> method.methodName().equalsString(CLASS_INIT_NAME))
                            .allMatch(analysis::mayRun));
        }
        return verdicts.getOrDefault(type, false);
    }

    private boolean mayRun(MethodModel method) {
        return !visited.add(method)
                || (!method.flags().has(AccessFlag.SYNCHRONIZED)
                        && method.code().stream()
                                .flatMap(code -> code.elementStream())
                                .allMatch(this::mayRun));
    }

    private boolean mayRun(CodeElement element) {
        return switch (element) {
            case FieldInstruction access -> mayAccess(access);
            case InvokeInstruction call -> mayCall(call.method());
            case NewObjectInstruction made ->
                mayInitialize(program.find(made.className().asInternalName()));
            case InvokeDynamicInstruction call ->
                call.invokedynamic().bootstrap().arguments().stream()
                        .allMatch(argument -> !(argument instanceof MethodHandleEntry handle)
                                || handle.reference() instanceof FieldRefEntry
                                || mayCall(handle.reference()));
            // As in EnumSet.allOf(Other.class).
            case LoadConstantInstruction load
            when load.constantEntry() instanceof ClassEntry literal && program.isEnum(literal.asInternalName()) ->
                mayUseConstantsOf(Objects.requireNonNull(program.find(literal.asInternalName())));
            default -> !(element instanceof MonitorInstruction);
        };
    }

    private boolean mayAccess(FieldInstruction access) {
        Program.Declared field =
                program.field(access.owner().asInternalName(), access.name().stringValue());
        if (field == null) {
            return access.opcode() != Opcode.GETSTATIC
                    || isConfined(access.owner().asInternalName(), "");
        }
        if (field.is(AccessFlag.VOLATILE) || !field.is(AccessFlag.STATIC) || field.owner() == root) {
            return !field.is(AccessFlag.VOLATILE);
        }
        // Javac's own fields are an enum's values and the tables of a switch, which nobody changes.
        if (field.owner().flags().has(AccessFlag.ENUM)
                && (field.is(AccessFlag.ENUM) || field.is(AccessFlag.SYNTHETIC))) {
            return mayUseConstantsOf(field.owner());
        }
        return (isConstant(field.field()) || field.is(AccessFlag.SYNTHETIC)) && mayInitialize(field.owner());
    }

    /** The table of a switch asks only for their ordinals. */
    private boolean mayUseConstantsOf(ClassModel type) {
        return mayInitialize(type)
                && (type == root
                        || root.flags().has(AccessFlag.SYNTHETIC)
                        || type.fields().stream()
                                .allMatch(field -> field.flags().has(AccessFlag.STATIC) || isConstant(field)));
    }

    private static boolean isConstant(FieldModel field) {
        return field.flags().has(AccessFlag.FINAL)
                && (field.fieldTypeSymbol().isPrimitive()
                        || field.fieldTypeSymbol().equals(CD_String));
    }

    private boolean mayCall(MemberRefEntry call) {
        String name = call.name().stringValue();
        String descriptor = call.type().stringValue();
        String library = program.libraryOwner(call.owner().asInternalName(), name, descriptor);
        if (library != null) {
            return call.owner().asSymbol().isArray() || isConfined(library, name);
        }
        ClassModel owner = program.find(call.owner().asInternalName());
        MethodModel method = owner == null ? null : Program.method(owner, name, descriptor);
        if (owner == null || method == null) {
            return false;
        }
        if (name.equals(INIT_NAME)) {
            // The library may call any public method of an object that it is given.
            return mayRun(method)
                    && owner.methods().stream()
                            .filter(other -> other.flags().has(AccessFlag.PUBLIC)
                                    && !other.flags().has(AccessFlag.STATIC))
                            .allMatch(this::mayRun);
        }
        boolean knownTarget = method.flags().has(AccessFlag.STATIC)
                ? mayInitialize(owner)
                : method.flags().has(AccessFlag.PRIVATE) || owner.flags().has(AccessFlag.FINAL);
        return knownTarget && mayRun(method);
    }

    private boolean mayInitialize(@Nullable ClassModel type) {
        // The body of an enum constant is made by its enum alone, so the two are no cycle.
        return type == null
                || type == root
                || program.withSupertypes(type).stream()
                        .allMatch(each -> (each == root && root.flags().has(AccessFlag.ENUM))
                                || isSelfContained(program, verdicts, each));
    }
}
