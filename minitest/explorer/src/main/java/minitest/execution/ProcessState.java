package minitest.execution;

import csp.runtime.CspProcess;
import csp.runtime.Scheduler;
import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.List;
import minitest.model.threads.JavaThread;
import minitest.race.OptimisticReads;
import minitest.race.VectorClock;
import org.jspecify.annotations.Nullable;

/** What an execution keeps about one process. */
public final class ProcessState {
    public final int id;
    public final CspProcess proc;
    final Turn turn = new Turn();
    public final VectorClock vectorClock = new VectorClock();

    public final List<EnclosingCall> enclosingCalls = new ArrayList<>(0);

    public @Nullable Wait parkedIn;

    public final OptimisticReads optimisticReads = new OptimisticReads();

    @Nullable
    UnstartedThread unstarted;

    /** Null until the process first acts as a Java thread. */
    public @Nullable JavaThread javaThread;

    /** It was started as a thread, not by the library. */
    public boolean isThread;

    /** Its interrupt status, while it is not running. */
    boolean interrupted;

    /** When its wait is to end for no reason. */
    long spuriousDeadline = Scheduler.FOREVER;

    long lastActive;
    public boolean ended;
    long endedAt;

    /** Once one process has seen that this one ended, all must. */
    boolean endSeen;

    /** This process's place in vector clocks. Only processes that touch shared memory get one. */
    public int slot = -1;

    int moves;

    /** Whether its timer was set for less than a millisecond. */
    boolean hasBriefTimer;

    // Kept by BusyWait, on its count of steps.
    long parkedAt;
    long quietSince;
    int quietMoves;

    public int classesBeingInitialized;
    int loopTurns;

    ProcessState(int id, CspProcess proc) {
        this.id = id;
        this.proc = proc;
    }

    /** A timer or a feeder, which the program did not ask for by name. */
    public boolean isLibrarys() {
        return !isThread && proc.role() == CspProcess.Role.BACKGROUND;
    }

    boolean isPinned(boolean amongOthers) {
        return amongOthers
                && !enclosingCalls.isEmpty()
                && enclosingCalls.stream().anyMatch(EnclosingCall::pins);
    }

    void givesUpTurn() {
        for (int i = 0; i < enclosingCalls.size(); i++) {
            enclosingCalls.get(i).givesUpTurn();
        }
    }
}
