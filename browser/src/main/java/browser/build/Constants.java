package browser.build;

import browser.javac.Literals;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Steers javac's constants around two faults of TeaVM's: it reads literals roughly, and negates 0.0 to 0.0. */
final class FloatingPoint {
    private FloatingPoint() {}

    static byte[] mend(String path, byte[] file) {
        if (!path.endsWith("/JavacParser.class") && !path.endsWith("/ConstFold.class")) {
            return file;
        }
        ClassNode type = new ClassNode();
        new ClassReader(file).accept(type, 0);
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                mend(instruction, method.instructions);
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static void mend(AbstractInsnNode instruction, InsnList code) {
        if (instruction instanceof MethodInsnNode call
                && call.name.equals("valueOf")
                && call.desc.matches("\\(Ljava/lang/String;\\)Ljava/lang/(Double|Float);")) {
            call.name = call.owner.endsWith("Double") ? "doubleOf" : "floatOf";
            call.owner = Type.getInternalName(Literals.class);
        } else if (instruction.getOpcode() == Opcodes.DNEG) {
            code.insertBefore(instruction, new LdcInsnNode(-1.0));
            code.set(instruction, new InsnNode(Opcodes.DMUL));
        } else if (instruction.getOpcode() == Opcodes.FNEG) {
            code.insertBefore(instruction, new LdcInsnNode(-1.0f));
            code.set(instruction, new InsnNode(Opcodes.FMUL));
        }
    }
}
