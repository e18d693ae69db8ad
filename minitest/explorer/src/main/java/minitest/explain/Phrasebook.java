package minitest.explain;

import static minitest.explain.Phrase.Trait.GIVES_PART;
import static minitest.explain.Phrase.Trait.MAKES_TASK;
import static minitest.explain.Phrase.Trait.PRIVATE;
import static minitest.explain.Phrase.Trait.PROGRESS;
import static minitest.explain.Phrase.Trait.TELLS_NOTHING;
import static minitest.explain.Phrase.saying;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The words for each call. One that is not listed is still a step, and reads "calls x.y". */
public final class Phrasebook {
    private record Entry(SubjectKind kind, String methods, Phrase phrase) {}

    private static final Phrase UNSEEN = saying("", PRIVATE);
    private static final Phrase QUESTION = saying("calls {}.{m}: {r}");
    private static final Phrase COMMAND = saying("calls {}.{m}").waiting("in {}.{m}");
    private static final Phrase LOCKS = saying("locks {}").waiting("for {}");
    private static final Phrase UNLOCKS = saying("unlocks {}");
    private static final String FAILS_TO_LOCK = "fails to lock {}";

    private static final List<Entry> ENTRIES = List.of(
            new Entry(SubjectKind.THREAD, "start", saying("starts {}", PROGRESS)),
            new Entry(
                    SubjectKind.THREAD,
                    "join",
                    saying("sees {} end").orElse("gives up waiting for {}").waiting("for {} to end")),
            new Entry(SubjectKind.THREAD, "interrupt", saying("interrupts {}", PROGRESS)),
            new Entry(SubjectKind.THREAD, "isAlive|getState|isInterrupted|interrupted|activeCount", QUESTION),
            new Entry(SubjectKind.THREAD, ".*", UNSEEN),
            new Entry(SubjectKind.PARKING, "unpark", saying("unparks {0}", PROGRESS)),
            new Entry(SubjectKind.PARKING, "park.*", saying("returns from {m}").waiting("to be unparked")),
            new Entry(SubjectKind.READ_WRITE_LOCK, "readLock", part("read lock")),
            new Entry(SubjectKind.READ_WRITE_LOCK, "writeLock", part("write lock")),
            new Entry(SubjectKind.STAMPED_LOCK, "asReadLock", part("read lock")),
            new Entry(SubjectKind.STAMPED_LOCK, "asWriteLock", part("write lock")),
            new Entry(SubjectKind.STAMPED_LOCK, "writeLock.*|tryWriteLock", LOCKS.orElse(FAILS_TO_LOCK)),
            new Entry(
                    SubjectKind.STAMPED_LOCK,
                    "readLock.*|tryReadLock",
                    saying("read-locks {}").orElse("fails to read-lock {}").waiting("to read-lock {}")),
            new Entry(SubjectKind.STAMPED_LOCK, "unlock.*", UNLOCKS),
            new Entry(SubjectKind.STAMPED_LOCK, "tryOptimisticRead", saying("starts to read {} optimistically")),
            new Entry(SubjectKind.LOCK, "lock|lockInterruptibly|tryLock", LOCKS.orElse(FAILS_TO_LOCK)),
            new Entry(SubjectKind.LOCK, "unlock", UNLOCKS),
            new Entry(SubjectKind.LOCK, "newCondition|isHeldByCurrentThread|getHoldCount|isFair", UNSEEN),
            new Entry(
                    SubjectKind.CONDITION,
                    "await.*",
                    saying("wakes on {}", PROGRESS).orElse("times out on {}").waiting("for a signal on {}")),
            new Entry(SubjectKind.CONDITION, "signal", saying("signals {}")),
            new Entry(SubjectKind.CONDITION, "signalAll", saying("signals all on {}")),
            new Entry(
                    SubjectKind.SEMAPHORE,
                    "acquire.*|tryAcquire",
                    saying("acquires {}").orElse("gets no permit from {}").waiting("for a permit from {}")),
            new Entry(SubjectKind.SEMAPHORE, "release", saying("releases {}")),
            new Entry(SubjectKind.LATCH, "countDown", saying("counts {} down", PROGRESS)),
            new Entry(
                    SubjectKind.LATCH,
                    "await",
                    saying("sees {} at zero").orElse("gives up waiting for {}").waiting("for {} to reach zero")),
            new Entry(
                    SubjectKind.BARRIER,
                    "await.*|arriveAndAwaitAdvance",
                    saying("passes {}", PROGRESS).waiting("for the others at {}")),
            new Entry(SubjectKind.BARRIER, "arrive", saying("arrives at {}", PROGRESS)),
            new Entry(SubjectKind.BARRIER, "arriveAndDeregister", saying("arrives at {}, and leaves it", PROGRESS)),
            new Entry(SubjectKind.BARRIER, "register|bulkRegister", saying("registers with {}", PROGRESS)),
            new Entry(
                    SubjectKind.EXCHANGER,
                    "exchange",
                    saying("swaps {0} for {r} at {}", PROGRESS).waiting("for a partner at {}")),
            new Entry(
                    SubjectKind.QUEUE,
                    "(put|offer|add)(First|Last)?|push",
                    saying("puts {0} in {}", PROGRESS)
                            .orElse("finds no room in {}")
                            .waiting("to put {0} in {}")),
            new Entry(
                    SubjectKind.QUEUE,
                    "(take|poll)(First|Last)?",
                    saying("takes {r} from {}", PROGRESS)
                            .orElse("finds {} empty")
                            .waiting("to take from {}")),
            new Entry(
                    SubjectKind.QUEUE,
                    "transfer|tryTransfer",
                    saying("hands over {0} through {}", PROGRESS)
                            .orElse("finds no taker at {}")
                            .waiting("to hand over {0} through {}")),
            new Entry(SubjectKind.QUEUE, "iterator", part("iterator")),
            new Entry(
                    SubjectKind.POOL,
                    "new.*|.*Factory|callable|unconfigurable.*|commonPool|getCommonPoolParallelism|getQueue",
                    UNSEEN),
            new Entry(
                    SubjectKind.POOL,
                    "submit|execute",
                    saying("submits a task to {}", PROGRESS, MAKES_TASK, TELLS_NOTHING)),
            new Entry(
                    SubjectKind.POOL,
                    "schedule.*",
                    saying("schedules a task on {}", PROGRESS, MAKES_TASK, TELLS_NOTHING)),
            new Entry(
                    SubjectKind.POOL,
                    "invoke",
                    saying("gets {r} from its task in {}", PROGRESS).waiting("for its task in {}")),
            new Entry(
                    SubjectKind.POOL,
                    "invokeAll.*",
                    saying("sees its tasks in {} end", PROGRESS, MAKES_TASK).waiting("for its tasks in {}")),
            new Entry(
                    SubjectKind.POOL,
                    "invokeAny",
                    saying("gets {r} from one of its tasks in {}", PROGRESS, MAKES_TASK)
                            .waiting("for one of its tasks in {}")),
            new Entry(
                    SubjectKind.POOL,
                    "take|poll",
                    saying("is told that {r} is done", PROGRESS)
                            .orElse("finds no task done")
                            .waiting("for a task of {} to be done")),
            new Entry(SubjectKind.POOL, "shutdown", saying("shuts {} down", PROGRESS, TELLS_NOTHING)),
            new Entry(SubjectKind.POOL, "shutdownNow", saying("shuts {} down now", PROGRESS, TELLS_NOTHING)),
            new Entry(
                    SubjectKind.POOL, "close", saying("has closed {}", PROGRESS).waiting("for {} to finish its tasks")),
            new Entry(
                    SubjectKind.POOL,
                    "awaitTermination",
                    saying("sees {} end").orElse("gives up waiting for {}").waiting("for {} to end")),
            new Entry(
                    SubjectKind.TIMER,
                    "schedule.*",
                    saying("schedules a task on {}", PROGRESS, MAKES_TASK, TELLS_NOTHING)),
            new Entry(SubjectKind.TIMER, "cancel", saying("cancels {}", PROGRESS, TELLS_NOTHING)),
            new Entry(
                    SubjectKind.FUTURE,
                    "completed(Future|Stage)|failed(Future|Stage)|toCompletableFuture|delayedExecutor|adapt.*",
                    UNSEEN),
            new Entry(
                    SubjectKind.FUTURE,
                    "get|join|invoke",
                    saying("gets {r} from {}", PROGRESS).waiting("for the result of {}")),
            new Entry(
                    SubjectKind.FUTURE,
                    "invokeAll",
                    saying("sees its subtasks end", PROGRESS).waiting("for its subtasks")),
            new Entry(SubjectKind.FUTURE, "fork", saying("forks {}", PROGRESS)),
            new Entry(SubjectKind.FUTURE, "run", saying("runs {}", PROGRESS)),
            new Entry(SubjectKind.FUTURE, "cancel", saying("cancels {}", PROGRESS)),
            new Entry(SubjectKind.FUTURE, "complete", saying("completes {} with {0}", PROGRESS)),
            new Entry(SubjectKind.FUTURE, "completeExceptionally", saying("fails {} with {0}", PROGRESS)),
            new Entry(SubjectKind.FUTURE, "(supply|run)Async", saying("submits a task", PROGRESS, MAKES_TASK)),
            new Entry(SubjectKind.FUTURE, "allOf|anyOf", saying("calls {m}", MAKES_TASK)),
            new Entry(SubjectKind.FUTURE, "orTimeout|completeOnTimeout", saying("sets a time limit on {}")),
            new Entry(
                    SubjectKind.FUTURE,
                    "(then|when|handle|exceptionally|applyTo|acceptEither|runAfter).*",
                    saying("adds a stage to {}", PROGRESS, MAKES_TASK)),
            new Entry(SubjectKind.STREAM, ".*", saying("starts a parallel {m}", PROGRESS)));

    private static final Map<SubjectKind, Map<String, Phrase>> KNOWN = new ConcurrentHashMap<>();

    private Phrasebook() {}

    public static Phrase lookUp(SubjectKind kind, String method) {
        Map<String, Phrase> ofKind = KNOWN.computeIfAbsent(kind, _ -> new ConcurrentHashMap<>());
        Phrase known = ofKind.get(method);
        return known != null ? known : ofKind.computeIfAbsent(method, _ -> search(kind, method));
    }

    private static Phrase search(SubjectKind kind, String method) {
        for (Entry entry : ENTRIES) {
            if (entry.kind == kind && method.matches(entry.methods)) {
                return entry.phrase;
            }
        }
        if (method.matches("hashCode|equals|getClass|is\\w*Stamp")) {
            return UNSEEN;
        }
        return method.matches(
                        "(is|has|get|try|peek|contains|available|remaining|compareAnd).*|size|state|validate|next|.*Now")
                ? QUESTION
                : COMMAND;
    }

    private static Phrase part(String name) {
        return saying("", PRIVATE, GIVES_PART).waiting(name);
    }
}
