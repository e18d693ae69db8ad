package browser.translate;

import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Writes the code that joins words and values with a StringBuilder. */
final class Concatenation {
    private static final String BUILDER = "java/lang/StringBuilder";
    private static final String STRING = "Ljava/lang/String;";

    private final GeneratorAdapter code;
    private final StringBuilder words = new StringBuilder();

    Concatenation(GeneratorAdapter code) {
        this.code = code;
        code.newInstance(Type.getObjectType(BUILDER));
        code.dup();
        code.visitMethodInsn(INVOKESPECIAL, BUILDER, "<init>", "()V", false);
    }

    void add(String more) {
        words.append(more);
    }

    void add(Type type, Runnable load) {
        flush();
        load.run();
        append(
                switch (type.getSort()) {
                    case Type.BYTE, Type.SHORT -> "I";
                    case Type.ARRAY, Type.OBJECT ->
                        type.getDescriptor().equals(STRING) ? STRING : Bootstraps.OBJECT.getDescriptor();
                    default -> type.getDescriptor();
                });
    }

    /** Leaves the string on the stack. */
    void finish() {
        flush();
        code.visitMethodInsn(INVOKEVIRTUAL, BUILDER, "toString", "()" + STRING, false);
    }

    private void flush() {
        if (!words.isEmpty()) {
            code.push(words.toString());
            append(STRING);
            words.setLength(0);
        }
    }

    private void append(String descriptor) {
        code.visitMethodInsn(INVOKEVIRTUAL, BUILDER, "append", "(" + descriptor + ")L" + BUILDER + ";", false);
    }
}
