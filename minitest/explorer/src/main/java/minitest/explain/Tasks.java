package minitest.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import minitest.model.Kind;
import minitest.model.Operation;
import minitest.model.Originals;
import minitest.model.threads.JavaThread;
import minitest.runtime.SynchronizerCall;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * Which task each future stands for, who is running it, and where it is queued. It goes by what is
 * made during which call, and so knows nothing of the fields of the JDK's classes.
 */
public final class Tasks {
    private final List<Task> all = new ArrayList<>();
    private final Map<Object, Task> byObject = new IdentityHashMap<>();

    /** One runnable may be handed to {@code execute} many times. */
    private final Map<Object, Deque<Task>> byRunnable = new IdentityHashMap<>();

    private final Map<SynchronizerCall, Class<?>> firstMade = new IdentityHashMap<>();
    private final Map<SynchronizerCall, Object> queuedIn = new IdentityHashMap<>();
    private final Map<JavaThread, Task> untold = new IdentityHashMap<>();
    private final Map<String, Integer> perLine = new HashMap<>();

    void began(SynchronizerCall call) {
        boolean hasNoFuture = call.operation == Operation.EXECUTE
                || (call.operation == Operation.SCHEDULE && call.kind == Kind.TIMER);
        if (hasNoFuture && call.argument != null && !byObject.containsKey(call.argument)) {
            byRunnable.computeIfAbsent(call.argument, _ -> new ArrayDeque<>()).add(add("task", call.line, call));
        }
    }

    /** The first future that a call makes is its task, and the rest are that one's machinery. */
    void made(Future<?> future, @Nullable SynchronizerCall call) {
        if (call == null || !Originals.isCopy(future)) {
            // A CompletableFuture of the program's own has no code, and goes by its variable's name.
            if (!Originals.isPartOf(future, CompletableFuture.class)) {
                byObject.put(future, add("task", UserLine.here(), null));
            }
        } else if (call.operation.is(Operation.Trait.HANDS_OVER_TASK)) {
            String noun = switch (call.operation) {
                case COMBINE -> call.method;
                case ADD_STAGE -> "stage";
                default -> "task";
            };
            List<Task> earlier = of(call);
            boolean makesMany = call.operation == Operation.INVOKE_ALL || call.operation == Operation.INVOKE_ANY;
            boolean another = makesMany && firstMade.get(call) == future.getClass();
            firstMade.putIfAbsent(call, future.getClass());
            byObject.put(future, earlier.isEmpty() || another ? add(noun, call.line, call) : earlier.getLast());
        }
    }

    public void queued(SynchronizerCall call, Object pool) {
        queuedIn.put(call, pool);
    }

    @Nullable
    Task standingBehind(@Nullable Object future) {
        return byObject.get(future);
    }

    /** The thread is about to run a callback. Returns the task that this is, if it is one. */
    public @Nullable Task begin(JavaThread runner, @Nullable Object callback, @Nullable Object caller) {
        Task task = byObject.getOrDefault(callback, byObject.get(caller));
        Deque<Task> turns = byRunnable.get(callback);
        if (task != null) {
            task.hasFuture = true;
        } else if (turns != null) {
            task = turns.size() > 1 ? turns.remove() : turns.element();
        }
        if (task != null) {
            if (!task.runners.contains(runner)) {
                untold.put(runner, task);
            }
            task.begun = true;
            task.runners.add(runner);
        }
        return task;
    }

    /** Answers once: a task may be several wrappers deep before it gets to the program's code. */
    public @Nullable Task justBegunBy(JavaThread runner) {
        return untold.remove(runner);
    }

    public void end(JavaThread runner, Task task) {
        task.runners.remove(runner);
        untold.remove(runner);
    }

    List<Task> of(SynchronizerCall call) {
        return all.stream().filter(task -> task.origin == call).toList();
    }

    /** Null unless it is waiting in a pool's queue. */
    @Nullable
    Object queueOf(Task task) {
        return task.begun ? null : queuedIn.get(task.origin);
    }

    List<Task> queuedIn(Object pool) {
        return all.stream().filter(task -> queueOf(task) == pool).toList();
    }

    private Task add(String noun, String line, @Nullable SynchronizerCall origin) {
        String from = noun
                + (UserLine.isInChecks(line)
                        ? " from the checks"
                        : " from line " + line.substring(line.indexOf(':') + 1));
        int number = perLine.merge(from, 1, Integer::sum);
        Task task = new Task("the " + (number == 1 ? "" : ordinal(number) + " ") + from, origin);
        all.add(task);
        return task;
    }

    private static String ordinal(int number) {
        int last = number % 100 / 10 == 1 ? 0 : number % 10;
        return number + (last < 1 || last > 3 ? "th" : List.of("st", "nd", "rd").get(last - 1));
    }
}
