package minitest.explain;

import csp.runtime.Names;
import csp.runtime.Op;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import minitest.execution.Execution;
import minitest.execution.ProcessState;
import minitest.execution.RunQueue;
import minitest.trace.Position;
import minitest.trace.Trace;
import minitest.trace.Values;
import minitest.verdict.Finding;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** Tells the {@link TraceRecorder} and the {@link PositionRecorder} what happens. In a search there is neither. */
public final class RunObserver {
    private static final Pattern ON_CLOSED_CHANNEL = Pattern.compile("cannot (send on|close) .*: it is closed");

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
            nameOf(process);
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
        if (positionRecorder != null) {
            positionRecorder.attempted(process, op, target, execution.names);
        }
    }

    public void did(ProcessState process, Op op, Object target, @Nullable Object value) {
        if (value == null && TraceRecorder.hasOwnWords(op)) {
            return;
        }
        if (recorder != null) {
            recorder.did(process, op, target, value);
        }
        if (positionRecorder != null) {
            Names names = execution.names;
            positionRecorder.did(
                    process,
                    op,
                    target,
                    TraceRecorder.isCall(op) ? String.valueOf(value) : Values.show(value, names),
                    names);
        }
    }

    public void offerMovers() {
        if (positionRecorder != null) {
            notePosition(runQueue.ready.stream()
                    .map(this::nameOf)
                    .map(name -> new Position.Option(name, "Move " + name))
                    .toList());
        }
    }

    public void choseMover(int taken) {
        if (recorder != null && runQueue.ready.size() > 1) {
            recorder.chose(
                    () -> runQueue.ready.stream()
                            .map(one -> one.isLibrarys() ? "the library" : nameOf(one))
                            .toList(),
                    taken);
        }
    }

    public void offerCases(ProcessState asking, int cases) {
        if (positionRecorder != null) {
            notePosition(IntStream.rangeClosed(1, cases)
                    .mapToObj(n -> new Position.Option(nameOf(asking), "Take ready case " + n))
                    .toList());
        }
    }

    public void choseCase(int cases, int taken) {
        if (recorder != null) {
            recorder.chose(
                    () -> IntStream.rangeClosed(1, cases)
                            .mapToObj(n -> "ready case " + n)
                            .toList(),
                    taken);
        }
    }

    public void offer(ProcessState asking, List<String> options) {
        if (positionRecorder != null) {
            notePosition(options.stream()
                    .map(option -> new Position.Option(nameOf(asking), "Let it " + option))
                    .toList());
        }
    }

    public void chose(List<String> options, int taken) {
        if (recorder != null) {
            recorder.chose(() -> options, taken);
        }
    }

    public void died(ProcessState process, Throwable cause) {
        if (recorder != null) {
            recorder.died(process, cause);
            ended();
        }
    }

    public void failedWith(Throwable failure) {
        if (recorder != null) {
            recorder.endAt(failure);
        }
    }

    /** Adds who had closed the channel, if that is what the finding is about. */
    public Finding withCloser(Finding finding) {
        if (recorder == null || !ON_CLOSED_CHANNEL.matcher(finding.summary()).find()) {
            return finding;
        }
        return recorder.last("", "finds .* closed")
                .flatMap(found ->
                        recorder.last("", Pattern.quote(found.action().replaceFirst("finds (.*) closed", "closes $1"))))
                .map(close -> Finding.of(
                        finding.verdict(),
                        finding.summary() + "\n" + close.process() + " had closed it" + UserLine.at(close.line()) + ".",
                        finding.advice(),
                        Stream.concat(finding.lines().stream(), Stream.of(close.line()))
                                .toArray(String[]::new)))
                .orElse(finding);
    }

    public void ended() {
        notePosition(List.of());
    }

    @Nullable
    public Trace trace() {
        return recorder == null ? null : recorder.toTrace(execution.processes.all());
    }

    private void notePosition(List<Position.Option> options) {
        if (positionRecorder != null) {
            positionRecorder.note(execution, execution.processes.all(), runQueue.ready, options);
        }
    }

    private String nameOf(ProcessState process) {
        return execution.names.of(process.proc);
    }
}
