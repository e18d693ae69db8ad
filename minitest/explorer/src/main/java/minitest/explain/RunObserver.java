package minitest.explain;

import csp.runtime.Op;
import java.util.List;
import minitest.execution.Action;
import minitest.execution.Execution;
import minitest.execution.Options;
import minitest.execution.ProcessState;
import minitest.execution.RunQueue;
import org.jspecify.annotations.Nullable;

/** Tells the {@link TraceRecorder} and the {@link PositionRecorder} what happens. In a search there is neither. */
public final class RunObserver {
    public final @Nullable TraceRecorder recorder;
    private final @Nullable PositionRecorder positionRecorder;
    private final Execution execution;
    private final RunQueue runQueue;

    public RunObserver(
            Execution execution,
            RunQueue runQueue,
            @Nullable TraceRecorder recorder,
            @Nullable PositionRecorder positionRecorder) {
        this.execution = execution;
        this.runQueue = runQueue;
        this.recorder = recorder;
        this.positionRecorder = positionRecorder;
    }

    /** Processes of one name are numbered in the order they start. */
    public void started(ProcessState process) {
        if (recorder != null && process.isLibrarys()) {
            // It shows only if it runs the learner's code, and its own name would mean nothing to them.
            execution.names.anonymize(process.proc, "stage");
        } else if (recorder != null) {
            execution.nameOf(process.proc);
        }
    }

    public void arrived(ProcessState process) {
        if (positionRecorder != null) {
            positionRecorder.arrived(process);
        }
    }

    public void woke(ProcessState process) {
        if (recorder != null) {
            recorder.woke(process);
        }
    }

    public void attempted(ProcessState process, Op op, Object target) {
        if (recorder != null) {
            recorder.attempted(process, op, target);
        }
        if (positionRecorder != null) {
            positionRecorder.attempted(process, op, target, execution.names);
        }
    }

    /** Code that is not ours says what it did by {@link #did(Action)} instead. */
    public void did(Op op, Object target, @Nullable Object value) {
        if (recorder != null && (value != null || !StepWording.isInJdk(op))) {
            did(new Action.Step(op, target, value));
        }
    }

    /** The running process has done this. */
    public void did(Action action) {
        if (recorder != null && !execution.isOver()) {
            recorder.did(execution.running(), action);
            if (positionRecorder != null) {
                positionRecorder.did(execution.running(), action, recorder.wording, execution.names);
            }
        }
    }

    public void offer(@Nullable Options options) {
        if (positionRecorder != null && options != null) {
            positionRecorder.note(execution, runQueue.ready, StepWording.offers(options, execution));
        }
    }

    public void chose(@Nullable Options options, int taken) {
        if (recorder != null && options != null) {
            recorder.chose(options, taken);
        }
    }

    public void died(ProcessState process, Throwable cause) {
        if (recorder != null) {
            recorder.died(process, cause);
            ended();
        }
    }

    public void ended() {
        if (positionRecorder != null) {
            positionRecorder.note(execution, runQueue.ready, List.of());
        }
    }
}
