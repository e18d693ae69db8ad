package browser.translate;

import static org.objectweb.asm.Opcodes.*;

import browser.translate.Flow.Target;
import browser.translate.Operand.Kind;
import browser.wasm.Json;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Translates one method: its control flow and local variables here, the rest in {@link Arithmetic} and {@link Heap}.
 *
 * <p>A thread stops by returning from every frame, each of which saves its site and variables in an array. The second
 * form of a method takes that array, with the result or the exception of the call that it was in, and goes on.
 */
final class Body {
    private static final String[] RELATIONS = {"===", "!==", "<", ">=", ">", "<="};

    private final MethodNode method;
    private final boolean resumes;
    private final Flow flow;
    private final Sites sites;
    private final Layout layout;
    private final Emitter code;
    private final Operands stack;
    private final BitSet locals = new BitSet();
    private final boolean keepsThis;
    private boolean reachable = true;
    private boolean comparesLongs;
    private int position;

    Body(MethodNode method, Links links, boolean resumes, boolean guarded) {
        this.method = method;
        this.resumes = resumes;
        keepsThis = (method.access & ACC_STATIC) == 0 && !assignsFirstLocal(method);
        if ((method.access & ACC_SYNCHRONIZED) != 0) {
            SynchronizedMethods.spellOut(method);
        }
        flow = new Flow(method);
        sites = new Sites(method, flow, links);
        Layout structured = resumes || catches() ? null : StructuredLayout.of(flow);
        layout = structured != null ? structured : new SwitchLayout(sites, resumes, catches());
        code = new Emitter(method.instructions.getFirst(), sites, links, resumes, guarded);
        stack = code.stack;
        translate();
    }

    private static boolean assignsFirstLocal(MethodNode method) {
        for (AbstractInsnNode next = method.instructions.getFirst(); next != null; next = next.getNext()) {
            if (next.getOpcode() == ASTORE && ((VarInsnNode) next).var == 0) {
                return true;
            }
        }
        return false;
    }

    private boolean catches() {
        return !method.tryCatchBlocks.isEmpty();
    }

    AbstractInsnNode instructionAt(int site) {
        return sites.instructionAt(site);
    }

    /** A line of JSON with the links and the sites, and then a function's parameters and body. M is the method. */
    String result() {
        List<String> variables = parameters();
        int parameters = variables.size();
        for (int local = locals.nextSetBit(0); local >= 0; local = locals.nextSetBit(local + 1)) {
            variables.add("l" + local);
        }
        for (int i = 0; i < stack.variables(); i++) {
            variables.add("s" + i);
        }
        StringBuilder head = new StringBuilder("(");
        head.append(resumes ? "f,r,x){var p=f[1]" : String.join(",", variables.subList(0, parameters)) + "){var p=0,r");
        StringBuilder frame = new StringBuilder("R.save([M,p");
        for (int i = 0; i < variables.size(); i++) {
            frame.append(',').append(variables.get(i));
            if (resumes) {
                head.append(',')
                        .append(variables.get(i))
                        .append("=f[")
                        .append(i + 2)
                        .append(']');
            } else if (i >= parameters) {
                head.append(',').append(variables.get(i));
            }
        }
        Map<String, Object> facts = Map.of(
                "links", code.links.all,
                "firstSite", sites.first(),
                "lines", sites.lines,
                "tails", sites.tails,
                "catches", catches());
        return Json.of(facts) + "\n" + head + ";" + code.out + frame + "])}";
    }

    private List<String> parameters() {
        List<String> names = new ArrayList<>();
        int slot = 0;
        if ((method.access & ACC_STATIC) == 0) {
            names.add("l" + slot++);
        }
        for (Type parameter : Type.getArgumentTypes(method.desc)) {
            names.add("l" + slot);
            slot += parameter.getSize();
        }
        locals.clear(0, slot);
        return names;
    }

    private void translate() {
        code.out.append(layout.start());
        startBlock(new boolean[0]);
        if (code.guarded) {
            code.line = lineFrom(method.instructions.getFirst());
            code.pauseIf("(++S.depth>S.deepest||--S.fuel<0)&&R.poll()");
        }
        for (AbstractInsnNode next = method.instructions.getFirst(); next != null; next = next.getNext(), position++) {
            code.instruction = next;
            if (next instanceof LabelNode label) {
                arriveAt(label);
            } else if (next instanceof LineNumberNode number) {
                code.line = number.line;
            } else if (reachable && next.getOpcode() > NOP) {
                translate(next);
            }
            code.out.append(layout.after(position));
        }
        code.out.append(layout.end());
    }

    private int lineFrom(AbstractInsnNode start) {
        for (AbstractInsnNode next = start; next != null && next.getOpcode() < 0; next = next.getNext()) {
            if (next instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return code.line;
    }

    private void arriveAt(LabelNode label) {
        Target target = flow.at(label);
        if (target == null) {
            return;
        }
        if (reachable) {
            target.shape = stack.settle(0);
        }
        code.out.append(layout.arriveAt(target));
        startBlock(target.shape);
        if (target.isLoop()) {
            code.line = lineFrom(label);
            code.poll();
        }
    }

    private void startBlock(boolean[] shape) {
        reachable = true;
        stack.reset(shape);
        if (keepsThis) {
            stack.learnNotNull("l0");
        }
    }

    private void translate(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof VarInsnNode access) {
            if (opcode <= ALOAD) {
                stack.push(local(access.var), Kind.VARIABLE, opcode == LLOAD || opcode == DLOAD);
            } else {
                stack.store(local(access.var));
            }
        } else if (instruction instanceof IincInsnNode step) {
            stack.push(local(step.var) + "+(" + step.incr + ")|0", Kind.COMPUTED, false);
            stack.store(local(step.var));
        } else if (instruction instanceof JumpInsnNode jump) {
            branch(opcode, flow.of(jump.label));
        } else if (instruction instanceof TableSwitchInsnNode table) {
            List<Integer> keys = new ArrayList<>();
            for (int i = 0; i < table.labels.size(); i++) {
                keys.add(table.min + i);
            }
            choose(keys, table.labels, table.dflt);
        } else if (instruction instanceof LookupSwitchInsnNode lookup) {
            choose(lookup.keys, lookup.labels, lookup.dflt);
        } else if (opcode >= IRETURN && opcode <= RETURN) {
            code.out.append(code.guarded && !resumes ? "S.depth--;" : "");
            code.out.append(
                    opcode == RETURN ? "return;" : "return " + stack.pop().text() + ";");
            reachable = false;
        } else if (opcode == ATHROW) {
            code.raise();
            reachable = false;
        } else if (opcode == LCMP && isTestOfZero(instruction.getNext().getOpcode())) {
            comparesLongs = true;
        } else if (!Arithmetic.translate(instruction, code)) {
            Heap.translate(instruction, code);
        }
    }

    private String local(int slot) {
        locals.set(slot);
        return "l" + slot;
    }

    private static boolean isTestOfZero(int opcode) {
        return opcode >= IFEQ && opcode <= IFLE;
    }

    private void branch(int opcode, Target target) {
        if (opcode == GOTO) {
            target.shape = stack.settle(0);
            reachable = false;
        } else {
            boolean ofNull = opcode == IFNULL || opcode == IFNONNULL;
            boolean ofTwo = comparesLongs || !(ofNull || isTestOfZero(opcode));
            comparesLongs = false;
            target.shape = stack.settle(ofTwo ? 2 : 1);
            String right = ofTwo ? stack.pop().text() : ofNull ? "null" : "0";
            Operand left = stack.pop();
            String relation = RELATIONS[ofNull ? opcode - IFNULL : (opcode - IFEQ) % RELATIONS.length];
            code.out
                    .append("if(")
                    .append(left.text())
                    .append(relation)
                    .append(right)
                    .append(')');
            if (opcode == IFNULL && left.kind() == Kind.VARIABLE) {
                stack.learnNotNull(left.text());
            }
        }
        code.out.append(layout.jump(position, target));
    }

    private void choose(List<Integer> keys, List<LabelNode> labels, LabelNode otherwise) {
        boolean[] shape = stack.settle(1);
        code.out.append("switch(").append(stack.pop().text()).append("){");
        for (int i = 0; i <= keys.size(); i++) {
            Target target = flow.of(i < keys.size() ? labels.get(i) : otherwise);
            target.shape = shape;
            code.out.append(i < keys.size() ? "case " + keys.get(i) + ":" : "default:");
            code.out.append(layout.jump(position, target));
        }
        code.out.append('}');
        reachable = false;
    }
}
