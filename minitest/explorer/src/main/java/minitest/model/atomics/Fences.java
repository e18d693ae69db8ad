package minitest.model.atomics;

import csp.runtime.CspProcess;
import csp.runtime.Op;
import java.lang.invoke.VarHandle;
import java.util.IdentityHashMap;
import java.util.Map;
import minitest.execution.Execution;
import minitest.model.Ordering;

/**
 * Fences, and the accesses that order less than a volatile one. A write passes on what its process knew at its last
 * release fence. What a read finds, its process comes to know at its next acquire fence.
 */
public final class Fences {
    /** Two things that stand for those clocks of one process. */
    private record Clocks(Object released, Object found) {}

    private final Map<Object, Clocks> ofProcess = new IdentityHashMap<>();

    private Fences() {}

    public static void step(Execution execution, Object variable, Op op, String method, Ordering mode) {
        Runnable forget =
                mode == Ordering.ACQUIRE ? () -> {} : execution.threads().rememberKnowledge();
        // Only an update publishes.
        Op step = mode == Ordering.RELEASE ? op : Op.QUERY;
        execution.step(step, variable);
        execution.did(step, variable, method);
        forget.run();
        Clocks own = clocks(execution);
        execution.forward(variable, own.found);
        if (op != Op.QUERY) {
            execution.touch(variable, true);
            execution.forward(own.released, variable);
        }
    }

    public static void acquireFence() {
        Execution execution = Execution.current();
        VarHandle.acquireFence();
        if (execution != null) {
            execution.acquire(clocks(execution).found);
        }
    }

    public static void releaseFence() {
        Execution execution = Execution.current();
        VarHandle.releaseFence();
        if (execution != null) {
            execution.release(clocks(execution).released);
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

    private static Clocks clocks(Execution execution) {
        return execution
                .attachment(Fences.class, _ -> new Fences())
                .ofProcess
                .computeIfAbsent(CspProcess.current(), _ -> new Clocks(new Object(), new Object()));
    }
}
