package minitest.explain;

import csp.runtime.CspProcess;
import csp.runtime.Guard;
import csp.runtime.Names;
import csp.runtime.Op;
import csp.runtime.Wait;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import minitest.execution.Execution;
import minitest.execution.ProcessState;
import minitest.verdict.UserLine;

/** The words of a step's row, where they depend on more than the step. */
final class StepWording {
    private final Execution execution;

    /** Those who are in a wait for a signal, which to the library is an unlock, a wait and a lock. */
    private final Set<ProcessState> awaitingSignal = Collections.newSetFromMap(new IdentityHashMap<>());

    StepWording(Execution execution) {
        this.execution = execution;
    }

    /** Whether it is only the library's own business. */
    boolean isPlumbing(ProcessState process, Op op, Object target) {
        if (op == Op.RUN || target instanceof Guard || (op == Op.JOIN && isLibrarys(target))) {
            return true;
        }
        return process.isLibrarys() && !isLearners(UserLine.here());
    }

    static boolean isLearners(String line) {
        return !line.isEmpty() && !UserLine.isInChecks(line);
    }

    String of(ProcessState process, Op op, Object target, String value) {
        Names names = execution.names;
        Wait wait = process.proc.waiting();
        if (op == Op.UNLOCK && wait != null && wait.op() == Op.AWAIT_SIGNAL) {
            awaitingSignal.add(process);
            return wait.target() == target
                    ? "waits on " + names.of(target) + ", letting go of it"
                    : "waits on " + names.of(wait.target()) + ", letting go of " + names.of(target);
        }
        if (op == Op.MISS && awaitingSignal.contains(process)) {
            return "times out on " + names.of(target);
        }
        if (op == Op.LOCK && awaitingSignal.remove(process)) {
            return "locks " + names.of(target) + " again";
        }
        if (op == Op.CANCEL && isLibrarys(target)) {
            return "hangs up on " + target.toString().replaceFirst("'s feeder$", "");
        }
        return op.done(target, value, names);
    }

    private boolean isLibrarys(Object target) {
        return target instanceof CspProcess proc
                && proc.scheduler() == execution
                && execution.processes.of(proc).isLibrarys();
    }
}
