package stress;

import static stress.Subject.of;
import static stress.Subject.synchronised;

import module java.base;
import stress.Program.Cell;
import stress.Program.Counter;
import stress.Program.Mutex;
import stress.Program.Peers;

/** The objects that generated programs share. A class that is added here gets the calls of all its supertypes. */
final class Subjects {
    private static final String GUARDED = "final Counter $Guarded = new Counter();";
    private static final String POOL_STATE = "{ $.close(); return $Done; }";
    private static final String POOL_FIELDS = "final AtomicInteger $Done = new AtomicInteger();";
    private static final String FUTURE_STATE = "$.isDone() ? attempt(() -> $.get()) : \"not done\"";

    /** Those that go well together. */
    static final List<List<Subject>> FAMILIES = List.of(atomics(), collections(), maps(), texts(), synchronizers());

    static final List<Subject> ALL = FAMILIES.stream().flatMap(List::stream).toList();

    private Subjects() {}

    private static List<Subject> atomics() {
        return List.of(
                of(AtomicInteger.class, "new AtomicInteger(1)"),
                of(AtomicInteger.class, "new AtomicInteger(1) {}"),
                of(AtomicLong.class, "new AtomicLong(1)"),
                of(AtomicBoolean.class, "new AtomicBoolean()"),
                of(AtomicReference.class, "new AtomicReference<>(same(1))"),
                of(AtomicIntegerArray.class, "new AtomicIntegerArray(2)"),
                of(AtomicLongArray.class, "new AtomicLongArray(2)"),
                of(AtomicReferenceArray.class, "new AtomicReferenceArray<>(2)"),
                of(AtomicStampedReference.class, "new AtomicStampedReference<>(same(1), 1)")
                        .endingAs("$.getReference() + \" \" + $.getStamp()"),
                of(AtomicMarkableReference.class, "new AtomicMarkableReference<>(same(1), false)")
                        .endingAs("$.getReference() + \" \" + $.isMarked()"),
                of(LongAdder.class, "new LongAdder()"),
                of(DoubleAdder.class, "new DoubleAdder()"),
                of(LongAccumulator.class, "new LongAccumulator((x, y) -> { Jitter.pause(); return x + y; }, 0)"),
                of(DoubleAccumulator.class, "new DoubleAccumulator(Math::max, 0)"),
                of(Random.class, "new Random(1)").endingAs("$.nextInt(100)"),
                of(Cell.class, "new Cell()")
                        .endingAs("Arrays.asList($.count, $.total, $.value, $.slots[0], $.slots[1])"));
    }

    private static List<Subject> collections() {
        return List.of(
                of(ConcurrentLinkedQueue.class, "new ConcurrentLinkedQueue<>(items())"),
                of(ConcurrentLinkedDeque.class, "new ConcurrentLinkedDeque<>(items())"),
                of(ConcurrentSkipListSet.class, "new ConcurrentSkipListSet<>(items())"),
                of(CopyOnWriteArrayList.class, "new CopyOnWriteArrayList<>(items())"),
                of(CopyOnWriteArraySet.class, "new CopyOnWriteArraySet<>(items())"),
                of(Set.class, "ConcurrentHashMap.newKeySet()").then("$.addAll(items());"),
                of(Set.class, "Collections.newSetFromMap(new ConcurrentHashMap<>())")
                        .then("$.addAll(items());"),
                of(Queue.class, "Collections.asLifoQueue(new ConcurrentLinkedDeque<>(items()))"),
                synchronised(Collection.class, "Collections.synchronizedCollection(new ArrayDeque<>(items()))"),
                synchronised(List.class, "Collections.synchronizedList(new ArrayList<>(items()))"),
                synchronised(List.class, "Collections.synchronizedList(new LinkedList<>(items()))"),
                synchronised(Set.class, "Collections.synchronizedSet(new HashSet<>(items()))"),
                synchronised(SortedSet.class, "Collections.synchronizedSortedSet(new TreeSet<>(items()))"),
                synchronised(NavigableSet.class, "Collections.synchronizedNavigableSet(new TreeSet<>(items()))"),
                synchronised(Vector.class, "new Vector<>(items())"),
                synchronised(Vector.class, "new Vector<>(items()) {}"),
                synchronised(Stack.class, "new Stack<>()").then("$.addAll(items());"),
                of(ArrayBlockingQueue.class, "new ArrayBlockingQueue<>(3, false, items())"),
                of(ArrayBlockingQueue.class, "new ArrayBlockingQueue<>(1, true)"),
                of(LinkedBlockingQueue.class, "new LinkedBlockingQueue<>(items())"),
                of(LinkedBlockingQueue.class, "new LinkedBlockingQueue<>(1)"),
                of(LinkedBlockingQueue.class, "new LinkedBlockingQueue<>(2) {}"),
                of(LinkedBlockingDeque.class, "new LinkedBlockingDeque<>(3)").then("$.add(item(1));"),
                of(PriorityBlockingQueue.class, "new PriorityBlockingQueue<>(items())"),
                of(DelayQueue.class, "new DelayQueue<>(items())"),
                of(LinkedTransferQueue.class, "new LinkedTransferQueue<>(List.of(item(1)))"),
                of(SynchronousQueue.class, "new SynchronousQueue<>(# == 1)"));
    }

    private static List<Subject> maps() {
        return List.of(
                of(ConcurrentHashMap.class, "new ConcurrentHashMap<>(entries())"),
                of(ConcurrentHashMap.class, "new ConcurrentHashMap<>()"),
                of(ConcurrentHashMap.class, "new ConcurrentHashMap<>(entries()) {}"),
                of(ConcurrentSkipListMap.class, "new ConcurrentSkipListMap<>(entries())"),
                synchronised(Map.class, "(Map<E, E>) (Map<?, ?>) new Properties()")
                        .then("$.putAll(entries());"),
                synchronised(Hashtable.class, "new Hashtable<>(entries())"),
                synchronised(Map.class, "Collections.synchronizedMap(new HashMap<>(entries()))"),
                synchronised(Map.class, "Collections.synchronizedMap(new LinkedHashMap<>(4, 1, true))")
                        .then("$.putAll(entries());"),
                synchronised(SortedMap.class, "Collections.synchronizedSortedMap(new TreeMap<>(entries()))"),
                synchronised(NavigableMap.class, "Collections.synchronizedNavigableMap(new TreeMap<>(entries()))"));
    }

    private static List<Subject> texts() {
        return List.of(
                synchronised(StringBuffer.class, "new StringBuffer(\"ab\")"),
                of(ByteArrayOutputStream.class, "new ByteArrayOutputStream()"),
                of(StringWriter.class, "new StringWriter()"),
                of(PrintStream.class, "new PrintStream($Bytes)")
                        .with("final ByteArrayOutputStream $Bytes = new ByteArrayOutputStream();")
                        .endingAs("$Bytes.toString().lines().toList()"),
                of(PrintStream.class, "new PrintStream($Sink)")
                        .with("final Sink $Sink = new Sink();")
                        .endingAs("$Sink.text.toString().lines().toList()"),
                of(PrintWriter.class, "new PrintWriter($Text)")
                        .with("final StringWriter $Text = new StringWriter();")
                        .endingAs("$Text.toString().lines().toList()"));
    }

    private static List<Subject> synchronizers() {
        return List.of(
                of(Counter.class, "new Counter()").endingAs("$.count"),
                of(ReentrantLock.class, "new ReentrantLock(# == 1)")
                        .with(GUARDED + "\nfinal Condition $Changed;")
                        .then("$Changed = $.newCondition();")
                        .endingAs("$.isLocked() + \" \" + $Guarded.count"),
                of(ReentrantReadWriteLock.class, "new ReentrantReadWriteLock(# == 1)")
                        .with(GUARDED)
                        .endingAs("$.getReadLockCount() + \" \" + $Guarded.count"),
                of(StampedLock.class, "new StampedLock()")
                        .with(GUARDED)
                        .endingAs("$.getReadLockCount() + \" \" + $Guarded.count"),
                of(Mutex.class, "new Mutex()").with(GUARDED).endingAs("$Guarded.count"),
                of(Semaphore.class, "new Semaphore(1, # == 1)").endingAs("$.availablePermits()"),
                of(CountDownLatch.class, "new CountDownLatch(2)").endingAs("$.getCount()"),
                of(CyclicBarrier.class, "new CyclicBarrier(2, Jitter::pause)").endingAs("$.isBroken()"),
                of(Phaser.class, "new Phaser(2)").endingAs("$.getPhase() + \" \" + $.getUnarrivedParties()"),
                of(Exchanger.class, "new Exchanger<>()").endingAs("\"\""),
                of(CompletableFuture.class, "new CompletableFuture<>()").endingAs(FUTURE_STATE),
                of(FutureTask.class, "new FutureTask<>(() -> next(item(1)))").endingAs(FUTURE_STATE),
                pool(ExecutorService.class, "Executors.newSingleThreadExecutor(task -> daemon(task))"),
                pool(ExecutorService.class, "Executors.newThreadPerTaskExecutor(task -> daemon(task))"),
                pool(
                        ThreadPoolExecutor.class,
                        "new ThreadPoolExecutor(1, 2, 1, DAYS, new ArrayBlockingQueue<>(1), task -> daemon(task))"),
                pool(ScheduledThreadPoolExecutor.class, "new ScheduledThreadPoolExecutor(1, task -> daemon(task))"),
                pool(ForkJoinPool.class, "new ForkJoinPool(1)"),
                of(CompletionService.class, "new ExecutorCompletionService<>(task -> daemon(task).start())")
                        .endingAs("$.poll() == null"),
                of(Timer.class, "new Timer(true)").with(POOL_FIELDS).endingAs("{ $.cancel(); return $Done.get(); }"),
                of(SubmissionPublisher.class, "new SubmissionPublisher<>(Runnable::run, 8)")
                        .with("final Queue<E> $Seen = new ConcurrentLinkedQueue<>();")
                        .then("$.consume($Seen::add);")
                        .endingAs("$Seen"),
                of(Thread.class, "started(() -> $Stop.await())")
                        .with("final CountDownLatch $Stop = new CountDownLatch(1);")
                        .endingAs("{ $Stop.countDown(); $.join(); }"),
                of(Peers.class, "new Peers()").endingAs("\"\""));
    }

    private static Subject pool(Class<?> type, String creation) {
        return of(type, creation).with(POOL_FIELDS).endingAs(POOL_STATE);
    }
}
