package browser.translate;

import static org.objectweb.asm.Opcodes.*;

import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * Writes as plain bytecode what javac leaves to invokedynamic, since this JVM has no method handles. But for a lambda,
 * the class has one static method, which takes the instruction's place.
 */
final class Bootstraps {
    static final Type OBJECT = Type.getObjectType("java/lang/Object");

    private Bootstraps() {}

    static ClassNode classFor(String host, InvokeDynamicInsnNode call) {
        ClassNode made = new ClassNode();
        made.visit(V25, ACC_FINAL | ACC_SYNTHETIC, host + "$$Lambda", null, OBJECT.getInternalName(), null);
        if (call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
            Lambdas.implement(made, call);
            return made;
        }
        GeneratorAdapter code = method(made, ACC_STATIC, call.name, call.desc);
        switch (call.bsm.getName()) {
            case "makeConcatWithConstants" -> concatenate(call, code);
            case "typeSwitch", "enumSwitch" -> findCase(call, code);
            case "bootstrap" -> Records.implement(call, code);
            default -> throw new IllegalArgumentException("unknown bootstrap method " + call.bsm);
        }
        code.returnValue();
        return made;
    }

    static GeneratorAdapter method(ClassNode owner, int access, String name, String descriptor) {
        return new GeneratorAdapter(owner.visitMethod(access, name, descriptor, null, null), access, name, descriptor);
    }

    private static void concatenate(InvokeDynamicInsnNode call, GeneratorAdapter code) {
        Type[] arguments = Type.getArgumentTypes(call.desc);
        Concatenation text = new Concatenation(code);
        int argument = 0;
        int constant = 1;
        for (char next : ((String) call.bsmArgs[0]).toCharArray()) {
            if (next == '\1') {
                int index = argument++;
                text.add(arguments[index], () -> code.loadArg(index));
            } else {
                text.add(next == '\2' ? call.bsmArgs[constant++].toString() : String.valueOf(next));
            }
        }
        text.finish();
    }

    /** The first label from the second argument on that matches the first; -1 for null. */
    private static void findCase(InvokeDynamicInsnNode call, GeneratorAdapter code) {
        Label notNull = code.newLabel();
        code.loadArg(0);
        code.ifNonNull(notNull);
        code.push(-1);
        code.returnValue();
        code.mark(notNull);
        for (int i = 0; i < call.bsmArgs.length; i++) {
            Label next = code.newLabel();
            code.loadArg(1);
            code.push(i);
            code.ifICmp(GeneratorAdapter.GT, next);
            match(call, call.bsmArgs[i], code, next);
            code.push(i);
            code.returnValue();
            code.mark(next);
        }
        code.push(call.bsmArgs.length);
    }

    private static void match(InvokeDynamicInsnNode call, Object label, GeneratorAdapter code, Label otherwise) {
        code.loadArg(0);
        if (label instanceof Type type) {
            code.instanceOf(type);
            code.ifZCmp(GeneratorAdapter.EQ, otherwise);
        } else if (label instanceof Integer number) {
            Label numeric = code.newLabel();
            Label unboxed = code.newLabel();
            code.dup();
            code.instanceOf(Type.getObjectType("java/lang/Character"));
            code.ifZCmp(GeneratorAdapter.EQ, numeric);
            code.unbox(Type.CHAR_TYPE);
            code.goTo(unboxed);
            code.mark(numeric);
            code.unbox(Type.INT_TYPE);
            code.mark(unboxed);
            code.push(number);
            code.ifICmp(GeneratorAdapter.NE, otherwise);
        } else if (label instanceof ConstantDynamic constant) {
            // An EnumDesc, made of a ClassDesc and a name.
            ConstantDynamic type = (ConstantDynamic) constant.getBootstrapMethodArgument(1);
            Type owner = Type.getObjectType(((String) type.getBootstrapMethodArgument(1)).replace('.', '/'));
            code.getStatic(owner, (String) constant.getBootstrapMethodArgument(2), owner);
            code.ifCmp(OBJECT, GeneratorAdapter.NE, otherwise);
        } else {
            if (call.bsm.getName().equals("enumSwitch")) {
                code.visitMethodInsn(INVOKEVIRTUAL, "java/lang/Enum", "name", "()Ljava/lang/String;", false);
            }
            code.push((String) label);
            code.swap();
            code.visitMethodInsn(INVOKEVIRTUAL, "java/lang/String", "equals", "(Ljava/lang/Object;)Z", false);
            code.ifZCmp(GeneratorAdapter.EQ, otherwise);
        }
    }
}
