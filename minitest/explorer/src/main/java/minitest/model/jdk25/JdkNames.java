package minitest.model.jdk25;

import java.util.List;
import java.util.Set;

/**
 * All that the copying knows of JDK 25 by name. A member is {@code Class.name}, without the package, and
 * may go on with a colon and a descriptor or another name. The lists are checked against any other JDK.
 */
public final class JdkNames {
    /** Classes that are copied, with their nested ones. If one does not fit the running JDK, none is used. */
    public record Group(String what, String folder, Set<String> classes) {}

    /** Programs see only the interfaces of streams, and those stay the JDK's own. */
    static final Group STREAMS = new Group("parallel streams", "java/util/stream/", words("""
            AbstractPipeline AbstractShortCircuitTask AbstractSpinedBuffer AbstractTask Collectors DistinctOps
            DoublePipeline FindOps ForEachOps GathererOp Gatherers IntPipeline LongPipeline MatchOps Node Nodes
            PipelineHelper ReduceOps ReferencePipeline Sink SliceOps SortedOps SpinedBuffer StreamOpFlag
            StreamShape StreamSpliterators StreamSupport Streams TerminalOp TerminalSink Tripwire WhileOps"""));

    /** Whatever blocks or starts threads, and the interfaces that mention such a class. */
    public static final List<Group> GROUPS = List.of(
            new Group(
                    "locks", "java/util/concurrent/locks/", words("ReentrantLock ReentrantReadWriteLock StampedLock")),
            new Group("semaphores, latches and barriers", "java/util/concurrent/", words("""
                    CountDownLatch CyclicBarrier Exchanger Phaser Semaphore""")),
            new Group("blocking queues", "java/util/concurrent/", words("""
                    ArrayBlockingQueue DelayQueue Helpers LinkedBlockingDeque LinkedBlockingQueue LinkedTransferQueue
                    PriorityBlockingQueue SynchronousQueue""")),
            new Group("pools and futures", "java/util/concurrent/", words("""
                    AbstractExecutorService CompletableFuture CompletionStage CountedCompleter DelayScheduler
                    ExecutorCompletionService Executors ForkJoinPool ForkJoinTask ForkJoinWorkerThread FutureTask
                    RecursiveAction RecursiveTask RejectedExecutionHandler ScheduledThreadPoolExecutor
                    SubmissionPublisher ThreadPerTaskExecutor ThreadPoolExecutor""")),
            new Group("timers", "java/util/", words("TaskQueue Timer TimerTask TimerThread")),
            STREAMS);

    // What is closed to a class outside the JDK.

    /** {@link Internals} stands in for all of these at once. */
    static final Set<String> INTERNALS = words("""
            java/lang/ref/Cleaner java/util/concurrent/ThreadLocalRandom jdk/internal/access/JavaLangAccess
            jdk/internal/access/JavaUtilCollectionAccess jdk/internal/access/SharedSecrets jdk/internal/invoke/MhUtil
            jdk/internal/ref/CleanerFactory jdk/internal/util/ArraysSupport jdk/internal/vm/SharedThreadContainer
            jdk/internal/vm/ThreadContainers""");

    /** Only serialisation and debugging get to these, so they have no stand-in. */
    public static final Set<String> UNREACHED = words("""
            JavaObjectInputStreamAccess.checkArray SharedSecrets.getJavaObjectInputStreamAccess
            PlatformLogger.getLogger PlatformLogger.warning""");

    /** A copy calls a public one instead, and gives the cause, or null, apart. */
    public static final Set<String> CLOSED_CONSTRUCTORS = words("""
            CancellationException.<init>:(Ljava/lang/String;Ljava/util/concurrent/CancellationException;)V
            CompletionException.<init>:()V ExecutionException.<init>:()V""");

    // State.

    /** Static fields of which each schedule has its own; see {@link PerScheduleStatics}. */
    public static final Set<String> STATICS = words("""
            CompletableFuture.ASYNC_POOL ForkJoinPool.common ForkJoinPool.POOLIDS_BASE
            Executors$DefaultThreadFactory.poolNumber Timer.nextSerialNumber""");

    /** The counter among those that starts at 1. */
    public static final String COUNTS_FROM_ONE = "Executors$DefaultThreadFactory.poolNumber";

    static final Set<String> FAIR = words("ReentrantLock$FairSync ReentrantReadWriteLock$FairSync Semaphore$FairSync");

    public static final String PROCESSORS = "Runtime.availableProcessors";

    /** These size a pool by the processors. The others ask only to know how long to spin. */
    public static final Set<String> SIZED_BY_PROCESSORS = words("Executors ForkJoinPool");

    /** The topmost classes of what a trace calls a task, a pool or a timer. */
    public static final Set<String> NAMED_IN_TRACES = words("""
            AbstractExecutorService CompletableFuture CompletableFuture$DelayedExecutor ExecutorCompletionService
            Executors$DelegatedExecutorService ForkJoinTask FutureTask ThreadPerTaskExecutor Timer""");

    // What orders, besides volatile fields and handles.

    public static final Set<String> ATOMICS =
            words("AtomicBoolean AtomicInteger AtomicLong AtomicReference ConcurrentHashMap ConcurrentMap Set");

    /** Any other method of those, or of a handle, both reads and writes. */
    public static final Set<String> READS = words("contains containsAll get getAcquire isEmpty size");

    public static final Set<String> WRITES = words("set setRelease");

    // Where other threads get in, and what a trace must be told.

    /** Calls that run a task, or a function of the program's. Others get in after each. */
    public static final Set<String> CALLBACKS = words("""
            BiConsumer.accept BiFunction.apply BiPredicate.test Callable.call
            Consumer.accept Flow$Subscriber.onComplete Flow$Subscriber.onError Flow$Subscriber.onNext
            Flow$Subscriber.onSubscribe ForkJoinTask.exec Function.apply Predicate.test Runnable.run Supplier.get
            TimerTask.run""");

    /** They get in after this, too. */
    public static final String FORK = "ForkJoinTask.fork";

    /**
     * They get in before a call of one of these, or in one of these before a call of what follows the colon,
     * if the thread has changed something since its last step.
     */
    public static final Set<String> SECOND_EFFECTS = words("""
            AbstractExecutorService.invokeAll:newTaskFor ForkJoinPool.poolSubmit FutureTask.cancel:interrupt
            Phaser.onAdvance ThreadPerTaskExecutor.invokeAll:submit ThreadPoolExecutor.terminated
            ThreadPerTaskExecutor.tryShutdownAndTerminate:tryTerminate LinkedBlockingQueue.drainTo:getAndAdd
            Phaser.arriveAndAwaitAdvance:arriveAndAwaitAdvance Phaser.doArrive:doArrive
            LinkedBlockingQueue.bulkRemove:unlink""");

    /** So they do before any public method of a queue or its iterator, except these, which pools ask in passing. */
    public static final Set<String> QUERIES = words("isEmpty size toArray");

    /** And before a future's next dependent is claimed, which any thread may do, unless that is only a waiter. */
    public static final String NEXT_DEPENDENT = "CompletableFuture.postComplete:next";

    public static final String WAITER = "CompletableFuture$Signaller";

    /** These hold no lock, so there is a step before each node is read. */
    public static final Set<String> TRAVERSALS = words("""
            LinkedTransferQueue.bulkRemove:item LinkedTransferQueue.contains:item LinkedTransferQueue.countOfMode:matched
            LinkedTransferQueue.forEachFrom:item LinkedTransferQueue.remove:item LinkedTransferQueue.toString:item
            LinkedTransferQueue.toArrayInternal:item""");

    /** These can see another thread half-way through what is one step here, so a pass that calls one is doubted. */
    public static final Set<String> ESTIMATES = words("""
            ForkJoinPool.getActiveThreadCount ForkJoinPool.getQueuedSubmissionCount ForkJoinPool.getQueuedTaskCount
            ForkJoinPool.getRunningThreadCount ForkJoinPool.getStealCount ForkJoinPool.hasQueuedSubmissions
            ThreadPoolExecutor.getActiveCount ThreadPoolExecutor.getTaskCount ThreadPoolExecutor.isTerminating
            CompletableFuture.getNumberOfDependents""");

    /** Public methods that need no step, since they read nothing that changes. */
    public static final Set<String> CONSTANT = words("characteristics equals hashCode");

    public static final Set<String> ENQUEUES =
            words("BlockingQueue.add BlockingQueue.offer BlockingQueue.put ForkJoinPool.poolSubmit");

    /** The thread is the first argument, if there is one, and otherwise the receiver. */
    public static final Set<String> STARTS = words("JavaLangAccess.start SharedThreadContainer.start Thread.start");

    /** Its result has the name of the copy in it. */
    public static final String SHOWS_CLASS = "Object.toString";

    /** What the copied classes must have. The constructor makes the common pool. */
    public static final List<Set<String>> REQUIRED = List.of(
            STATICS,
            FAIR,
            NAMED_IN_TRACES,
            SECOND_EFFECTS,
            TRAVERSALS,
            Set.of(NEXT_DEPENDENT, WAITER, "ForkJoinPool.<init>:(B)V"));

    private JdkNames() {}

    /** A class as the lists have it, from its internal name. */
    public static String of(String owner) {
        return owner.substring(owner.lastIndexOf('/') + 1);
    }

    public static String of(String owner, String member) {
        return of(owner) + "." + member;
    }

    static Set<String> words(String text) {
        return Set.of(text.replace('\n', ' ').split(" ", -1));
    }
}
