package conformance;

import module java.base;

/** Small programs with several outcomes. They are run both as they are and rewritten. */
public final class Programs {
    private Programs() {}

    public static Map<String, Callable<Object>> all() {
        Map<String, Callable<Object>> all = new LinkedHashMap<>();
        all.put("a thread is alive or not", () -> {
            CountDownLatch last = new CountDownLatch(1);
            Thread thread = Thread.ofPlatform().start(last::countDown);
            last.await();
            return thread.isAlive();
        });
        all.put("an interrupt races with a put", () -> {
            BlockingQueue<String> queue = new ArrayBlockingQueue<>(1);
            FutureTask<String> taker = new FutureTask<>(() -> queue.take() + Thread.interrupted());
            Thread thread = Thread.ofVirtual().start(taker);
            queue.put("x");
            thread.interrupt();
            return resultOf(taker) + queue.size();
        });
        all.put("tryLock meets a holder", () -> {
            Lock lock = new ReentrantLock();
            return both(() -> passes(lock), () -> passes(lock));
        });
        all.put("a reader meets a writer", () -> {
            ReadWriteLock lock = new ReentrantReadWriteLock();
            return both(() -> passes(lock.readLock()), () -> passes(lock.writeLock()));
        });
        all.put("an optimistic read meets a writer", () -> {
            StampedLock lock = new StampedLock();
            return both(() -> lock.validate(lock.tryOptimisticRead()), () -> passes(lock.asWriteLock()));
        });
        all.put("one permit for two", () -> {
            Semaphore permits = new Semaphore(1);
            return both(permits::tryAcquire, permits::drainPermits);
        });
        all.put("who is last at a barrier", () -> {
            CyclicBarrier barrier = new CyclicBarrier(2);
            return both(barrier::await, barrier::await);
        });
        all.put("a late party to a phaser", () -> {
            Phaser phaser = new Phaser(1);
            return both(phaser::arrive, phaser::register);
        });
        all.put("an offer needs a taker", () -> {
            BlockingQueue<String> queue = new SynchronousQueue<>();
            return both(queue::take, () -> {
                if (!queue.offer("offered")) queue.put("put");
                return "";
            });
        });
        all.put("addAll is not atomic", () -> {
            BlockingQueue<Integer> queue = new LinkedBlockingQueue<>();
            return both(() -> queue.addAll(List.of(1, 2)), queue::size);
        });
        all.put("a cancel races with its task", () -> {
            try (var pool = Executors.newSingleThreadExecutor()) {
                AtomicBoolean ran = new AtomicBoolean();
                boolean cancelled = pool.submit(() -> ran.set(true)).cancel(false);
                return cancelled + " " + ran.get();
            }
        });
        all.put("a result comes before the count", () -> {
            try (var pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>())) {
                pool.submit(() -> 1).get();
                return pool.getCompletedTaskCount();
            }
        });
        all.put("a cached pool may need another thread", () -> {
            try (var pool = Executors.newCachedThreadPool()) {
                Thread first = pool.submit(Thread::currentThread).get();
                return first == pool.submit(Thread::currentThread).get();
            }
        });
        all.put("shutdownNow finds tasks queued or not", () -> {
            try (var pool = Executors.newFixedThreadPool(1)) {
                pool.execute(() -> {});
                pool.execute(() -> {});
                return pool.shutdownNow().size() + " " + pool.isTerminated();
            }
        });
        all.put("who runs a stage", () -> {
            Thread main = Thread.currentThread();
            return CompletableFuture.supplyAsync(() -> 1)
                    .thenApply(_ -> Thread.currentThread() == main)
                    .join();
        });
        all.put("who completes a promise", () -> {
            CompletableFuture<String> promise = new CompletableFuture<>();
            return both(() -> promise.complete("a"), () -> promise.cancel(true)) + resultOf(promise);
        });
        all.put("which task answers first", () -> {
            try (var pool = Executors.newVirtualThreadPerTaskExecutor()) {
                return pool.invokeAny(List.<Callable<String>>of(() -> "a", () -> "b"));
            }
        });
        all.put("the order of a parallel forEach", () -> {
            Queue<Integer> seen = new ConcurrentLinkedQueue<>();
            Stream.of(1, 2).parallel().forEach(seen::add);
            return List.copyOf(seen);
        });
        return all;
    }

    private static String both(Callable<Object> mine, Callable<Object> theirs) throws Exception {
        FutureTask<Object> other = new FutureTask<>(theirs);
        new Thread(other).start();
        return mine.call() + " " + other.get();
    }

    private static boolean passes(Lock lock) {
        boolean got = lock.tryLock();
        if (got) lock.unlock();
        return got;
    }

    private static String resultOf(Future<String> future) throws InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException | CancellationException failed) {
            return failed.getClass().getSimpleName();
        }
    }
}
