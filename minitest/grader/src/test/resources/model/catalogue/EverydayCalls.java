import java.util.logging.Logger;

// Expect: proved
// Each thread keeps to its own objects, or only reads, so nothing here is a doubt.

enum Suit {
    CLUBS,
    HEARTS
}

record Card(Suit suit, int rank) {}

final WeakReference<Suit> trumps = new WeakReference<>(Suit.HEARTS);
final Exception failure = new IllegalStateException("failed", new IOException());
final Collator collator = Collator.getInstance(Locale.ROOT);
final Path folder = Path.of("");

void work() throws IOException {
    try (Scanner words = new Scanner("1 2 end")) {
        while (words.hasNextInt()) words.nextInt();
    }
    String.format("%s %.1f %tF", new Card(trumps.get(), 1), 2.0, LocalDate.EPOCH);
    Stream.of(1, 2, 3).sorted(Comparator.comparing(n -> -n)).collect(Collectors.groupingBy(n -> n % 2));
    Optional.of(new BigDecimal("1.5"))
            .map(NumberFormat.getInstance(Locale.ROOT)::format)
            .orElseThrow();
    new Random(1).nextGaussian();
    Map.entry(CharSequence.compare("a", "b"), collator.compare("a", "b")).toString();
    failure.getCause();
    StackWalker.getInstance()
            .walk(frames -> frames.findFirst())
            .orElseThrow()
            .getMethodName();
    Logger.getLogger("cards").entering("Cards", "work");
    Files.isReadable(folder);
}

void main() throws Exception {
    FutureTask<Object> other = new FutureTask<>(() -> {
        work();
        return null;
    });
    Thread.ofPlatform().start(other);
    work();
    other.get();
}
