package minitest.execution;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Wait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import minitest.execution.ScheduleSettings.Pace;
import minitest.execution.ScheduleSettings.Starvation;
import org.jspecify.annotations.Nullable;

/** Who could run, and who will be able to when the clock gets there. */
final class RunQueue {
    private static final Comparator<ProcessState> BY_ID = comparingInt(process -> process.id);

    /**
     * Just started or just woken. Nobody can notice what these do until their next step, so they are
     * run up to it without a choice being spent on them.
     */
    final Deque<ProcessState> catchingUp = new ArrayDeque<>();

    /** About to take a step, or due or nearly due to time out; in order of id. */
    final List<ProcessState> ready = new ArrayList<>();

    final NavigableSet<ProcessState> timers =
            new TreeSet<>(comparingLong(RunQueue::deadlineOf).thenComparing(BY_ID));

    private final VirtualClock clock;
    private final ScheduleSettings settings;
    private final BusyWait busyWait;
    private @Nullable ProcessState starving;
    private int starvedSteps;

    RunQueue(VirtualClock clock, ScheduleSettings settings) {
        this.clock = clock;
        this.settings = settings;
        this.busyWait = new BusyWait(settings.pace() == Pace.SKIPPING || settings.pace() == Pace.CONFIRMING);
    }

    static long deadlineOf(ProcessState process) {
        return Math.min(requireNonNull(process.parkedIn).deadline(), process.spuriousDeadline);
    }

    void makeReady(ProcessState process) {
        Starvation starvation = settings.starvation();
        if (process.id == starvation.process()
                && process.moves >= starvation.after()
                && process.parkedIn == null
                && starvedSteps < starvation.steps()) {
            starving = process;
        } else {
            ready.add(-Collections.binarySearch(ready, process, BY_ID) - 1, process);
        }
    }

    void park(ProcessState process, Wait wait) {
        process.parkedIn = wait;
        long deadline = deadlineOf(process);
        if (deadline == Scheduler.FOREVER) {
            return;
        }
        if (clock.isNearlyDue(deadline)) {
            makeReady(process);
            return;
        }
        process.hasBriefTimer = clock.isBrief(process, deadline);
        timers.add(process);
        busyWait.parked(process);
    }

    /** Gives a parked process a spurious deadline. */
    void wakeAt(ProcessState process, long time) {
        removeTimer(process);
        process.spuriousDeadline = time;
        park(process, requireNonNull(process.parkedIn));
    }

    /** Where the clock is about to jump to, if everybody waits. */
    long nextJump() {
        return ready.isEmpty() && starving == null && !timers.isEmpty()
                ? deadlineOf(timers.first())
                : Scheduler.FOREVER;
    }

    private void removeTimer(ProcessState process) {
        if (deadlineOf(process) != Scheduler.FOREVER && !timers.remove(process)) {
            ready.remove(process);
        }
    }

    void wake(ProcessState process, ProcessState waker) {
        if (process.parkedIn == null) {
            return;
        }
        removeTimer(process);
        busyWait.roused(process);
        process.vectorClock.nanos = Math.max(process.vectorClock.nanos, waker.vectorClock.nanos);
        process.parkedIn = null;
        catchingUp.add(process);
    }

    ProcessState take(int index) {
        ProcessState process = ready.remove(index);
        if (process.parkedIn != null) {
            clock.fire(process, deadlineOf(process));
        }
        busyWait.moved(process);
        process.moves++;
        process.parkedIn = null;
        return process;
    }

    /** The first of {@code ready} from this index on that would not be early; or else the timer that is soonest. */
    int punctual(int from) {
        boolean overdue = clock.isOverdue();
        int soonest = -1;
        for (int i = 0; i < ready.size(); i++) {
            int index = from + i < ready.size() ? from + i : from + i - ready.size();
            ProcessState process = ready.get(index);
            if (process.parkedIn == null || clock.isDue(deadlineOf(process))) {
                if (!overdue) {
                    return index;
                }
            } else if (soonest < 0 || deadlineOf(process) < deadlineOf(ready.get(soonest))) {
                soonest = index;
            }
        }
        return soonest < 0 ? from : soonest;
    }

    void saw(Op op) {
        clock.saw(op);
        if (op.effect() == Op.Effect.HANDS_OVER) {
            busyWait.sawHandover();
        }
    }

    boolean isBusyWaiting() {
        return busyWait.isUnderWay();
    }

    /** Moves the clock on for one step, or to the next deadline if nobody is ready. */
    void passTime() {
        if (keepsStarving()) {
            return;
        }
        ProcessState sleeper = busyWait.begins(ready, timers);
        if (sleeper != null && settings.pace() == Pace.SKIPPING) {
            reach(sleeper);
        }
        long next = timers.isEmpty() ? Scheduler.FOREVER : deadlineOf(timers.first());
        clock.step(next);
        if (!timers.isEmpty() && (ready.isEmpty() || next <= clock.now)) {
            reach(timers.first());
        }
    }

    boolean isEmpty() {
        return catchingUp.isEmpty() && ready.isEmpty() && timers.isEmpty() && starving == null;
    }

    private void reach(ProcessState sleeper) {
        clock.reach(deadlineOf(sleeper), sleeper.hasBriefTimer);
        while (!timers.isEmpty() && clock.isNearlyDue(deadlineOf(timers.first()))) {
            ProcessState process = requireNonNull(timers.pollFirst());
            busyWait.roused(process);
            makeReady(process);
        }
    }

    /** No time passes while a process is starved, or it would miss timeouts that it is right to count on. */
    private boolean keepsStarving() {
        ProcessState process = starving;
        if (process == null) {
            return false;
        }
        if (!ready.isEmpty() && ++starvedSteps < settings.starvation().steps()) {
            return true;
        }
        starvedSteps = Integer.MAX_VALUE;
        starving = null;
        makeReady(process);
        return false;
    }
}
