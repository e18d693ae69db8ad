package minitest.runtime;

import csp.runtime.Op;
import java.util.stream.BaseStream;
import minitest.execution.Action;
import minitest.execution.Action.Phase;
import minitest.execution.Execution;
import minitest.explain.CallRecorder;
import minitest.model.Catalogue;
import minitest.model.Kind;
import minitest.model.Modelled;
import minitest.model.Operation;
import minitest.model.Operation.Trait;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelThread;
import minitest.race.OptimisticReads;
import org.jspecify.annotations.Nullable;

/** One call of the program's on a thread, lock, queue, pool or future, while it is under way. */
public final class SynchronizerCall {

    public final JavaThread self;
    public final Object subject;
    public final Kind kind;
    public final String method;
    public final Operation operation;
    public final @Nullable Object argument;
    public final String line;

    /** Null unless the run is being recorded. */
    private final @Nullable CallRecorder callRecorder;

    private final @Nullable SynchronizerCall outer;
    private @Nullable Runnable forgetting;

    /** How it ended has been recorded already. */
    private boolean told;

    private boolean spurious;

    private SynchronizerCall(
            JavaThread self,
            Object subject,
            String method,
            Operation operation,
            @Nullable Object argument,
            String line) {
        this.self = self;
        this.subject = subject;
        this.kind = kindOf(subject);
        this.method = method;
        this.operation = operation;
        this.argument = argument;
        this.line = line;
        this.callRecorder = CallRecorder.of(self);
        this.outer = self.call();
    }

    /**
     * Rewritten code calls this first. Null if the call is none of a schedule's business.
     *
     * @param subject the receiver, or for a static method its class
     * @param argument the first, if there is one
     */
    public static @Nullable SynchronizerCall begin(
            @Nullable Object subject, String method, Operation operation, @Nullable Object argument, String line) {
        if (!(subject instanceof Modelled || subject instanceof Class<?>)) {
            return null;
        }
        JavaThread self = JavaThread.current();
        if (self == null) {
            Escapes.disturb();
            return null;
        }
        if (subject instanceof BaseStream<?, ?> stream && !stream.isParallel()) {
            return null;
        }
        SynchronizerCall call = new SynchronizerCall(self, subject, method, operation, argument, line);
        call.start();
        return call;
    }

    /** The result is the call itself if the method has none. */
    public static void returned(@Nullable Object result, @Nullable SynchronizerCall call) {
        if (call != null) {
            call.end(result, null);
        }
    }

    public static void threw(Throwable thrown, @Nullable SynchronizerCall call) {
        if (call != null) {
            call.end(null, thrown);
        }
    }

    public static Kind kindOf(Object subject) {
        return Catalogue.of(subject instanceof Class<?> type ? type : subject.getClass()).kind;
    }

    private void start() {
        if (!operation.is(Trait.NO_STEP)) {
            if (operation != Operation.VALIDATE) {
                self.execution.running().optimisticReads.settle(kind == Kind.STAMPED_LOCK);
            }
            self.step(subject instanceof Class<?> ? self : subject);
        }
        self.setCall(this);
        if (operation.is(Trait.ORDERS_NOTHING)) {
            forgetting = self.execution.happensBefore.rememberKnowledge();
        }
        if (callRecorder != null) {
            callRecorder.began(this);
            if (!operation.is(Trait.NO_STEP)) {
                self.execution.observer.did(action(Phase.BEGAN, null));
            }
        }
    }

    /** The program's own code is running within the call, and what that learns it may rely on. */
    void calledBack() {
        forgetting = null;
    }

    /** Its end is being recorded now, while it is still waiting to return. */
    public void tellEarly() {
        told = true;
    }

    public Action.Call action(Phase phase, @Nullable Object value) {
        return new Action.Call(operation, phase, subject, method, argument, value);
    }

    private void end(@Nullable Object result, @Nullable Throwable thrown) {
        self.setCall(outer);
        if (self.execution.isOver()) {
            return;
        }
        if (forgetting != null) {
            forgetting.run();
        }
        if (kind == Kind.STAMPED_LOCK) {
            followOptimisticReads(result);
        }
        if (callRecorder != null) {
            callRecorder.ended(this, result);
        }
        if (!operation.is(Trait.NO_STEP)) {
            boolean missed = thrown == null && isMiss(result);
            Op effect = missed ? Op.CALL_IN_VAIN : operation.is(Trait.PROGRESS) ? Op.CALL_THAT_HANDS_OVER : Op.CALL;
            self.execution.did(effect, subject, null);
            if (callRecorder != null && !told) {
                self.execution.observer.did(
                        thrown != null
                                ? action(Phase.THREW, thrown)
                                : action(missed ? Phase.MISSED : Phase.RETURNED, result));
            }
        }
    }

    private void followOptimisticReads(@Nullable Object result) {
        Execution execution = self.execution;
        OptimisticReads reads = execution.running().optimisticReads;
        if (operation == Operation.VALIDATE
                && (Boolean.FALSE.equals(result) || Long.valueOf(0).equals(result))) {
            reads.invalidated(
                    () -> execution.notFollowed("what is done with an optimistic read that failed to validate", line));
        } else if (operation == Operation.VALIDATE) {
            // No writer got in, so they were ordinary reads, and the next writer comes after them.
            reads.settle(true);
            JavaThread.writes(subject);
        }
        if (operation == Operation.OPTIMISTIC_READ || method.equals("tryConvertToOptimisticRead")) {
            reads.begin();
            execution.happensBefore.seesEveryOrder();
        }
    }

    private boolean isMiss(@Nullable Object result) {
        if (operation == Operation.TAKE || operation == Operation.TAKE_COMPLETED) {
            return result == null;
        }
        return operation.is(Trait.MAY_MISS)
                && switch (result) {
                    case null -> true;
                    case Boolean done -> !done;
                    case Long stampOrTimeLeft -> kind == Kind.CONDITION ? stampOrTimeLeft <= 0 : stampOrTimeLeft == 0;
                    default -> subject instanceof Thread thread && !hasEnded(thread);
                };
    }

    private boolean hasEnded(Thread thread) {
        JavaThread other = ModelThread.selfOf(thread);
        return other == null || self.execution.threads.isKnownToHaveEnded(other.proc);
    }

    /** Whether it is the program's own lock or queue, whose contract does not say who is served next. */
    public boolean leavesOrderOpen() {
        return switch (kind) {
            case LOCK, CONDITION, SEMAPHORE, QUEUE, SYNCHRONIZER -> true;
            default -> false;
        };
    }

    public void wokeSpuriously() {
        spurious = true;
        told = true;
        self.execution.did(Op.WAKE_SPURIOUSLY, kind == Kind.CONDITION ? subject : "its permit", null);
    }

    public boolean hasWokenSpuriously() {
        return spurious;
    }
}
