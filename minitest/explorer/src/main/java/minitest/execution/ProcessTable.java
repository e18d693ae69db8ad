package minitest.execution;

import static java.util.Objects.requireNonNull;

import csp.runtime.CspProcess;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The processes of one run, numbered in the order they were started. */
public final class ProcessTable {
    static final int MOST_LIVING = 20_000;

    private final List<ProcessState> all = new ArrayList<>();
    private final Map<CspProcess, ProcessState> byProc = new IdentityHashMap<>();
    private int living;
    private int mostLiving;

    ProcessState add(CspProcess proc) {
        ProcessState process = new ProcessState(all.size(), proc);
        all.add(process);
        byProc.put(proc, process);
        mostLiving = Math.max(mostLiving, ++living);
        return process;
    }

    void end(ProcessState process, long now) {
        process.ended = true;
        process.endedAt = now;
        living--;
    }

    public ProcessState of(CspProcess proc) {
        return requireNonNull(byProc.get(proc), "a process from outside this schedule");
    }

    public List<ProcessState> all() {
        return all;
    }

    int mostLiving() {
        return mostLiving;
    }

    public int living() {
        return living;
    }
}
