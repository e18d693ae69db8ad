package stress;

import static stress.Subject.subject;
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
                subject(AtomicInteger.class, "new AtomicInteger(1)"),
                subject(AtomicInteger.class, "new AtomicInteger(1) {}"),
                subject(AtomicLong.class, "new AtomicLong(1)"),
                subject(AtomicBoolean.class, "new AtomicBoolean()"),
                subject(AtomicReference.class, "new AtomicReference<>(same(1))"),
                subject(AtomicIntegerArray.class, "new AtomicIntegerArray(2)"),
                subject(AtomicLongArray.class, "new AtomicLongArray(2)"),
                subject(AtomicReferenceArray.class, "new AtomicReferenceArray<>(2)"),
                subject(AtomicStampedReference.class, "new AtomicStampedReference<>(same(1), 1)")
                        .endingAs("$.getReference() + \" \" + $.getStamp()"),
                subject(AtomicMarkableReference.class, "new AtomicMarkableReference<>(same(1), false)")
                        .endingAs("$.getReference() + \" \" + $.isMarked()"),
                subject(LongAdder.class, "new LongAdder()"),
                subject(DoubleAdder.class, "new DoubleAdder()"),
                subject(LongAccumulator.class, "new LongAccumulator((x, y) -> { Jitter.pause(); return x + y; }, 0)"),
                subject(DoubleAccumulator.class, "new DoubleAccumulator(Math::max, 0)"),
                subject(Random.class, "new Random(1)").endingAs("$.nextInt(100)"),
                subject(Cell.class, "new Cell()")
                        .endingAs("Arrays.asList($.count, $.total, $.value, $.slots[0], $.slots[1])"));
    }

    private static List<Subject> collections() {
        return List.of(
                subject(ConcurrentLinkedQueue.class, "new ConcurrentLinkedQueue<>(items())"),
                subject(ConcurrentLinkedDeque.class, "new ConcurrentLinkedDeque<>(items())"),
                subject(ConcurrentSkipListSet.class, "new ConcurrentSkipListSet<>(items())"),
                subject(CopyOnWriteArrayList.class, "new CopyOnWriteArrayList<>(items())"),
                subject(CopyOnWriteArraySet.class, "new CopyOnWriteArraySet<>(items())"),
                subject(Set.class, "ConcurrentHashMap.newKeySet()").then("$.addAll(items());"),
                subject(Set.class, "Collections.newSetFromMap(new ConcurrentHashMap<>())")
                        .then("$.addAll(items());"),
                subject(Queue.class, "Collections.asLifoQueue(new ConcurrentLinkedDeque<>(items()))"),
                synchronised(Collection.class, "Collections.synchronizedCollection(new ArrayDeque<>(items()))"),
                synchronised(List.class, "Collections.synchronizedList(new ArrayList<>(items()))"),
                synchronised(List.class, "Collections.synchronizedList(new LinkedList<>(items()))"),
                synchronised(Set.class, "Collections.synchronizedSet(new HashSet<>(items()))"),
                synchronised(SortedSet.class, "Collections.synchronizedSortedSet(new TreeSet<>(items()))"),
                synchronised(NavigableSet.class, "Collections.synchronizedNavigableSet(new TreeSet<>(items()))"),
                synchronised(Vector.class, "new Vector<>(items())"),
                synchronised(Vector.class, "new Vector<>(items()) {}"),
                synchronised(Stack.class, "new Stack<>()").then("$.addAll(items());"),
                subject(ArrayBlockingQueue.class, "new ArrayBlockingQueue<>(3, false, items())"),
                subject(ArrayBlockingQueue.class, "new ArrayBlockingQueue<>(1, true)"),
                subject(LinkedBlockingQueue.class, "new LinkedBlockingQueue<>(items())"),
                subject(LinkedBlockingQueue.class, "new LinkedBlockingQueue<>(1)"),
                subject(LinkedBlockingQueue.class, "new LinkedBlockingQueue<>(2) {}"),
                subject(LinkedBlockingDeque.class, "new LinkedBlockingDeque<>(3)")
                        .then("$.add(item(1));"),
                subject(PriorityBlockingQueue.class, "new PriorityBlockingQueue<>(items())"),
                subject(DelayQueue.class, "new DelayQueue<>(items())"),
                subject(LinkedTransferQueue.class, "new LinkedTransferQueue<>(List.of(item(1)))"),
                subject(SynchronousQueue.class, "new SynchronousQueue<>(# == 1)"));
    }

    private static List<Subject> maps() {
        return List.of(
                subject(ConcurrentHashMap.class, "new ConcurrentHashMap<>(entries())"),
                subject(ConcurrentHashMap.class, "new ConcurrentHashMap<>()"),
                subject(ConcurrentHashMap.class, "new ConcurrentHashMap<>(entries()) {}"),
                subject(ConcurrentSkipListMap.class, "new ConcurrentSkipListMap<>(entries())"),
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
                subject(ByteArrayOutputStream.class, "new ByteArrayOutputStream()"),
                subject(StringWriter.class, "new StringWriter()"),
                subject(PrintStream.class, "new PrintStream($Bytes)")
                        .with("final ByteArrayOutputStream $Bytes = new ByteArrayOutputStream();")
                        .endingAs("$Bytes.toString().lines().toList()"),
                subject(PrintStream.class, "new PrintStream($Sink)")
                        .with("final Sink $Sink = new Sink();")
                        .endingAs("$Sink.text.toString().lines().toList()"),
                subject(PrintWriter.class, "new PrintWriter($Text)")
                        .with("final StringWriter $Text = new StringWriter();")
                        .endingAs("$Text.toString().lines().toList()"));
    }

    private static List<Subject> synchronizers() {
        return List.of(
                subject(Counter.class, "new Counter()").endingAs("$.count"),
                subject(ReentrantLock.class, "new ReentrantLock(# == 1)")
                        .with(GUARDED + "\nfinal Condition $Changed;")
                        .then("$Changed = $.newCondition();")
                        .endingAs("$.isLocked() + \" \" + $Guarded.count"),
                subject(ReentrantReadWriteLock.class, "new ReentrantReadWriteLock(# == 1)")
                        .with(GUARDED)
                        .endingAs("$.getReadLockCount() + \" \" + $Guarded.count"),
                subject(StampedLock.class, "new StampedLock()")
                        .with(GUARDED)
                        .endingAs("$.getReadLockCount() + \" \" + $Guarded.count"),
                subject(Mutex.class, "new Mutex()").with(GUARDED).endingAs("$Guarded.count"),
                subject(Semaphore.class, "new Semaphore(1, # == 1)").endingAs("$.availablePermits()"),
                subject(CountDownLatch.class, "new CountDownLatch(2)").endingAs("$.getCount()"),
                subject(CyclicBarrier.class, "new CyclicBarrier(2, Jitter::pause)")
                        .endingAs("$.isBroken()"),
                subject(Phaser.class, "new Phaser(2)").endingAs("$.getPhase() + \" \" + $.getUnarrivedParties()"),
                subject(Exchanger.class, "new Exchanger<>()").endingAs("\"\""),
                subject(CompletableFuture.class, "new CompletableFuture<>()").endingAs(FUTURE_STATE),
                subject(FutureTask.class, "new FutureTask<>(() -> next(item(1)))")
                        .endingAs(FUTURE_STATE),
                pool(ExecutorService.class, "Executors.newSingleThreadExecutor(task -> daemon(task))"),
                pool(ExecutorService.class, "Executors.newThreadPerTaskExecutor(task -> daemon(task))"),
                pool(
                        ThreadPoolExecutor.class,
                        "new ThreadPoolExecutor(1, 2, 1, DAYS, new ArrayBlockingQueue<>(1), task -> daemon(task))"),
                pool(ScheduledThreadPoolExecutor.class, "new ScheduledThreadPoolExecutor(1, task -> daemon(task))"),
                pool(ForkJoinPool.class, "new ForkJoinPool(1)"),
                subject(CompletionService.class, "new ExecutorCompletionService<>(task -> daemon(task).start())")
                        .endingAs("$.poll() == null"),
                subject(Timer.class, "new Timer(true)")
                        .with(POOL_FIELDS)
                        .endingAs("{ $.cancel(); return $Done.get(); }"),
                subject(SubmissionPublisher.class, "new SubmissionPublisher<>(Runnable::run, 8)")
                        .with("final Queue<E> $Seen = new ConcurrentLinkedQueue<>();")
                        .then("$.consume($Seen::add);")
                        .endingAs("$Seen"),
                subject(Thread.class, "started(() -> $Stop.await())")
                        .with("final CountDownLatch $Stop = new CountDownLatch(1);")
                        .endingAs("{ $Stop.countDown(); $.join(); }"),
                subject(Peers.class, "new Peers()").endingAs("\"\""));
    }

    private static Subject pool(Class<?> type, String creation) {
        return subject(type, creation).with(POOL_FIELDS).endingAs(POOL_STATE);
    }
}
