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
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import minitest.dpor.Commutativity;
import minitest.dpor.EventLog;
import minitest.dpor.EventRecorder;
import minitest.dpor.Touch;
import minitest.explain.Findings;
import minitest.explain.TraceRecorder;
import minitest.race.HappensBefore;
import minitest.race.OptimisticReads;
import minitest.race.RaceDetector;
import minitest.verdict.Finding;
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

    private static final int SEEDS = 1 << 16;

    public final VirtualClock clock;
    public final Names names = new Names();
    public final ProcessTable processes = new ProcessTable();
    public final RunObserver observer;
    private final RunQueue runQueue;
    private final HappensBefore order = new HappensBefore();
    private final RaceDetector memory = new RaceDetector(this);
    private final Fingerprint fingerprint = new Fingerprint();
    private final Map<Class<?>, Object> attachments = new IdentityHashMap<>();
    private final Supervision supervision = Supervision.current();
    private final StaticFieldLocks staticFields = new StaticFieldLocks();
    final SpuriousWakeUps spuriousWakeUps;
    private final Chooser chooser;
    private final StepLimit stepLimit;
    private final Dispatcher dispatcher;
    private final ContextSwitcher switcher;
    private final ThreadLifecycle threads;
    private @Nullable EventRecorder eventRecorder;

    private Execution(Strategy strategy, long stepLimit, Function<Execution, RunObserver> observer) {
        this.clock = new VirtualClock(strategy.settings().pace() == ScheduleSettings.Pace.SLOW);
        this.runQueue = new RunQueue(clock, strategy.settings());
        this.spuriousWakeUps = new SpuriousWakeUps(this, runQueue);
        this.chooser = new Chooser(strategy, runQueue);
        this.stepLimit = new StepLimit(stepLimit);
        this.observer = observer.apply(this);
        this.dispatcher = new Dispatcher(this, runQueue, chooser, this.stepLimit, order);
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

    public RaceDetector memory() {
        return memory;
    }

    public ThreadLifecycle threads() {
        return threads;
    }

    /** Those of the running process. */
    public OptimisticReads optimisticReads() {
        return running().optimisticReads;
    }

    /** Whether there will be a trace, so that names and words are worth working out. */
    public boolean isRecorded() {
        return observer != RunObserver.NONE;
    }

    public String nameOf(Object thing) {
        return names.of(thing);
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

    /** State that a hook keeps for the length of this schedule. */
    public <T> T attachment(Class<T> type, Function<Execution, T> create) {
        Object found = attachments.get(type);
        if (found == null) {
            found = create.apply(this);
            attachments.put(type, found);
        }
        return type.cast(found);
    }

    /** A number that grows with each step and each write. */
    public long activity() {
        return length() + memory.writes();
    }

    public void suggestName(Object thing, String name) {
        if (isRecorded()) {
            names.suggest(thing, name);
        }
    }

    /** Traces will call the monitor by the name of the object that it belongs to. */
    public void nameAfter(Object monitor, Object subject) {
        if (isRecorded()) {
            names.alias(monitor, subject instanceof Class<?> type ? type.getSimpleName() : names.of(subject));
        }
    }

    /** Orders the running process as if it had locked and unlocked this, but takes no step. */
    public void synchronizeWith(Object lock) {
        acquire(lock);
        release(lock);
    }

    /** Orders the running process as a volatile read of this would, but takes no step. */
    public void acquire(Object thing) {
        touch(thing, Touch.READ);
        order.observe(running(), thing);
    }

    /** Orders the running process as a volatile write to this would, but takes no step. */
    public void release(Object thing) {
        touch(thing, Touch.WRITE);
        order.publish(running(), thing);
    }

    /** The running process uses something that others may, in a way that is no step and orders nothing. */
    public void touch(Object thing, Touch how) {
        if (eventRecorder != null && !isOver()) {
            eventRecorder.touch(thing, how);
        }
    }

    /** The running process can see more of the order of others' steps than touches can say. */
    public void seesEveryOrder() {
        if (eventRecorder != null) {
            eventRecorder.need(Commutativity.Level.UNREDUCED);
        }
    }

    /** Waits until no other run is using the static fields of this loader's classes. */
    public void lockStaticFields(ClassLoader loader) {
        staticFields.lock(loader);
    }

    /** The running process begins to initialise a class. Returns what to call when it is done. */
    public Runnable initializes(Class<?> type) {
        return eventRecorder == null ? () -> {} : eventRecorder.initializes(type);
    }

    public int chooseSeed() {
        return isOver() ? 0 : chooser.choose(Choice.Kind.SEED, SEEDS, running());
    }

    /** Settles something that Java leaves open. Each option is what the running process then does; the first is usual. */
    public int choose(List<String> options) {
        return choose(Choice.Kind.CASE, options);
    }

    int choose(Choice.Kind kind, List<String> options) {
        return choose(kind, options.size(), isRecorded() ? new Options.Outcomes(options) : null);
    }

    /** The index of the waiter to wake, where Java leaves that open. */
    public int chooseWaiter(List<?> waiters) {
        return choose(Choice.Kind.CASE, waiters.size(), isRecorded() ? new Options.Waiters(waiters) : null);
    }

    int choose(Choice.Kind kind, int count, @Nullable Options shown) {
        if (isOver()) {
            return 0;
        }
        if (shown == null) {
            return chooser.choose(kind, count, running());
        }
        observer.offered(shown);
        int taken = chooser.choose(kind, count, running());
        observer.chose(shown, taken);
        return taken;
    }

    public void enterClassInitializer() {
        running().classesBeingInitialized++;
    }

    /** Whether the running process is in a class's initialiser, and is not the only one. */
    public boolean isInitializingAmongOthers() {
        return running().classesBeingInitialized > 0 && processes.living() > 1;
    }

    public void leaveClassInitializer() {
        running().classesBeingInitialized--;
    }

    public void enterCall(EnclosingCall call) {
        running().enclosingCalls.add(call);
    }

    public void leaveCall(EnclosingCall call) {
        running().enclosingCalls.remove(call);
    }

    /** Whoever acquires the second thing learns all that has been released on the first so far. */
    public void forward(Object from, Object to) {
        order.forward(from, to);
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
            order.order(running(), process);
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
            seesEveryOrder();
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
            order.publish(process, target);
        }
    }

    @Override
    public void park(Wait wait) {
        if (Thread.currentThread().isInterrupted()) {
            touch(wait.proc(), Touch.READ);
            return;
        }
        ProcessState process = arrive(wait.op());
        if (eventRecorder != null) {
            eventRecorder.parks(wait);
        }
        runQueue.park(process, wait);
        spuriousWakeUps.parked(process, wait);
        switcher.switchFrom(process);
        spuriousWakeUps.resumed(process, wait);
    }

    @Override
    public void did(Op op, Object target, @Nullable Object value) {
        if (isOver()) {
            return;
        }
        ProcessState process = running();
        if (eventRecorder != null && eventRecorder.did(op, target)) {
            order.observeIncidentally(process, target);
        } else if (op.observes()) {
            order.observe(process, target);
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
        touch(thing, changes ? Touch.WRITE : Touch.READ);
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
            order.orderIncidentally(running(), processes.of(proc));
            threads.setInterruptStatus(processes.of(proc));
        }
    }

    @Override
    public int choose(int options) {
        return choose(Choice.Kind.CASE, options, isRecorded() ? new Options.Cases(options) : null);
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
            staticFields.unlockAll();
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
                chooser.askedEverything() && memory.sawEverything(),
                memory.unfollowed(),
                clock.hasDrifted(),
                chooser.settings(),
                fingerprint,
                observer instanceof TraceRecorder recorder ? recorder.toTrace() : null);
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

    // For the rest of the package.

    ProcessState catchesUp(ProcessState process) {
        if (eventRecorder != null) {
            eventRecorder.catchesUp(process);
        }
        return process;
    }

    void moves(ProcessState process) {
        if (eventRecorder != null) {
            eventRecorder.moves(process, clock.now);
            eventRecorder = eventRecorder.isFull() ? null : eventRecorder;
        }
    }

    /** Those who could take the next step. */
    public List<ProcessState> ready() {
        return runQueue.ready;
    }

    public ProcessState running() {
        return switcher.running();
    }
}
