package browser.translate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** The places where a method can stop or throw. They are numbered on from its jump targets, as values of p. */
final class Sites {
    /** The source line of each. */
    final List<Integer> lines = new ArrayList<>();

    /** Calls whose result is returned at once, so that a saved frame need not be resumed. */
    final List<Integer> tails = new ArrayList<>();

    private final MethodNode method;
    private final Flow flow;
    private final Links links;
    private final List<AbstractInsnNode> instructions = new ArrayList<>();

    Sites(MethodNode method, Flow flow, Links links) {
        this.method = method;
        this.flow = flow;
        this.links = links;
    }

    int first() {
        return flow.targets.size() + 1;
    }

    int add(AbstractInsnNode instruction, int line) {
        instructions.add(instruction);
        lines.add(line);
        return first() + lines.size() - 1;
    }

    AbstractInsnNode instructionAt(int site) {
        return instructions.get(site - first());
    }

    /** The cases of a switch on p that sends the exception in s0 to its handler. */
    String handlers() {
        Map<String, StringBuilder> casesByHandlers = new LinkedHashMap<>();
        for (int i = 0; i < instructions.size(); i++) {
            String handlers = handlersOf(instructions.get(i));
            if (!handlers.isEmpty()) {
                casesByHandlers
                        .computeIfAbsent(handlers, _ -> new StringBuilder())
                        .append("case ")
                        .append(first() + i)
                        .append(':');
            }
        }
        StringBuilder out = new StringBuilder();
        casesByHandlers.forEach(
                (handlers, cases) -> out.append(cases).append(handlers).append("break;"));
        return out.toString();
    }

    private String handlersOf(AbstractInsnNode instruction) {
        InsnList code = method.instructions;
        int position = code.indexOf(instruction);
        StringBuilder out = new StringBuilder();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            if (code.indexOf(block.start) <= position && position < code.indexOf(block.end)) {
                if (block.type != null) {
                    out.append("if(s0.").append(links.to("marker", block.type)).append(')');
                }
                out.append(SwitchLayout.jumpTo(flow.of(block.handler)));
            }
        }
        return out.toString();
    }
}
