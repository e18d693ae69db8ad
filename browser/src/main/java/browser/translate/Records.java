package browser.translate;

import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** A record's toString, hashCode and equals. Each leaves its result on the stack. */
final class Records {
    private final GeneratorAdapter code;
    private final Type record;
    private final List<Handle> fields = new ArrayList<>();

    private Records(InvokeDynamicInsnNode call, GeneratorAdapter code) {
        this.code = code;
        record = (Type) call.bsmArgs[0];
        for (int i = 2; i < call.bsmArgs.length; i++) {
            fields.add((Handle) call.bsmArgs[i]);
        }
    }

    static void implement(InvokeDynamicInsnNode call, GeneratorAdapter code) {
        Records records = new Records(call, code);
        switch (call.name) {
            case "toString" -> records.describe();
            case "hashCode" -> records.hash();
            default -> records.compare();
        }
    }

    private void describe() {
        Concatenation text = new Concatenation(code);
        text.add(Bootstraps.OBJECT, () -> {
            code.push(record);
            code.visitMethodInsn(INVOKEVIRTUAL, "java/lang/Class", "getSimpleName", "()Ljava/lang/String;", false);
        });
        text.add("[");
        for (Handle field : fields) {
            text.add((field == fields.get(0) ? "" : ", ") + field.getName() + "=");
            text.add(Type.getType(field.getDesc()), () -> load(0, field));
        }
        text.add("]");
        text.finish();
    }

    private void hash() {
        code.push(0);
        for (Handle field : fields) {
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            load(0, field);
            String box = Lambdas.boxOf(Type.getType(field.getDesc()));
            if (box.isEmpty()) {
                code.visitMethodInsn(INVOKESTATIC, "java/util/Objects", "hashCode", "(Ljava/lang/Object;)I", false);
            } else {
                code.visitMethodInsn(INVOKESTATIC, box, "hashCode", "(" + field.getDesc() + ")I", false);
            }
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
    }

    private void compare() {
        Label different = code.newLabel();
        code.loadArg(1);
        code.instanceOf(record);
        code.ifZCmp(GeneratorAdapter.EQ, different);
        // From the last to the first, as the JDK does.
        for (int i = fields.size() - 1; i >= 0; i--) {
            Handle field = fields.get(i);
            Type type = Type.getType(field.getDesc());
            load(0, field);
            load(1, field);
            if (type.getSort() >= Type.ARRAY) {
                String both = "(Ljava/lang/Object;Ljava/lang/Object;)Z";
                code.visitMethodInsn(INVOKESTATIC, "java/util/Objects", "equals", both, false);
                code.ifZCmp(GeneratorAdapter.EQ, different);
            } else if (type.getSort() == Type.FLOAT || type.getSort() == Type.DOUBLE) {
                code.visitMethodInsn(INVOKESTATIC, Lambdas.boxOf(type), "compare", "(" + type + type + ")I", false);
                code.ifZCmp(GeneratorAdapter.NE, different);
            } else {
                code.ifCmp(type, GeneratorAdapter.NE, different);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(different);
        code.push(false);
    }

    private void load(int argument, Handle field) {
        code.loadArg(argument);
        code.getField(record, field.getName(), Type.getType(field.getDesc()));
    }
}
