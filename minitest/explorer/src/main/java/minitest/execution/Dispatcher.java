package minitest.execution;

import static java.util.Objects.requireNonNull;

import csp.Body;
import csp.runtime.Hang;
import csp.runtime.Scope;
import java.util.List;
import java.util.Objects;
import minitest.dpor.EventRecorder;
import minitest.explain.Findings;
import minitest.verdict.Diagnosis;
import minitest.verdict.Finding;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** Says whose turn it is, and when and why the run is over. */
final class Dispatcher {
    private final Execution execution;
    private final RunQueue runQueue;
    private final Chooser chooser;
    private final StepLimit stepLimit;

    private final Options movers;
    private @Nullable Scope root;
    private @Nullable Finding finding;
    private @Nullable Error breakdown;
    private volatile boolean over;
    private boolean gaveWay;
    private long length;

    Dispatcher(Execution execution, RunQueue runQueue, Chooser chooser, StepLimit stepLimit) {
        this.execution = execution;
        this.runQueue = runQueue;
        this.chooser = chooser;
        this.stepLimit = stepLimit;

        this.movers = new Options.Movers(runQueue.ready);
    }

    /** The main process, whose turn is the first. */
    ProcessState begin(Body program) {
        root = Scope.root(execution, program);
        return runQueue.catchingUp.remove();
    }

    /** Whose turn it is now; null if the run is over. */
    @Nullable
    ProcessState next() {
        if (runQueue.isEmpty()) {
            Hang hang = Hang.of(root());
            return finish(hang == null ? null : Findings.hang(execution, hang));
        }
        if (stepLimit.isUsedUp(runQueue, execution.clock)) {
            return finish(neverEnding());
        }
        EventRecorder recorder = execution.eventRecorder;
        if (!runQueue.catchingUp.isEmpty()) {
            if (recorder != null) {
                recorder.catchesUp(runQueue.catchingUp.element());
            }
            return runQueue.catchingUp.remove();
        }
        stepLimit.spendOnStep();
        length++;
        execution.spuriousWakeUps.beforeTimePasses();
        runQueue.passTime();
        execution.observer.offered(movers);
        int taken = chooser.nextMover(gaveWay, execution.clock.idleSteps());
        gaveWay = false;
        execution.observer.chose(movers, taken);
        if (recorder != null) {
            recorder.moves(runQueue.ready.get(taken), execution.clock.now);
            execution.eventRecorder = recorder.isFull() ? null : recorder;
        }
        return runQueue.take(taken);
    }

    /** The process has come to its end. Returns as {@link #next} does. */
    @Nullable
    ProcessState retire(ProcessState process) {
        execution.processes.end(process, execution.clock.now);
        execution.clock.sawChange();
        execution.threads.ended(process);
        execution.happensBefore.publish(process, process.proc);
        execution.happensBefore.publish(process, process.proc.scope());
        Throwable cause = process.proc.causeOfDeath();
        if (cause != null) {
            execution.observer.died(process, cause);
        }
        execution.observer.finished(process);
        Throwable failure = root().failure();
        if (failure == null) {
            return execution.threads.onlyDaemonsAreLeft() ? finish(null) : next();
        }
        return finish(Findings.failure(execution, failure));
    }

    /** The running process would rather that another went next. */
    void giveWay() {
        gaveWay = true;
    }

    @Nullable
    ProcessState finish(@Nullable Finding found) {
        execution.observer.ended();
        finding = found;
        over = true;
        return null;
    }

    /** Ends the run without allocating, since there may be no room. */
    void breakDown(Error cause) {
        breakdown = cause;
        over = true;
    }

    Scope root() {
        return requireNonNull(root);
    }

    boolean isOver() {
        return over;
    }

    long length() {
        return length;
    }

    @Nullable
    Finding finding() {
        return breakdown == null ? finding : Diagnosis.of(breakdown);
    }

    private Finding neverEnding() {
        if (stepLimit.wentOnLooping() && !execution.running().ended) {
            return Findings.endlessLoop(UserLine.here());
        }
        List<ProcessState> alive = execution.processes.all().stream()
                .filter(process -> !process.ended)
                .toList();
        return Findings.noProgress(
                execution,
                alive.stream().filter(process -> !stepLimit.isLongIdle(process)).toList(),
                alive.stream()
                        .filter(stepLimit::isLongIdle)
                        .map(process -> process.parkedIn)
                        .filter(Objects::nonNull)
                        .toList());
    }
}
