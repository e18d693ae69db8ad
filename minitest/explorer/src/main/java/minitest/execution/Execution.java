package minitest.execution;

import csp.Body;
import csp.Cancelled;
import csp.runtime.CspProcess;
import csp.runtime.Hang;
import csp.runtime.Names;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import minitest.dpor.EventLog;
import minitest.dpor.EventRecorder;
import minitest.dpor.Touch;
import minitest.explain.Findings;
import minitest.model.ModelState;
import minitest.race.HappensBefore;
import minitest.race.RaceDetector;
import minitest.verdict.Finding;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * The scheduler that runs a program once, one process at a time, as a {@link Strategy} directs.
 *
 * <p>This is what the library and the hooks talk to. The {@link Dispatcher} says who is next, the
 * {@link ContextSwitcher} has them run, and the {@link RunObserver} takes notes.
 */
public final class Execution implements Scheduler {
    /** How many steps a run may take before it counts as never ending. */
    public static final long USUAL_STEPS = 1_000_000;

    public final VirtualClock clock;
    public final Names names = new Names();
    public final ProcessTable processes = new ProcessTable();
    public final RunObserver observer;
    public final HappensBefore happensBefore = new HappensBefore(this);
    public final RaceDetector races = new RaceDetector(this);
    public final ModelState model = new ModelState(this);
    public final ThreadLifecycle threads;
    public final Chooser chooser;

    /** Null unless the search is reduced, and once the run is too long for that. */
    public @Nullable EventRecorder eventRecorder;

    private final RunQueue runQueue;
    private final Fingerprint fingerprint = new Fingerprint();

    private final Supervision supervision = Supervision.current();
    private final List<Semaphore> lockedLoaders = new ArrayList<>(1);
    final SpuriousWakeUps spuriousWakeUps;

    private final StepLimit stepLimit;
    private final Dispatcher dispatcher;
    private final ContextSwitcher switcher;
    private @Nullable String unfollowed;

    private Execution(Strategy strategy, long stepLimit, Function<Execution, RunObserver> observer) {
        this.clock = new VirtualClock(strategy.settings().pace() == ScheduleSettings.Pace.SLOW);
        this.runQueue = new RunQueue(clock, strategy.settings());
        this.spuriousWakeUps = new SpuriousWakeUps(this, runQueue);
        this.chooser = new Chooser(this, strategy, runQueue);
        this.stepLimit = new StepLimit(stepLimit);
        this.observer = observer.apply(this);
        this.dispatcher = new Dispatcher(this, runQueue, chooser, this.stepLimit);
        this.switcher = new ContextSwitcher(dispatcher);
        this.threads = new ThreadLifecycle(this, dispatcher);
        EventLog events = strategy.events();
        this.eventRecorder = events == null ? null : new EventRecorder(events, processes);
    }

    /** Runs the program once. Quickest from a virtual thread, which needs no trip to the kernel. */
    public static Run run(Body program, Strategy strategy) {
        return run(program, strategy, USUAL_STEPS);
    }

    /** The same, giving up on it after so many steps. */
    public static Run run(Body program, Strategy strategy, long steps) {
        return run(program, strategy, steps, _ -> RunObserver.NONE);
    }

    public static Run run(Body program, Strategy strategy, long steps, Function<Execution, RunObserver> observer) {
        return new Execution(strategy, steps, observer).control(program);
    }

    /** The execution that the calling thread is a process of, if any. */
    public static @Nullable Execution current() {
        // Every process has a virtual thread, and that is much quicker to ask.
        return Thread.currentThread().isVirtual() && CspProcess.current().scheduler() instanceof Execution execution
                ? execution
                : null;
    }

    // What the hooks and the checks use.

    /** A doubt: the run depends on something that the model does not follow. The report names the first such. */
    public void notFollowed(String what, String line) {
        if (unfollowed == null) {
            unfollowed = what + UserLine.at(line);
        }
    }

    public @Nullable String unfollowed() {
        return unfollowed;
    }

    /** Whether there will be a trace, so that names and words are worth working out. */
    public boolean isRecorded() {
        return observer != RunObserver.NONE;
    }

    /** How many steps have been taken. */
    public long length() {
        return dispatcher.length();
    }

    public Duration elapsed() {
        return Duration.ofNanos(now() - VirtualClock.START);
    }

    public boolean isOver() {
        return dispatcher.isOver();
    }

    /** A number that grows with each step and each write. */
    public long activity() {
        return length() + races.writes();
    }

    /** Takes a loader's lock, if need be, and keeps it until the run ends. */
    public void lockStaticFields(Semaphore ofLoader) {
        if (!lockedLoaders.contains(ofLoader)) {
            ofLoader.acquireUninterruptibly();
            lockedLoaders.add(ofLoader);
        }
    }

    /** The running process is about to wait for a search of its own, whose runs may need the same static fields. */
    public void lendStaticFields() {
        if (!lockedLoaders.isEmpty()) {
            notFollowed("static fields across a search within a schedule", UserLine.here());
            unlockStaticFields();
        }
    }

    private void unlockStaticFields() {
        lockedLoaders.forEach(Semaphore::release);
        lockedLoaders.clear();
    }

    /** A loop has gone round. One that takes no steps must still let others run, and end. */
    public void looped() {
        supervision.looped();
        switcher.throwIfOver();
        ProcessState process = running();
        if (++process.loopTurns >= StepLimit.LOOP_TURNS) {
            process.loopTurns = 0;
            stepLimit.spendOnLooping();
            process.lastActive = stepLimit.spent();
            process.givesUpTurn();
            dispatcher.giveWay();
            if (eventRecorder != null) {
                eventRecorder.arrives(Op.YIELD, process, false);
            }
            runQueue.makeReady(process);
            switcher.switchFrom(process);
        }
    }

    /** Ends the run with this finding. The caller throws the result, to unwind its own process. */
    public Cancelled abort(Finding found) {
        if (!isOver()) {
            dispatcher.finish(found);
            switcher.stopAt(running());
        }
        return new Cancelled();
    }

    // The seam.

    @Override
    public void spawn(CspProcess proc) {
        ProcessState process = processes.add(proc);
        threads.started(process);
        if (isOver()) {
            return;
        }
        if (processes.living() > ProcessTable.MOST_LIVING) {
            throw abort(Findings.tooManyProcesses(ProcessTable.MOST_LIVING));
        }
        if (eventRecorder != null) {
            eventRecorder.starts(process);
        }
        if (process.id > 0) {
            happensBefore.order(running(), process);
        }
        observer.started(process);
        fingerprint.mark(process.id, "starts");
        stepLimit.spendOnProcess();
        runQueue.catchingUp.add(process);
    }

    @Override
    public void step(Op op, Object target) {
        step(op, target, false);
    }

    @Override
    public void stepInLine(Op op, Object target) {
        step(op, target, true);
    }

    private void step(Op op, Object target, boolean inLine) {
        ProcessState process = running();
        if (process.isPinned(processes.living() > 1)) {
            switcher.throwIfOver();
            happensBefore.seesEveryOrder();
        } else {
            arrive(op);
            if (eventRecorder != null) {
                eventRecorder.arrives(op, target, inLine);
            }
            runQueue.makeReady(process);
            switcher.switchFrom(process);
        }
        observer.attempted(process, op, target);
        if (op.publishes()) {
            happensBefore.publish(process, target);
        }
    }

    @Override
    public void park(Wait wait) {
        if (Thread.currentThread().isInterrupted()) {
            touch(wait.proc(), false);
            return;
        }
        ProcessState process = arrive(wait.op());
        if (eventRecorder != null) {
            eventRecorder.parks(wait);
        }
        observer.parks(wait);
        runQueue.park(process, wait);
        spuriousWakeUps.parked(process, wait);
        switcher.switchFrom(process);
        observer.resumed();
        spuriousWakeUps.resumed(process, wait);
    }

    @Override
    public void did(Op op, Object target, @Nullable Object value) {
        if (isOver()) {
            return;
        }
        ProcessState process = running();
        if (eventRecorder != null && eventRecorder.did(op, target)) {
            happensBefore.observeIncidentally(process, target);
        } else if (op.observes()) {
            happensBefore.observe(process, target);
        }
        if (op == Op.JOIN && target instanceof CspProcess ended) {
            processes.of(ended).endSeen = true;
        } else if (op == Op.RUN) {
            processes
                    .all()
                    .subList(process.id, processes.all().size())
                    .forEach(one -> one.endSeen |= one.proc.scope() == target);
        }
        for (int i = 0; i < process.enclosingCalls.size(); i++) {
            process.enclosingCalls.get(i).tookStep();
        }
        runQueue.saw(op);
        if (op.effect() == Op.Effect.GIVES_WAY) {
            dispatcher.giveWay();
        }
        // Code that is not ours tells the observer itself what it did.
        if (isRecorded() && (value != null || !op.isForeign())) {
            observer.did(new Action.Step(op, target, value));
        }
    }

    @Override
    public void wake(CspProcess proc) {
        if (isOver()) {
            return;
        }
        ProcessState process = processes.of(proc);
        if (eventRecorder != null && process.parkedIn != null) {
            eventRecorder.wakes(process, runQueue.ready);
        }
        observer.woke(process);
        runQueue.wake(process, running());
    }

    @Override
    public void touch(Object thing, boolean changes) {
        happensBefore.touch(thing, changes ? Touch.WRITE : Touch.READ);
    }

    @Override
    public void ending() {
        if (eventRecorder != null && !isOver()) {
            eventRecorder.ends();
        }
    }

    @Override
    public void interrupt(CspProcess proc) {
        if (!isOver()) {
            happensBefore.orderIncidentally(running(), processes.of(proc));
            threads.setInterruptStatus(processes.of(proc));
        }
    }

    @Override
    public int choose(int options) {
        return chooser.choose(Choice.Kind.CASE, options, new Options.Cases(options));
    }

    @Override
    public long now() {
        return clock.timeFor(running());
    }

    /** Ending is not a step, so to one who asks, a process may still be on its way out. */
    @Override
    public boolean endIsVisible(CspProcess ended) {
        ProcessState process = processes.of(ended);
        process.endSeen |= process.endedAt < clock.now || choose(2) == 0;
        return process.endSeen;
    }

    @Override
    public void hung(Hang cycle) {
        throw abort(Findings.hang(this, cycle));
    }

    private Run control(Body program) {
        ProcessState main = dispatcher.begin(threads.ending(program));
        supervision.scheduleStarts(() -> running().turn.thread);
        try {
            switcher.runFrom(main, processes);
        } finally {
            unlockStaticFields();
            supervision.scheduleEnded();
        }
        if (eventRecorder != null) {
            eventRecorder.finish(runQueue.ready);
        }
        return new Run(
                dispatcher.finding(),
                chooser.decisions,
                length(),
                stepLimit.spent() + length() * processes.mostLiving() / 100,
                chooser.askedEverything() && races.sawEverything(),
                unfollowed,
                clock.hasDrifted(),
                chooser.settings(),
                fingerprint);
    }

    private ProcessState arrive(Op op) {
        switcher.throwIfOver();
        ProcessState process = running();
        supervision.stepped();
        process.loopTurns = 0;
        process.lastActive = stepLimit.spent();
        fingerprint.mark(process.id, op.name());
        process.givesUpTurn();
        observer.arrived(process);
        return process;
    }

    /** Those who could take the next step. */
    public List<ProcessState> ready() {
        return runQueue.ready;
    }

    public ProcessState running() {
        return switcher.running();
    }
}
