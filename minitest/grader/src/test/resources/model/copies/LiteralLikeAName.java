// Expect: proved
// A literal stays as it is, even where it is the very text of a name that is changed.
@Retention(RetentionPolicy.RUNTIME)
@interface See {
    String value();
}

@See("java/util/Timer")
record Marked(Semaphore permits) {}

void main() {
    long wide = 1L << 40;
    var permits = new Marked(new Semaphore(1)).permits();
    String texts =
            "java/util/concurrent/Semaphore" + permits.availablePermits() + "Ljava/util/concurrent/Semaphore;";
    for (String text : List.of(
            texts,
            "java/util/concurrent/Semaphore",
            Marked.class.getAnnotation(See.class).value())) {
        assert !text.contains("minitest") : text + wide;
    }
}
