// Expect: proved
// Names, causes, streams and seeds are no doubt while nobody else is changing them.
void main() throws Exception {
    var rows = List.of(new ArrayList<>(List.of(1)), new ArrayList<>(List.of(2)));
    var failure = new Exception(new Error());
    Runnable job = () -> {
        var text = new StringBuilder(Thread.currentThread().getName());
        text.append(text.chars().sum()).append(failure.getCause()).append(new Random(42).nextInt());
        assert rows.stream().distinct().collect(Collectors.toList()).size() == 2;
        assert Comparator.<String>naturalOrder().compare("a", "b") < 0;
        assert Pattern.compile(",").splitAsStream("a,b").anyMatch(Predicate.isEqual("b"));
    };
    var pool = Executors.newFixedThreadPool(1);
    pool.execute(job);
    job.run();
    pool.close();
    assert pool.isTerminated();
}
