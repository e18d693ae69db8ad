package browser.build;

import browser.javac.Folding;
import browser.javac.Literals;
import browser.javac.Quoted;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * javac reads literals and folds constants with the library and the arithmetic that it runs on. Where TeaVM's are not
 * the JDK's, that would change the reader's program, so those steps go to exact versions of our own.
 */
final class Constants {
    private static final String TEXT = "Ljava/lang/String;";

    private Constants() {}

    static byte[] patch(String path, byte[] file) {
        if (!path.matches(".*/(JavacParser|JavaTokenizer|ConstFold|Type\\$JCPrimitiveType)\\.class")) {
            return file;
        }
        ClassNode type = new ClassNode();
        new ClassReader(file).accept(type, 0);
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                MethodInsnNode exact = instruction instanceof MethodInsnNode call
                        ? forCall(call, method)
                        : forArithmetic(instruction.getOpcode());
                if (exact != null) {
                    method.instructions.set(instruction, exact);
                }
            }
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static @Nullable MethodInsnNode forCall(MethodInsnNode call, MethodNode caller) {
        boolean takesText = call.desc.startsWith("(" + TEXT + ")");
        return switch (call.owner + "." + call.name) {
            case "java/lang/Double.valueOf" -> takesText ? to(Literals.class, "doubleOf", call.desc) : null;
            case "java/lang/Float.valueOf" -> takesText ? to(Literals.class, "floatOf", call.desc) : null;
            case "java/lang/String.stripIndent", "java/lang/String.translateEscapes" ->
                to(Quoted.class, call.name, "(" + TEXT + ")" + TEXT);
            case "java/lang/Object.toString" ->
                caller.name.equals("stringValue") ? to(Folding.class, "textOf", "(Ljava/lang/Object;)" + TEXT) : null;
            default -> null;
        };
    }

    private static @Nullable MethodInsnNode forArithmetic(int opcode) {
        return switch (opcode) {
            case Opcodes.IDIV -> to(Folding.class, "quotient", "(II)I");
            case Opcodes.LDIV -> to(Folding.class, "quotient", "(JJ)J");
            case Opcodes.IREM -> to(Folding.class, "remainder", "(II)I");
            case Opcodes.LREM -> to(Folding.class, "remainder", "(JJ)J");
            case Opcodes.FREM -> to(Folding.class, "remainder", "(FF)F");
            case Opcodes.DREM -> to(Folding.class, "remainder", "(DD)D");
            case Opcodes.FNEG -> to(Folding.class, "negated", "(F)F");
            case Opcodes.DNEG -> to(Folding.class, "negated", "(D)D");
            default -> null;
        };
    }

    private static MethodInsnNode to(Class<?> owner, String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
    }
}
