package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.Instruction;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.TypeKind;
import java.lang.classfile.attribute.CodeAttribute;
import java.lang.classfile.attribute.LineNumberInfo;
import java.lang.classfile.attribute.LocalVariableInfo;
import java.lang.classfile.instruction.IncrementInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LineNumber;
import java.lang.classfile.instruction.ReturnInstruction;
import java.lang.classfile.instruction.StoreInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import minitest.explain.CallSite;
import minitest.explain.Frame;

/**
 * Has a method of the learner's keep a {@link Frame} up to date with its local variables. Only a recorded run gives it
 * one, so a search pays for one call and some tests for null.
 */
final class FrameInstrumenter {
    private static final Hook ENTER = Hook.of(Frame.class, "enter");
    private static final ClassDesc FRAME = Hook.describe(Frame.class);

    private final CodeAttribute body;
    private final CodeBuilder code;
    private final List<LocalVariableInfo> variables;
    private final int frame;

    private FrameInstrumenter(CodeAttribute body, CodeBuilder code) {
        this.body = body;
        this.code = code;
        this.frame = body.maxLocals();
        this.variables = body.findAttribute(Attributes.localVariableTable())
                .map(table -> table.localVariables())
                .orElse(List.of());
    }

    static ClassTransform of(ClassModel type) {
        return (builder, element) -> {
            // No handler may cover a constructor's call of super(...).
            if (element instanceof MethodModel method
                    && method.code().orElse(null) instanceof CodeAttribute body
                    && body.findAttribute(Attributes.lineNumberTable()).isPresent()
                    && !method.methodName().stringValue().startsWith("<")
                    && !method.flags().has(AccessFlag.BRIDGE)) {
                builder.transformMethod(method, (out, part) -> {
                    if (part instanceof CodeModel) {
                        out.withCode(code -> new FrameInstrumenter(body, code).copy(type, method));
                    } else {
                        out.with(part);
                    }
                });
            } else {
                builder.with(element);
            }
        };
    }

    private void copy(ClassModel type, MethodModel method) {
        String name = method.flags().has(AccessFlag.SYNTHETIC)
                ? ""
                : method.methodName().stringValue();
        code.lineNumber(linesIn(0, body.codeLength()).getMin());
        ENTER.call(code.ldc(type.thisClass()).ldc(name).ldc(layout()).ldc(callSites()));
        code.astore(frame);
        int parameterSlots = method.methodTypeSymbol().parameterList().stream()
                        .mapToInt(parameter -> TypeKind.from(parameter).slotSize())
                        .sum()
                + (method.flags().has(AccessFlag.STATIC) ? 0 : 1);
        ifRecorded(() -> {
            variables.stream()
                    .filter(variable -> variable.slot() < parameterSlots)
                    .forEach(this::report);
            code.aload(frame).invokevirtual(FRAME, "begin", MTD_void);
        });
        Label start = code.newBoundLabel();
        int position = 0;
        int sites = 0;
        for (CodeElement element : body) {
            if (element instanceof ReturnInstruction) {
                ifRecorded(() -> reportResult(method.methodTypeSymbol().returnType()));
            }
            if (element instanceof InvokeInstruction call && isNoted(call)) {
                int site = sites++;
                ifRecorded(() -> code.aload(frame)
                        .loadConstant(site)
                        .invokevirtual(FRAME, "reaches", MethodTypeDesc.of(CD_void, CD_int)));
            }
            code.with(element);
            position += element instanceof Instruction instruction ? instruction.sizeInBytes() : 0;
            int slot = element instanceof StoreInstruction store
                    ? store.slot()
                    : element instanceof IncrementInstruction step ? step.slot() : -1;
            for (LocalVariableInfo variable : variables) {
                if (variable.slot() == slot
                        && variable.startPc() <= position
                        && position <= variable.startPc() + variable.length()) {
                    ifRecorded(() -> report(variable));
                }
            }
        }
        Label handler = code.newBoundLabel();
        ifRecorded(() -> code.dup()
                .aload(frame)
                .swap()
                .invokevirtual(FRAME, "threw", MethodTypeDesc.of(CD_void, ConstantDescs.CD_Throwable)));
        code.athrow().exceptionCatchAll(start, handler, handler);
    }

    private void ifRecorded(Runnable report) {
        Label otherwise = code.newLabel();
        code.aload(frame).ifnull(otherwise);
        report.run();
        code.labelBinding(otherwise);
    }

    private void report(LocalVariableInfo variable) {
        code.aload(frame).loadConstant(variables.indexOf(variable));
        Operands.box(code.loadLocal(TypeKind.from(variable.typeSymbol()), variable.slot()), variable.typeSymbol());
        code.invokevirtual(FRAME, "set", MethodTypeDesc.of(CD_void, CD_int, CD_Object));
    }

    private void reportResult(ClassDesc type) {
        if (type.equals(CD_void)) {
            code.aload(frame).dup();
        } else {
            Operands.box(TypeKind.from(type).slotSize() == 1 ? code.dup() : code.dup2(), type)
                    .aload(frame)
                    .swap();
        }
        code.invokevirtual(FRAME, "returns", MethodTypeDesc.of(CD_void, CD_Object));
    }

    /** Each {@link CallSite}: a call of which a report may want to know whether it was reached. */
    private String callSites() {
        StringJoiner sites = new StringJoiner(" ");
        int line = 0;
        for (CodeElement element : body) {
            line = element instanceof LineNumber number ? number.line() : line;
            if (element instanceof InvokeInstruction call && isNoted(call)) {
                sites.add(line + " " + call.name().stringValue() + " "
                        + call.owner().asInternalName().startsWith("csp/io/"));
            }
        }
        return sites.toString();
    }

    private static boolean isNoted(InvokeInstruction call) {
        String owner = call.owner().asInternalName();
        return CallSite.NOTED.contains(call.name().stringValue())
                && (owner.startsWith("csp/")
                        || (owner.startsWith("java/util/concurrent/")
                                && !call.name().equalsString("iterator"))
                        || owner.equals("java/lang/Thread"));
    }

    /** Each variable's name, and the first and last lines of its scope. */
    private String layout() {
        return variables.stream()
                .map(variable -> {
                    IntSummaryStatistics lines = linesIn(variable.startPc(), variable.startPc() + variable.length());
                    return variable.name().stringValue() + " " + lines.getMin() + " " + lines.getMax();
                })
                .collect(Collectors.joining(" "));
    }

    private IntSummaryStatistics linesIn(int from, int to) {
        List<LineNumberInfo> lines =
                body.findAttribute(Attributes.lineNumberTable()).orElseThrow().lineNumbers();
        int start = lines.stream()
                .mapToInt(LineNumberInfo::startPc)
                .filter(at -> at <= from)
                .max()
                .orElse(0);
        return lines.stream()
                .filter(line -> start <= line.startPc() && line.startPc() < to)
                .mapToInt(LineNumberInfo::lineNumber)
                .summaryStatistics();
    }
}
