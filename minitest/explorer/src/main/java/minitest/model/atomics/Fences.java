package minitest.model.atomics;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import java.lang.invoke.VarHandle;
import minitest.execution.Execution;
import minitest.model.Ordering;

/**
 * Fences, and the accesses that order less than a volatile one. A write passes on what its process knew at its last
 * release fence. What a read finds, its process comes to know at its next acquire fence.
 */
public final class Fences {
    // The things that stand for those two clocks of one process.
    private final Object released = new Object();
    private final Object found = new Object();

    private Fences() {}

    public static void step(Execution execution, Object variable, Op op, String method, Ordering mode) {
        Runnable forget = mode == Ordering.ACQUIRE ? () -> {} : execution.happensBefore.rememberKnowledge();
        // Only an update publishes.
        Op step = mode == Ordering.RELEASE ? op : Op.QUERY;
        execution.step(step, variable);
        execution.did(step, variable, method);
        forget.run();
        Fences own = clocks(execution);
        execution.happensBefore.forward(variable, own.found);
        if (op != Op.QUERY) {
            execution.touch(variable, true);
            execution.happensBefore.forward(own.released, variable);
        }
    }

    public static void acquireFence() {
        Execution execution = Execution.current();
        VarHandle.acquireFence();
        if (execution != null) {
            execution.happensBefore.acquire(clocks(execution).found);
        }
    }

    public static void releaseFence() {
        Execution execution = Execution.current();
        VarHandle.releaseFence();
        if (execution != null) {
            execution.happensBefore.release(clocks(execution).released);
        }
    }

    public static void loadLoadFence() {
        acquireFence();
    }

    public static void storeStoreFence() {
        releaseFence();
    }

    public static void fullFence() {
        acquireFence();
        VarHandle.fullFence();
        releaseFence();
    }

    private static Fences clocks(Execution execution) {
        return execution.model.fences.computeIfAbsent(CspProcess.current(), _ -> new Fences());
    }
}
