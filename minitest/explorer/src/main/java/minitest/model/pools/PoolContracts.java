package minitest.model.pools;

import static minitest.model.Sharing.CONCURRENT;
import static minitest.model.Sharing.MODELLED;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Doubts;
import minitest.model.Kind;
import minitest.model.Operation;

/** Pools, timers and futures. They are the JDK's own code, so a contract says only what kind of step a call is. */
public final class PoolContracts {
    private static final String CONCURRENT = "java.util.concurrent";

    private PoolContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract pool = catalogue.addModelled(CONCURRENT, "Executor CompletionService", Kind.POOL);
        pool.on("execute", Operation.EXECUTE).modelledBy(Doubts.SEEN_HALF_DONE);
        pool.on("submit", Operation.SUBMIT).modelledBy(Doubts.SEEN_HALF_DONE);
        pool.on("schedule scheduleAtFixedRate scheduleWithFixedDelay", Operation.SCHEDULE)
                .modelledBy(Doubts.SEEN_HALF_DONE);
        pool.on("getPoolSize getLargestPoolSize isTerminated", Operation.QUERY).modelledBy(Doubts.READS_RECEIVER);
        pool.on("invoke", Operation.INVOKE);
        pool.on("invokeAll invokeAllUninterruptibly", Operation.INVOKE_ALL);
        pool.on("invokeAny", Operation.INVOKE_ANY);
        pool.on("take poll", Operation.TAKE_COMPLETED);
        pool.on("shutdown", Operation.SHUTDOWN);
        pool.on("shutdownNow", Operation.SHUTDOWN_NOW);
        pool.on("close", Operation.CLOSE);
        pool.on("awaitTermination", Operation.AWAIT_TERMINATION);
        pool.on("commonPool", Operation.GET_COMMON_POOL);
        pool.on("getCommonPoolParallelism getQueue getThreadFactory setThreadFactory getFactory", Operation.NONE);
        catalogue.add(CONCURRENT, "Executors", MODELLED, Kind.POOL).otherwise(Operation.NONE);

        ClassContract timer = catalogue.addModelled("java.util", "Timer", Kind.TIMER);
        timer.on("schedule scheduleAtFixedRate", Operation.SCHEDULE);
        timer.on("cancel", Operation.CANCEL_TIMER);

        ClassContract future = catalogue.addModelled(CONCURRENT, "Future", Kind.FUTURE);
        future.on("""
                completedFuture completedStage failedFuture failedStage toCompletableFuture delayedExecutor adapt
                adaptInterruptible""", Operation.NONE);
        future.on("get join invoke", Operation.GET);
        future.on("invokeAll", Operation.INVOKE_SUBTASKS);
        future.on("fork", Operation.FORK);
        future.on("run", Operation.RUN);
        future.on("cancel", Operation.CANCEL);
        future.on("complete", Operation.COMPLETE);
        future.on("completeExceptionally", Operation.COMPLETE_EXCEPTIONALLY);
        future.on("supplyAsync runAsync", Operation.RUN_ASYNC);
        future.on("allOf anyOf", Operation.COMBINE);
        future.on("orTimeout completeOnTimeout", Operation.SET_TIME_LIMIT);
        String stages = """
                thenApply thenAccept thenRun thenCombine thenAcceptBoth thenCompose whenComplete handle exceptionally
                exceptionallyCompose applyToEither acceptEither runAfterBoth runAfterEither\s""";
        future.on(stages + stages.replace("\n", " ").replace(" ", "Async "), Operation.ADD_STAGE);
    }
}
