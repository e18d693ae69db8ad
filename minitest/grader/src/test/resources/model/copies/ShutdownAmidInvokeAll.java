// Expect: crashed
// invokeAll submits one task at a time, so a shutdown can come between two.
void main() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    pool.invokeAll(List.of(Executors.callable(pool::shutdown), () -> 2));
}
