package minitest.dpor;

import static java.util.Objects.requireNonNull;

import csp.Chan;
import csp.runtime.CspProcess;
import csp.runtime.CspProcess.Role;
import csp.runtime.Offers;
import csp.runtime.Op;
import csp.runtime.Scope;
import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import minitest.dpor.Commutativity.Level;
import minitest.dpor.Enablers.Enabler;
import minitest.execution.ProcessState;
import minitest.execution.ProcessTable;
import minitest.execution.VirtualClock;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a run into {@link Event}s, and notes what each one touches.
 *
 * <p>A move takes in all that happens up to the next choice of a mover: its step, the code after it, and the processes
 * that it starts or wakes, as they <em>catch up</em> to their next steps. The exception is a wait for the other half of
 * an independent pair (see {@link Commutativity}), after which a process goes on in a continuation.
 *
 * <p>As a thing touched, a {@link CspProcess} or a scope stands for its being cancelled, and a {@link ProcessState} or a
 * scope's {@link Ends} for its having ended.
 */
public final class EventRecorder {
    /** What is known of one process. */
    private static final class History {
        final ProcessState process;
        PendingStep pending;
        boolean ended;

        /** Whether its latest step is one of a pair that may come in either order. */
        boolean commutes;

        @Nullable
        Enabler step;

        @Nullable
        Event latest;

        /** If it is to go on in a continuation, and not as part of {@code latest}. */
        @Nullable
        String awaited;

        @Nullable
        Event waker;

        History(ProcessState process) {
            this.process = process;
            this.pending = new PendingStep(Op.YIELD, process, false);
        }
    }

    private static final class Ends {
        final String name;
        final List<ProcessState> members = new ArrayList<>();
        final List<Event> all = new ArrayList<>();
        final List<Event> ofWorkers = new ArrayList<>();

        Ends(String name) {
            this.name = name;
        }
    }

    private final EventLog events;
    private final ProcessTable processes;
    private final Enablers enablers = new Enablers();
    private final List<History> histories = new ArrayList<>();
    private final Map<Scope, Ends> ends = new IdentityHashMap<>();
    private Event current;
    private @Nullable History running;

    /** The mover, until its step has had its effect. */
    private @Nullable History stepping;

    private @Nullable Enabler served;
    private boolean ending;

    /** The running process, if the current event is not its own. */
    private @Nullable ProcessState catchingUp;

    private long time = VirtualClock.START;

    public EventRecorder(EventLog events, ProcessTable processes) {
        this.events = events;
        this.processes = processes;
        this.current = events.add(0, null);
    }

    public boolean isFull() {
        return events.isFull();
    }

    public void need(Level level) {
        events.need(level);
    }

    // Whose turn it is.

    public void starts(ProcessState process) {
        CspProcess child = process.proc;
        process.vectorClock.mustPart();
        History history = new History(process);
        history.latest = current;
        histories.add(history);
        ends.computeIfAbsent(child.scope(), _ -> new Ends("run in " + child))
                .members
                .add(process);
        List.of(child, process, child.scope(), endsOf(child)).forEach(events::number);
        if (running == null) {
            running = history;
        } else if (child.role() != Role.MAIN) {
            use(child.scope(), Touch.READ);
            if (!keepsOpen(running.process.proc, child)) {
                use(endsOf(child), Touch.WRITE);
            }
        }
    }

    public void moves(ProcessState process, long now) {
        if (now != time) {
            time = now;
            events.clockJumped();
        }
        History history = histories.get(process.id);
        enter(history, after(history, null));
        stepping = history;
        served = null;
        history.step = new Enabler(current, process.vectorClock.mustCopy());
        if (process.parkedIn != null) {
            history.commutes = false;
            useQueuesOf(process.parkedIn);
            return;
        }
        Touch commuting = history.pending.commutingTouch();
        history.commutes =
                commuting != null && !events.commutativity.isOrdered(Commutativity.nameOf(history.pending.target()));
        useTarget(
                history.pending.op(),
                history.pending.target(),
                history.commutes ? requireNonNull(commuting) : history.pending.orderedTouch());
    }

    public void catchesUp(ProcessState process) {
        History history = histories.get(process.id);
        stepping = null;
        enter(history, history.awaited == null ? requireNonNull(history.latest) : after(history, history.awaited));
        current.follows(history.awaited == null ? null : history.waker);
        catchingUp = history.awaited == null ? process : null;
        history.awaited = null;
    }

    // What the running process does.

    /** Numbering the target now lets two runs that part at this step agree about it. */
    public void arrives(Op op, Object target, boolean inLine) {
        History history = requireNonNull(running);
        leaveStep();

        history.pending = new PendingStep(op, target, inLine);
        if (target instanceof Offers select) {
            select.offers().forEach(offer -> events.number(offer.channel()));
        } else {
            events.number(target);
        }
    }

    public void parks(Wait wait) {
        History history = requireNonNull(running);
        if (stepping == history && history.commutes && wait.target() == history.pending.target()) {
            stepping = null;
        } else {
            leaveStep();
            history.commutes = false;
            useQueuesOf(wait);
        }
    }

    /** Says whether what the step learns from its target depends on an order that is not explored. */
    public boolean did(Op op, Object target) {
        History history = requireNonNull(running);
        if (stepping == history) {
            stepping = null;
            if (history.step != null) {
                enablers.finished(op, target, history.step, served);
            }
            if (history.commutes && history.pending.mayWait()) {
                enter(history, after(history, Commutativity.nameOf(target)));
            }
        }
        boolean commutes = history.commutes && target == history.pending.target();
        history.commutes = false;
        if (op == Op.RUN) {
            sawEndOf((Scope) target);
        } else if (op == Op.JOIN && target instanceof CspProcess ended) {
            sawEndOf(processes.of(ended));
        } else if (commutes && history.pending.mayWait()) {
            for (Enabler enabler : enablers.of(op, target)) {
                current.follows(enabler.event());
                history.process.vectorClock.joinMust(enabler.knew());
            }
        } else if (op.observes()
                && target != history.pending.target()
                && !(history.pending.target() instanceof Offers)) {
            use(target, Touch.READ);
            touch(history.process.proc, Touch.READ);
        }
        return commutes && target instanceof Chan<?>;
    }

    public void wakes(ProcessState process, List<ProcessState> ready) {
        Wait wait = requireNonNull(process.parkedIn);
        History woken = histories.get(process.id);
        served = served == null && stepping != null ? woken.step : served;
        if (ready.contains(process)) {
            current.disabled.add(process.id);
            events.markOrderSensitive(current);
        }
        woken.waker = current;
        woken.awaited = awaitedInPair(woken, wait);
        if (woken.awaited == null) {
            woken.latest = current;
            woken.commutes = false;
            useQueuesOf(wait);
            use(wait.op() == Op.RUN ? endsOf((Scope) wait.target()) : process.proc, orderedWake(wait));
        } else if (wait.op() != Op.RUN) {
            touch(process.proc, Touch.READ);
        }
    }

    public void touch(Object thing, Touch how) {
        if (thing instanceof Scope scope && how == Touch.WRITE && ending) {
            closes(scope);
        }
        use(thing, how);
        if (thing instanceof CspProcess proc) {
            Wait wait = proc.waiting();
            if (how == Touch.READ) {
                use(proc.scope(), Touch.READ);
            } else if (wait != null) {
                useQueuesOf(wait);
            }
        }
    }

    public void ends() {
        leaveStep();
        requireNonNull(running).ended = true;
        ProcessState process = requireNonNull(running).process;
        Ends ofScope = endsOf(process.proc);
        ending = process.proc.causeOfDeath() == null || process.proc.role() == Role.ISOLATED;
        use(process, events.commutativity.isOrdered(Commutativity.nameOf(process.proc)) ? Touch.WRITE : Touch.TALLY);
        use(ofScope, events.commutativity.isOrdered(ofScope.name) ? Touch.WRITE : Touch.TALLY);
        ofScope.all.add(current);
        if (process.proc.role() != Role.BACKGROUND) {
            ofScope.ofWorkers.add(current);
        }
    }

    /** The run is over, perhaps with daemons that could have gone on. */
    public void finish(List<ProcessState> ready) {
        events.checkCatchUps();
        for (ProcessState process : processes.all()) {
            // Times and race reports that travel from process to process follow the very order of the steps.
            if (!process.ended || process.vectorClock.nanos > 0 || process.vectorClock.reliedOnIncidentalOrder()) {
                need(Level.ORDERED);
            }
        }
        for (ProcessState process : ready) {
            current.disabled.add(process.id);
            use(process.proc, Touch.WRITE);
        }
    }

    private Event after(History history, @Nullable String awaited) {
        Event event = events.add(history.process.id, awaited);
        event.follows(history.latest);
        return event;
    }

    private void enter(History history, Event event) {
        running = history;
        current = event;
        history.latest = event;
        catchingUp = null;
        ending = false;
        if (events.commutativity.isAtLeast(Level.ORDERED)) {
            events.use(event, history.process.proc, Touch.READ, null);
            events.use(event, history.process.proc.scope(), Touch.READ, null);
        }
        if (events.commutativity.isAtLeast(Level.UNREDUCED)) {
            events.use(event, this, Touch.WRITE, null);
        }
    }

    /** A count that went below zero threw, and which step did that depends on the order. */
    private void leaveStep() {
        if (stepping != null && stepping.commutes && stepping.pending.op() == Op.DONE) {
            events.orderSensitive.add(Commutativity.nameOf(stepping.pending.target()));
        }
        stepping = null;
        requireNonNull(running).commutes = false;
    }

    /** The last worker's end cancels what is left of its scope, whichever worker that is. */
    private void closes(Scope scope) {
        ending = false;
        Ends ofScope = endsOf(scope);
        if (!events.commutativity.isOrdered(ofScope.name)) {
            current = events.add(Event.NOBODY, ofScope.name);
            ofScope.ofWorkers.forEach(current::follows);
            ofScope.all.add(current);
            catchingUp = null;
            ofScope.members.stream()
                    .filter(process -> process.proc.role() != Role.BACKGROUND)
                    .forEach(current.joined::add);
        }
    }

    private void sawEndOf(ProcessState ended) {
        if (catchingUp == null) {
            current.joined.add(ended);
        }
        current.follows(current.awaited == null ? null : histories.get(ended.id).latest);
        use(ended, Touch.TALLY);
        use(ended.proc, Touch.READ);
    }

    private void sawEndOf(Scope scope) {
        if (!events.commutativity.isOrdered(endsOf(scope).name)) {
            endsOf(scope).all.forEach(current::follows);
            current.joined.addAll(endsOf(scope).members);
        }
        endsOf(scope).members.forEach(process -> use(process, Touch.TALLY));
    }

    /** The name of what the wait was for, if it is being ended by the other half of an independent pair. */
    private @Nullable String awaitedInPair(History woken, Wait wait) {
        if (wait.target() instanceof Scope scope) {
            return events.commutativity.isOrdered(endsOf(scope).name) ? null : endsOf(scope).name;
        }
        boolean paired = wait.op() == Op.JOIN
                ? requireNonNull(running).ended && wait.target() == requireNonNull(running).process.proc
                : stepping != null
                        && stepping.commutes
                        && stepping.pending.target() == wait.target()
                        && !(stepping.pending.op() == Op.CLOSE && wait.op() == Op.SEND);
        return woken.commutes && paired ? Commutativity.nameOf(wait.target()) : null;
    }

    /** Beginning or ending a wait changes the queues that it is in, and depends on there being no cancellation. */
    private void useQueuesOf(Wait wait) {
        touch(wait.proc(), Touch.READ);
        if (wait.op() != Op.SLEEP && wait.op() != Op.RUN) {
            useTarget(wait.op(), wait.target(), Touch.WRITE);
        }
    }

    private void useTarget(Op op, Object target, @Nullable Touch how) {
        if (how == null) {
            return;
        }
        if (target instanceof Offers select) {
            for (Offers.Offer offer : select.offers()) {
                use(offer.channel(), how);
                if (offer.op() == Op.FIND_CLOSED) {
                    events.orderSensitive.add(Commutativity.nameOf(offer.channel()));
                }
            }
        } else {
            use(op == Op.JOIN && target instanceof CspProcess proc ? processes.of(proc) : target, how);
        }
    }

    private void use(Object thing, Touch how) {

        events.use(current, thing, how, catchingUp);
    }

    private Ends endsOf(CspProcess member) {
        return endsOf(member.scope());
    }

    private Ends endsOf(Scope scope) {
        return requireNonNull(ends.get(scope));
    }

    /** Whether the child's scope is sure not to have run out of workers just as the parent starts it. */
    private static boolean keepsOpen(CspProcess parent, CspProcess child) {
        return parent.scope() == child.scope() && (parent.role() != Role.BACKGROUND || child.role() == Role.BACKGROUND);
    }

    private static Touch orderedWake(Wait wait) {
        return wait.op() == Op.SLEEP || wait.op() == Op.RUN ? Touch.WRITE : Touch.READ;
    }
}
