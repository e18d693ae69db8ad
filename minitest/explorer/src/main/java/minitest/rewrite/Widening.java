package minitest.rewrite;

import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.MethodModel;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.ConvertInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LoadInstruction;
import java.lang.classfile.instruction.ReturnInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;

/** Makes each int a long, in those methods of a class that take only primitives and only pass them on. */
final class Widening {
    private Widening() {}

    static byte[] of(byte[] classFile) {
        ClassFile format = ClassFile.of(ClassFile.DebugElementsOption.DROP_DEBUG);
        ClassModel type = format.parse(classFile);
        return format.transformClass(type, (builder, element) -> {
            if (element instanceof MethodModel method
                    && method.methodTypeSymbol().parameterList().stream().allMatch(ClassDesc::isPrimitive)) {
                builder.withMethodBody(
                        method.methodName().stringValue(),
                        widened(method.methodTypeSymbol()),
                        method.flags().flagsMask(),
                        code -> copy(type, method, code));
            } else {
                builder.with(element);
            }
        });
    }

    private static void copy(ClassModel type, MethodModel method, CodeBuilder code) {
        MethodTypeDesc wide = widened(method.methodTypeSymbol());
        for (var element : method.code().orElseThrow()) {
            switch (element) {
                case ConvertInstruction _ -> {}
                // Only a last parameter is a long to begin with, so each is in the slot after the one before.
                case LoadInstruction load
                when load.slot() > 0 ->
                    code.loadLocal(
                            TypeKind.from(wide.parameterType(load.slot() - 1)), code.parameterSlot(load.slot() - 1));
                case ReturnInstruction _ -> code.return_(TypeKind.from(wide.returnType()));
                case InvokeInstruction call
                when call.owner().equals(type.thisClass()) ->
                    code.invokevirtual(call.owner().asSymbol(), call.name().stringValue(), widened(call.typeSymbol()));
                default -> code.with(element);
            }
        }
    }

    private static MethodTypeDesc widened(MethodTypeDesc ofPrimitives) {
        return MethodTypeDesc.ofDescriptor(ofPrimitives.descriptorString().replace('I', 'J'));
    }
}
