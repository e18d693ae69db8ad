package minitest.model.call;

import java.io.Closeable;
import java.io.PrintStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import minitest.execution.EnclosingCall;
import minitest.model.Contract;
import minitest.model.Effect;
import minitest.model.locks.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * The locks of the model that one call into the JDK holds until it ends.
 *
 * <p>The JDK may call the program back while it holds a real lock, and a process that came to that lock would block out
 * of the explorer's sight. So the model holds its own lock for as long, where it knows which. Where it does not, the
 * process is pinned: it keeps its turn until it has to wait.
 */
final class HeldLocks implements EnclosingCall {
    private final Invocation call;
    private final List<Monitor> held = new ArrayList<>(0);

    /** The monitors of arguments, which the JDK takes and gives back in mid-call. */
    private final List<Object> takenOnTheWay = new ArrayList<>(0);

    /** Those that order the call after the others that held them. A print's does not, so that it hides no race. */
    private final List<Monitor> ordering = new ArrayList<>(0);

    private boolean holdsHiddenLock;
    private boolean seesAll;
    private @Nullable Access receiver;
    private @Nullable Monitor monitor;

    HeldLocks(Invocation call) {
        this.call = call;
    }

    /** The call has entered its receiver. Unless it is about one key, a callback may be shown whatever others put there. */
    void add(Access entered, boolean seesAll) {
        receiver = entered;
        this.seesAll = seesAll;
    }

    /** The call has had its step on a thread-safe argument. */
    void addArgument(Access argument, boolean ofModelledCall) {
        if (call.arguments().length == 1
                && call.contract().effectOnArgument(0) == Effect.SHOW
                && !call.contract().is(Contract.Trait.PRINTS)
                && argument.view().locks().contains(call.arguments()[0])) {
            // Its toString is all that can call back, and holds its monitors throughout.
            argument.monitors().forEach(this::lock);
        } else if (argument.isConcurrent() && ofModelledCall) {
            // The copy takes steps of its own, and between them takes the argument's private lock.
            holdsHiddenLock = true;
        } else {
            takenOnTheWay.addAll(argument.view().locks());
        }
    }

    /** Takes a concurrent collection's private lock. */
    void lockInside(Object collection) {
        Monitor inside = Monitor.inside(call.execution(), collection);
        if (inside.isMine()) {
            // The Javadoc forbids a callback to change its own map, whose bins are more locks than this one.
            call.notFollowed();
        }
        lock(inside);
    }

    private void lock(Monitor lock) {
        lock.lockQuietly();
        held.add(lock);
    }

    /** For a call that is no step otherwise, such as a print. */
    void lockMonitor(Object subject, boolean callsBack, boolean orders) {
        monitor = Monitor.of(call.execution(), subject);
        if (orders) {
            ordering.add(monitor);
        }
        if (callsBack) {
            monitor.noteContention();
        }
        monitor.approach(call.method(), call.line());
        lock(monitor);
    }

    /** Takes what stands for a writer's {@code lock}, which may be an object that only the writer knows. */
    void lockWriter(Writer writer) {
        lock(Monitor.inside(call.execution(), writer));
    }

    void mayTakeHiddenLock() {
        holdsHiddenLock = true;
        if (call.receiver() != null) {
            // A stream, a reader or a writer locks what it wraps, or calls a method of it that does.
            for (Object source : call.views().wrappedBy(call.receiver())) {
                if (source instanceof StringBuffer
                        || (source instanceof Closeable && !(source instanceof PrintStream))) {
                    if (ClassInfo.of(source).contract().takesMonitor()) {
                        mayLock(source);
                    }
                    Monitor.of(call.execution(), source).passThrough();
                    takenOnTheWay.add(source);
                }
            }
        }
    }

    /** Orders the call as if it held the subject's monitor. */
    void mayLock(Object subject) {
        Monitor lock = Monitor.of(call.execution(), subject);
        lock.approach(call.method(), call.line());
        ordering.add(lock);
    }

    /** Comes after the call's doubts, which would otherwise find no other process at work. */
    void acquire() {
        ordering.forEach(call.execution().happensBefore::acquire);
    }

    @Override
    public boolean pins() {
        boolean pins = holdsHiddenLock || !takenOnTheWay.isEmpty();
        if (pins) {
            call.notFollowed();
        }
        return pins;
    }

    @Override
    public void givesUpTurn() {
        for (Object subject : takenOnTheWay) {
            Monitor modelled = Monitor.of(call.execution(), subject);
            if (Thread.holdsLock(subject) && modelled.isFree()) {
                lock(modelled);
            }
        }
        if (monitor != null) {
            monitor.noteContention();
        }
    }

    @Override
    public void tookStep() {
        if (seesAll && receiver != null && receiver.isConcurrent()) {
            call.execution().happensBefore.acquire(receiver.view().root());
        }
    }

    void release() {
        ordering.forEach(call.execution().happensBefore::release);
        held.forEach(Monitor::unlockQuietly);
        if (receiver != null) {
            receiver.leave();
        }
    }
}
