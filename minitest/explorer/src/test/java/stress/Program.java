package stress;

import module java.base;

/**
 * What each generated class extends, and the helpers that its calls use. It is run both as it is and rewritten.
 *
 * @param <E> the type of the elements that the shared objects hold
 */
public abstract class Program<E> implements BiConsumer<String[][], Boolean> {
    /** Short enough for the explorer to let it run out between any two steps, as it may live. */
    protected static final long BRIEFLY = 20_000;

    protected Thread[] threads;
    private final IntFunction<E> elements;
    private final List<E> constants;

    protected Program(IntFunction<E> elements) {
        this.elements = elements;
        this.constants = List.of(elements.apply(0), elements.apply(1), elements.apply(2), elements.apply(3));
    }

    /** Makes one thread's calls, and stores the result of each as soon as it has one. */
    protected abstract void run(int thread, String[] results);

    /** Describes the shared objects once the threads have ended, and ends any threads of theirs. */
    protected abstract String finalState();

    /**
     * Runs the program on new threads, as the explorer is to see it.
     *
     * @param results a row for each thread, and a last one for the final state
     * @param givesUp whether to return from a hang. The virtual clock gets that far only when nothing else can move
     */
    @Override
    public final void accept(String[][] results, Boolean givesUp) {
        threads = new Thread[results.length - 1];
        for (int i = 0; i < threads.length; i++) {
            int thread = i;
            threads[i] = new Thread(() -> run(thread, results[thread]), "thread " + i);
            threads[i].setDaemon(givesUp);
        }
        for (Thread thread : threads) thread.start();
        try {
            for (Thread thread : threads) {
                if (!givesUp) thread.join();
                else if (!thread.join(Duration.ofHours(1))) return;
            }
        } catch (InterruptedException e) {
            throw new AssertionError("nobody interrupts the main thread", e);
        }
        results[threads.length][0] = finalState();
    }

    /** A call with no result. */
    public interface Action {
        void run() throws Exception;
    }

    /** Its number is not final, so that an element that is handed over without a happens-before edge is a race. */
    public static final class Item implements Delayed {
        private int number;

        public Item(int number) {
            this.number = number;
        }

        @Override
        public boolean equals(Object other) {
            Jitter.pause();
            return other instanceof Item item && item.number == number;
        }

        @Override
        public int hashCode() {
            Jitter.pause();
            return number;
        }

        @Override
        public int compareTo(Delayed other) {
            Jitter.pause();
            return Integer.compare(number, ((Item) other).number);
        }

        @Override
        public long getDelay(TimeUnit unit) {
            return 0;
        }

        @Override
        public String toString() {
            Jitter.pause();
            return Integer.toString(number);
        }
    }

    /** Fields, to be used directly and through updaters and handles. */
    public static final class Cell {
        public static final AtomicIntegerFieldUpdater<Cell> INTS =
                AtomicIntegerFieldUpdater.newUpdater(Cell.class, "count");
        public static final AtomicLongFieldUpdater<Cell> LONGS = AtomicLongFieldUpdater.newUpdater(Cell.class, "total");
        public static final AtomicReferenceFieldUpdater<Cell, Object> REFERENCES =
                AtomicReferenceFieldUpdater.newUpdater(Cell.class, Object.class, "value");
        public static final VarHandle COUNT = handle("count", int.class);
        public static final VarHandle VALUE = handle("value", Object.class);
        public static final VarHandle SLOTS = MethodHandles.arrayElementVarHandle(int[].class);

        public final int[] slots = new int[2];
        public volatile int count;
        public volatile long total;
        public volatile Object value;

        private static VarHandle handle(String field, Class<?> type) {
            try {
                return MethodHandles.lookup().findVarHandle(Cell.class, field, type);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(field, e);
            }
        }
    }

    /** A plain field, for a monitor or a lock to guard. */
    public static final class Counter {
        public int count;

        public int increment() {
            int before = count;
            Jitter.pause();
            count = before + 1;
            return count;
        }
    }

    /** Not thread-safe: it relies on the lock of the stream that writes to it. */
    public static final class Sink extends OutputStream {
        public final StringBuilder text = new StringBuilder();

        @Override
        public void write(int letter) {
            Jitter.pause();
            text.append((char) letter);
        }
    }

    /** A lock that is not reentrant. */
    public static final class Mutex extends AbstractQueuedSynchronizer {
        @Override
        protected boolean tryAcquire(int unused) {
            return compareAndSetState(0, 1);
        }

        @Override
        protected boolean tryRelease(int unused) {
            setState(0);
            return true;
        }
    }

    /** Stands for the program's own threads, which can interrupt and unpark each other. */
    public static final class Peers {
        public volatile boolean released;
    }

    protected static String attempt(Callable<?> call) {
        Jitter.pause();
        try {
            Object result = call.call();
            return result instanceof Object[] array ? Arrays.toString(array) : String.valueOf(result);
        } catch (Exception thrown) {
            return "throws " + thrown.getClass().getSimpleName();
        }
    }

    protected static String attempt(Action call) {
        return attempt(() -> {
            call.run();
            return "returns";
        });
    }

    /** An object whose {@code toString} runs this. */
    protected static Object showing(Supplier<String> text) {
        return new Object() {
            @Override
            public String toString() {
                Jitter.pause();
                return text.get();
            }
        };
    }

    protected static TimerTask timerTask(Runnable task) {
        return new TimerTask() {
            @Override
            public void run() {
                task.run();
            }
        };
    }

    protected static Thread daemon(Runnable task) {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        return thread;
    }

    protected static Thread started(Action action) {
        Thread thread = daemon(() -> attempt(action));
        thread.start();
        return thread;
    }

    /** A new element each time, so that the JDK has to call {@code equals}. */
    protected final E item(int number) {
        return elements.apply(number);
    }

    /** The same element each time, for those that compare by identity. */
    protected final E same(int number) {
        return constants.get(number);
    }

    protected final List<E> items() {
        return List.of(item(1), item(2));
    }

    protected final Map<E, E> entries() {
        Map<E, E> entries = new LinkedHashMap<>();
        items().forEach(key -> entries.put(key, key));
        return entries;
    }

    protected final E plus(E left, E right) {
        return item(Objects.hashCode(left) + Objects.hashCode(right));
    }

    protected final E next(E element) {
        return plus(element, item(1));
    }

    protected static int twice(int number) {
        Jitter.pause();
        return 2 * number + 1;
    }

    protected static boolean isOdd(Object element) {
        return element.hashCode() % 2 == 1;
    }
}
