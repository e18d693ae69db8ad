package browser.translate;

import static org.objectweb.asm.Opcodes.*;

import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Turns a synchronized method into a plain one around a synchronized block. */
final class SynchronizedMethods {
    /** {@code links.js} takes this name for the class that the method is in. */
    private static final Type OWN_CLASS = Type.getObjectType("this");

    private SynchronizedMethods() {}

    static void spellOut(MethodNode method) {
        InsnList code = method.instructions;
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction.getOpcode() >= IRETURN && instruction.getOpcode() <= RETURN) {
                code.insertBefore(instruction, onMonitor(method, MONITOREXIT));
            }
        }
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        code.insert(start);
        code.insert(onMonitor(method, MONITORENTER));
        code.add(handler);
        code.add(onMonitor(method, MONITOREXIT));
        code.add(new InsnNode(ATHROW));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
        method.maxStack += 2;
    }

    private static InsnList onMonitor(MethodNode method, int opcode) {
        InsnList code = new InsnList();
        code.add((method.access & ACC_STATIC) == 0 ? new VarInsnNode(ALOAD, 0) : new LdcInsnNode(OWN_CLASS));
        code.add(new InsnNode(opcode));
        return code;
    }
}
