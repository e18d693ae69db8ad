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
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import minitest.execution.Execution;
import minitest.explain.Phrase.Trait;
import minitest.model.Modelled;
import minitest.model.threads.JavaThread;
import minitest.model.threads.ModelLockSupport;
import minitest.model.threads.ModelThread;
import minitest.runtime.SynchronizerCall;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** Names the threads, pools and tasks of a run that is being recorded, and says who waits for whom. */
public final class CallRecorder {
    private static final int FURTHEST_STAGE = 20;

    public final Tasks tasks = new Tasks();
    private final Execution execution;
    private final List<SynchronizerCall> givers = new ArrayList<>();
    private final Map<Object, Supplier<String>> parts = new IdentityHashMap<>();

    /** From a pool to the wrapper that the program was given for it. */
    private final Map<Object, Object> faces = new IdentityHashMap<>();

    private final Map<SynchronizerCall, List<Object>> poolsMadeBy = new IdentityHashMap<>();
    private final Map<Object, String> lines = new IdentityHashMap<>();
    private final Map<Object, List<Thread>> workers = new IdentityHashMap<>();
    private final Set<Object> stopped = Collections.newSetFromMap(new IdentityHashMap<>());

    private CallRecorder(Execution execution) {
        this.execution = execution;
    }

    public static @Nullable CallRecorder of(JavaThread self) {
        return self.execution.isRecorded() ? self.execution.attachment(CallRecorder.class, CallRecorder::new) : null;
    }

    public void began(SynchronizerCall call) {
        tasks.began(call);
        if (call.kind == SubjectKind.QUEUE && call.phrase.done().contains("{0}")) {
            givers.add(call);
        }
        if (call.method.matches("shutdown.*|close|cancel")) {
            stopped.add(call.subject);
        }
    }

    public void ended(SynchronizerCall call, @Nullable Object result) {
        givers.remove(call);
        if (call.kind == SubjectKind.QUEUE && call.phrase.done().startsWith("takes") && result != null) {
            // One who waited to hand this over returns later, but a reader expects to see the put first.
            givers.stream()
                    .filter(giver ->
                            giver.subject == call.subject && giver.argument == result && !giver.self.isParked())
                    .findFirst()
                    .filter(giver -> call.subject.getClass().getSimpleName().matches("Synchronous.*|.*Transfer.*"))
                    .ifPresent(giver -> {
                        givers.remove(giver);
                        giver.tellEarly(this);
                    });
        }
        if (result != null && call.phrase.is(Trait.GIVES_PART)) {
            parts.putIfAbsent(result, () -> nameOf(call.subject) + "'s " + call.phrase.awaited());
        } else if (result != null && call.method.equals("commonPool")) {
            parts.put(result, () -> "the common pool");
        } else if (result instanceof Executor && call.phrase.is(Trait.PRIVATE)) {
            poolsMadeBy.getOrDefault(call, List.of()).forEach(pool -> faces.put(pool, result));
        }
    }

    public void made(Object thing, @Nullable SynchronizerCall call) {
        if (thing instanceof Future<?> future) {
            tasks.made(future, call);
        } else if (SubjectKind.of(thing) == SubjectKind.POOL || SubjectKind.of(thing) == SubjectKind.TIMER) {
            lines.put(thing, UserLine.here());
            if (call != null) {
                poolsMadeBy.computeIfAbsent(call, _ -> new ArrayList<>()).add(thing);
            }
        }
    }

    public void workerStarted(Object pool, Thread worker) {
        workers.computeIfAbsent(faceOf(pool), _ -> new ArrayList<>()).add(worker);
    }

    String lineOf(Object pool) {
        return lines.getOrDefault(pool, "");
    }

    boolean wasStopped(Object pool) {
        return stopped.contains(faceOf(pool));
    }

    public String say(String words, SynchronizerCall call, @Nullable Object result) {
        return Pattern.compile("\\{(.?)}")
                .matcher(words)
                .replaceAll(gap -> Matcher.quoteReplacement(
                        switch (gap.group(1)) {
                            case "m" -> call.method;
                            case "0" -> show(call.argument);
                            case "r" -> show(result);
                            default -> nameOf(call.subject);
                        }));
    }

    public String nameOf(Object thing) {
        Task task = tasks.standingBehind(thing);
        Supplier<String> part = parts.get(thing);
        if (task != null || part != null) {
            return task != null ? task.name : Objects.requireNonNull(part).get();
        }
        return switch (thing) {
            case ModelThread thread -> ModelThread.nameOf(thread, execution);
            case Class<?> type -> type == ModelLockSupport.class ? "LockSupport" : type.getSimpleName();
            default -> {
                Object face = faceOf(thing);
                SubjectKind kind = SubjectKind.of(face);
                if (kind != SubjectKind.OTHER) {
                    execution.suggestName(
                            face, kind.name().toLowerCase(Locale.ROOT).replace('_', ' '));
                }
                yield execution.nameOf(face);
            }
        };
    }

    private String show(@Nullable Object value) {
        return value instanceof Modelled ? nameOf(value) : execution.show(value);
    }

    public List<WaitForEdge> linksOf(SynchronizerCall call) {
        List<WaitForEdge> links = new ArrayList<>();
        switch (call.kind) {
            case THREAD ->
                link(
                        call.subject instanceof Thread thread ? ModelThread.selfOf(thread) : null,
                        WaitForEdge.Kind.FINISH,
                        "",
                        links);
            case FUTURE -> linkTo(tasks.standingBehind(call.subject), "", links, 0);
            case POOL -> {
                tasks.of(call).forEach(task -> linkTo(task, "", links, 0));
                linkTo(tasks.standingBehind(call.argument), "", links, 0);
                if (links.isEmpty()) {
                    busyWorkersOf(call.subject)
                            .forEach(worker -> link(worker, WaitForEdge.Kind.FINISH, "and %s is still on one", links));
                }
            }
            default -> {}
        }
        return links;
    }

    private void linkTo(@Nullable Task task, String through, List<WaitForEdge> links, int depth) {
        if (task == null || depth > FURTHEST_STAGE) {
            return;
        }
        task.runners.forEach(runner -> link(runner, WaitForEdge.Kind.FINISH, through + "which %s is running", links));
        Object pool = tasks.queueOf(task);
        if (pool != null) {
            String because = through + "which cannot start until a worker of "
                    + nameOf(pool).replace("%", "%%") + " is free";
            busyWorkersOf(pool).forEach(worker -> link(worker, WaitForEdge.Kind.MAKE_ROOM, because, links));
        } else if (!task.begun && task.origin != null) {
            Stream<?> others = task.origin.argument instanceof Object[] many
                    ? Stream.of(many)
                    : Stream.ofNullable(task.origin.argument);
            for (Object earlier :
                    Stream.concat(Stream.of(task.origin.subject), others).toList()) {
                Task before = tasks.standingBehind(earlier);
                if (before != null) {
                    linkTo(before, "which needs " + before.name + ", ", links, depth + 1);
                }
            }
        }
    }

    private List<JavaThread> busyWorkersOf(Object pool) {
        return workers.getOrDefault(faceOf(pool), List.of()).stream()
                .map(ModelThread::selfOf)
                .filter(Objects::nonNull)
                .filter(worker -> !worker.isIdle() && worker.proc().waiting() != null)
                .toList();
    }

    private void link(@Nullable JavaThread holder, WaitForEdge.Kind kind, String because, List<WaitForEdge> links) {
        if (holder != null) {
            links.add(new WaitForEdge(holder.proc(), kind, because.formatted(execution.nameOf(holder.proc()))));
        }
    }

    private Object faceOf(Object pool) {
        return faces.getOrDefault(pool, pool);
    }
}
