package minitest.rewrite;

import static java.lang.constant.ConstantDescs.INIT_NAME;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassElement;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Instruction;
import java.lang.classfile.Superclass;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.NewObjectInstruction;
import java.lang.constant.ClassDesc;
import minitest.model.threads.ModelThread;

/** Makes every thread that a class creates or is a {@link ModelThread}. Its variables stay of the JDK's type. */
final class ThreadSwap {
    private static final ClassDesc THREAD = Hook.describe(Thread.class);
    private static final ClassDesc MODEL = Hook.describe(ModelThread.class);

    private ThreadSwap() {}

    static void copy(ClassElement element, ClassBuilder builder) {
        if (element instanceof Superclass parent && parent.superclassEntry().matches(THREAD)) {
            builder.withSuperclass(MODEL);
        } else {
            builder.with(element);
        }
    }

    /** Says whether the instruction was one that makes a thread, and has been written. */
    static boolean wrote(Instruction instruction, CodeBuilder code) {
        if (instruction instanceof NewObjectInstruction made && made.className().matches(THREAD)) {
            code.new_(MODEL);
            return true;
        }
        if (instruction instanceof InvokeInstruction call
                && call.owner().matches(THREAD)
                && call.name().equalsString(INIT_NAME)) {
            code.invokespecial(MODEL, INIT_NAME, call.typeSymbol());
            return true;
        }
        return false;
    }
}
