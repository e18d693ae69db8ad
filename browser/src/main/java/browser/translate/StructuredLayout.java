package browser.translate;

import browser.translate.Flow.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Real loops for jumps back, and labelled blocks for jumps forwards: what JavaScript engines optimise best. */
final class StructuredLayout implements Layout {
    /** Blocks nest as deeply as there are targets, and parsers recurse. */
    private static final int MOST_TARGETS = 150;

    private static final int WHOLE_METHOD = -1;

    private final List<Target> loops = new ArrayList<>();
    private final int[] ends;

    /** By the position of the loop in which they open. */
    private final Map<Integer, String> blocks = new HashMap<>();

    private StructuredLayout(Flow flow) {
        for (Target target : flow.targets) {
            if (target.isLoop()) {
                loops.add(target);
            }
        }
        ends = new int[loops.size()];
        // A loop that starts inside another stretches that one to its own end.
        for (int outer = ends.length - 1; outer >= 0; outer--) {
            ends[outer] = loops.get(outer).loopEnd;
            for (int inner = outer + 1; inner < ends.length && loops.get(inner).position <= ends[outer]; inner++) {
                ends[outer] = Math.max(ends[outer], ends[inner]);
            }
        }
    }

    /** Null if the method is too large, or jumps into the middle of a loop. */
    static @Nullable StructuredLayout of(Flow flow) {
        if (flow.targets.size() > MOST_TARGETS) {
            return null;
        }
        StructuredLayout structured = new StructuredLayout(flow);
        for (Target target : flow.targets) {
            if (target.firstJump < target.position) {
                int loop = structured.loopAround(target.position);
                if (target.firstJump < loop) {
                    return null;
                }
                structured.blocks.put(loop, "B" + target.number + ":{" + structured.blocksIn(loop));
            }
        }
        return structured;
    }

    private int loopAround(int position) {
        for (int i = ends.length - 1; i >= 0; i--) {
            if (loops.get(i).position < position && position <= ends[i]) {
                return loops.get(i).position;
            }
        }
        return WHOLE_METHOD;
    }

    private String blocksIn(int loop) {
        return blocks.getOrDefault(loop, "");
    }

    @Override
    public String start() {
        return "O:{" + blocksIn(WHOLE_METHOD);
    }

    @Override
    public String arriveAt(Target target) {
        String blockEnd = target.firstJump < target.position ? "}" : "";
        return target.isLoop() ? blockEnd + "L" + target.number + ":for(;;){" + blocksIn(target.position) : blockEnd;
    }

    @Override
    public String jump(int from, Target target) {
        return (from < target.position ? "break B" : "continue L") + target.number + ";";
    }

    @Override
    public String after(int position) {
        String closing = "";
        for (int end : ends) {
            if (end == position) {
                closing += "break}";
            }
        }
        return closing;
    }

    @Override
    public String end() {
        return "}";
    }
}
