package browser.translate;

import static org.objectweb.asm.Opcodes.*;

import browser.translate.Operand.Kind;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Objects, arrays, calls and monitors. An array keeps its elements in "a", and a method takes its receiver first. */
final class Heap {
    private static final Type REFERENCE = Type.getObjectType("java/lang/Object");

    private Heap() {}

    static void translate(AbstractInsnNode instruction, Emitter code) {
        Operands stack = code.stack;
        int opcode = instruction.getOpcode();
        if (instruction instanceof FieldInsnNode field) {
            access(field, code);
        } else if (instruction instanceof MethodInsnNode call) {
            call(call, code);
        } else if (instruction instanceof InvokeDynamicInsnNode call) {
            code.call(code.links.to(call), Type.getArgumentCount(call.desc), Type.getReturnType(call.desc));
        } else if (instruction instanceof TypeInsnNode type) {
            onType(opcode, type.desc, code);
        } else if (instruction instanceof IntInsnNode primitive) {
            newArray("[" + "ZCFDBSIJ".charAt(primitive.operand - T_BOOLEAN), 1, code);
        } else if (instruction instanceof MultiANewArrayInsnNode arrays) {
            newArray(arrays.desc, arrays.dims, code);
        } else if (opcode >= IALOAD && opcode <= SALOAD) {
            String element = element(0, code);
            stack.pop();
            stack.pop();
            stack.push(element, Kind.READ, opcode == LALOAD || opcode == DALOAD);
        } else if (opcode >= IASTORE && opcode <= SASTORE) {
            storeElement(opcode, code);
        } else if (opcode == ARRAYLENGTH) {
            String array = code.notNull(0);
            stack.pop();
            stack.push(array + ".a.length", Kind.COMPUTED, false);
        } else if (opcode == MONITORENTER) {
            code.notNull(0);
            code.call("R.enter", 1, Type.VOID_TYPE);
        } else if (opcode == MONITOREXIT) {
            code.out.append("R.exit(").append(stack.pop().text()).append(");");
        } else {
            throw new IllegalArgumentException("unknown opcode " + opcode);
        }
    }

    private static void access(FieldInsnNode field, Emitter code) {
        Operands stack = code.stack;
        int opcode = field.getOpcode();
        boolean isStatic = opcode == GETSTATIC || opcode == PUTSTATIC;
        boolean writes = opcode == PUTSTATIC || opcode == PUTFIELD;
        String place = code.links.to(isStatic ? "static" : "field", field.owner, field.name);
        if (writes) {
            pollBeforeWrite(code);
        }
        if (isStatic) {
            code.pauseIf(place + "?");
        } else {
            place = code.notNull(writes ? 1 : 0) + "." + place;
        }
        int used = (isStatic ? 0 : 1) + (writes ? 1 : 0);
        if (writes) {
            assign(place, used, code);
        } else {
            stack.drop(used);
            stack.push(place, Kind.READ, field.desc.equals("J") || field.desc.equals("D"));
        }
    }

    /** Between the read and the write of the reader's "count++", so that a live run can lose an update. */
    private static void pollBeforeWrite(Emitter code) {
        if (code.guarded && code.stack.peek(0).kind() == Kind.READ) {
            code.poll();
        }
    }

    private static void assign(String place, int used, Emitter code) {
        code.stack.beforeEffect(used);
        code.out.append(place).append('=').append(code.stack.pop().text()).append(';');
        code.stack.drop(used - 1);
    }

    /** Checks the index at this depth, and the array below it. */
    private static String element(int depth, Emitter code) {
        String array = code.notNull(depth + 1);
        String index = code.stack.simple(depth);
        code.failIf(index + ">>>0>=" + array + ".a.length", "R.outOfBounds(" + array + "," + index + ");");
        return array + ".a[" + index + "]";
    }

    private static void storeElement(int opcode, Emitter code) {
        pollBeforeWrite(code);
        String element = element(1, code);
        if (opcode == AASTORE) {
            // Only Object has no parent, and its arrays, which most collections use, take anything.
            String array = code.stack.simple(2);
            code.failIf(
                    array + ".type.element.parent&&R.failsStoreCheck(" + array + "," + code.stack.simple(0) + ")", "");
        }
        assign(element, 3, code);
    }

    private static void call(MethodInsnNode call, Emitter code) {
        int arguments = Type.getArgumentCount(call.desc);
        int opcode = call.getOpcode();
        String kind = opcode == INVOKESTATIC ? "staticCall" : opcode == INVOKESPECIAL ? "exactCall" : "virtualCall";
        if (opcode == INVOKESPECIAL && call.name.equals("<init>") && call.owner.equals("java/lang/Object")) {
            code.stack.pop();
            return;
        }
        String function = code.links.to(kind, call.owner, call.name, call.desc);
        if (opcode != INVOKESTATIC) {
            code.stack.beforeEffect(arguments + 1);
            function += "{" + code.notNull(arguments++) + "}";
        }
        code.call(function, arguments, Type.getReturnType(call.desc));
    }

    private static void onType(int opcode, String type, Emitter code) {
        Operands stack = code.stack;
        if (opcode == NEW) {
            String link = code.links.to("new", type);
            code.pauseIf(link + "?");
            stack.push("new " + link + "()", Kind.READ, false);
            stack.learnNotNull(stack.variable(0));
        } else if (opcode == ANEWARRAY) {
            newArray("[" + Type.getObjectType(type).getDescriptor(), 1, code);
        } else {
            String object = stack.variable(0);
            String marker = object + "!==null&&" + object + "." + code.links.to("marker", type);
            if (opcode == CHECKCAST) {
                code.failIf(marker + "!==true", "R.badCast(" + object + "," + code.links.to("type", type) + ");");
            } else {
                stack.pop();
                stack.push("(" + marker + "===true?1:0)", Kind.COMPUTED, false);
            }
        }
    }

    private static void newArray(String type, int dimensions, Emitter code) {
        code.stack.push(code.links.to("type", type), Kind.CONSTANT, false);
        code.call(dimensions == 1 ? "R.newArray" : "R.newArrays", dimensions + 1, REFERENCE);
        code.stack.learnNotNull(Operands.RESULT);
    }
}
