package minitest.execution;

import csp.runtime.Scheduler;
import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Java lets a wait end for no reason (JLS 17.2.1). Here one wait in each schedule may: that is enough to expose an
 * {@code if} in place of a loop, and lets every right loop end.
 *
 * <p>It is given a deadline of its own, and so ends between any two steps at that time on the clock. The time is that at
 * which it begins, or any other at which the clock stops, or for a timed wait one halfway between two of those.
 */
public final class SpuriousWakeUps {
    /** What a process may wait on. */
    public interface Source {
        boolean mayWakeSpuriously(Wait wait);
    }

    private record WakeUp(ProcessState process, long time) {}

    private static final long MILLISECOND = 1_000_000;

    private final Execution execution;
    private final RunQueue runQueue;
    private final Set<ProcessState> waiting = new LinkedHashSet<>();
    private boolean usedUp;

    SpuriousWakeUps(Execution execution, RunQueue runQueue) {
        this.execution = execution;
        this.runQueue = runQueue;
    }

    void parked(ProcessState process, Wait wait) {
        if (mayEnd(wait)) {
            execution.touch(this, false);
            waiting.add(process);
            choose(List.of(new WakeUp(process, execution.clock.now)));
        }
    }

    void beforeTimePasses() {
        long now = execution.clock.now;
        long next = usedUp || waiting.isEmpty() ? Scheduler.FOREVER : runQueue.nextJump();
        if (next == Scheduler.FOREVER) {
            return;
        }
        long halfway = now + (next - now) / 2 / MILLISECOND * MILLISECOND;
        List<WakeUp> possible = new ArrayList<>();
        for (ProcessState process : waiting) {
            Wait wait = process.parkedIn;
            if (wait != null && mayEnd(wait) && wait.deadline() > next) {
                possible.add(new WakeUp(process, next));
            }
            if (wait != null && mayEnd(wait) && wait.deadline() != Scheduler.FOREVER && halfway > now) {
                possible.add(new WakeUp(process, halfway));
            }
        }
        choose(possible);
    }

    void resumed(ProcessState process, Wait wait) {
        waiting.remove(process);
        if (process.spuriousDeadline <= execution.now() && mayEnd(wait)) {
            wait.endSpuriously();
        }
        process.spuriousDeadline = Scheduler.FOREVER;
    }

    private void choose(List<WakeUp> possible) {
        if (usedUp || possible.isEmpty()) {
            return;
        }
        Options shown = execution.isRecorded()
                ? new Options.WakeUps(possible.stream().map(WakeUp::process).toList())
                : null;
        int taken = execution.chooser.choose(Choice.Kind.SPURIOUS, possible.size() + 1, shown);
        if (taken > 0) {
            usedUp = true;
            execution.touch(this, true);
            runQueue.wakeAt(possible.get(taken - 1).process, possible.get(taken - 1).time);
        }
    }

    private static boolean mayEnd(Wait wait) {
        return wait.target() instanceof Source source && source.mayWakeSpuriously(wait);
    }
}
