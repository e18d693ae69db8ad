package minitest.runtime;

import csp.runtime.Op;
import java.util.List;
import java.util.stream.BaseStream;
import minitest.execution.SpuriousWakeUps;
import minitest.explain.CallRecorder;
import minitest.explain.Phrase;
import minitest.explain.Phrase.Trait;
import minitest.explain.Phrasebook;
import minitest.explain.SubjectKind;
import minitest.explain.WaitForEdge;
import minitest.model.Modelled;
import minitest.model.threads.JavaThread;
import minitest.model.threads.JdkActivity;
import minitest.model.threads.ModelThread;
import minitest.race.OptimisticReads;
import org.jspecify.annotations.Nullable;

/** One call of the program's on a thread, lock, queue, pool or future, while it is under way. */
public final class SynchronizerCall implements JdkActivity {
    public final JavaThread self;
    public final Object subject;
    public final SubjectKind kind;
    public final String method;
    public final Phrase phrase;
    public final @Nullable Object argument;
    public final String line;

    /** Null unless the run is being recorded. */
    private final @Nullable CallRecorder callRecorder;

    private final @Nullable JdkActivity outer;
    private @Nullable Runnable forgetting;

    /** Its row has been written already. */
    private boolean told;

    private SynchronizerCall(JavaThread self, Object subject, String method, @Nullable Object argument, String line) {
        this.self = self;
        this.subject = subject;
        this.kind = SubjectKind.of(subject);
        this.method = method;
        this.phrase = Phrasebook.lookUp(kind, method);
        this.argument = argument;
        this.line = line;
        this.callRecorder = CallRecorder.of(self);
        this.outer = self.activity();
    }

    /**
     * Rewritten code calls this first. Null if the call is none of a schedule's business.
     *
     * @param subject the receiver, or for a static method its class
     * @param argument the first, if there is one
     */
    public static @Nullable SynchronizerCall begin(
            @Nullable Object subject, String method, @Nullable Object argument, String line) {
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
        SynchronizerCall call = new SynchronizerCall(self, subject, method, argument, line);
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

    /** The call that this thread is making, if it is in one. */
    static @Nullable SynchronizerCall of(JavaThread self) {
        return self.activity() instanceof SynchronizerCall call ? call : null;
    }

    private void start() {
        if (!phrase.is(Trait.PRIVATE)) {
            judgeOptimisticReads();
            self.step(subject instanceof Class<?> ? self : subject);
        }
        self.setActivity(this);
        if (phrase.is(Trait.TELLS_NOTHING)) {
            forgetting = self.execution.threads().rememberKnowledge();
        }
        if (callRecorder != null) {
            callRecorder.began(this);
            if (!phrase.needsOutcome() && !phrase.done().isEmpty()) {
                self.execution.did(Op.CALL, subject, callRecorder.say(phrase.done(), this, null));
            } else if (kind == SubjectKind.CONDITION && !phrase.awaited().isEmpty()) {
                self.execution.did(Op.CALL, subject, "lets go of its lock to wait on " + callRecorder.nameOf(subject));
            }
        }
    }

    private void judgeOptimisticReads() {
        OptimisticReads optimisticReads = self.execution.optimisticReads();
        if (kind == SubjectKind.STAMPED_LOCK && (method.equals("validate") || method.startsWith("tryConvert"))) {
            optimisticReads.forgive();
        } else {
            optimisticReads.settle();
        }
    }

    /** The program's own code is running within the call, and what that learns it may rely on. */
    void calledBack() {
        forgetting = null;
    }

    /** Writes its row now, while it is still waiting to return. */
    public void tellEarly(CallRecorder callRecorder) {
        told = true;
        self.execution.threads().note(self.proc(), callRecorder.say(phrase.done(), this, null), line);
    }

    private void end(@Nullable Object result, @Nullable Throwable thrown) {
        self.setActivity(outer);
        if (self.execution.isOver()) {
            return;
        }
        if (forgetting != null) {
            forgetting.run();
        }
        if (kind == SubjectKind.STAMPED_LOCK && method.endsWith("OptimisticRead")) {
            self.execution.optimisticReads().begin();
            self.execution.seesEveryOrder();
        }
        if (callRecorder != null) {
            callRecorder.ended(this, result);
        }
        if (!phrase.is(Trait.PRIVATE)) {
            boolean missed = thrown == null && isMiss(result);
            Op effect = missed ? Op.CALL_IN_VAIN : phrase.is(Trait.PROGRESS) ? Op.CALL_THAT_HANDS_OVER : Op.CALL;
            self.execution.did(
                    effect, subject, callRecorder == null ? null : outcome(callRecorder, missed, result, thrown));
        }
    }

    private boolean isMiss(@Nullable Object result) {
        return !phrase.missed().isEmpty()
                && switch (result) {
                    case null -> true;
                    case Boolean done -> !done && !phrase.done().contains("{r}");
                    case Long stampOrTimeLeft
                    when kind != SubjectKind.QUEUE ->
                        kind == SubjectKind.CONDITION ? stampOrTimeLeft <= 0 : stampOrTimeLeft == 0;
                    default -> subject instanceof Thread thread && !hasEnded(thread);
                };
    }

    private boolean hasEnded(Thread thread) {
        JavaThread other = ModelThread.selfOf(thread);
        return other == null || self.execution.threads().isKnownToHaveEnded(other.proc());
    }

    private @Nullable String outcome(
            CallRecorder callRecorder, boolean missed, @Nullable Object result, @Nullable Throwable thrown) {
        if (!phrase.needsOutcome() || told) {
            return null;
        }
        if (thrown != null) {
            return callRecorder.say(
                    kind == SubjectKind.FUTURE ? "gets {r} from {}" : "gets {r} from {}.{m}", this, thrown);
        }
        return callRecorder.say(missed ? phrase.missed() : phrase.done(), this, result);
    }

    @Override
    public String awaited() {
        String words = kind == SubjectKind.STREAM ? "for the rest of its parallel stream" : phrase.awaited();
        return callRecorder == null ? "" : callRecorder.say(words.isEmpty() ? "in {}.{m}" : words, this, null);
    }

    @Override
    public Object subject() {
        return subject;
    }

    @Override
    public List<WaitForEdge> links() {
        return callRecorder == null ? List.of() : callRecorder.linksOf(this);
    }

    @Override
    public boolean leavesOrderOpen() {
        return switch (kind) {
            case LOCK, CONDITION, SEMAPHORE, QUEUE, SYNCHRONIZER -> true;
            default -> false;
        };
    }

    @Override
    public boolean endsSpuriously(boolean onCondition) {
        told = kind == (onCondition ? SubjectKind.CONDITION : SubjectKind.PARKING)
                && SpuriousWakeUps.strikes(self.execution, onCondition ? subject : "its permit");
        return told;
    }

    /** A pool's {@code close} waits a day at a time. */
    @Override
    public boolean outlastsTimeLimits() {
        return kind == SubjectKind.POOL && method.equals("close");
    }
}
