import module java.base;

// Counting is waiting, not computing, so the number of processors has nothing to do with it.
class Stocktake {
    static int total(List<String> shelves, int clerks, ToIntFunction<String> count) {
        int workers = Math.min(clerks, Runtime.getRuntime().availableProcessors());
        try (ExecutorService pool = Executors.newFixedThreadPool(workers)) {
            List<CompletableFuture<Integer>> counts = shelves.stream()
                    .map(shelf -> CompletableFuture.supplyAsync(() -> count.applyAsInt(shelf), pool))
                    .toList();
            return counts.stream().mapToInt(CompletableFuture::join).sum();
        }
    }
}
