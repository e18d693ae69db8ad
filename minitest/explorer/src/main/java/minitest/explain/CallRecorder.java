package minitest.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.stream.Stream;
import minitest.execution.Action;
import minitest.execution.Execution;
import minitest.explain.WaitForEdge.Reason;
import minitest.model.Kind;
import minitest.model.Modelled;
import minitest.model.Originals;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelLockSupport;
import minitest.model.threads.ModelThread;
import minitest.runtime.PoolHooks;
import minitest.runtime.SynchronizerCall;
import minitest.trace.Values;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** Names the threads, pools and tasks of a run that is being recorded, and says who waits for whom. */
public final class CallRecorder {
    private static final int FURTHEST_STAGE = 20;

    public final Tasks tasks = new Tasks();
    private final Execution execution;
    private final List<SynchronizerCall> givers = new ArrayList<>();

    /** From a read lock, a write lock, an iterator or the common pool to the call that gave it out. */
    private final Map<Object, SynchronizerCall> parts = new IdentityHashMap<>();

    /** From a pool to the wrapper that the program was given for it. */
    private final Map<Object, Object> faces = new IdentityHashMap<>();

    private final Map<SynchronizerCall, List<Object>> poolsMadeBy = new IdentityHashMap<>();
    private final Map<Object, String> lines = new IdentityHashMap<>();

    private final Set<Object> stopped = Collections.newSetFromMap(new IdentityHashMap<>());

    CallRecorder(Execution execution) {
        this.execution = execution;
    }

    public static @Nullable CallRecorder of(@Nullable JavaThread self) {
        return self != null && self.execution.observer instanceof TraceRecorder recorder ? recorder.calls : null;
    }

    public void began(SynchronizerCall call) {
        tasks.began(call);
        switch (call.operation) {
            case PUT, TRANSFER -> givers.add(call);
            case SHUTDOWN, SHUTDOWN_NOW, CLOSE, CANCEL_TIMER -> stopped.add(call.subject);
            default -> {}
        }
    }

    public void ended(SynchronizerCall call, @Nullable Object result) {
        givers.remove(call);
        if (result == null) {
            return;
        }
        switch (call.operation) {
            case TAKE -> tellOfGiver(call.subject, result);
            case GET_READ_LOCK, GET_WRITE_LOCK, GET_ITERATOR, GET_COMMON_POOL -> parts.putIfAbsent(result, call);
            case NONE -> {
                if (result instanceof Executor) {
                    poolsMadeBy.getOrDefault(call, List.of()).forEach(pool -> faces.put(pool, result));
                }
            }
            default -> {}
        }
    }

    /** One who waited to hand this over returns later, but a reader expects to see the put first. */
    private void tellOfGiver(Object queue, Object item) {
        if (Originals.isPartOf(queue, SynchronousQueue.class) || Originals.isPartOf(queue, LinkedTransferQueue.class)) {
            givers.stream()
                    .filter(giver -> giver.subject == queue && giver.argument == item && !giver.self.isParked())
                    .findFirst()
                    .ifPresent(giver -> {
                        givers.remove(giver);
                        giver.tellEarly();
                        note(giver.self, giver.action(Action.Phase.RETURNED, null), giver.line);
                    });
        }
    }

    /** Records something that is not what the running process is doing just now. */
    public static void note(JavaThread who, Action action, String line) {
        if (who.execution.observer instanceof TraceRecorder recorder) {
            recorder.note(who.execution.processes.of(who.proc), action, line);
        }
    }

    public void made(Object thing, @Nullable SynchronizerCall call) {
        if (thing instanceof Future<?> future) {
            tasks.made(future, call);
        } else if (PoolHooks.hasWorkers(thing)) {
            lines.put(thing, UserLine.here());
            if (call != null) {
                poolsMadeBy.computeIfAbsent(call, _ -> new ArrayList<>()).add(thing);
            }
        }
    }

    String lineOf(Object pool) {
        return lines.getOrDefault(pool, "");
    }

    boolean wasStopped(Object pool) {
        return stopped.contains(faceOf(pool));
    }

    Object wholeOf(Object part) {
        SynchronizerCall call = parts.get(part);
        return call == null ? part : call.subject;
    }

    String nameOf(Object thing) {
        Task task = tasks.standingBehind(thing);
        if (task != null) {
            return task.name;
        }
        SynchronizerCall source = parts.get(thing);
        if (source != null) {
            return switch (source.operation) {
                case GET_READ_LOCK -> nameOf(source.subject) + "'s read lock";
                case GET_WRITE_LOCK -> nameOf(source.subject) + "'s write lock";
                case GET_ITERATOR -> nameOf(source.subject) + "'s iterator";
                default -> "the common pool";
            };
        }
        if (thing instanceof ModelThread thread) {
            return ModelThread.nameOf(thread, execution);
        }
        if (thing instanceof Class<?> type) {
            return type == ModelLockSupport.class ? "LockSupport" : type.getSimpleName();
        }
        Object face = faceOf(thing);
        Kind kind = face instanceof Modelled ? SynchronizerCall.kindOf(face) : Kind.OTHER;
        if (kind != Kind.OTHER) {
            execution.names.suggest(face, kind.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
        return execution.names.of(face);
    }

    String show(@Nullable Object value) {
        return value instanceof Modelled ? nameOf(value) : Values.show(value, execution.names);
    }

    /** Those who could end a wait in this call, apart from the holders of a lock. */
    List<WaitForEdge> edgesOf(SynchronizerCall call) {
        List<WaitForEdge> edges = new ArrayList<>();
        JavaThread joined = call.subject instanceof Thread thread ? ModelThread.selfOf(thread) : null;
        if (joined != null) {
            edges.add(new WaitForEdge(joined.proc, Reason.IS_JOINED));
        } else if (call.kind == Kind.FUTURE) {
            addEdges(tasks.standingBehind(call.subject), edges, 0);
        } else if (call.kind == Kind.POOL) {
            tasks.of(call).forEach(task -> addEdges(task, edges, 0));
            addEdges(tasks.standingBehind(call.argument), edges, 0);
            if (edges.isEmpty()) {
                busyWorkersOf(call.subject)
                        .forEach(worker -> edges.add(new WaitForEdge(worker.proc, Reason.RUNS_SOME_TASK)));
            }
        }
        return edges;
    }

    /** The task is so many stages before the one that is awaited. */
    private void addEdges(@Nullable Task task, List<WaitForEdge> edges, int stages) {
        if (task == null || stages > FURTHEST_STAGE) {
            return;
        }
        Task needed = stages == 0 ? null : task;
        task.runners.forEach(runner -> edges.add(new WaitForEdge(runner.proc, Reason.RUNS_THE_TASK, needed, null)));
        Object pool = tasks.queueOf(task);
        if (pool != null) {
            busyWorkersOf(pool)
                    .forEach(worker -> edges.add(new WaitForEdge(worker.proc, Reason.TAKES_UP_A_WORKER, needed, pool)));
        } else if (!task.begun && task.origin != null) {
            Stream<?> others = task.origin.argument instanceof Object[] many
                    ? Stream.of(many)
                    : Stream.ofNullable(task.origin.argument);
            Stream.concat(Stream.of(task.origin.subject), others)
                    .forEach(earlier -> addEdges(tasks.standingBehind(earlier), edges, stages + 1));
        }
    }

    private List<JavaThread> busyWorkersOf(Object pool) {
        return execution.processes.all().stream()
                .map(process -> process.javaThread)
                .filter(Objects::nonNull)
                .filter(thread -> thread.pool() != null && faceOf(thread.pool()) == faceOf(pool))
                .filter(worker -> !worker.isIdle() && worker.proc.waiting() != null)
                .toList();
    }

    private Object faceOf(Object pool) {
        return faces.getOrDefault(pool, pool);
    }
}
