package minitest.rewrite;

import static java.lang.constant.ConstantDescs.INIT_NAME;

import java.lang.classfile.AccessFlags;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassElement;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.constantpool.MethodHandleEntry;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.LineNumber;
import java.lang.classfile.instruction.ReturnInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDesc;
import java.lang.constant.DirectMethodHandleDesc;
import java.lang.constant.DirectMethodHandleDesc.Kind;
import java.lang.constant.DynamicCallSiteDesc;
import java.lang.constant.MethodHandleDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandleInfo;
import java.lang.reflect.AccessFlag;
import java.util.ArrayList;
import java.util.List;
import minitest.runtime.Escapes;

/**
 * Turns a synchronized method into a synchronized block, and a reference to a library method, such
 * as {@code list::add}, into a lambda. The JVM would do both out of the hooks' sight.
 */
final class Desugaring implements ClassTransform {
    private record Bridge(String name, MethodTypeDesc type, DirectMethodHandleDesc target, int line) {}

    private static final Hook NOT_FOLLOWED = Hook.of(Escapes.class, "notFollowed");
    private static final ClassDesc METAFACTORY = Hook.describe(LambdaMetafactory.class);

    private final Program program;
    private final ClassDesc self;
    private final boolean isInterface;
    private final List<Bridge> bridges = new ArrayList<>();

    Desugaring(Program program, ClassModel type) {
        this.program = program;
        this.self = type.thisClass().asSymbol();
        this.isInterface = type.flags().has(AccessFlag.INTERFACE);
    }

    @Override
    public void accept(ClassBuilder builder, ClassElement element) {
        if (!(element instanceof MethodModel method)) {
            builder.with(element);
            return;
        }
        builder.transformMethod(method, (out, part) -> {
            switch (part) {
                case AccessFlags flags -> out.withFlags(flags.flagsMask() & ~ClassFile.ACC_SYNCHRONIZED);
                case CodeModel body -> out.withCode(code -> copy(method, body, code));
                default -> out.with(part);
            }
        });
    }

    @Override
    public void atEnd(ClassBuilder builder) {
        int flags = ClassFile.ACC_PRIVATE | ClassFile.ACC_STATIC | ClassFile.ACC_SYNTHETIC;
        for (Bridge bridge : bridges) {
            builder.withMethodBody(bridge.name(), bridge.type(), flags, code -> write(bridge, code));
        }
    }

    private void copy(MethodModel method, CodeModel body, CodeBuilder code) {
        boolean locks = method.flags().has(AccessFlag.SYNCHRONIZED);
        int line = firstLine(body);
        if (locks) {
            loadMonitor(method, code.lineNumber(line)).monitorenter();
        }
        Label start = code.newBoundLabel();
        for (CodeElement element : body) {
            if (element instanceof LineNumber number) {
                line = number.line();
            } else if (element instanceof ReturnInstruction && locks) {
                loadMonitor(method, code).monitorexit();
            } else if (element instanceof FieldInstruction store && mayPrecedeSuper(method, store)) {
                // A jump's target gets a stack map frame, which tells the Instrumenter whose field it is.
                Label frame = code.newLabel();
                code.goto_(frame).labelBinding(frame);
            }
            if (!(element instanceof InvokeDynamicInstruction call && needsBridge(call))) {
                code.with(element);
            } else if (isSerializable(call)) {
                // With a bridge, it could not be read back.
                NOT_FOLLOWED.call(code.with(element).ldc("a serialisable method reference"));
            } else {
                code.invokedynamic(bridged(call, line));
            }
        }
        if (locks) {
            Label handler = code.newBoundLabel();
            loadMonitor(method, code).monitorexit().athrow().exceptionCatchAll(start, handler, handler);
        }
    }

    private boolean mayPrecedeSuper(MethodModel method, FieldInstruction store) {
        boolean isOwnStore = method.methodName().equalsString(INIT_NAME)
                && store.opcode() == Opcode.PUTFIELD
                && store.owner().asSymbol().equals(self);
        Program.Declared field = isOwnStore
                ? program.field(store.owner().asInternalName(), store.name().stringValue())
                : null;
        return field != null && !field.is(AccessFlag.FINAL);
    }

    private static boolean isSerializable(InvokeDynamicInstruction call) {
        return call.bootstrapArgs().size() > 3
                && ((Integer) call.bootstrapArgs().get(3) & LambdaMetafactory.FLAG_SERIALIZABLE) != 0;
    }

    private static int firstLine(CodeModel body) {
        return body.elementStream()
                .filter(LineNumber.class::isInstance)
                .mapToInt(element -> ((LineNumber) element).line())
                .findFirst()
                .orElse(0);
    }

    private CodeBuilder loadMonitor(MethodModel method, CodeBuilder code) {
        return method.flags().has(AccessFlag.STATIC) ? code.ldc(self) : code.aload(0);
    }

    /** The program's own constructors and interfaces have hooks where they are called, too. */
    private boolean needsBridge(InvokeDynamicInstruction call) {
        if (!call.bootstrapMethod().owner().equals(METAFACTORY)) {
            return false;
        }
        var handle =
                (MethodHandleEntry) call.invokedynamic().bootstrap().arguments().get(1);
        String owner = handle.reference().owner().asInternalName();
        String name = handle.reference().name().stringValue();
        String type = handle.reference().type().stringValue();
        return program.libraryOwner(owner, name, type) != null
                || (name.equals(INIT_NAME) && program.needsInitializing(owner))
                || (handle.kind() == MethodHandleInfo.REF_invokeInterface
                        && !program.libraryImplementers(owner, name, type).isEmpty());
    }

    private DynamicCallSiteDesc bridged(InvokeDynamicInstruction call, int line) {
        ConstantDesc[] arguments = call.bootstrapArgs().toArray(ConstantDesc[]::new);
        var target = (DirectMethodHandleDesc) arguments[1];
        MethodTypeDesc type = target.invocationType();
        if (call.typeSymbol().parameterCount() > 0) {
            // A captured receiver must have exactly the type that it was captured with.
            type = type.changeParameterType(0, call.typeSymbol().parameterType(0));
        }
        Bridge bridge = new Bridge("lambda$reference$" + bridges.size(), type, target, line);
        bridges.add(bridge);
        Kind kind = isInterface ? Kind.INTERFACE_STATIC : Kind.STATIC;
        arguments[1] = MethodHandleDesc.ofMethod(kind, self, bridge.name(), type);
        return DynamicCallSiteDesc.of(call.bootstrapMethod(), call.name().stringValue(), call.typeSymbol(), arguments);
    }

    private static void write(Bridge bridge, CodeBuilder code) {
        DirectMethodHandleDesc target = bridge.target();
        code.lineNumber(bridge.line());
        if (target.kind() == Kind.CONSTRUCTOR) {
            code.new_(target.owner()).dup();
        }
        for (int i = 0; i < bridge.type().parameterCount(); i++) {
            code.loadLocal(TypeKind.from(bridge.type().parameterType(i)), code.parameterSlot(i));
        }
        Opcode opcode = switch (target.kind()) {
            case STATIC, INTERFACE_STATIC -> Opcode.INVOKESTATIC;
            case INTERFACE_VIRTUAL -> Opcode.INVOKEINTERFACE;
            case VIRTUAL -> Opcode.INVOKEVIRTUAL;
            default -> Opcode.INVOKESPECIAL;
        };
        code.invoke(
                opcode,
                target.owner(),
                target.methodName(),
                MethodTypeDesc.ofDescriptor(target.lookupDescriptor()),
                target.isOwnerInterface());
        code.return_(TypeKind.from(bridge.type().returnType()));
    }
}
